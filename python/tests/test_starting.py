"""New processes: the session that is used, the notebook, and the command."""

import re

import nbclient
import nbformat
from support import ROOT, connect_server, environment, run_command, run_script

import lightnet

TREE = """
import networkx, lightnet
print(lightnet.build("mst", networkx.cycle_graph(5), partitions=2).graph.number_of_edges())
"""
ADVICE = """
import networkx, lightnet
from pyspark.sql import SparkSession
spark = SparkSession.builder.{start}.getOrCreate()
try:
    lightnet.build("mst", networkx.cycle_graph(5))
except lightnet.LightnetError as error:
    print(error)
"""
LOCAL = 'master("local[2]").config("spark.ui.enabled", "false")'


def test_a_session_of_its_own_is_quiet_and_leaves_no_files(tmp_path):
    done = run_script(TREE.replace(", partitions=2", ""), tmp_path)
    progress = re.compile("loading|placing|verifying|finding|.*messages/s")
    assert done.stdout == "4\n"
    assert [line for line in done.stderr.splitlines() if not progress.match(line)] == []
    assert not list(tmp_path.iterdir())


def test_the_advice_to_a_classic_session_without_the_jar_works(tmp_path):
    advice = run_script(ADVICE.format(start=LOCAL), tmp_path).stdout
    line = re.search("^    (.*)", advice, re.MULTILINE)[1].replace("builder", "builder." + LOCAL)
    start = f"import lightnet\nfrom pyspark.sql import SparkSession\n{line}"
    assert run_script(start + TREE, tmp_path).stdout == "4\n"


def test_a_connect_server_without_the_jar_is_told_from_one_that_got_it_too_late(tmp_path):
    with connect_server(tmp_path) as url:
        script = ADVICE.format(start=f'remote("{url}")')
        late = script.replace("try:", "spark.addArtifact(lightnet.jar())\ntry:")
        lacking, added = run_script(script + late, tmp_path).stdout.rstrip().rsplit("\n", 1)
    assert lacking.endswith(f"start-connect-server.sh --jars {lightnet.jar()}")
    assert "added to a running session" in added


def test_the_notebook_plots_and_shows_a_report():
    notebook = nbformat.read(ROOT / "examples" / "roads.ipynb", as_version=4)
    folder = {"metadata": {"path": str(ROOT / "examples")}}
    nbclient.NotebookClient(notebook, timeout=600, resources=folder).execute(env=environment())
    shown = [out.get("data", {}) for cell in notebook.cells for out in cell.get("outputs", [])]
    assert any("image/png" in data for data in shown)
    assert any("srcdoc=" in data.get("text/html", "") for data in shown)


def test_the_command_and_the_package_have_one_version(reference):
    assert reference.report["versions"]["lightnet"] == lightnet.__version__
    assert run_command("--version").startswith(f"lightnet {lightnet.__version__} on Spark 4.")
