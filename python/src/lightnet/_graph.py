"""What graphs in Python's memory are turned into, whatever their kind."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress
from typing import Any

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from lightnet._names import Names
from lightnet._numbers import Weights

Positions = NDArray[np.int64]

# The names of a point's coordinates, in lower case and best first.
AXES = (("x", "lon", "lng", "long", "longitude"), ("y", "lat", "latitude"))


@dataclass(frozen=True)
class Reading:
    """How to read a graph. For a column, None means the usual place."""

    source: Hashable | None
    target: Hashable | None
    weight: Hashable | None
    unweighted: bool
    default_weight: float | None
    directed: bool

    def unstated(
        self, count: int, kind: str, numeric: Iterable[Hashable], notes: list[str]
    ) -> Weights:
        """The weights of a graph that has none. No number is passed over in silence."""
        if not self.unweighted and (unread := ", ".join(sorted(map(repr, numeric)))):
            notes.append(f"No {kind} is named weight, so the numbers in {unread} were not read.")
        return np.full(count, 1.0 if self.default_weight is None else self.default_weight)


@dataclass(frozen=True)
class LocalGraph:
    """Edges between positions in ``nodes``.

    Attributes:
        weights: NaN where one is missing.
        keep: Makes a graph of the given kind from the positions of some edges.
        columns: What the report calls the source, the target and the weight that were used.
        notes: What was assumed or passed over.
        places: Where to draw nodes.
    """

    nodes: Sequence[Hashable]
    sources: Positions
    targets: Positions
    weights: Weights
    keep: Callable[[Positions], Any]
    columns: tuple[str, str, str | None]
    notes: list[str]
    places: dict[Hashable, tuple[float, float]] = field(default_factory=dict)

    def both_ways(self) -> "LocalGraph":
        """An undirected graph as a directed one."""
        return replace(
            self,
            sources=np.concatenate([self.sources, self.targets]),
            targets=np.concatenate([self.targets, self.sources]),
            weights=np.tile(self.weights, 2),
            keep=lambda arcs: self.keep(np.unique(arcs % max(1, len(self.weights)))),
        )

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

    def origin(self, names: Names) -> dict[str, Any]:
        """What the report and the page are to say of it."""
        return {
            **dict(zip(("source", "target", "weight"), self.columns, strict=True)),
            "notes": self.notes,
            "positions": [(names.name(node), *place) for node, place in self.places.items()],
        }


@dataclass(frozen=True)
class LocalPoints:
    """Points that stand for their complete graph.

    Attributes:
        label: The column that names them, ``id`` or ``name``.
        columns: The coordinates and any other numbers, by their names.
    """

    nodes: Sequence[Hashable]
    label: str
    columns: dict[str, Weights]

    def table(self, names: Names) -> pa.Table:
        return pa.table({self.label: names.column(self.nodes), **self.columns})
