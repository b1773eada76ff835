"""An Airflow 3 DAG that holds a study to its baseline every night.

Change the three paths, here or in the environment, and make the baseline once:
    LIGHTNET study STUDY --output RESULTS/baseline

The task fails on a failed run, a violation or a regression. Only a failed run is tried
again, and that repeats no finished run.
"""

import os
from datetime import datetime, timedelta, timezone

from airflow.exceptions import AirflowException, AirflowFailException
from airflow.providers.standard.hooks.subprocess import SubprocessHook
from airflow.sdk import DAG, BaseOperator, Context

LIGHTNET = os.environ.get("LIGHTNET", "/opt/lightnet/submit/lightnet")
STUDY = os.environ.get("LIGHTNET_STUDY", "/opt/lightnet/data/studies/example.yaml")
RESULTS = os.environ.get("LIGHTNET_RESULTS", "/srv/lightnet")

# The exit codes that another try would only repeat.
FINAL = {2: "bad arguments or input", 3: "a violation", 4: "a regression"}


class StudyOperator(BaseOperator):
    """Runs the study into a folder that is named after the DAG's run."""

    def execute(self, context: Context) -> None:
        output = f"{RESULTS}/{context['dag_run'].run_after:%Y-%m-%dT%H%M%S}"
        self.hook = SubprocessHook()
        ended = self.hook.run_command(
            [LIGHTNET, "study", STUDY, "--output", output, "--baseline", f"{RESULTS}/baseline"]
        )
        if ended.exit_code in FINAL:
            raise AirflowFailException(f"the study ended with {FINAL[ended.exit_code]}: {output}")
        if ended.exit_code != 0:
            raise AirflowException(f"the study ended with exit code {ended.exit_code}: {output}")

    def on_kill(self) -> None:
        self.hook.send_sigterm()


with DAG(
    dag_id="lightnet_nightly_study",
    schedule="30 2 * * *",
    start_date=datetime(2026, 1, 1, tzinfo=timezone.utc),
    catchup=False,
    max_active_runs=1,
):
    StudyOperator(task_id="study", retries=1, retry_delay=timedelta(minutes=10))
