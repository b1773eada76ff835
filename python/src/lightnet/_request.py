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
    for name in typed.keys() & {"checkpoint_dir", "trace"}:
        typed[name] = hadoop_path(call.spark, typed[name])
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


def locate_jars(call: Call, options: dict[str, Any]) -> None:
    """Replaces the option ``jars`` by its paths as the session must be told them."""
    if options.get("jars") is not None:
        paths = text(options["jars"]).split(",")
        options["jars"] = ",".join(hadoop_path(call.spark, path.strip()) for path in paths)


def name_vertices(
    call: Call, construction: str, options: dict[str, Any], names: Names | None
) -> Json:
    """Replaces the vertices in options by their names, and returns any that stand for a file."""
    answer = call.look_up("vertexOptions", construction=construction, jars=options.get("jars"))
    listed = {}
    for option, kind in {**answer["options"], "trace-vertices": "LIST"}.items():
        key = option if option in options else option.replace("-", "_")
        value = options.get(key)
        if value is None:
            continue
        if kind == "ONE":
            options[key] = vertex_name(key, value, names)
        elif kind == "LIST" and not isinstance(value, str):
            quoted = (name.replace('"', '""') for name in _names(key, value, names))
            options[key] = ",".join(n if n.isalnum() else f'"{n}"' for n in quoted)
        elif kind == "FILE" and isinstance(value, str | os.PathLike):
            options[key] = hadoop_path(call.spark, value)
        elif kind == "FILE":
            listed[option] = _names(key, value, names)
            options[key] = f"{len(listed[option])} vertices"
    return listed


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
