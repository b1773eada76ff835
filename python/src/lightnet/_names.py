"""The names under which Python objects are vertices."""

import datetime
import decimal
import re
import uuid
from collections.abc import Hashable, Iterable, Sequence

import numpy as np
import pyarrow as pa

from lightnet._errors import BadInputError

_PRINTABLE = (str, int, float, decimal.Decimal, datetime.date, uuid.UUID)
_LONGEST = 32_768
_UNREADABLE = re.compile("[\0\ud800-\udfff]")


class Names:
    """Calls each node what a file would, so that a run gives the command line's result.

    Where some node has no such text, or two have the same, all are numbered in their order.
    """

    def __init__(self, nodes: Iterable[Hashable]) -> None:
        texts = {node: text_of(node) for node in nodes}
        names = {node: text for node, text in texts.items() if text is not None}
        self.numbered = len(set(names.values())) < len(texts)
        if self.numbered:
            names = {node: str(place) for place, node in enumerate(texts)}
        self._names = names

    def name(self, node: Hashable) -> str | None:
        return self._names.get(node)

    def column(self, nodes: Sequence[Hashable]) -> pa.Array:
        return pa.array([self._names[node] for node in nodes], pa.string())

    def nodes(self, names: Iterable[str | None]) -> list[Hashable]:
        by_name: dict[str | None, Hashable] = {name: node for node, name in self._names.items()}
        return [by_name.get(name) for name in names]


def vertex_name(option: str, node: Hashable, names: Names | None) -> str:
    """The name of a vertex in an option."""
    name = text_of(node) if names is None else names.name(node)
    if name is None:
        raise BadInputError(f"{option} names {node!r}, which is no vertex of the input")
    return name


def text_of(node: object) -> str | None:
    """What a file would call a node, or None if that cannot be said."""
    # pandas turns a column of whole numbers into floats at the least excuse.
    if isinstance(node, float | np.floating) and float(node).is_integer():
        return str(int(node))
    if isinstance(node, decimal.Decimal) and node.is_finite() and node == node.to_integral_value():
        return str(int(node))
    plain = _plain(node)
    text = None if plain is None else str(plain)
    return None if text is None or len(text) > _LONGEST or _UNREADABLE.search(text) else text


def _plain(node: object) -> object:
    """A node in Python's own types, or None if its text could differ from run to run."""
    if isinstance(node, np.generic):
        node = node.item()
    if isinstance(node, tuple):
        items = tuple(map(_plain, node))
        return None if None in items else items
    return node if isinstance(node, _PRINTABLE) else None
