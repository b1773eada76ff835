"""Lengths as people hold them: numbers of any type, or their text."""

import decimal
import math
import numbers
from collections.abc import Iterable
from contextlib import suppress
from itertools import islice
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from lightnet._errors import BadInputError

Weights = NDArray[np.float64]

# What programs write for a missing value; the readers of files know the same.
_BLANKS = {"", "na", "n/a", "#n/a", "null", "none", "\\n"}
# So many values show whether a column or an attribute holds numbers.
_SAMPLE = 100


def of_column(column: "pd.Series[Any]") -> Weights:
    if column.dtype.kind in "iuf":
        return column.to_numpy(dtype=np.float64, na_value=np.nan)
    return of_values(column.astype(object).where(column.notna(), None), f"the column {column.name}")


def of_values(values: Iterable[object], where: str) -> Weights:
    """A value that is missing becomes NaN."""

    def strict(value: object) -> float:
        if (found := number(value)) is None:
            raise BadInputError(f"{where} holds {value!r}, which is no number")
        return found

    return np.fromiter(map(strict, values), dtype=np.float64)


def number(value: object) -> float | None:
    """NaN for a value that is missing, and None for one that is no number."""
    if isinstance(value, float | int | numbers.Real | decimal.Decimal):
        return float(value)
    if value is None or (isinstance(value, str) and value.strip().lower() in _BLANKS):
        return math.nan
    if isinstance(value, str) and "_" not in value:
        with suppress(ValueError):
            return float(value)
    return None


def are_numbers(values: Iterable[object]) -> bool:
    """Whether most of the first values are, so that a few gaps or slips do not hide them."""
    found = (None if isinstance(value, bool) else number(value) for value in values)
    sample = list(islice((n for n in found if n is None or not math.isnan(n)), _SAMPLE))
    return 2 * sum(n is not None for n in sample) > len(sample)
