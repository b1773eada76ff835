import json
import os
import socket
import subprocess
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import pandas as pd
import pyspark

ROOT = Path(__file__).resolve().parents[2]
ROADS = ROOT / "data" / "roads.csv"
COLUMNS = {"source": "from", "target": "to", "weight": "metres"}
SPANNER = {"stretch": 3, "seed": 5}
# The tests run much code briefly, so the optimizing compiler would cost more than it gains.
JAVA_OPTIONS = "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m"


def undirected(edges: Iterable[tuple]) -> list[tuple]:
    return sorted((min(u, v), max(u, v), *rest) for u, v, *rest in edges)


@dataclass
class Reference:
    """A result folder."""

    folder: Path
    report: dict
    edges: list[tuple]

    @staticmethod
    def of(folder: Path) -> "Reference":
        parts = [part.read_text() for part in sorted(folder.glob("edges/part-*"))]
        rows = (line.split("\t") for part in parts for line in part.splitlines())
        edges = undirected((int(u), int(v), float(w)) for u, v, w in rows)
        return Reference(folder, json.loads((folder / "report.json").read_text()), edges)

    def rows(self) -> pd.DataFrame:
        return pd.read_csv(self.folder / "rows" / "part-00000.csv")

    def check(self, report: dict, edges: Iterable[tuple]) -> None:
        assert len(self.edges) < self.report["graph"]["edges"] * 0.7
        assert undirected(edges) == self.edges
        for group in ("congest", "result", "measured", "parameters"):
            assert report[group] == self.report[group]


def environment() -> dict[str, str]:
    """That of a new process, which knows nothing of this one's session."""
    own = {k: v for k, v in os.environ.items() if not k.startswith(("SPARK_", "PYSPARK_"))}
    return {**own, "SPARK_LOCAL_IP": "127.0.0.1", "LIGHTNET_CDS": "off"}


def run_command(*words: object) -> str:
    command = [Path(sys.executable).with_name("lightnet"), *map(str, words)]
    return subprocess.check_output(command, env=environment(), text=True)


def run_script(code: str, folder: Path) -> subprocess.CompletedProcess:
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=folder, env=environment(), text=True, capture_output=True
    )
    assert done.returncode == 0, done.stderr
    return done


@contextmanager
def connect_server(folder: Path, *options: str) -> Iterator[str]:
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    home = Path(pyspark.__file__).parent
    settings = {
        "spark.connect.grpc.binding.address": "127.0.0.1",
        "spark.connect.grpc.binding.port": port,
        "spark.driver.host": "127.0.0.1",
        "spark.ui.enabled": "false",
        "spark.driver.extraJavaOptions": JAVA_OPTIONS,
    }
    command = [home / "bin" / "spark-submit", "--master", "local[2]", "--driver-memory", "2g"]
    command += [f"--conf={name}={value}" for name, value in settings.items()]
    command += [*options, "--class", "org.apache.spark.sql.connect.service.SparkConnectServer"]
    log = folder / "server.log"
    with log.open("w") as out:
        server = subprocess.Popen(
            [*command, "spark-internal"],
            cwd=folder,
            env={**environment(), "SPARK_HOME": str(home)},
            stdout=out,
            stderr=out,
        )
    try:
        deadline = time.monotonic() + 180
        while "Spark Connect server started" not in log.read_text():
            assert server.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.2)
        yield f"sc://127.0.0.1:{port}"
    finally:
        server.terminate()
        server.wait()
