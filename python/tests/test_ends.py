"""The ends of a DataFrame's edges are equal where Spark has them equal."""

import datetime
import random

import pytest
from pyspark.errors import AnalysisException

import lightnet

# Values that are easily taken for each other, or for different, as SQL by their type.
NUMBERS = ["0", "1", "-1", "7", "10", "100", "16777217"]
FRACTIONS = [*NUMBERS, "1.5", "0.1", "'-0.0'", "1e-3", "9007199254740993"]
TEXTS = ["a", "A", "a ", "a, b", "b", "null", "", '"a"', "{a}", "[a, b]", "é", "É", "0x00"]
# In Berlin the clock reads 02:30 at both of the first two.
SECONDS = [1698539400, 1698543000, 1698539400.5, 1698530400, 0]
VALUES = {
    "int": NUMBERS,
    "bigint": [*NUMBERS, "9007199254740993", "9007199254740992"],
    "float": [*FRACTIONS, "'NaN'"],
    "double": [*FRACTIONS, "'NaN'", "'Infinity'", "1e19", "1e300"],
    "decimal(20, 0)": [*NUMBERS, "99999999999999999999"],
    "decimal(30, 10)": [*FRACTIONS, "1e-10BD", "1.0000000001"],
    "string": [f"'{text}'" for text in TEXTS],
    "string collate utf8_lcase": [f"'{text}'" for text in TEXTS],
    "string collate unicode_ci_ai": [f"'{text}'" for text in [*TEXTS, "e"]],
    "binary": ["x'FF'", "x'FE'", "x'00'", "x''", "x'61'", "x'EFBFBD'", "'0xFF'", "'0x'"],
    "timestamp": [f"timestamp_seconds({seconds})" for seconds in SECONDS],
    "date": ["'2023-10-29'", "'1970-01-01'"],
    "boolean": ["true", "false"],
    "map<int, int>": ["map(1, 2)"],
}
PAIRS = [
    ("bigint", "decimal(30, 10)"),
    ("decimal(20, 0)", "int"),
    ("bigint", "double"),
    ("float", "double"),
    ("binary", "binary"),
    ("timestamp", "date"),
    ("string collate utf8_lcase", "string collate utf8_lcase"),
    (("string", "string"), ("string", "string")),
    (["string"], ["string"]),
    (
        ("double", ["binary"], ("timestamp", "string collate unicode_ci_ai")),
        ("int", ["binary"], ("timestamp", "string collate unicode_ci_ai")),
    ),
    ("boolean", "int"),
    ("map<int, int>", "map<int, int>"),
]


def type_of(kind, prefix):
    """A tuple stands for a struct, and a list for an array."""
    if isinstance(kind, tuple):
        fields = (f"{prefix}{i}: {type_of(field, prefix)}" for i, field in enumerate(kind))
        return f"struct<{', '.join(fields)}>"
    return f"array<{type_of(kind[0], prefix)}>" if isinstance(kind, list) else kind


def value_of(kind, rng):
    def member(inner):
        value = "NULL" if rng.random() < 0.2 else value_of(inner, rng)
        return f"CAST({value} AS {type_of(inner, 'f')})"

    if isinstance(kind, tuple):
        return f"struct({', '.join(map(member, kind))})"
    if isinstance(kind, list):
        return f"array({', '.join(member(kind[0]) for _ in range(rng.randrange(3)))})"
    return rng.choice(VALUES[kind])


@pytest.fixture
def berlin(spark):
    zone = spark.conf.get("spark.sql.session.timeZone")
    spark.conf.set("spark.sql.session.timeZone", "Europe/Berlin")
    yield spark
    spark.conf.set("spark.sql.session.timeZone", zone)


@pytest.mark.filterwarnings("ignore:the graph seems directed", "ignore:.* was read as a vertex")
@pytest.mark.parametrize(("seed", "kinds"), list(enumerate(PAIRS)), ids=str)
def test_the_vertices_are_those_that_distinct_counts(berlin, seed, kinds):
    rng = random.Random(seed)
    rows = (
        ", ".join(f"CAST({value_of(kind, rng)} AS {type_of(kind, 'f')})" for kind in kinds)
        for _ in range(120)
    )
    edges = berlin.sql(f"SELECT * FROM VALUES ({'), ('.join(rows)}) AS t(src, dst)")
    try:
        expected = edges.select("src").union(edges.select("dst")).distinct().count()
    except AnalysisException:
        with pytest.raises(lightnet.BadInputError, match="Spark cannot compare ends of the type"):
            lightnet.build("greedy", edges, stretch=3)
        return
    with lightnet.build("greedy", edges, stretch=3, verify="none") as result:
        assert result.report["graph"]["vertices"] == expected
        assert result.graph.count() == result.report["result"]["edges"]
        assert result.graph.schema == edges.schema


@pytest.mark.parametrize("spark", ["classic"], indirect=True, scope="session")
@pytest.mark.parametrize(
    ("ends", "root"),
    [
        ("1L, 2.50BD), (2L, 1.00BD", 1.0),
        ("'07', 8L), ('x', 7L", 7),
        ("x'FF', x'FE'), (x'00', x'FF'", b"\xff"),
        ("('a, b', 1), ('a', 2)), (('b', 1), ('a, b', 1)", ("a, b", 1)),
        ("'a'{0}, 'b'{0}), ('c'{0}, 'A'{0}".format(" COLLATE utf8_lcase"), "a"),
        (
            "timestamp_seconds(1698543000), timestamp_seconds(1698539400)), "
            "(timestamp_seconds(0), timestamp_seconds(1698543000)",
            datetime.datetime.fromtimestamp(1698543000, datetime.timezone.utc),
        ),
    ],
)
def test_a_root_and_a_results_names_lead_to_their_vertices(berlin, ends, root):
    path = berlin.sql(f"SELECT * FROM VALUES ({ends}) AS t(src, dst)")
    rows = lightnet.build("shortest-paths", path, root=root).vertices
    assert sorted(row.distance for row in rows.collect()) == [0, 1, 1]
    named = rows.where("distance > 0").selectExpr("vertex AS src", "parent AS dst")
    report = lightnet.build("greedy", path, stretch=2, keep=named).report
    assert report["result"]["keepEdges"] == 2


@pytest.mark.parametrize("spark", ["classic"], indirect=True, scope="session")
def test_strings_that_are_no_utf8_are_refused(spark):
    edges = spark.sql("SELECT CAST(x'FF' AS string) AS src, CAST(x'FE' AS string) AS dst")
    with pytest.raises(lightnet.BadInputError, match="not valid UTF-8"):
        lightnet.build("mst", edges)
