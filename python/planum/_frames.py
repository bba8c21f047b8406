"""Data frames and structured arrays, whose columns have names."""

import csv
import io
from typing import Any

import numpy as np

from . import _native
from ._call import call
from ._errors import InvalidInput
from ._numbers import as_floats
from ._types import Floats


def is_frame(data: object) -> bool:
    return hasattr(data, "columns") or getattr(getattr(data, "dtype", None), "names", None) is not None


def split_frame(frame: Any) -> tuple[Floats, dict[str, Any]]:
    """The coordinates, chosen as in a file with this header, and the other columns."""
    names = list(frame.columns if hasattr(frame, "columns") else frame.dtype.names)
    if len(set(names)) < len(names):
        raise InvalidInput("two columns of the frame have the same name")
    columns = [np.asarray(frame[name]) for name in names]
    chosen = _coordinate_columns(names, [column.dtype.kind in "iuf" for column in columns])
    if not chosen:
        raise InvalidInput("the frame has no numeric columns")
    # One column at a time, since the frame as a whole would round its integers to match its floats.
    points = np.column_stack([as_floats(columns[position]) for position in chosen])
    return points, {str(name): frame[name] for position, name in enumerate(names) if position not in chosen}


def _coordinate_columns(names: list[Any], are_numeric: list[bool]) -> list[int]:
    """Asks the reader of tables, with a row in which each number tells its own column."""
    if not all(isinstance(name, str) and not name.isdigit() for name in names):
        return [position for position, is_numeric in enumerate(are_numeric) if is_numeric]
    table = io.StringIO()
    row = [f"{position}.5" if is_numeric else "text" for position, is_numeric in enumerate(are_numeric)]
    csv.writer(table, quoting=csv.QUOTE_ALL).writerows([names, row])
    options = _native.ReadOptions("csv", [], ",", ".", attributes=False)
    try:
        layer = _native.from_bytes(table.getvalue().encode(), options, call())
    except InvalidInput:
        raise InvalidInput(
            f"cannot tell numeric coordinates among {names}; pass them alone, as in frame[['x', 'y']]"
        ) from None
    return [int(number) for number in layer.geometry.coordinates()]
