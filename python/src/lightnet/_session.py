"""Finds the session to run in, or starts a quiet one on this machine."""

import os
import re
import shutil
import sys
import threading
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from pyspark.errors import PySparkRuntimeError
from pyspark.sql import SparkSession
from pyspark.util import is_remote_only

from lightnet._errors import BadInputError, LightnetError
from lightnet._files import jar

if TYPE_CHECKING:
    from pyspark import SparkConf

_LOOPBACK = "127.0.0.1"
_GREETINGS = ("WARNING: Using incubator", "Setting default log level", "To adjust logging level")
_ONE_MACHINE = {
    "spark.master": "local[*]",
    "spark.app.name": "lightnet",
    "spark.driver.host": _LOOPBACK,
    "spark.driver.bindAddress": _LOOPBACK,
    "spark.driver.maxResultSize": "0",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.shuffle.compress": "false",
    "spark.shuffle.spill.compress": "false",
    "spark.shuffle.checksum.enabled": "false",
    "spark.broadcast.compress": "false",
    # Else a task that runs out of memory ends the JVM, before it can say why.
    "spark.executor.killOnFatalError.depth": "0",
    # Else the rows of a graph from Python become part of each query's plan.
    "spark.sql.execution.arrow.localRelationThreshold": "0",
}


def active_or_new() -> SparkSession:
    try:
        return SparkSession.active()
    except PySparkRuntimeError:
        pass
    if "SPARK_REMOTE" in os.environ or "PYSPARK_GATEWAY_PORT" in os.environ:
        # The user has named a Connect server, or spark-submit has chosen the settings.
        return SparkSession.builder.getOrCreate()
    if is_remote_only():
        raise LightnetError(
            "this PySpark is only a client; start a session first, or set SPARK_REMOTE"
        )
    return _start()


def is_connect(spark: SparkSession) -> bool:
    return type(spark).__module__.startswith("pyspark.sql.connect")


def hadoop_path(spark: SparkSession, path: str | os.PathLike[str]) -> str:
    """A path as the session must be told it. The JVM does not follow ``os.chdir``."""
    text = os.fspath(path)
    if re.match(r"[A-Za-z][\w+.-]+:/", text) or not shares_files(spark):
        return text
    return os.path.abspath(os.path.expanduser(text))


def shares_files(spark: SparkSession) -> bool:
    """Whether a path without a scheme means to the session what it means to Python."""
    if not str(spark.conf.get("spark.master", "")).startswith("local"):
        return False
    if is_connect(spark):
        return spark.client.host in ("localhost", _LOOPBACK, "[::1]")
    hadoop = spark.sparkContext._jsc.hadoopConfiguration()
    return str(hadoop.get("fs.defaultFS", "file:")).startswith("file:")


def _start() -> SparkSession:
    from pyspark import SparkConf, SparkContext

    if SparkContext._active_spark_context is not None:
        return SparkSession.builder.getOrCreate()
    conf = SparkConf().setAll(list(_ONE_MACHINE.items()))
    if SparkContext._gateway is None:
        conf.set("spark.driver.memory", _heap())
        conf.set("spark.driver.extraClassPath", jar())
        conf.set("spark.driver.extraJavaOptions", " ".join(_java_options()))
        _launch_java(conf)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", FutureWarning)
        return SparkSession(SparkContext(conf=conf))


def _launch_java(conf: "SparkConf") -> None:
    from pyspark import SparkContext
    from pyspark.java_gateway import launch_gateway

    home = os.environ.get("JAVA_HOME")
    if shutil.which(os.path.join(home, "bin", "java") if home else "java") is None:
        raise LightnetError("Java 17 or 21 is needed; install it, or set JAVA_HOME")
    os.environ.setdefault("SPARK_LOCAL_IP", _LOOPBACK)
    reading, writing = os.pipe()
    threading.Thread(target=_pass_on, args=[open(reading, errors="replace")], daemon=True).start()
    try:
        gateway = launch_gateway(conf, {"stderr": writing})  # type: ignore[no-untyped-call]
    except PySparkRuntimeError:
        raise LightnetError("Spark did not start; it needs Java 17 or 21") from None
    finally:
        os.close(writing)
    SparkContext._ensure_initialized(gateway=gateway)


def _pass_on(lines: Iterable[str]) -> None:
    """Shows the JVM's standard error, but for what every start of PySpark prints."""
    for line in lines:
        if not line.startswith(_GREETINGS):
            sys.stderr.write(line)


def _heap() -> str:
    """Half of the memory, as Python may hold the graph too."""
    chosen = os.environ.get("LIGHTNET_HEAP")
    if chosen:
        if not re.fullmatch(r"[1-9]\d*[mMgGtT]", chosen):
            raise BadInputError(f"LIGHTNET_HEAP must be a size such as 8g or 1500m, not '{chosen}'")
        return chosen
    if not hasattr(os, "sysconf"):
        return "4g"
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    for name in ("memory.max", "memory/memory.limit_in_bytes"):
        limit = Path("/sys/fs/cgroup", name)
        if limit.is_file() and (text := limit.read_text().strip()).isdigit():
            memory = min(memory, int(text))
    return f"{max(512, memory >> 21)}m"


def _java_options() -> list[str]:
    options = ["-Dlog4j2.configurationFile=io/lightnet/internal/cli/log4j2.properties"]
    chosen = os.environ.get("LIGHTNET_JAVA_OPTS", "")
    inherited = [os.environ.get(name, "") for name in ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS")]
    if not re.search(r"\+Use\w+GC", " ".join([chosen, *inherited])):
        options.append("-XX:+UseParallelGC")
    if Path("/sys/kernel/mm/transparent_hugepage").is_dir():
        options.append("-XX:+UseTransparentHugePages")
    # As in the launcher: with less inlining, the compiler leaves more of the cores to the run.
    options += ["-XX:InlineSmallCode=1000", "-XX:FreqInlineSize=100"]
    return [*options, "-XX:InitialRAMPercentage=6", "-XX:MetaspaceSize=256m", chosen]
