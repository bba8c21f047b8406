"""An affine map is a 2 x 3 matrix, and a projective one 3 x 3. Results are rounded once."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._call import call
from ._errors import InvalidInput
from ._numbers import as_floats
from ._source import Source
from ._types import Floats, PointsLike, Progress


def _rows(matrix: ArrayLike) -> list[Any]:
    array = as_floats(matrix)
    if array.shape not in ((2, 3), (3, 3)):
        raise InvalidInput(f"a map must have the shape (2, 3) or (3, 3), not {array.shape}")
    return list(array.tolist())


def transform(
    matrix: ArrayLike, points: PointsLike, *, threads: int | None = None, progress: Progress | None = None
) -> Floats:
    """(n, 2): the image of each point (x, y, 1)."""
    source, rows = Source(points), _rows(matrix)
    apply = _native.transform_affine if len(rows) == 2 else _native.transform_projective
    with source.naming_rows():
        return source.per_row(apply(rows, source.xy, call(threads, progress)), np.nan)


def compose(outer: ArrayLike, inner: ArrayLike) -> Floats:
    """The map that applies `inner`, then `outer`. It is affine if both are."""
    first, second = _rows(outer), _rows(inner)
    if len(first) != len(second):
        min(first, second, key=len).append([0.0, 0.0, 1.0])
    multiply = _native.compose_affine if len(first) == 2 else _native.compose_projective
    return np.array(multiply(first, second))


def inverse(matrix: ArrayLike) -> Floats | None:
    """None if the determinant is exactly zero."""
    rows = _rows(matrix)
    inverted = _native.inverse_affine(rows) if len(rows) == 2 else _native.inverse_projective(rows)
    return None if inverted is None else np.array(inverted)
