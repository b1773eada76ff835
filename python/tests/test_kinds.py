"""Each kind of graph gives the command line's result, in a classic session and through Connect."""

import json

import networkx as nx
import pandas as pd
import pytest
import scipy.sparse
from support import COLUMNS, ROADS, SPANNER

import lightnet


def ends_and_lengths(frame):
    return frame[["from", "to", "metres"]].itertuples(index=False)


def test_a_spark_dataframe_keeps_its_columns_and_its_cache(spark, reference):
    roads = spark.read.csv(str(ROADS), header=True, inferSchema=True).cache()
    with lightnet.build("light-spanner", roads, **COLUMNS, **SPANNER) as result:
        assert result.graph.schema == roads.schema
        kept = result.graph.toArrow().to_pandas()
    reference.check(result.report, ends_and_lengths(kept))
    assert sorted(kept["road"]) == sorted(reference.rows()["road"])
    assert result.vertices is None
    assert roads.storageLevel.useMemory
    assert not [view for view in spark.catalog.listTables() if view.name.endswith(("_0", "_1"))]
    roads.unpersist()


def test_a_pandas_dataframe_keeps_its_index_and_types(spark, reference, roads):
    roads = roads.set_index("road").astype({"class": "category", "to": float})
    result = lightnet.build("light-spanner", roads, **COLUMNS, **SPANNER)
    reference.check(result.report, ends_and_lengths(result.graph))
    pd.testing.assert_frame_equal(result.graph, roads.loc[reference.rows()["road"]])


def test_a_networkx_multigraph_keeps_its_keys(spark, reference, roads):
    graph = nx.from_pandas_edgelist(roads, "from", "to", True, nx.MultiGraph, edge_key="road")
    result = lightnet.build("light-spanner", graph, weight="metres", **SPANNER)
    reference.check(result.report, result.graph.edges(data="metres"))
    assert {key for *_, key in result.graph.edges} == set(reference.rows()["road"])


def test_a_sparse_matrix_stays_symmetric(spark, reference, roads):
    shortest_last = roads.sort_values("metres", ascending=False)
    graph = nx.from_pandas_edgelist(shortest_last, "from", "to", "metres")
    nodes = sorted(graph)
    matrix = nx.to_scipy_sparse_array(graph, nodes, weight="metres", format="csc")
    result = lightnet.build("light-spanner", matrix, **SPANNER)
    assert type(result.graph) is type(matrix)
    assert (result.graph != result.graph.T).nnz == 0
    # A matrix names its vertices by their rows.
    edge, vertex = (result.report["congest"][name] for name in ("busiestEdge", "busiestVertex"))
    for busiest, field in ((edge, "source"), (edge, "target"), (vertex, "name")):
        busiest[field] = str(nodes[int(busiest[field])])
    upper = scipy.sparse.find(scipy.sparse.triu(result.graph))
    reference.check(
        result.report, ((nodes[i], nodes[j], w) for i, j, w in zip(*upper, strict=True))
    )


def test_a_path_gives_a_spark_dataframe(spark, reference, monkeypatch):
    monkeypatch.chdir(ROADS.parent)
    with pytest.warns(lightnet.LightnetWarning, match="from the columns"):
        result = lightnet.build("light-spanner", ROADS.name, **SPANNER)
    reference.check(result.report, result.graph.collect())
    assert result.graph.dtypes == [("src", "bigint"), ("dst", "bigint"), ("weight", "double")]


@pytest.mark.parametrize("name", ["a [b].parquet", "roads.csv"])
def test_a_path_keeps_its_columns_if_asked(spark, reference, roads, tmp_path, name):
    path = tmp_path / name
    parquet = name.endswith("parquet")
    roads.to_parquet(path, row_group_size=100) if parquet else roads.to_csv(path, index=False)
    result = lightnet.build("light-spanner", path, weight="metres", keep_columns=True, **SPANNER)
    expected = reference.rows() if parquet else reference.rows().astype(str)
    assert sorted(map(tuple, result.graph.collect())) == list(expected.itertuples(index=False))


def test_sql_gives_the_same_and_runs_once(spark, reference):
    spark.read.csv(str(ROADS), header=True, inferSchema=True).createOrReplaceTempView("roads")
    spark.sql("""
        CREATE OR REPLACE TEMP VIEW thin USING lightnet OPTIONS (construction 'light-spanner',
            table 'roads', source 'from', target 'to', weight 'metres', stretch 3, seed 5)""")

    def report(**options):
        source = spark.read.format("lightnet").options(part="report", **options)
        return json.loads(source.load().head()["json"])

    of_view = report(result="thin")
    reference.check(of_view, spark.sql("SELECT `from`, `to`, metres FROM thin").collect())
    # A second run would have other times.
    assert report(construction="light-spanner", table="roads", **COLUMNS, **SPANNER) == of_view


def test_vertex_rows_are_a_spark_dataframe(spark):
    edges = spark.sql("SELECT * FROM VALUES ('a', 'b', 2), ('b', 'c', 3) AS t(src, dst, weight)")
    result = lightnet.build("shortest-paths", edges, root="c")
    assert {row.vertex: row.distance for row in result.vertices.collect()} == dict(a=5, b=3, c=0)


def test_read_and_verify_take_any_mix_of_kinds(spark, reference, roads):
    whole = lightnet.read(ROADS, **COLUMNS)
    assert whole.count() == reference.report["graph"]["edges"]
    verdict = lightnet.verify(whole, reference.folder, 3)
    assert verdict and verdict.report["measured"] == reference.report["measured"]
    broken = lightnet.verify(roads, reference.rows().iloc[20:], 3, **COLUMNS)
    assert not broken and broken.violation


def test_a_study_is_a_table(spark, reference, tmp_path):
    (tmp_path / "study.yaml").write_text(f"""
        graphs: [{{name: roads, input: "{ROADS}", columns: "from,to,metres"}}]
        runs: [{{construction: light-spanner, stretch: [2, 3]}}, {{construction: additive-6}}]
        seeds: 5
        reference: []""")
    with pytest.warns(lightnet.LightnetWarning, match="1 of 3 runs.*unweighted"):
        table = lightnet.study(tmp_path / "study.yaml", tmp_path / "out")
    assert list(table["status"]) == ["ok", "ok", "failed"]
    assert table["rounds"][1] == reference.report["congest"]["rounds"]
    assert table["guaranteeEmpty"].tolist() == [False, False, pd.NA]
    stored = pd.read_parquet(tmp_path / "out" / "results.parquet")
    assert list(table.columns) == list(stored.columns)
    pd.testing.assert_series_equal(table["lightness"], stored["lightness"])
