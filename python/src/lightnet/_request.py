"""Puts graphs and options into the terms of a request."""

import os
from collections.abc import Hashable, Iterable, Mapping
from itertools import chain
from typing import Any

import numpy as np
import pyarrow as pa
from pyspark.sql import DataFrame, SparkSession

from lightnet._bridge import Call, Json
from lightnet._errors import BadInputError
from lightnet._local import Columns, LocalGraph, local_graph
from lightnet._names import Names, vertex_name
from lightnet._session import active_or_new, hadoop_path

Graph = DataFrame | LocalGraph | str

_COLUMNS = ("source", "target", "weight")
_FOR_ANY_INPUT = ("unweighted", "default_weight", "invert_weights", "largest_component")


def prepare(graph: object, options: Mapping[str, Any]) -> Graph:
    """Checks what can be checked without Spark."""
    if isinstance(graph, DataFrame):
        return graph
    if isinstance(graph, str | os.PathLike):
        return str(os.fspath(graph))
    fallback = options.get("default_weight")
    if fallback is not None and not isinstance(fallback, int | float | np.number):
        raise BadInputError(f"default_weight must be a number, not {fallback!r}")
    return local_graph(
        graph,
        Columns(
            options.get("source"),
            options.get("target"),
            options.get("weight"),
            text(options.get("unweighted")).lower() == "true",
            None if fallback is None else float(fallback),
        ),
    )


def session_for(graphs: Iterable[Graph], chosen: SparkSession | None) -> SparkSession:
    for graph in graphs:
        if isinstance(graph, DataFrame):
            return graph.sparkSession
    return chosen or active_or_new()


def names_for(*graphs: Graph) -> Names:
    return Names(chain.from_iterable(g.nodes for g in graphs if isinstance(g, LocalGraph)))


def describe(call: Call, graph: Graph, names: Names, options: Mapping[str, Any]) -> Json:
    """Shares a graph with the session, and says where it is and how to read it."""
    typed = {name: text(value) for name, value in options.items() if value is not None}
    if "checkpoint_dir" in typed:
        typed["checkpoint_dir"] = hadoop_path(call.spark, typed["checkpoint_dir"])
    if isinstance(graph, str):
        where = {"path": hadoop_path(call.spark, graph)}
    elif isinstance(graph, DataFrame):
        where = {"table": call.share(graph)}
    else:
        typed = {name: value for name, value in typed.items() if name not in _COLUMNS}
        where = {"table": _upload(call, graph.edge_table(names))}
        isolated = graph.isolated_table(names)
        if len(isolated):
            where["vertices"] = _upload(call, isolated)
    return {**where, "options": {name.replace("_", "-"): value for name, value in typed.items()}}


def for_subgraph(subgraph: object, options: Mapping[str, Any]) -> dict[str, Any]:
    """The options that also apply to a subgraph. A file is read like the graph's."""
    if isinstance(subgraph, str | os.PathLike):
        return dict(options)
    return {name: options[name] for name in (*_COLUMNS, *_FOR_ANY_INPUT) if name in options}


def name_vertices(call: Call, options: dict[str, Any], names: Names | None) -> Json:
    """Replaces the vertices in options by their names, and returns any that stand for a file."""
    root, sources, side = (options.get(name) for name in ("root", "sources", "side"))
    if root is not None:
        options["root"] = vertex_name("root", root, names)
    if sources is not None and not isinstance(sources, str):
        quoted = (name.replace('"', '""') for name in _names("sources", sources, names))
        options["sources"] = ",".join(n if n.isalnum() else f'"{n}"' for n in quoted)
    if isinstance(side, str | os.PathLike):
        options["side"] = hadoop_path(call.spark, side)
    elif side is not None:
        listed = _names("side", side, names)
        options["side"] = f"{len(listed)} vertices"
        return {"side": listed}
    return {}


def text(value: object) -> str:
    if isinstance(value, bool | np.bool_):
        return "true" if value else "false"
    if isinstance(value, list | tuple):
        return ",".join(map(text, value))
    return str(value)


def _names(option: str, nodes: Iterable[Hashable] | Hashable, names: Names | None) -> list[str]:
    several = nodes if isinstance(nodes, Iterable) else [nodes]
    return [vertex_name(option, node, names) for node in several]


def _upload(call: Call, table: pa.Table) -> str:
    return call.share(call.spark.createDataFrame(table))
