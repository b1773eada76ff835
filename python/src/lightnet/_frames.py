"""pandas DataFrames of edges or of points."""

import numbers
from collections.abc import Hashable
from typing import Any

import numpy as np
import pandas as pd

from lightnet._errors import BadInputError
from lightnet._graph import AXES, LocalGraph, LocalPoints, Positions, Reading
from lightnet._names import text_of
from lightnet._numbers import are_numbers, of_column

_SOURCES = ("src", "source", "u")
_TARGETS = ("dst", "target", "v")


def of_pandas(frame: pd.DataFrame, reading: Reading) -> LocalGraph | LocalPoints:
    if reading.source is None and _holds_points(frame):
        return _points(frame)
    source = _required(frame, reading.source, *_SOURCES)
    target = _required(frame, reading.target, *_TARGETS)
    if source.name == target.name:
        raise BadInputError(f"source and target are the same column, {source.name}")
    place: dict[Hashable, int] = {}
    sources, targets = (_positions(column, place) for column in (source, target))
    notes = _notes_on_lookalikes(place)
    weight = None
    if not reading.unweighted:
        named = reading.weight is not None
        weight = _required(frame, reading.weight) if named else find(frame, "weight")
    if weight is None:
        numeric = (
            name
            for name, values in frame.items()
            if name not in (source.name, target.name) and are_numbers(values.dropna())
        )
        weights = reading.unstated(len(frame), "column", numeric, notes)
    else:
        weights = of_column(weight)
    used = (str(source.name), str(target.name), None if weight is None else str(weight.name))
    return LocalGraph(list(place), sources, targets, weights, frame.take, used, notes)


def find(frame: pd.DataFrame, name: Hashable) -> "pd.Series[Any] | None":
    """A column, or else a level of the index."""
    if (column := _position(list(frame.columns), name)) is not None:
        return frame.iloc[:, column]
    if (level := _position(list(frame.index.names), name)) is not None:
        return pd.Series(frame.index.get_level_values(level), index=frame.index)
    return None


def _position(labels: list[Hashable], name: Hashable) -> int | None:
    """Capitals matter only where they tell two columns apart, as on Spark."""
    found = [i for i, label in enumerate(labels) if label == name] or [
        i
        for i, label in enumerate(labels)
        if label is not None and str(label).lower() == str(name).lower()
    ]
    if len(found) > 1:
        raise BadInputError(f"the DataFrame has {len(found)} columns named {name}")
    return found[0] if found else None


def _first(frame: pd.DataFrame, *names: Hashable) -> "pd.Series[Any] | None":
    return next((found for name in names if (found := find(frame, name)) is not None), None)


def _required(frame: pd.DataFrame, chosen: Hashable | None, *usual: str) -> "pd.Series[Any]":
    names = usual if chosen is None else (chosen,)
    if (found := _first(frame, *names)) is not None:
        return found
    present = [*filter(None, frame.index.names), *frame.columns]
    raise BadInputError(
        f"the DataFrame needs a column {names[0]}, and has {', '.join(map(str, present))}"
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


def _notes_on_lookalikes(nodes: dict[Hashable, int]) -> list[str]:
    """A column that was read as text beside one of numbers splits a graph in two."""
    if not any(isinstance(node, str) for node in nodes):
        return []
    numeric = (node for node in nodes if isinstance(node, numbers.Number))
    twin = next((node for node in numeric if text_of(node) in nodes or str(node) in nodes), None)
    if twin is None:
        return []
    return [
        f"Warning: the ends are numbers and strings, and as in pandas {twin!r} is another vertex "
        f"than {str(twin)!r}. If they are one, give both columns one type."
    ]


def _holds_points(frame: pd.DataFrame) -> bool:
    return _first(frame, *_SOURCES) is None and all(_first(frame, *a) is not None for a in AXES)


def _points(frame: pd.DataFrame) -> LocalPoints:
    label = _first(frame, "id", "name")
    axes = [_required(frame, None, *axis) for axis in AXES]
    numeric = [values for _, values in frame.items() if values.dtype.kind in "iuf"]
    columns = {
        str(values.name): of_column(values)
        for values in (*axes, *numeric)
        if label is None or values.name != label.name
    }
    if label is None:
        return LocalPoints(frame.index.tolist(), "id", columns)
    return LocalPoints(label.tolist(), str(label.name), columns)
