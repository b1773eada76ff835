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
from lightnet._graph import LocalGraph, LocalPoints
from lightnet._names import Names
from lightnet._request import (
    Graph,
    Local,
    describe,
    for_keep,
    for_subgraph,
    locate_jars,
    name_vertices,
    names_for,
    prepare,
    session_for,
    take_output,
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
        graph: A PySpark or pandas DataFrame of edges or of points, a NetworkX graph, a SciPy
            sparse matrix, or a path in any format.
        spark: The session; by default the DataFrame's, the active one, or a new local one.
        **options: Those of ``lightnet build`` with underscores, such as ``stretch=3``.
            ``source``, ``target`` and ``weight`` name the columns or the attribute. ``keep``
            takes a graph of any of those kinds, and ``output`` saves a result folder too.

    Raises:
        BadInputError: An option or the graph is wrong.
        GuaranteeViolation: Verification failed.
        LightnetError: The run failed.
    """
    _refuse_flags(graph, options)
    given = prepare(graph, options)
    with Call(session_for([given], spark)) as call:
        locate_jars(call, options)
        output = take_output(call, options)
        kinds = call.look_up("vertexOptions", construction=construction, jars=options.get("jars"))
        names, keep = _with_keep(call, given, options, kinds["options"].get("keep") == "EDGES")
        listed = name_vertices(call, kinds["options"], options, given, names)
        answer = call.run(
            "build",
            construction=construction,
            graph=describe(call, given, names, options),
            listed=listed,
            keep=keep,
            output=output,
        )
        if isinstance(given, Local):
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
    for note in part.notes if isinstance(part, LocalGraph) else []:
        warn("in the subgraph: " + note)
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


def _refuse_flags(graph: object, options: dict[str, Any]) -> None:
    for name in ("json", "master", "input"):
        if name in options:
            raise BadInputError(f"only the lightnet command has the option {name}")
    is_path = isinstance(graph, str | os.PathLike)
    if options.get("output") is not None and options.get("keep_columns") and not is_path:
        raise BadInputError("a result folder has only the rows of files; save result.graph instead")


def _with_keep(
    call: Call, given: Graph, options: dict[str, Any], takes_edges: bool
) -> tuple[Names, Json | None]:
    """The names of all nodes, and the edges of ``keep`` unless they are a path or left out."""
    keep = options.get("keep") if takes_edges else None
    if keep is None:
        return names_for(given), None
    keep = keep.graph if isinstance(keep, Result) else keep
    own = for_keep(keep, options)
    edges = prepare(keep, own)
    if isinstance(edges, LocalPoints):
        raise BadInputError("keep takes edges, and this DataFrame has points")
    names = names_for(given, edges)
    if names.numbered and not (isinstance(given, Local) and isinstance(edges, Local)):
        raise BadInputError(
            "these nodes have no text of their own, so the graph and keep must both be in Python"
        )
    if isinstance(edges, str):
        options["keep"] = hadoop_path(call.spark, edges)
        return names, None
    options["keep"] = f"a {type(keep).__name__}"
    return names, describe(call, edges, names, own)


def _collect(call: Call, answer: Json, given: Local, names: Names) -> Result[Any]:
    kept = call.take(answer["graph"], lasting=False)
    if isinstance(given, LocalPoints):
        graph = _to_pandas(kept, ["src", "dst"], names)
    else:
        graph = given.keep(np.sort(kept.select("position").toArrow()["position"].to_numpy()))
    vertices = None
    if answer["vertices"]:
        rows = call.take(answer["vertices"], lasting=False)
        vertices = _to_pandas(rows, answer["vertexColumns"], names)
    return Result(graph, vertices, answer["report"], answer["page"])


def _to_pandas(frame: DataFrame, vertex_columns: list[str], names: Names) -> Any:
    rows = frame.toArrow()
    table = rows.to_pandas()
    for column in vertex_columns:
        nodes = pd.Series(names.nodes(rows[column].to_pylist()), dtype=object)
        # A column with a gap would turn into floats.
        table[column] = nodes if nodes.isna().any() else nodes.infer_objects()
    return table
