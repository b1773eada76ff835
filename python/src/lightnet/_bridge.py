"""Calls lightnet's Java code in a session, classic or Connect.

A request is an option of a data source, and the answer comes in the metadata of its schema;
``PythonBridge.java`` says why.
"""

import json
import queue
import threading
import uuid
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from pyspark.sql import DataFrame, SparkSession

from lightnet._errors import BadInputError, GuaranteeViolation, LightnetError, warn
from lightnet._files import __version__, jar
from lightnet._progress import ProgressLine
from lightnet._session import is_connect

Json = dict[str, Any]

_SOURCE = "io.lightnet.internal.sql.PythonBridge"
_ERRORS = {"input": BadInputError, "violation": GuaranteeViolation, "failed": LightnetError}
_POLL_SECONDS = 0.5
_SECONDS_TO_STOP = 10


class Call:
    """One request, and the temporary views that it needs while it runs."""

    def __init__(self, spark: SparkSession) -> None:
        self.spark = spark
        self._id = f"lightnet_{uuid.uuid4().hex}"
        self._views: list[str] = []
        self._cancelled = threading.Event()
        self._ended = threading.Event()
        self._answers: queue.SimpleQueue[Json | Exception | None] = queue.SimpleQueue()
        self.look_up("poll")

    def __enter__(self) -> "Call":
        return self

    def __exit__(self, *failure: object) -> None:
        # If the session has died, that failure is the one to show.
        with suppress(Exception):
            for view in self._views:
                self.spark.catalog.dropTempView(view)

    def share(self, frame: DataFrame) -> str:
        """Gives a DataFrame a name by which Java finds it."""
        view = f"{self._id}_{len(self._views)}"
        # Dropping a view of the DataFrame itself would drop it from the cache.
        frame.where("true").createTempView(view)
        self._views.append(view)
        return view

    def take(self, view: str, *, lasting: bool) -> DataFrame:
        """The DataFrame that Java gave a name. A Connect client's works while the name lasts."""
        if not (lasting and is_connect(self.spark)):
            self._views.append(view)
        return self.spark.table(view)

    def look_up(self, command: str, **request: object) -> Json:
        """The answer to a request that starts no job."""
        return _raise_if_failed(self._ask({"command": command, **request}))

    def run(self, command: str, **request: object) -> Json:
        """Waits for the answer, shows progress and notices, and cancels the jobs on Ctrl-C."""
        worker = self._in_thread(lambda: self._work({"command": command, **request}))
        line, answer = ProgressLine(), {}
        try:
            while (heard := self._next()) is not None:
                if isinstance(heard, Exception):
                    raise heard
                for notice in heard.get("notices", []):
                    line.clear()
                    warn(notice.removeprefix("Warning: "))
                line.show(heard.get("progress", ""))
                answer = heard
        except BaseException:
            self._cancelled.set()
            worker.join(_SECONDS_TO_STOP)
            self._views += [f"{self._id}_graph", f"{self._id}_vertices"]
            raise
        finally:
            line.clear()
        return _raise_if_failed(answer)

    def _next(self) -> Json | Exception | None:
        # An endless wait would miss a signal that another thread has received.
        while True:
            with suppress(queue.Empty):
                return self._answers.get(timeout=_POLL_SECONDS)

    def _work(self, request: Json) -> None:
        """Talks to Spark away from the main thread, where Ctrl-C would break the connection."""
        poller = self._in_thread(self._poll)
        answer: Json | Exception
        try:
            answer = self._ask(request, as_operation=is_connect(self.spark))
        except Exception as failure:
            answer = failure
        self._ended.set()
        poller.join()
        self._answers.put(answer)
        self._answers.put(None)

    def _poll(self) -> None:
        while not self._ended.wait(_POLL_SECONDS):
            # The request itself tells of a session that has gone.
            with suppress(LightnetError):
                self._answers.put(
                    self._ask({"command": "poll", "cancel": self._cancelled.is_set()})
                )

    def _in_thread(self, work: Callable[[], None]) -> threading.Thread:
        if is_connect(self.spark):
            # Tags belong to a thread, and interruptTag must find the run by the caller's.
            tags = set(self.spark.getTags())

            def tagged() -> None:
                for tag in tags:
                    self.spark.addTag(tag)
                work()

            thread = threading.Thread(target=tagged, daemon=True)
        else:
            from pyspark import InheritableThread

            # The jobs stay in the caller's job group and scheduler pool.
            thread = InheritableThread(target=work, session=self.spark, daemon=True)
        thread.name = "lightnet"
        thread.start()
        return thread

    def _ask(self, request: Json, *, as_operation: bool = False) -> Json:
        text = json.dumps({"version": __version__, "id": self._id, **request})
        try:
            frame = self.spark.read.format(_SOURCE).option("request", text).load()
            if as_operation:
                # A Connect server can interrupt a command, but not a question for a schema.
                view = f"{self._id}_answer"
                self._views.append(view)
                frame.createOrReplaceTempView(view)
                frame = self.spark.table(view)
            schema = frame.schema
        except Exception as failure:
            raise self._explain(failure) from None
        answer: Json = json.loads(schema.fields[0].metadata["json"])
        return answer

    def _explain(self, failure: Exception) -> LightnetError:
        details = str(failure)
        if "OPERATION_CANCELED" in details:
            return LightnetError("the run was interrupted")
        if "DATA_SOURCE_NOT_FOUND" not in details:
            error = LightnetError("Spark did not answer: " + details.partition("\n")[0])
            error.java_stack = details
            return error
        if is_connect(self.spark):
            return LightnetError(
                "the Spark Connect server lacks lightnet's jar; start it with\n"
                f"    start-connect-server.sh --jars {jar()}"
            )
        return LightnetError(
            "the active Spark session lacks lightnet's jar; restart Python, and start it with\n"
            '    spark = SparkSession.builder.config("spark.jars", lightnet.jar()).getOrCreate()\n'
            f"or give pyspark or spark-submit --jars {jar()}"
        )


def _raise_if_failed(answer: Json) -> Json:
    if "error" in answer:
        error = _ERRORS[answer["error"]](answer["message"])
        error.java_stack = answer.get("stack")
        raise error
    return answer
