"""Meshes."""

import math
from collections.abc import Callable

from numpy.typing import ArrayLike

from . import _native
from ._call import call, whole_number
from ._constrained import NO_POINTS, ConstrainedMesh, Extent, Outline
from ._crossings import SegmentsLike, as_segments
from ._shapes import native_shapes
from ._source import Source
from ._triangles import Triangles
from ._types import Fill, Indices, PointsLike, Progress


def quality_mesh(
    outline: PointsLike,
    constraints: ArrayLike | None = None,
    *,
    min_angle: float = 20,
    max_area: float = math.inf,
    max_edge: float = math.inf,
    size: Callable[[float, float], float] | None = None,
    max_triangles: int = 50_000_000,
    extent: Extent | None = None,
    fill: Fill = "evenodd",
    holes: PointsLike | None = None,
    regions: PointsLike | None = None,
    threads: int | None = None,
    progress: Progress | None = None,
) -> ConstrainedMesh:
    """Well-shaped triangles, by Delaunay refinement. `thin_triangles` has those that sharp corners force.

    Args:
        outline: Shapes, where an (n, 2) array is a ring. With `constraints` or an `extent`, it is the
            `points` of `constrained_delaunay`.
        min_angle: In degrees, from 0 to 33.
        size: Gets a triangle's centroid as x and y, and returns how long its edges may be.
        max_triangles: A mesh that needs more is refused.
        extent, fill, holes, regions: As for `constrained_delaunay`.
    """
    is_shapes = constraints is None and extent is None
    given = Outline.of(NO_POINTS if is_shapes else outline, constraints)
    limit = whole_number(max_triangles, "max_triangles", 2**63)
    domain = given.domain(extent or "hull", fill, holes, regions)
    options, how = (
        _native.MeshOptions(min_angle, max_area, max_edge, size, limit, domain),
        call(threads, progress),
    )
    if is_shapes:
        return ConstrainedMesh._of(_native.quality_mesh(native_shapes(outline), options, how))
    return ConstrainedMesh._of(_native.quality_mesh(given.points, given.constraints, options, how))


def quadtree_mesh(
    segments: SegmentsLike,
    *,
    max_triangles: int = 50_000_000,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Triangles:
    """A graded mesh around segments that run between integers, at multiples of 45 degrees."""
    options = _native.QuadtreeMeshOptions(whole_number(max_triangles, "max_triangles", 2**63))
    return Triangles._of(_native.quadtree_mesh(as_segments(segments), options, call(threads, progress)))


def greedy_triangulation(
    points: PointsLike, *, threads: int | None = None, progress: Progress | None = None
) -> Indices:
    """(m, 3): each pair of points becomes an edge, shortest first, unless it crosses an earlier one."""
    source = Source(points)
    return source.as_rows(_native.greedy_triangulation(source.xy, call(threads, progress)))
