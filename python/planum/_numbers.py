"""Turns users' numbers into doubles, and never rounds an integer."""

import decimal
import math
import numbers
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import InvalidInput
from ._types import Box, Floats, Indices

_EVERY_INTEGER_FITS = 2.0**53


def as_floats(values: Any) -> Floats:
    """A contiguous array of doubles, which is `values` itself if that is one already.

    An error names a position along the first axis as its row.
    """
    if hasattr(values, "columns") and len(values.columns) > 0 and hasattr(values, "iloc"):
        return stack([values.iloc[:, position] for position in range(len(values.columns))])
    array = _as_array(values)
    if array.dtype.kind not in "biufO":
        raise InvalidInput(f"coordinates must be real numbers, not {array.dtype.name}")
    if array.dtype == object:
        return _from_objects(array)

    floats: Floats = np.require(array, np.float64, ["C", "A"])
    if array.dtype.itemsize > floats.itemsize:
        _refuse_first((floats != array) & ~np.isnan(floats), array)
    # NumPy may have rounded the integers of a list on the way to an array of floats.
    may_have_integers = array.dtype.kind in "iu" or not hasattr(values, "dtype")
    if may_have_integers and (np.abs(floats) >= _EVERY_INTEGER_FITS).any():
        return _from_objects(np.asarray(values, dtype=object))
    return floats


def stack(columns: list[Any]) -> Floats:
    """One column at a time, since a frame as a whole would round its integers to match its floats."""
    return np.column_stack([as_floats(column) for column in columns])


def as_rows(values: Any, width: int | None) -> Floats:
    """An (n, width) array of doubles. With None, the width may be any."""
    rows = as_floats(values)
    if rows.shape == (0,):
        return rows.reshape(0, width or 2)
    if rows.ndim != 2 or rows.shape[1] != (width or max(rows.shape[1], 1)):
        raise InvalidInput(f"the points must have the shape (n, {width or 'd'}), not {rows.shape}")
    return rows


def require_finite(points: Floats) -> None:
    if not (is_finite := np.isfinite(points)).all():
        row, axis = np.argwhere(~is_finite)[0].tolist()
        raise InvalidInput(f"point {row}: a coordinate is {points[row, axis]}", row)


def as_box(box: ArrayLike) -> Box:
    if hasattr(box, "__geo_interface__") or (sides := as_floats(box)).size != 4:
        raise InvalidInput("a box is xmin, ymin, xmax, ymax, such as the `bounds` of a shape")
    xmin, ymin, xmax, ymax = sides.ravel().tolist()
    return xmin, ymin, xmax, ymax


def as_indices(values: ArrayLike, width: int | None = None) -> Indices:
    """Indices for a checker, one or `width` a row. Any that cannot be an index becomes -1."""
    array = np.asarray(values)
    row_shape = () if width is None else (width,)
    if array.size == 0:
        return np.empty((0, *row_shape), np.int32)
    if array.dtype.kind not in "iu" or array.ndim == 0 or array.shape[1:] != row_shape:
        raise InvalidInput(f"expected a list of {f'rows of {width} ' if width else ''}integers")
    return np.where((array >= 0) & (array <= np.iinfo(np.int32).max), array.astype(np.int32, order="C"), -1)


def is_number(value: object) -> bool:
    return isinstance(value, numbers.Real | decimal.Decimal | np.bool_)


def _as_array(values: Any) -> NDArray[Any]:
    if isinstance(values, list | tuple) and values and np.ma.isMaskedArray(values[0]):
        values = np.ma.stack(values)
    if np.ma.isMaskedArray(values) and np.ma.is_masked(values):
        row = int(np.argwhere(np.atleast_1d(values.mask))[0, 0])
        raise InvalidInput(f"point {row}: a coordinate is masked", row)
    try:
        array = np.asarray(values)
    except ValueError:
        array = np.array(values, dtype=object)
    if array.dtype == object and array.ndim == 1 and isinstance(values, list | tuple):
        lengths = [len(item) if hasattr(item, "__len__") else 0 for item in values]
        for row, length in enumerate(lengths):
            if length != lengths[0]:
                raise InvalidInput(f"point {row} has {length} coordinates, but point 0 has {lengths[0]}", row)
    # One word in a list makes NumPy turn every number into text.
    return np.asarray(values, dtype=object) if array.dtype.kind in "US" else array


def _from_objects(array: NDArray[Any]) -> Floats:
    floats = np.empty(array.shape)
    for position, value in np.ndenumerate(array):
        row = position[0] if position else 0
        if not is_number(value):
            raise InvalidInput(f"point {row}: {value!r:.60} is not a number", row)
        try:
            floats[position] = nearest = float(value)
        except OverflowError:
            raise InvalidInput(f"point {row}: a coordinate is too large for a double", row) from None
        # A decimal fraction is rounded, as in a file.
        must_be_exact = math.isfinite(nearest) and (isinstance(value, np.floating) or value == int(value))
        if must_be_exact and nearest != (int(value) if isinstance(value, np.integer) else value):
            raise _inexact(value, row)
    return floats


def _refuse_first(is_inexact: NDArray[np.bool_], array: NDArray[Any]) -> None:
    if is_inexact.any():
        position = np.argwhere(np.atleast_1d(is_inexact))[0]
        raise _inexact(np.atleast_1d(array)[tuple(position)], int(position[0]))


def _inexact(value: object, row: int) -> InvalidInput:
    return InvalidInput(
        f"point {row}: no double equals {value!s}; convert to float64 to have it rounded", row
    )
