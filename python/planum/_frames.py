"""Data frames, structured arrays and dictionaries, whose columns have names."""

import copy
import csv
import io
from collections.abc import Mapping
from typing import Any

import numpy as np

from . import _native
from ._call import call
from ._errors import InvalidInput
from ._geo import holds_shapes, is_shape
from ._numbers import is_number, stack
from ._types import Floats


def is_frame(data: object) -> bool:
    if isinstance(data, Mapping):
        return not is_shape(data)
    return hasattr(data, "columns") or getattr(getattr(data, "dtype", None), "names", None) is not None


def shape_column(frame: Any) -> Any:
    """The name of the frame's geometry: its active one, or else the first column of shapes, or None."""
    if (active := getattr(frame, "active_geometry_name", None)) is not None:
        return active
    names = _names(frame)
    found = next((name for name in names if holds_shapes(frame[name]) and _has_values(frame[name])), None)
    # With no rows, or only nulls, the name is all there is to go by.
    is_blank = found is None and "geometry" in names and not _has_values(frame["geometry"])
    return "geometry" if is_blank and not {"x", "y"} <= set(names) else found


def split_frame(frame: Any, segments: bool = False) -> tuple[Floats, dict[str, Any]]:
    """The coordinates, chosen as in a file with this header, and the other columns."""
    names = _names(frame)
    if len({np.shape(frame[name])[:1] for name in names if _is_numeric(frame[name])}) > 1:
        raise InvalidInput("the columns differ in length")
    chosen = [names[position] for position in _coordinate_positions(frame, names, segments)]
    return stack([frame[name] for name in chosen]), other_columns(frame, chosen)


def other_columns(frame: Any, taken: list[Any]) -> dict[str, Any]:
    """Copies, so that they stay with their points whatever becomes of the frame."""
    return {str(name): copy.copy(frame[name]) for name in _names(frame) if name not in taken}


def _names(frame: Any) -> list[Any]:
    if isinstance(frame, Mapping):
        return list(frame)
    names = list(frame.columns if hasattr(frame, "columns") else frame.dtype.names)
    if len(set(names)) < len(names):
        raise InvalidInput("two columns of the frame have the same name")
    return names


def _has_values(column: Any) -> bool:
    return any(value is not None for value in column)


def _is_numeric(column: Any) -> bool:
    """Among objects the first decides, so that a stray one later is refused with its row."""
    array = np.asarray(column, None if hasattr(column, "dtype") else object)
    if array.ndim != 1 or array.dtype != object:
        return array.ndim == 1 and array.dtype.kind in "iuf"
    first = next((value for value in array if value is not None), None)
    return len(array) == 0 or (is_number(first) and not isinstance(first, bool))


def _coordinate_positions(frame: Any, names: list[Any], segments: bool) -> list[int]:
    """Asks the reader of tables, with a row in which each number tells its own column."""
    row = [f"{position}.5" if _is_numeric(frame[name]) else "text" for position, name in enumerate(names)]
    # A name such as 2020 says nothing about coordinates, and would make the header look like data.
    header = [name if isinstance(name, str) and name[:1].isalpha() else "column" for name in names]
    table = io.StringIO()
    csv.writer(table, quoting=csv.QUOTE_ALL).writerows([header, row])
    options = _native.ReadOptions("csv", [], ",", ".", attributes=False, segments=segments)
    try:
        chosen = _native.from_bytes(
            table.getvalue().encode(errors="replace"), options, call()
        ).geometry.coordinates()
    except InvalidInput:
        chosen = np.empty(0)
    if len(chosen) == 0:
        raise InvalidInput(
            f"cannot tell the coordinates among the columns {names}: name two numeric ones x and y"
        )
    return [int(number) for number in chosen]
