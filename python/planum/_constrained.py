"""Triangulations with constrained edges."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._call import Verdict, call, member, whole_number
from ._errors import InvalidInput
from ._layer import Layer, collected, has_shapes
from ._numbers import as_indices
from ._result import list_at
from ._source import Source
from ._triangles import OnOwnPoints
from ._types import Fill, Floats, Indices, PointsLike, Progress

Extent: TypeAlias = Literal["hull", "enclosed", "filled"]

NO_POINTS: Floats = np.empty((0, 2))


class ConstrainedMesh(OnOwnPoints[_native.ConstrainedMesh]):
    """A vertex is a position in `points`, the lowest among equal points."""

    _native_type = _native.ConstrainedMesh

    @cached_property
    def neighbors(self) -> Indices:
        """(m, 3): the triangle opposite each vertex, or -1."""
        return self._native.neighbors

    @cached_property
    def constrained_edges(self) -> Indices:
        """(e, 2): the parts of the constraints between vertices, each once."""
        return self._native.constrained_edges

    def sources(self, edge: int) -> Indices:
        """The constraints that a constrained edge is a part of, ascending."""
        return list_at(self._native.sources, edge)

    @cached_property
    def regions(self) -> Indices:
        """For each triangle, the first of the `regions` seeds that reaches it, or -1. Empty without seeds."""
        return self._native.regions

    @cached_property
    def vertex_of_row(self) -> Indices:
        """For each input point, the vertex that stands for it."""
        return self._native.vertex_of_row

    @cached_property
    def thin_triangles(self) -> Indices:
        """After `quality_mesh`, the triangles that sharp corners of the input keep below its angle."""
        return self._native.thin_triangles

    def _describe(self, content: int, threads: int | None = None) -> _native.Document:
        return _native.describe_constrained_mesh(self._native, content)


@dataclass(frozen=True)
class Outline:
    """Points and constraints, with the seeds of a `.poly` file."""

    points: Floats
    constraints: Indices
    holes: Floats
    regions: Floats

    @staticmethod
    def of(points: PointsLike, constraints: ArrayLike | None) -> "Outline":
        source = Source(data := collected(points))
        if constraints is None and has_shapes(data):
            layer = (data if isinstance(data, Layer) else source.layer())._native
            return Outline(source.xy, layer.edges(), layer.holes(), layer.regions())
        if len(source) != len(source.xy):
            raise InvalidInput("constraints cannot name rows among which are null geometries")
        return Outline(
            source.xy, as_indices([] if constraints is None else constraints, 2), NO_POINTS, NO_POINTS
        )

    def domain(
        self, extent: Extent, fill: Fill, holes: PointsLike | None, regions: PointsLike | None
    ) -> _native.Domain:
        return _native.Domain(
            member(_native.Extent, extent, "extent"),
            member(_native.FillRule, fill, "fill"),
            self.holes if holes is None else Source(holes).xy,
            self.regions if regions is None else Source(regions).xy,
        )


def constrained_delaunay(
    points: PointsLike,
    constraints: ArrayLike | None = None,
    *,
    extent: Extent = "hull",
    fill: Fill = "evenodd",
    holes: PointsLike | None = None,
    regions: PointsLike | None = None,
    conforming: bool = False,
    max_splits: int = 10_000_000,
    threads: int | None = None,
    progress: Progress | None = None,
) -> ConstrainedMesh:
    """The triangulation that has the constraints as edges, and is otherwise as Delaunay as can be.

    Args:
        constraints: (k, 2) pairs of rows, which may cross, overlap and pass through points. Without them,
            the edges of any lines and polygons given as `points` are the constraints.
        extent: Keep the `hull`, what the constraints have `enclosed`, or what closed rings have `filled`.
        holes, regions: Seeds of the parts to leave out, and to label. A `.poly` file brings its own.
        conforming: Split constraints until no circumcircle holds a vertex at all, at most `max_splits` times.
    """
    outline = Outline.of(points, constraints)
    domain, how = outline.domain(extent, fill, holes, regions), call(threads, progress)
    limit = whole_number(max_splits, "max_splits", 2**63)
    return ConstrainedMesh._of(
        _native.constrained_delaunay(
            outline.points, outline.constraints, domain, bool(conforming), limit, how
        )
    )


def check_constrained_delaunay(
    points: PointsLike,
    constraints: ArrayLike | None,
    mesh: ConstrainedMesh,
    *,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Verdict:
    """Whether the mesh follows the constraints, and is constrained Delaunay."""
    outline, how = Outline.of(points, constraints), call(threads, progress)
    return Verdict(_native.check_constrained_delaunay(outline.points, outline.constraints, mesh._native, how))
