"""What a user sees of a run: mistakes, progress, and Ctrl-C."""

import io
import os
import signal
import sys
import threading
import traceback

import pytest
from support import ROOT

import lightnet

FAN = ROOT / "data" / "fan-1000.txt"
# On this a tree takes millions of rounds, in which it holds every task slot.
LONG_PATH = "".join(f"{i} {i + 1} 1.5\n" for i in range(420_000))


class InterruptingTerminal(io.StringIO):
    """Interrupts once, by default with Ctrl-C, when it is shown a round."""

    def __init__(self, interrupt=lambda: os.kill(os.getpid(), signal.SIGINT)):
        super().__init__()
        self.interrupt = interrupt

    def isatty(self):
        return True

    def write(self, text):
        first = "round" in text and "round" not in self.getvalue()
        super().write(text)
        if first:
            self.interrupt()


@pytest.mark.parametrize(
    ("construction", "path", "options", "cause"),
    [
        ("light-spaner", FAN, {}, "did you mean light-spanner"),
        ("light-spanner", FAN, {"strech": 3}, "strech"),
        ("light-spanner", FAN, {"stretch": 0.5}, "stretch"),
        ("mst", ROOT / "none.txt", {}, "none.txt"),
        ("additive-6", FAN, {}, "unweighted"),
    ],
)
def test_a_mistake_has_our_message_and_no_java(spark, capfd, construction, path, options, cause):
    with pytest.raises(ValueError, match=cause) as caught:
        lightnet.build(construction, path, **options)
    assert isinstance(caught.value, lightnet.BadInputError)
    shown = "".join(traceback.format_exception(caught.value))
    assert not any(word in shown for word in ("java.", "scala.", "py4j", "grpc"))
    assert capfd.readouterr() == ("", "")


def test_a_failure_of_spark_keeps_its_stack_aside(spark):
    edges = spark.range(3).selectExpr("id AS src", "int(raise_error('no road')) AS dst")
    with pytest.raises(lightnet.LightnetError, match="the run failed: .*no road") as caught:
        lightnet.build("mst", edges)
    assert "\n" not in str(caught.value) and "org.apache.spark" in caught.value.java_stack


@pytest.mark.parametrize("study", [False, True])
def test_ctrl_c_cancels_a_run_that_shows_progress(spark, monkeypatch, tmp_path, study):
    file = tmp_path / "path.txt"
    file.write_text(LONG_PATH)
    (tmp_path / "study.yaml").write_text(
        "graphs: [{input: path.txt}]\nruns: [{construction: slt}]\nseeds: [1, 2, 3]"
    )
    terminal = InterruptingTerminal()
    monkeypatch.setattr(sys, "stderr", terminal)
    before = {view.name for view in spark.catalog.listTables()}
    with pytest.raises(KeyboardInterrupt):
        if study:
            lightnet.study(tmp_path / "study.yaml", tmp_path / "out")
        else:
            lightnet.build("slt", file)
    assert "messages/s" in terminal.getvalue() and terminal.getvalue().endswith(" \r")
    assert not [thread for thread in threading.enumerate() if thread.name == "lightnet"]
    assert {view.name for view in spark.catalog.listTables()} == before
    assert not list(tmp_path.glob("out/runs/*/*/_SUCCESS"))
    monkeypatch.undo()
    assert lightnet.build("mst", FAN, partitions=2).report["result"]["edges"] == 999


@pytest.mark.parametrize("spark", ["connect"], indirect=True, scope="session")
@pytest.mark.parametrize("tagged", [False, True])
def test_a_connect_session_interrupts_a_run(spark, monkeypatch, tmp_path, tagged):
    (tmp_path / "path.txt").write_text(LONG_PATH)
    interrupt = (lambda: spark.interruptTag("nightly")) if tagged else spark.interruptAll
    monkeypatch.setattr(sys, "stderr", InterruptingTerminal(interrupt))
    spark.addTag("nightly")
    with pytest.raises(lightnet.LightnetError, match="interrupted"):
        lightnet.build("slt", tmp_path / "path.txt")
    spark.clearTags()
    monkeypatch.undo()
    assert lightnet.build("mst", FAN, partitions=2).report["result"]["edges"] == 999


def test_the_shared_options_reach_build_and_verify():
    built = lightnet.build("baswana-sen", FAN, shuffle_ids=True, bandwidth=32, pair_sources=3)
    assert built.report["parameters"]["shuffle-ids"] is True
    assert built.report["congest"]["bandwidth"] == 32
    assert built.graph.schema["src"].dataType.simpleString() == "bigint"
    verdict = lightnet.verify(FAN, built.graph, 3, pair_sources=4)
    assert verdict.report["quality"]["pairStretch"]["sources"] == 4
