"""Graphs in Python's memory: each kind as arrays of edges, and a result as that kind again."""

import decimal
import math
import numbers
import sys
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from itertools import compress
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from lightnet._errors import BadInputError, warn
from lightnet._names import Names

Positions = NDArray[np.int64]
Weights = NDArray[np.float64]


@dataclass(frozen=True)
class Columns:
    """Where the ends and the weights are. None means the usual place."""

    source: Hashable | None
    target: Hashable | None
    weight: Hashable | None
    unweighted: bool
    default_weight: float | None


@dataclass(frozen=True)
class LocalGraph:
    """Edges between positions in ``nodes``. A weight that is missing is NaN.

    ``keep`` makes a graph of the given kind from the positions of some edges.
    """

    nodes: Sequence[Hashable]
    sources: Positions
    targets: Positions
    weights: Weights
    keep: Callable[[Positions], Any]

    def edge_table(self, names: Names) -> pa.Table:
        named = names.column(self.nodes)
        return pa.table(
            {
                "src": named.take(self.sources),
                "dst": named.take(self.targets),
                "weight": pa.array(self.weights, pa.float64(), from_pandas=True),
                "position": np.arange(len(self.weights), dtype=np.int64),
            }
        )

    def isolated_table(self, names: Names) -> pa.Table:
        alone = np.ones(len(self.nodes), dtype=bool)
        alone[self.sources] = alone[self.targets] = False
        return pa.table({"id": names.column(list(compress(self.nodes, alone)))})


def local_graph(graph: object, columns: Columns) -> LocalGraph:
    # Whoever has a graph of one of these libraries has imported it.
    networkx, sparse = sys.modules.get("networkx"), sys.modules.get("scipy.sparse")
    if isinstance(graph, pd.DataFrame):
        return _of_pandas(graph, columns)
    if networkx is not None and isinstance(graph, networkx.Graph):
        _refuse_ends(columns, "a NetworkX graph")
        return _of_networkx(graph, columns)
    if sparse is not None and sparse.issparse(graph):
        _refuse_ends(columns, "a matrix")
        return _of_matrix(graph, columns)
    raise BadInputError(
        "a graph is a PySpark or pandas DataFrame, a NetworkX graph, a SciPy sparse matrix or a "
        f"path, not {type(graph).__module__}.{type(graph).__qualname__}"
    )


def _refuse_ends(columns: Columns, kind: str) -> None:
    if columns.source is not None or columns.target is not None:
        raise BadInputError(f"source and target name columns, and {kind} has none; see root")


def _of_pandas(frame: pd.DataFrame, columns: Columns) -> LocalGraph:
    source = _required(frame, columns.source, "src", "source")
    target = _required(frame, columns.target, "dst", "target")
    if source == target:
        raise BadInputError(f"source and target are the same column, {frame.columns[source]}")
    place: dict[Hashable, int] = {}
    ends = [_positions(frame.iloc[:, column], place) for column in (source, target)]
    weight = None
    if not columns.unweighted:
        named = columns.weight is not None
        weight = _required(frame, columns.weight) if named else _find(frame, "weight")
    if weight is None:
        numeric = (
            name
            for i, (name, values) in enumerate(frame.items())
            if i not in (source, target) and values.dtype.kind in "iuf"
        )
        weights = _unstated(len(frame), columns, "column", numeric)
    else:
        weights = _column_of_weights(frame.iloc[:, weight])
    return LocalGraph(list(place), ends[0], ends[1], weights, frame.take)


def _find(frame: pd.DataFrame, name: Hashable) -> int | None:
    """Capitals matter only where they tell two columns apart, as on Spark."""
    labels = list(enumerate(frame.columns))
    found = [i for i, label in labels if label == name] or [
        i for i, label in labels if str(label).lower() == str(name).lower()
    ]
    if len(found) > 1:
        raise BadInputError(f"the DataFrame has {len(found)} columns named {name}")
    return found[0] if found else None


def _required(frame: pd.DataFrame, chosen: Hashable | None, *usual: str) -> int:
    names = usual if chosen is None else (chosen,)
    for name in names:
        if (found := _find(frame, name)) is not None:
            return found
    raise BadInputError(
        f"the DataFrame needs a column {names[0]}, and has {', '.join(map(str, frame.columns))}"
        + ("; the options source and target name others" if chosen is None else "")
    )


def _positions(column: "pd.Series[Any]", place: dict[Hashable, int]) -> Positions:
    """Columns are taken one by one, since pandas would turn a mix of types into floats."""
    try:
        codes, distinct = column.factorize()
    except (TypeError, NotImplementedError):
        raise BadInputError(f"the column {column.name} holds values that name no vertex") from None
    if (codes < 0).any():
        row = column.index[int(codes.argmin())]
        raise BadInputError(f"the vertex in the column {column.name} is missing in row {row}")
    own = [place.setdefault(node, len(place)) for node in distinct.tolist()]
    positions: Positions = np.array(own, dtype=np.int64)[codes]
    return positions


def _column_of_weights(column: "pd.Series[Any]") -> Weights:
    if column.dtype.kind in "iuf":
        return column.to_numpy(dtype=np.float64, na_value=np.nan)
    return _numbers(column.astype(object).where(column.notna(), None), f"the column {column.name}")


def _numbers(values: Iterable[object], where: str) -> Weights:
    def number(value: object) -> float:
        if value is None:
            return math.nan
        if isinstance(value, float | int | numbers.Real | decimal.Decimal):
            return float(value)
        raise BadInputError(f"{where} holds {value!r}, which is no number")

    return np.fromiter(map(number, values), dtype=np.float64)


def _unstated(count: int, columns: Columns, kind: str, numeric: Iterable[Hashable]) -> Weights:
    """The weights of a graph that has none. No number is passed over in silence."""
    if not columns.unweighted and (unread := sorted(set(map(repr, numeric)))):
        warn(f"No {kind} is named weight, so the numbers in {', '.join(unread)} were not read.")
    return np.full(count, 1.0 if columns.default_weight is None else columns.default_weight)


def _of_networkx(graph: Any, columns: Columns) -> LocalGraph:
    if graph.is_directed():
        warn("The directed graph is read as undirected; one arc comes back for each kept edge.")
    edges = list(graph.edges(data=True, **({"keys": True} if graph.is_multigraph() else {})))
    place = {node: i for i, node in enumerate(graph)}

    def keep(positions: Positions) -> Any:
        # As in Graph.copy, the dictionaries are new and the values in them are shared.
        kept = graph.__class__()
        kept.graph.update(graph.graph)
        kept.add_nodes_from(graph.nodes(data=True))
        kept.add_edges_from(edges[i] for i in positions.tolist())
        return kept

    return LocalGraph(
        list(place),
        np.fromiter((place[edge[0]] for edge in edges), dtype=np.int64),
        np.fromiter((place[edge[1]] for edge in edges), dtype=np.int64),
        _attribute_weights([edge[-1] for edge in edges], columns),
        keep,
    )


def _attribute_weights(attributes: list[dict[Hashable, Any]], columns: Columns) -> Weights:
    name = "weight" if columns.weight is None else columns.weight
    lacking = sum(name not in own for own in attributes)
    if columns.unweighted or lacking == len(attributes):
        if attributes and columns.weight is not None and not columns.unweighted:
            raise BadInputError(f"no edge has the attribute {name!r}")
        numeric = (
            key
            for own in attributes
            for key, value in own.items()
            if isinstance(value, numbers.Real) and not isinstance(value, bool)
        )
        return _unstated(len(attributes), columns, "attribute", numeric)
    if lacking and columns.default_weight is None:
        warn(f"Edges without the attribute {name!r} weigh 1, as in NetworkX: {lacking:,} of them.")
    fallback = 1 if columns.default_weight is None else columns.default_weight
    return _numbers((own.get(name, fallback) for own in attributes), f"the attribute {name!r}")


def _of_matrix(matrix: Any, columns: Columns) -> LocalGraph:
    """Every stored entry is an edge, a zero too, as in ``scipy.sparse.csgraph``."""
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise BadInputError(f"an adjacency matrix is square, and this one is {matrix.shape}")
    if matrix.dtype.kind not in "biuf":
        raise BadInputError(f"the matrix holds {matrix.dtype}, and weights are real numbers")
    if columns.weight is not None:
        raise BadInputError("weight names a column or an attribute, and a matrix has none")
    entries = matrix.tocoo(copy=True)
    entries.sum_duplicates()
    row, column, values = entries.row, entries.col, entries.data
    by_row, by_column = np.lexsort((column, row)), np.lexsort((row, column))
    symmetric = all(
        np.array_equal(a[by_row], b[by_column])
        for a, b in ((row, column), (column, row), (values, values))
    )
    if symmetric:
        row, column, values = (part[row <= column] for part in (row, column, values))
    elif (row < column).any() and (row > column).any():
        warn("The matrix is read as undirected, though not symmetric; the lighter entry counts.")

    def keep(positions: Positions) -> Any:
        i, j, data = row[positions], column[positions], values[positions]
        if symmetric:
            i, j, data = np.concatenate([i, j]), np.concatenate([j, i]), np.tile(data, 2)
        return type(entries)((data, (i, j)), shape=matrix.shape).asformat(matrix.format)

    return LocalGraph(
        range(matrix.shape[0]),
        row.astype(np.int64),
        column.astype(np.int64),
        values.astype(np.float64),
        keep,
    )
