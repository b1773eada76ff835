"""Puts graphs and options into the terms of a request."""

import datetime
import os
from collections.abc import Hashable, Iterable, Mapping
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
from pyspark.sql import DataFrame, SparkSession

from lightnet._bridge import Call, Json
from lightnet._errors import BadInputError
from lightnet._frames import find
from lightnet._graph import LocalGraph, LocalPoints, Reading
from lightnet._local import local_graph
from lightnet._names import Names, vertex_name
from lightnet._session import active_or_new, hadoop_path

Local = LocalGraph | LocalPoints
Graph = DataFrame | Local | str

_COLUMNS = ("source", "target", "weight")
_FOR_ANY_INPUT = ("unweighted", "default_weight", "invert_weights", "largest_component", "directed")
# Values whose text in Spark is not their text in Python.
_TYPED = (bytes, bytearray, tuple, list, datetime.datetime, bool)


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
        Reading(
            options.get("source"),
            options.get("target"),
            options.get("weight"),
            _is_on(options, "unweighted"),
            None if fallback is None else float(fallback),
            _is_on(options, "directed"),
        ),
        no_weight="weight" in options and options["weight"] is None,
    )


def session_for(graphs: Iterable[Graph], chosen: SparkSession | None) -> SparkSession:
    for graph in graphs:
        if isinstance(graph, DataFrame):
            return graph.sparkSession
    return chosen or active_or_new()


def names_for(*graphs: Graph) -> Names:
    return Names(chain.from_iterable(g.nodes for g in graphs if isinstance(g, Local)))


def describe(call: Call, graph: Graph, names: Names, options: Mapping[str, Any]) -> Json:
    """Shares a graph with the session, and says where it is and how to read it."""
    typed = {name: text(value) for name, value in options.items() if value is not None}
    for name in typed.keys() & {"checkpoint_dir", "trace"}:
        typed[name] = hadoop_path(call.spark, typed[name])
    where: Json
    if isinstance(graph, str):
        where = {"path": hadoop_path(call.spark, graph)}
    elif isinstance(graph, DataFrame):
        where = {"table": call.share(graph)}
    elif isinstance(graph, LocalPoints):
        where = {"table": _upload(call, graph.table(names))}
    else:
        typed = {name: value for name, value in typed.items() if name not in _COLUMNS}
        where = {"table": _upload(call, graph.edge_table(names)), "origin": graph.origin(names)}
        isolated = graph.isolated_table(names)
        if len(isolated):
            where["vertices"] = _upload(call, isolated)
    return {**where, "options": {name.replace("_", "-"): value for name, value in typed.items()}}


def for_subgraph(subgraph: object, options: Mapping[str, Any]) -> dict[str, Any]:
    """The options that also apply to a subgraph. A file is read like the graph's."""
    if isinstance(subgraph, str | os.PathLike):
        return dict(options)
    return {name: options[name] for name in (*_COLUMNS, *_FOR_ANY_INPUT) if name in options}


def for_keep(keep: object, options: Mapping[str, Any]) -> dict[str, Any]:
    """The options for the edges that must stay: the graph's ends, unless a table lacks those."""
    ends = {name: options[name] for name in ("source", "target") if options.get(name) is not None}
    fits = isinstance(keep, DataFrame) or (
        isinstance(keep, pd.DataFrame) and all(find(keep, end) is not None for end in ends.values())
    )
    return {**(ends if fits else {}), "unweighted": True}


def take_output(call: Call, options: dict[str, Any]) -> Json | None:
    """Takes the options for a result folder out of the others, and says where and how to write."""
    path, form = options.pop("output", None), options.pop("output_format", None)
    overwrite = _is_on(options, "overwrite")
    options.pop("overwrite", None)
    if path is None and (form is not None or overwrite):
        raise BadInputError("output_format and overwrite need the option output")
    if path is None:
        return None
    return {"path": hadoop_path(call.spark, path), "format": form or "tsv", "overwrite": overwrite}


def locate_jars(call: Call, options: dict[str, Any]) -> None:
    """Replaces the option ``jars`` by its paths as the session must be told them."""
    if options.get("jars") is not None:
        paths = text(options["jars"]).split(",")
        options["jars"] = ",".join(hadoop_path(call.spark, path.strip()) for path in paths)


def name_vertices(
    call: Call, kinds: Mapping[str, str], options: dict[str, Any], graph: Graph, every: Names
) -> Json:
    """Replaces the vertices in options by their names, and returns those that go beside them."""
    names = every if isinstance(graph, Local) else None
    listed: Json = {}
    for option, kind in {**kinds, "trace-vertices": "LIST"}.items():
        key = option if option in options else option.replace("-", "_")
        value = options.get(key)
        if value is None or kind == "EDGES":
            continue
        if kind != "ONE" and isinstance(value, Iterable) and not isinstance(value, str):
            value = list(value)
        nodes = value if kind != "ONE" and isinstance(value, list) else [value]
        if option in kinds and isinstance(graph, DataFrame) and _any_typed(nodes):
            listed[option] = call.share(call.spark.createDataFrame([(node,) for node in nodes]))
            options[key] = str(value) if kind == "ONE" else f"{len(nodes)} vertices"
        elif kind == "ONE":
            options[key] = vertex_name(key, options[key], names)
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


def _is_on(options: Mapping[str, Any], name: str) -> bool:
    return text(options.get(name)).lower() == "true"


def _any_typed(nodes: Iterable[object]) -> bool:
    return any(isinstance(node, _TYPED) for node in nodes)


def _names(option: str, nodes: Iterable[Hashable] | Hashable, names: Names | None) -> list[str]:
    several = nodes if isinstance(nodes, Iterable) else [nodes]
    return [vertex_name(option, node, names) for node in several]


def _upload(call: Call, table: pa.Table) -> str:
    return call.share(call.spark.createDataFrame(table))
