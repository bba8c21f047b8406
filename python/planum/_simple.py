"""Problems on one simple ring. A vertex is a position in it, and triangles are counterclockwise."""

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._call import call
from ._errors import InvalidInput
from ._numbers import as_floats
from ._shapes import ShapesLike, as_ring
from ._types import Floats, Indices, Progress


def monotone_across(
    ring: ShapesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Floats | None:
    """(2, 2): an edge such that every line parallel to it meets the polygon in one piece at most; or None."""
    edge = _native.monotone_across(as_ring(ring), call(threads, progress))
    return None if edge is None else np.array(edge)


def triangulate_monotone(
    ring: ShapesLike,
    across: ArrayLike = ((0, 0), (0, 1)),
    *,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Indices:
    """(n - 2, 3), in linear time. Lines parallel to `across` must meet the polygon in one piece at most."""
    if (segment := as_floats(across)).shape != (2, 2):
        raise InvalidInput("`across` must be two points")
    options = _native.MonotoneOptions(segment.tolist())
    return _native.triangulate_monotone(as_ring(ring), options, call(threads, progress))


def art_gallery_guards(
    ring: ShapesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Indices:
    """At most n / 3 vertices, ascending, that together see the whole polygon."""
    return _native.art_gallery_guards(as_ring(ring), call(threads, progress))


def minimum_weight_triangulation(
    ring: ShapesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Indices:
    """(n - 2, 3): the triangles whose edges are shortest in total. Cubic time, for at most 5,000 corners."""
    return _native.minimum_weight_triangulation(as_ring(ring), call(threads, progress))
