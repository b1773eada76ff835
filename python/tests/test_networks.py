"""One-way streets, networks that exist already, and places on the Earth."""

import json
import os
import random

import networkx as nx
import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
import scipy.sparse
from support import COLUMNS, ROOT

import lightnet

pytestmark = [
    pytest.mark.parametrize("spark", ["classic"], indirect=True, scope="session"),
    pytest.mark.usefixtures("spark"),
]


def lightest_arcs(frame, source, target, weight):
    lightest_last = frame.sort_values(weight, ascending=False)
    return nx.from_pandas_edgelist(lightest_last, source, target, weight, nx.DiGraph)


def stretch_of_arcs(graph, spanner, weight):
    """A shortest path is made of arcs, so the worst of those is the worst of all pairs."""
    worst = 1
    for u in graph:
        kept = spanner[u]
        dropped = {v: arc[weight] for v, arc in graph[u].items() if v != u and v not in kept}
        reach = 1.6 * max(dropped.values(), default=0)
        found = nx.single_source_dijkstra_path_length(spanner, u, reach, weight)
        worst = max([worst, *(found[v] / length for v, length in dropped.items())])
    return worst


@pytest.mark.parametrize(
    ("file", "columns"),
    [
        ("manhattan_edges.csv", ("src", "dst", "length")),
        ("air-routes-latest-edges.csv.gz", ("~from", "~to", "dist:int")),
    ],
)
def test_networkx_confirms_the_stretch_along_the_directions(spark, file, columns):
    path = ROOT / os.environ.get("LIGHTNET_GRAPHS", "../shared/graphs") / file
    if not path.exists():
        pytest.skip(f"{path} is absent; see data/README.md")
    weight = columns[2]
    table = pd.read_csv(path)[list(columns)].dropna()
    named = dict(zip(("source", "target", "weight"), columns, strict=True))
    frame = spark.createDataFrame(pa.table(table.reset_index(drop=True)))
    with pytest.warns(lightnet.LightnetWarning, match="seems directed"):
        undirected = lightnet.build("light-spanner", frame, stretch=1.5, **named).graph
    assert not lightnet.verify(frame, undirected, 1.5, directed=True, **named)

    result = lightnet.build("light-spanner", frame, stretch=1.5, directed=True, **named)
    kept = result.graph.toArrow().to_pandas()
    graph, spanner = (lightest_arcs(rows, *columns) for rows in (table, kept))
    assert len(spanner.edges) == result.report["result"]["arcs"] < len(graph.edges)
    assert all(graph.edges[arc] == own for arc, own in spanner.edges.items())
    worst = stretch_of_arcs(graph, spanner, weight)
    assert worst <= 1.5 + 1e-9
    assert worst == pytest.approx(result.report["measured"]["stretch"])
    for source in random.Random(1).sample(sorted(graph), 10):
        before, after = (
            nx.single_source_dijkstra_path_length(g, source, weight=weight)
            for g in (graph, spanner)
        )
        assert all(after[v] <= (1.5 + 1e-9) * distance for v, distance in before.items())


def test_each_kind_of_object_has_its_directions():
    triangle = nx.Graph([(0, 1, {"weight": 1}), (1, 2, {"weight": 1}), (0, 2, {"weight": 2})])
    streets = nx.DiGraph(triangle)
    streets.add_edge(3, 0, weight=1)
    arcs = {(0, 1), (1, 0), (1, 2), (2, 1), (3, 0)}

    def thin(graph):
        return lightnet.build("greedy", graph, stretch=1, directed=True).graph

    assert set(thin(streets).edges) == arcs
    assert set(zip(*thin(nx.to_scipy_sparse_array(streets)).nonzero(), strict=True)) == arcs
    assert set(thin(triangle).edges) == {(0, 1), (1, 2)}
    assert thin(nx.to_scipy_sparse_array(triangle)).sum() == 4


def test_keep_takes_any_kind_of_graph_and_a_saved_result(spark, roads, tmp_path):
    options = {"stretch": 2, **COLUMNS}
    folder = tmp_path / "yesterday"
    yesterday = lightnet.build("light-spanner", roads, output=folder, **options)
    assert json.loads((folder / "report.json").read_text()) == yesterday.report
    with pytest.raises(lightnet.BadInputError, match="already exists"):
        lightnet.build("light-spanner", roads, output=folder, **options)
    today = pd.concat([roads, roads.head(1).assign(to=0)], ignore_index=True)
    expected = [*yesterday.graph.index, len(roads)]
    for keep in (
        folder,
        yesterday,
        nx.from_pandas_edgelist(yesterday.graph, "from", "to"),
        spark.createDataFrame(yesterday.graph[["to", "from"]].to_numpy().tolist(), ["src", "dst"]),
    ):
        kept = lightnet.build("light-spanner", today, keep=keep, seed=2, **options).graph
        assert list(kept.index) == expected
    with pytest.warns(lightnet.LightnetWarning, match="lacks 1 of the 1 edges.*'here'"):
        lightnet.build("greedy", roads, keep=nx.Graph([("here", "there")]), **options)
    with pytest.raises(lightnet.BadInputError, match="must both be in Python"):
        lightnet.build("greedy", nx.Graph([(1, "1")]), stretch=2, keep=folder)


def test_the_points_of_a_pandas_table_give_its_labels():
    places = pd.DataFrame({"Lat": [0, 0, 0, 60.0], "Lon": [-179, 179, 170, 0]}, index=[*"abcd"])
    tree = lightnet.build("mst", places, distance="great-circle").graph
    degrees = {u + v: np.degrees(w / 6371.0088) for u, v, w in tree.itertuples(index=False)}
    assert degrees.keys() == {"ab", "bc", "cd"} and degrees["ab"] == pytest.approx(2)
    with pytest.warns(lightnet.LightnetWarning, match="--distance great-circle"):
        lightnet.build("mst", places)


def test_a_block_matrix_has_no_edges_in_its_padding():
    matrix = scipy.sparse.bsr_array(nx.to_numpy_array(nx.cycle_graph(8)), blocksize=(4, 4))
    result = lightnet.build("mst", matrix)
    assert result.report["graph"]["edges"] == 8
    assert result.graph.format == "bsr" and result.graph.nnz == 14
