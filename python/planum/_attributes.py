"""A layer's attributes, between NumPy and the library's columns."""

import datetime
import json
import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native


def from_column(column: _native.Column) -> NDArray[Any]:
    """A null is NaN among floats. Anywhere else it is None, in an array of objects."""
    cells, picks = column.cells(), column.picks()
    if isinstance(cells, list):
        cells = _objects([json.loads(text) for text in cells] if column.is_json() else cells)
    if picks is not None and (picks < 0).any():
        cells = (
            np.append(cells, np.nan) if cells.dtype.kind == "f" else np.append(cells.astype(object), [None])
        )
    values: NDArray[Any] = cells if picks is None else cells[picks]
    values.flags.writeable = False
    return values


def to_column(values: Any) -> _native.Column:
    if isinstance(getattr(values, "dtype", None), np.dtype) and not np.ma.isMaskedArray(values):
        array = np.asarray(values)
        if array.ndim == 1 and array.dtype.kind == "f":
            return _native.Column.floats(np.ascontiguousarray(array, np.float64))
        if array.ndim == 1 and array.dtype.kind == "i":
            return _native.Column.integers(np.ascontiguousarray(array, np.int64))

    items = [_plain(value) for value in values]
    is_present = np.array([item is not None for item in items], bool)
    column = _column_without_nulls([item for item in items if item is not None])
    if is_present.all():
        return column
    return column.select(np.where(is_present, np.cumsum(is_present) - 1, -1).astype(np.int32))


def _column_without_nulls(items: list[Any]) -> _native.Column:
    types = set(map(type, items))
    if types <= {str}:
        return _native.Column.texts(items, False)
    if types == {bool}:
        return _native.Column.booleans(np.array(items, bool))
    if types == {int} and all(abs(item) < 2**63 for item in items):
        return _native.Column.integers(np.array(items, np.int64))
    if types <= {int, float} and all(type(item) is float or abs(item) <= 2**53 for item in items):
        return _native.Column.floats(np.array(items, np.float64))
    return _native.Column.texts([json.dumps(item, ensure_ascii=False) for item in items], True)


def _plain(value: Any) -> Any:
    """The value as JSON can hold it. Dates and the like become their text."""
    if isinstance(value, np.number | np.bool_) and not isinstance(value, np.timedelta64):
        value = value.item()
    if value is np.ma.masked or type(value).__name__ in ("NAType", "NaTType"):
        return None
    if isinstance(value, np.datetime64 | np.timedelta64):
        return None if np.isnat(value) else str(value)
    if isinstance(value, bytes):
        return value.decode(errors="replace")
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, dict):
        return {str(key): _plain(member) for key, member in value.items()}
    if isinstance(value, list | tuple | np.ndarray):
        return [_plain(member) for member in value]
    return value if value is None or isinstance(value, int) else str(value).encode(errors="replace").decode()


def _objects(items: list[Any]) -> NDArray[np.object_]:
    return np.fromiter(items, object, len(items))
