"""Graphs in Python's memory: each kind as arrays of edges, and a result as that kind again."""

import math
import sys
from collections import defaultdict
from collections.abc import Hashable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from lightnet._errors import BadInputError
from lightnet._frames import of_pandas
from lightnet._graph import AXES, LocalGraph, LocalPoints, Positions, Reading
from lightnet._numbers import Weights, are_numbers, number, of_values

# A graph with more nodes is not drawn.
_MOST_DRAWN = 200_000


def local_graph(graph: object, reading: Reading, no_weight: bool) -> LocalGraph | LocalPoints:
    """``no_weight`` says that the user wrote ``weight=None``, which has a meaning in NetworkX."""
    # Whoever has a graph of one of these libraries has imported it.
    networkx, sparse = sys.modules.get("networkx"), sys.modules.get("scipy.sparse")
    if isinstance(graph, pd.DataFrame):
        return of_pandas(graph, reading)
    if networkx is not None and isinstance(graph, networkx.Graph):
        _refuse_ends(reading, "a NetworkX graph")
        return _of_networkx(graph, replace(reading, unweighted=reading.unweighted or no_weight))
    if sparse is not None and sparse.issparse(graph):
        _refuse_ends(reading, "a matrix")
        return _of_matrix(graph, reading)
    raise BadInputError(
        "a graph is a PySpark or pandas DataFrame, a NetworkX graph, a SciPy sparse matrix or a "
        f"path, not {type(graph).__module__}.{type(graph).__qualname__}"
    )


def _refuse_ends(reading: Reading, kind: str) -> None:
    if reading.source is not None or reading.target is not None:
        raise BadInputError(f"source and target name columns, and {kind} has none; see root")


def _of_networkx(graph: Any, reading: Reading) -> LocalGraph:
    notes = []
    if graph.is_directed() and not reading.directed:
        notes.append(
            "The directed graph is read as undirected; one arc comes back for each kept edge. "
            "directed=True keeps distances along the directions."
        )
    edges = list(graph.edges(data=True, **({"keys": True} if graph.is_multigraph() else {})))
    place = {node: i for i, node in enumerate(graph)}

    def keep(positions: Positions) -> Any:
        # As in Graph.copy, the dictionaries are new and the values in them are shared.
        kept = graph.__class__()
        kept.graph.update(graph.graph)
        kept.add_nodes_from(graph.nodes(data=True))
        kept.add_edges_from(edges[i] for i in positions.tolist())
        return kept

    weights, used = _attribute_weights([edge[-1] for edge in edges], reading, notes)
    drawn = graph.nodes(data=True) if len(graph) <= _MOST_DRAWN else []
    found = LocalGraph(
        list(place),
        np.fromiter((place[edge[0]] for edge in edges), dtype=np.int64),
        np.fromiter((place[edge[1]] for edge in edges), dtype=np.int64),
        weights,
        keep,
        ("u", "v", used),
        notes,
        {node: at for node, own in drawn if own and (at := _place(own))},
    )
    return found.both_ways() if reading.directed and not graph.is_directed() else found


def _place(attributes: Mapping[Hashable, Any]) -> tuple[float, float] | None:
    """From ``x`` and ``y`` or their like, or else from ``pos``, as NetworkX's generators set it."""
    own = {str(name).lower(): value for name, value in attributes.items()}
    values = [next((own[name] for name in axis if name in own), None) for axis in AXES]
    if values[0] is None and isinstance(own.get("pos"), tuple | list | np.ndarray):
        values = list(own["pos"][:2])
    finite = [n for n in map(number, values) if n is not None and math.isfinite(n)]
    return (finite[0], finite[1]) if len(finite) == 2 else None


def _attribute_weights(
    attributes: list[dict[Hashable, Any]], reading: Reading, notes: list[str]
) -> tuple[Weights, str | None]:
    """The weights, and the attribute that held them."""
    if reading.unweighted:
        return np.ones(len(attributes)), None
    name = "weight" if reading.weight is None else reading.weight
    lacking = sum(name not in own for own in attributes)
    if lacking == len(attributes):
        if attributes and reading.weight is not None:
            raise BadInputError(f"no edge has the attribute {name!r}")
        values = defaultdict(list)
        for own in attributes:
            for key, value in own.items():
                values[key].append(value)
        numeric = (key for key in values if are_numbers(values[key]))
        return reading.unstated(len(attributes), "attribute", numeric, notes), None
    if lacking and reading.default_weight is None:
        notes.append(
            f"Edges without the attribute {name!r} weigh 1, as in NetworkX: {lacking:,} of them."
        )
    fallback = 1 if reading.default_weight is None else reading.default_weight
    given = (own.get(name, fallback) for own in attributes)
    return of_values(given, f"the attribute {name!r}"), str(name)


def _of_matrix(matrix: Any, reading: Reading) -> LocalGraph:
    """Every stored entry is an edge, a zero too, as in ``scipy.sparse.csgraph``."""
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise BadInputError(f"an adjacency matrix is square, and this one is {matrix.shape}")
    if matrix.dtype.kind not in "biuf":
        raise BadInputError(f"the matrix holds {matrix.dtype}, and weights are real numbers")
    if reading.weight is not None:
        raise BadInputError("weight names a column or an attribute, and a matrix has none")
    entries = matrix.tocoo(copy=True)
    entries.sum_duplicates()
    if matrix.format == "bsr":
        # Its blocks are filled up with zeros, which cannot be told from any that were meant.
        entries.eliminate_zeros()
    row, column, values = entries.row, entries.col, entries.data
    by_row, by_column = np.lexsort((column, row)), np.lexsort((row, column))
    symmetric = all(
        np.array_equal(a[by_row], b[by_column])
        for a, b in ((row, column), (column, row), (values, values))
    )
    notes = []
    if symmetric:
        row, column, values = (part[row <= column] for part in (row, column, values))
    elif not reading.directed and (row < column).any() and (row > column).any():
        notes.append(
            "The matrix is read as undirected, though not symmetric; the lighter entry counts. "
            "directed=True keeps distances from rows to columns."
        )

    def keep(positions: Positions) -> Any:
        i, j, data = row[positions], column[positions], values[positions]
        if symmetric:
            i, j, data = np.concatenate([i, j]), np.concatenate([j, i]), np.tile(data, 2)
        kept = type(entries)((data, (i, j)), shape=matrix.shape)
        return kept.tobsr((1, 1)) if matrix.format == "bsr" else kept.asformat(matrix.format)

    found = LocalGraph(
        range(matrix.shape[0]),
        row.astype(np.int64),
        column.astype(np.int64),
        values.astype(np.float64),
        keep,
        ("row", "column", None if reading.unweighted else "value"),
        notes,
    )
    return found.both_ways() if reading.directed and symmetric else found
