"""Graphs in Python's memory come back as they were, and NetworkX confirms their stretch."""

import decimal
import random

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import lightnet

pytestmark = [
    pytest.mark.parametrize("spark", ["classic"], indirect=True, scope="session"),
    pytest.mark.usefixtures("spark"),
]


class Place:
    """A node that is equal only to itself, and whose text is an address in memory."""


def dense(nodes, kind=nx.Graph):
    rng = random.Random(1)
    graph = kind(title="dense")
    graph.add_nodes_from((node, {"place": [i]}) for i, node in enumerate(nodes))
    for i in range(12 * len(nodes)):
        graph.add_edge(*rng.choices(nodes[:-2], k=2), weight=rng.uniform(1, 9), name=f"e{i}")
    return graph


def worst_stretch(graph, spanner):
    kept = dict(nx.all_pairs_dijkstra_path_length(spanner))
    return max(
        kept[u].get(v, np.inf) / distance
        for u, distances in nx.all_pairs_dijkstra_path_length(graph)
        for v, distance in distances.items()
        if distance > 0
    )


@pytest.mark.parametrize(
    ("nodes", "kind"),
    [
        ([(x, (y, "a, b")) for x in range(8) for y in range(7)], nx.Graph),
        ([*range(20), *map(str, range(20)), frozenset("ab"), b"x", "\0"], nx.MultiGraph),
        ([Place() for _ in range(40)], nx.MultiGraph),
    ],
    ids=["tuples", "lookalikes", "objects"],
)
def test_networkx_confirms_the_stretch(nodes, kind):
    graph = dense(nodes, kind)
    result = lightnet.build("light-spanner", graph, stretch=2)
    spanner = result.graph
    assert type(spanner) is kind and spanner.graph == graph.graph
    assert list(spanner.nodes(data=True)) == list(graph.nodes(data=True))
    assert list(nx.isolates(spanner)) == nodes[-2:]
    assert result.report["graph"]["vertices"] == len(nodes)
    assert spanner.number_of_edges() == result.report["result"]["edges"] < len(graph.edges) / 2
    for edge, attributes in spanner.edges.items():
        assert attributes == graph.edges[edge]
    assert worst_stretch(graph, spanner) == pytest.approx(result.report["measured"]["stretch"])
    assert 1.5 < worst_stretch(graph, spanner) <= 2
    assert lightnet.verify(graph, spanner, 2)
    assert not lightnet.verify(graph, spanner, 1.4)


def test_tuples_are_named_as_in_a_file(tmp_path):
    graph = dense([(x, np.int64(y)) for x in range(12) for y in range(4)])
    graph.remove_nodes_from(list(nx.isolates(graph)))
    plain = nx.relabel_nodes(graph, lambda node: (node[0], int(node[1])))
    nx.write_weighted_edgelist(plain, tmp_path / "graph.tsv", delimiter="\t")
    ours, files = (lightnet.build("baswana-sen", g).report for g in (graph, tmp_path / "graph.tsv"))
    assert ours["inputFingerprint"] == files["inputFingerprint"]
    assert ours["congest"] == files["congest"]


def test_a_directed_graph_is_read_as_undirected():
    graph = dense(list(range(40)), nx.MultiDiGraph)
    with pytest.warns(lightnet.LightnetWarning, match="read as undirected") as caught:
        spanner = lightnet.build("greedy", graph, stretch=2).graph
    assert [warning.filename for warning in caught] == [__file__]
    assert all(graph.edges[arc] == attributes for arc, attributes in spanner.edges.items())
    both_ways = (nx.MultiGraph(list(g.edges(data=True))) for g in (graph, spanner))
    assert 1.5 < worst_stretch(*both_ways) <= 2


def test_options_and_vertex_rows_speak_of_the_nodes_themselves():
    graph = nx.grid_2d_graph(4, 5)
    rows = lightnet.build("shortest-paths", graph, root=(1, 2)).vertices
    distances = dict(zip(rows["vertex"], rows["distance"], strict=True))
    assert distances == nx.single_source_shortest_path_length(graph, (1, 2))
    rows = lightnet.build("weighted-bfs", graph, sources=[(0, 0), (3, 4)]).vertices
    assert set(rows["source"]) == {(0, 0), (3, 4)}
    two_sides = nx.complete_bipartite_graph(9, 60)
    spanner = lightnet.build("bipartite-spanner", two_sides, side=range(9)).graph
    assert len(spanner.edges) < len(two_sides.edges) and worst_stretch(two_sides, spanner) <= 3


def test_no_number_is_passed_over_in_silence():
    graph = nx.Graph([(1, 2, {"km": 5}), (2, 3, {"km": 1}), (1, 3, {})])
    with pytest.warns(lightnet.LightnetWarning, match="'km' were not read"):
        assert lightnet.build("mst", graph).report["result"]["weight"] == 2
    with pytest.warns(lightnet.LightnetWarning, match="weigh 1, as in NetworkX: 1 of"):
        assert set(lightnet.build("mst", graph, weight="km").graph.edges) == {(1, 3), (2, 3)}
    assert (1, 3) not in lightnet.build("mst", graph, weight="km", default_weight=9).graph.edges


def test_lengths_as_text_or_decimals_are_noted_and_read_when_named():
    frame = pd.DataFrame({"u": [1, 2], "v": [2, 3], "km": [" 1.5", "2e1"], "name": ["A", "9"]})
    frame["miles"] = [decimal.Decimal("0.5"), decimal.Decimal(4)]
    # As OSMnx has them.
    indexed = frame.assign(key=0).set_index(["u", "v", "key"])
    for graph in (indexed, nx.from_pandas_edgelist(frame, "u", "v", True)):
        with pytest.warns(lightnet.LightnetWarning, match="numbers in 'km', 'miles' were not"):
            assert lightnet.build("mst", graph).report["input"]["columns"]["weight"] is None
        report = lightnet.build("mst", graph, weight="km").report
        assert report["result"]["weight"] == 21.5
        assert report["input"]["columns"] == {"source": "u", "target": "v", "weight": "km"}


def test_no_weight_means_unweighted_as_in_networkx():
    graph = nx.Graph([(1, 2, {"weight": 5})])
    assert lightnet.build("mst", graph, weight=None).report["result"]["weight"] == 1


def test_numbers_beside_strings_are_other_vertices_with_a_warning():
    frame = pd.DataFrame({"src": [1, 2], "dst": ["2", "3"]})
    with pytest.warns(lightnet.LightnetWarning, match="2 is another vertex than '2'"):
        result = lightnet.build("shortest-paths", frame, root=1.0)
    assert result.report["graph"]["vertices"] == pd.concat([frame.src, frame.dst]).nunique()


def test_nodes_are_drawn_where_they_say():
    graph = nx.path_graph(3)
    graph.add_nodes_from([(0, {"x": 4, "y": "1"}), (1, {"pos": (0, 1)})])
    assert '"x":[99999,0,-1]' in lightnet.build("mst", graph).page.replace(" ", "")


def test_a_matrix_keeps_zeros_sums_repeats_and_warns_of_direction():
    rows, columns = [0, 1, 1, 2, 2, 0], [1, 2, 2, 0, 2, 2]
    matrix = scipy.sparse.coo_matrix(([0, 2, 2, 3, 1, 8], (rows, columns)), (4, 4), np.int16)
    with pytest.warns(lightnet.LightnetWarning, match="not symmetric"):
        tree = lightnet.build("mst", matrix).graph
    assert (type(tree), tree.dtype, tree.shape) == (type(matrix), np.int16, (4, 4))
    assert sorted(zip(tree.row, tree.col, tree.data, strict=True)) == [(0, 1, 0), (2, 0, 3)]
    assert matrix.nnz == 6


def test_graphs_without_edges():
    with pytest.warns(lightnet.LightnetWarning, match="no edges"):
        assert list(lightnet.build("mst", nx.Graph({"a": []})).graph) == ["a"]
    with pytest.warns(lightnet.LightnetWarning, match="empty"):
        assert lightnet.build("mst", pd.DataFrame({"source": [], "target": []})).graph.empty


@pytest.mark.parametrize(
    ("graph", "options", "cause"),
    [
        ([(1, 2)], {}, "not builtins.list"),
        (pd.DataFrame({"a": [1], "b": [2]}), {}, "needs a column src, and has a, b"),
        (pd.DataFrame({"src": [1, 2], "dst": [2, None]}, index=["x", "y"]), {}, "in row y"),
        (pd.DataFrame({"src": [1], "dst": [2], "weight": ["3 km"]}), {}, "holds '3 km'"),
        (pd.DataFrame({"src": [1], "dst": [2], "weight": [np.nan]}), {}, "1 to 2 has no weight"),
        (nx.Graph([((0, 1), "b", {"weight": -1})]), {}, r"from \(0, 1\) to b.*negative"),
        (nx.path_graph(3), {"weight": "km"}, "no edge has the attribute 'km'"),
        (nx.path_graph(3), {"root": 7}, "root names 7"),
        (nx.path_graph(3), {"master": "yarn"}, "only the lightnet command"),
        (nx.path_graph(3), {"output_format": "mtx"}, "need the option output"),
        (scipy.sparse.eye_array(2, 3), {}, "square"),
    ],
)
def test_mistakes_in_a_graph_are_named(graph, options, cause):
    with pytest.raises(lightnet.BadInputError, match=cause):
        lightnet.build("slt", graph, **options)
