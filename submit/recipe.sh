# The part that the three spark-submit recipes share. A recipe sets `defaults` and calls `submit`.
# For a driver in the cluster it also sets `waits`, the setting that makes spark-submit wait for the
# end, and defines `outcome`, which turns spark-submit's exit code and log into the run's exit code.
# It may define `in_cluster_mode`, to add to `command`.
# shellcheck shell=bash disable=SC2154

say() {
  echo "${0##*/}: $1" >&2
}

fail() {
  say "$1"
  exit 2
}

# Prints a Spark setting: the value of its flag if it has one, else its last --conf, else the site's.
setting() {
  local key=$1 flag=${2:-$1} word previous='' flagged='' value=''
  local file=${SPARK_CONF_DIR:-${SPARK_HOME:-}/conf}/spark-defaults.conf
  for word in "${defaults[@]}" ${options[@]+"${options[@]}"}; do
    case "$previous $word" in
      "--conf $key="* | "-c $key="* | *" --conf=$key="*) value=${word#*"$key"=} ;;
      "--properties-file "* | *" --properties-file="*) file=${word#--properties-file=} ;;
      "$flag "* | *" $flag="*) flagged=${word#"$flag"=} ;;
    esac
    previous=$word
  done
  if [[ -z $value && -r $file ]]; then
    value=$(sed -nE "s/^[[:space:]]*${key}[[:space:]=:]+([^[:space:]]+).*/\1/p" "$file" | tail -n 1)
  fi
  echo "${flagged:-$value}"
}

# The launcher's options for the JIT compiler, which submit/lightnet explains. A JVM that does not know
# them passes over them.
compiler="-XX:+IgnoreUnrecognizedVMOptions -XX:MetaspaceSize=256m
  -XX:Tier4InvocationThreshold=500000 -XX:Tier4MinInvocationThreshold=100000
  -XX:Tier4CompileThreshold=1500000 -XX:Tier4BackEdgeThreshold=2000000
  -XX:InlineSmallCode=1000 -XX:FreqInlineSize=100 -XX:CompileCommand=quiet
  -XX:CompileCommand=CompileThresholdScaling,io.lightnet.*::*,0.1
  -XX:CompileCommand=CompileThresholdScaling,com.fasterxml.jackson.core.io.*::*,0.1"
compiler=${compiler//$'\n' /}

# Runs spark-submit to its end, shows its log, and exits with the run's code.
follow() {
  local child status=0
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  mkfifo "$work/pipe"
  tee "$work/log" <"$work/pipe" >&2 &
  # The outcome is in lines that a site's own log settings may hide.
  SPARK_SUBMIT_OPTS="${SPARK_SUBMIT_OPTS:-} \"-Dlog4j2.configurationFile=$root/submit/client-log4j2.properties\"" \
    "$@" 2>"$work/pipe" &
  child=$!
  trap 'kill "$child"; say "stopped waiting; the run goes on in the cluster"; exit 143' INT TERM
  wait "$child" || status=$?
  wait
  outcome "$status" "$work/log"
}

submit() {
  local root options=() jar=${LIGHTNET_JAR:-}
  root=$(cd -P "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
  while (($#)) && [[ $1 != -- ]]; do
    options+=("$1")
    shift
  done
  (($# > 1)) || fail "usage: ${0##*/} [spark-submit options] -- lightnet arguments"
  shift
  if [[ -n ${required:-} && " ${options[*]-} " != *" $required"* ]]; then
    fail "give $required before --; see docs/cluster.md"
  fi
  if [[ -z $jar ]]; then
    for jar in "$root"/lib/lightnet-job.jar "$root"/spark-jobs/target/lightnet-spark-*-job.jar; do
      [[ -f $jar ]] && break
    done
    [[ -f $jar ]] || fail "no job jar: run 'mvn -DskipTests package', or set LIGHTNET_JAR"
  fi
  local spark_submit=${SPARK_HOME:+$SPARK_HOME/bin/}spark-submit
  command -v "$spark_submit" >/dev/null || fail "spark-submit is not there; set SPARK_HOME"

  # Of two values for one setting, spark-submit takes the later, so the caller's options win.
  local arguments=("$@") command=(
    "$spark_submit" --class io.lightnet.Main
    --conf spark.driver.memory=1g
    --conf spark.executor.memory=4g
    --conf spark.executor.cores=2
    "${defaults[@]}"
  )
  # Java reads this variable before its command line, so the site's Java options stay, and win.
  if [[ -z $(setting spark.executorEnv.JDK_JAVA_OPTIONS) ]]; then
    command+=(--conf "spark.executorEnv.JDK_JAVA_OPTIONS=$compiler")
  fi
  if [[ $(setting spark.submit.deployMode --deploy-mode) != cluster ]]; then
    export SPARK_SUBMIT_OPTS="$compiler ${SPARK_SUBMIT_OPTS:-}"
    exec "${command[@]}" ${options[@]+"${options[@]}"} "$jar" "${arguments[@]}"
  fi
  if declare -F in_cluster_mode >/dev/null; then in_cluster_mode; fi
  command+=(${options[@]+"${options[@]}"})
  if [[ $(setting "$waits") == false ]]; then exec "${command[@]}" "$jar" "${arguments[@]}"; fi
  follow "${command[@]}" "$jar" "${arguments[@]}"
}
