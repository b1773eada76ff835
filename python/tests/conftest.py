import os
from collections.abc import Iterator
from pathlib import Path

import pandas as pd
import pytest
from pyspark.sql import SparkSession
from support import JAVA_OPTIONS, ROADS, ROOT, Reference, connect_server, run_command

import lightnet

os.environ.setdefault("LIGHTNET_JAVA_OPTS", JAVA_OPTIONS)


@pytest.fixture(scope="session", params=["classic", "connect"])
def spark(
    request: pytest.FixtureRequest, tmp_path_factory: pytest.TempPathFactory
) -> Iterator[SparkSession]:
    """The active session: the one that lightnet starts, or one on a real Connect server."""
    if request.param == "classic":
        session = lightnet.read(ROOT / "data" / "fan-1000.txt").sparkSession
        yield session
        session.stop()
    else:
        with connect_server(tmp_path_factory.mktemp("server"), "--jars", lightnet.jar()) as url:
            session = SparkSession.builder.remote(url).getOrCreate()
            yield session
            session.stop()


@pytest.fixture(scope="session")
def reference(tmp_path_factory: pytest.TempPathFactory) -> Reference:
    """The command line's spanner of the roads."""
    out: Path = tmp_path_factory.mktemp("command") / "out"
    words = "build light-spanner --stretch 3 --seed 5 --columns from,to,metres --keep-columns"
    run_command(*words.split(), "--input", ROADS, "--output", out)
    return Reference.of(out)


@pytest.fixture
def roads() -> pd.DataFrame:
    return pd.read_csv(ROADS)
