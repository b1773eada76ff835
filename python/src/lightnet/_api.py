"""The package's functions."""

import os
import tempfile
from contextlib import ExitStack
from typing import Any, TypeVar, overload

import numpy as np
import pandas as pd
from pyspark.sql import DataFrame, SparkSession

from lightnet._bridge import Call, Json
from lightnet._errors import BadInputError, warn
from lightnet._local import LocalGraph
from lightnet._names import Names
from lightnet._request import (
    describe,
    for_subgraph,
    locate_jars,
    name_vertices,
    names_for,
    prepare,
    session_for,
)
from lightnet._result import Result, Verdict
from lightnet._session import hadoop_path, is_connect, shares_files

__all__ = ["Result", "Verdict", "build", "read", "study", "verify"]

G = TypeVar("G")
PathLike = str | os.PathLike[str]

_STUDY_TYPES = {"TEXT": "object", "WHOLE": "Int64", "REAL": "float64", "FLAG": "boolean"}


@overload
def build(
    construction: str, graph: PathLike, *, spark: SparkSession | None = None, **options: Any
) -> Result[DataFrame]: ...


@overload
def build(
    construction: str, graph: G, *, spark: SparkSession | None = None, **options: Any
) -> Result[G]: ...


def build(
    construction: str, graph: object, *, spark: SparkSession | None = None, **options: Any
) -> Result[Any]:
    """Runs a construction on a graph, and verifies the result.

    Args:
        construction: One of those that ``lightnet list`` shows, such as "light-spanner", or the
            name or class of your own algorithm, whose jars the option ``jars`` names.
        graph: A PySpark or pandas DataFrame of edges, a NetworkX graph, a SciPy sparse matrix,
            or a path in any format.
        spark: The session; by default the DataFrame's, the active one, or a new local one.
        **options: Those of ``lightnet build`` with underscores, such as ``stretch=3``.
            ``source``, ``target`` and ``weight`` name the columns or the attribute.

    Raises:
        BadInputError: An option or the graph is wrong.
        GuaranteeViolation: Verification failed.
        LightnetError: The run failed.
    """
    _refuse_output(options)
    given = prepare(graph, options)
    names = names_for(given)
    with Call(session_for([given], spark)) as call:
        locate_jars(call, options)
        own_names = names if isinstance(given, LocalGraph) else None
        listed = name_vertices(call, construction, options, own_names)
        answer = call.run(
            "build",
            construction=construction,
            graph=describe(call, given, names, options),
            listed=listed,
        )
        if isinstance(given, LocalGraph):
            return _collect(call, answer, given, names)
        views = [view for view in (answer["graph"], answer["vertices"]) if view]
        kept, *vertices = (call.take(view, lasting=True) for view in views)
        return Result(
            kept,
            vertices[0] if vertices else None,
            answer["report"],
            answer["page"],
            [(call.spark, view) for view in views if is_connect(call.spark)],
        )


def verify(
    graph: object,
    subgraph: object,
    stretch: float,
    additive: float = 0,
    *,
    spark: SparkSession | None = None,
    **options: Any,
) -> Verdict:
    """Checks that a subgraph keeps every distance d within ``stretch * d + additive``.

    Both graphs are of any kind that ``build`` takes, whichever program made them. The options
    are those of ``lightnet verify``. A violation is an answer, and raises nothing.
    """
    own = for_subgraph(subgraph, options)
    whole, part = prepare(graph, options), prepare(subgraph, own)
    names = names_for(whole, part)
    with Call(session_for([whole, part], spark)) as call:
        answer = call.run(
            "verify",
            graph=describe(call, whole, names, options),
            subgraph=describe(call, part, names, own),
            stretch=str(stretch),
            additive=str(additive),
        )
    return Verdict(answer["violation"], answer.get("report", {}))


def read(path: PathLike, *, spark: SparkSession | None = None, **options: Any) -> DataFrame:
    """Reads a graph in any format as ``src``, ``dst`` and ``weight``, with each edge once.

    The options are the command line's for input, such as ``columns`` or ``largest_component``.
    """
    with Call(session_for([], spark)) as call:
        answer = call.run("read", graph=describe(call, os.fspath(path), names_for(), options))
        return call.take(answer["graph"], lasting=True)


def study(
    file: PathLike,
    output: PathLike | None = None,
    *,
    baseline: PathLike | None = None,
    checkpoint_interval: float | None = None,
    spark: SparkSession | None = None,
) -> pd.DataFrame:
    """Makes the runs that a study file lists, and returns the table of ``results.csv``.

    Runs that fail or fall behind the baseline give warnings. The column ``status`` and the list
    ``attrs["regressions"]`` have them too.

    Args:
        output: The study's folder, in which finished runs are not repeated. A session on this
            machine can do without one.
    """
    with ExitStack() as stack:
        call = stack.enter_context(Call(session_for([], spark)))
        if output is None:
            if not shares_files(call.spark):
                raise BadInputError("on a cluster, a study needs an output folder")
            output = stack.enter_context(tempfile.TemporaryDirectory(prefix="lightnet-study-"))
        answer = call.run(
            "study",
            file=hadoop_path(call.spark, file),
            output=hadoop_path(call.spark, output),
            baseline=None if baseline is None else hadoop_path(call.spark, baseline),
            checkpointInterval=checkpoint_interval,
        )
    table = pd.DataFrame(
        {
            name: pd.Series([row.get(name) for row in answer["rows"]], dtype=_STUDY_TYPES[kind])
            for name, kind in answer["columns"].items()
        }
    )
    table.attrs["regressions"] = answer["regressions"]
    errors = table["error"].dropna()
    if len(errors):
        warn(f"{len(errors)} of {len(table)} runs did not succeed; the first: {errors.iloc[0]}")
    for regression in answer["regressions"]:
        warn(f"Regression: {regression}")
    return table


def _refuse_output(options: dict[str, Any]) -> None:
    for name in ("output", "output_format", "overwrite", "json", "master", "input"):
        if name in options:
            raise BadInputError(f"only the lightnet command has the option {name}")


def _collect(call: Call, answer: Json, given: LocalGraph, names: Names) -> Result[Any]:
    kept = call.take(answer["graph"], lasting=False).select("position").toArrow()
    vertices = None
    if answer["vertices"]:
        rows = call.take(answer["vertices"], lasting=False).toArrow()
        vertices = rows.to_pandas()
        for column in answer["vertexColumns"]:
            nodes = pd.Series(names.nodes(rows[column].to_pylist()), dtype=object)
            # A column with a gap would turn into floats.
            vertices[column] = nodes if nodes.isna().any() else nodes.infer_objects()
    graph = given.keep(np.sort(kept["position"].to_numpy()))
    return Result(graph, vertices, answer["report"], answer["page"])
