"""Measures of shapes. A shell counts as positive and a hole as negative, so repair invalid shapes first."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._call import call
from ._shapes import ShapesLike, as_ring, native_shapes
from ._types import Floats, Progress


def area(shapes: ShapesLike) -> float:
    """The total area of valid shapes, whichever way their rings run."""
    return _native.area(native_shapes(shapes))


def perimeter(shapes: ShapesLike) -> float:
    """The total length of the rings."""
    return _native.perimeter(native_shapes(shapes))


def centroid(shapes: ShapesLike) -> tuple[float, float] | None:
    """The nearest doubles to the centre of mass of all the shapes, or None if they have no area."""
    point = _native.centroid(native_shapes(shapes))
    return None if point is None else (point[0], point[1])


def is_convex(ring: ShapesLike) -> bool:
    """Whether a ring is simple and bounds a convex region with area. It may run either way."""
    return _native.is_convex(as_ring(ring))


@dataclass(frozen=True, eq=False)
class Measures:
    """Arrays with an entry for each shape."""

    areas: Floats
    perimeters: Floats

    centroids: Floats
    """(n, 2), with NaN for a shape without area."""

    convex: NDArray[np.bool_]
    """Whether the shape is one convex ring."""


def measure_each(
    shapes: ShapesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Measures:
    """The measures of each shape."""
    rows = _native.measure_each(native_shapes(shapes), call(threads, progress))
    return Measures(rows[:, 0], rows[:, 1], rows[:, 2:4], rows[:, 4] != 0)
