"""An algorithm from a jar that was built outside the checkout."""

import subprocess
from pathlib import Path

import networkx as nx
import pytest
from support import ROOT, Reference, run_command

import lightnet

pytestmark = pytest.mark.usefixtures("spark")

RELEASED = ROOT / "spark-jobs/src/test/stored/release-0.2.0/example.jar"
GRAPH = ROOT / "data" / "random-200.txt"
STAR = """
package mine;
import io.lightnet.*;
import io.lightnet.algorithm.*;

public class Star extends Provider {
  static final Option<Integer> CENTRE = Option.vertex("star-centre", "").mandatory();

  public Star() { super("star", "", "", CENTRE); }

  public Construction create(Arguments arguments) {
    int centre = arguments.get(CENTRE);
    return network -> {
      var star = network.newPortSet();
      network.forEach(v -> {
        for (int port = 0; v.id() == centre && port < v.degree(); port++) v.add(star, port);
      });
      return Output.edges(star);
    };
  }
}
"""


@pytest.fixture(scope="module")
def jar(tmp_path_factory: pytest.TempPathFactory) -> Path:
    work = tmp_path_factory.mktemp("mine")
    (work / "Star.java").write_text(STAR)
    services = work / "classes" / "META-INF" / "services"
    services.mkdir(parents=True)
    (services / "io.lightnet.algorithm.Provider").write_text("mine.Star\nexample.Luby$Registration")
    luby = ROOT / "examples/src/main/java/example/Luby.java"
    javac = ["javac", "-cp", lightnet.jar(), "-d", "classes", "Star.java", luby]
    subprocess.run(javac, cwd=work, check=True)
    subprocess.run(["jar", "cf", "mine.jar", "-C", "classes", "."], cwd=work, check=True)
    return work / "mine.jar"


@pytest.fixture(scope="module")
def tree(tmp_path_factory: pytest.TempPathFactory) -> Reference:
    out = tmp_path_factory.mktemp("tree") / "out"
    run_command(
        "build", "example.ShortestPathTree", "--jars", RELEASED, "--input", GRAPH, "--output", out
    )
    return Reference.of(out)


def test_a_class_of_the_last_release_gives_what_the_command_gives(tree):
    result = lightnet.build("example.ShortestPathTree", GRAPH, jars=RELEASED)
    tree.check(result.report, result.graph.collect())


def test_networkx_confirms_lubys_set(jar):
    graph = nx.gnm_random_graph(80, 400, seed=1)
    with pytest.warns(match="found no state"):
        rows = lightnet.build("luby", graph, jars=[jar], check_model=True).vertices
    members = set(rows["vertex"][rows["member"] == 1])
    assert nx.is_dominating_set(graph, members)
    assert graph.subgraph(members).number_of_edges() == 0


def test_an_option_of_ones_own_takes_a_node(jar, monkeypatch):
    nodes = [object() for _ in range(5)]
    monkeypatch.chdir(jar.parent)
    star = lightnet.build("star", nx.complete_graph(nodes), jars=jar.name, star_centre=nodes[3])
    assert star.graph.degree(nodes[3]) == star.graph.number_of_edges() == 4


def test_a_missing_jar_or_class_is_bad_input(jar):
    with pytest.raises(lightnet.BadInputError, match=r"absent\.jar"):
        lightnet.build("luby", GRAPH, jars="absent.jar")
    with pytest.raises(lightnet.BadInputError, match=r"no class mine\.Absent"):
        lightnet.build("mine.Absent", GRAPH, jars=jar)
