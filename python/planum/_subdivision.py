"""Divisions of the plane, by segments or by two maps."""

import operator
from collections.abc import Mapping
from functools import cached_property
from typing import Any, Literal, TypeAlias

from . import _native
from ._call import call, member
from ._crossings import SegmentsLike, as_segments
from ._drawable import Features
from ._layer import Layer, split
from ._result import Wrapper, list_at
from ._shapes import Shapes, ShapesLike
from ._types import Fill, Floats, Indices, Progress

Keep: TypeAlias = Literal["any", "both", "first", "second"]


class Subdivision(Wrapper[_native.Subdivision], Features):
    """Vertices, edges and faces: a doubly connected edge list. Face 0 is the unbounded one.

    Edge e is the half-edges 2e, which runs from its lower vertex to its higher, and 2e + 1, which runs back.
    So the twin of h is `h ^ 1`. A half-edge has its face on its left.
    """

    _native_type = _native.Subdivision

    @cached_property
    def points(self) -> Floats:
        """(v, 2): the vertices, in lexicographic order."""
        return self._native.points

    @cached_property
    def edges(self) -> Indices:
        """(e, 2): the two vertices of each edge."""
        return self.origins.reshape(-1, 2)

    @cached_property
    def origins(self) -> Indices:
        """For each half-edge, the vertex that it leaves."""
        return self._native.origins

    @cached_property
    def next(self) -> Indices:
        """For each half-edge, the one after it around its face."""
        return self._native.next

    @cached_property
    def previous(self) -> Indices:
        return self._native.previous

    @cached_property
    def faces(self) -> Indices:
        """For each half-edge, the face on its left."""
        return self._native.faces

    @cached_property
    def leaving(self) -> Indices:
        """For each vertex, a half-edge that leaves it, or -1 if it is isolated."""
        return self._native.leaving

    @property
    def face_count(self) -> int:
        return len(self._native.boundaries[0]) - 1

    def sources(self, edge: int) -> Indices:
        """The inputs that an edge is a part of, ascending."""
        return list_at(self._native.sources, edge)

    def boundaries(self, face: int) -> Indices:
        """One half-edge of each cycle that bounds a face: the outer, which face 0 lacks, then the holes."""
        return list_at(self._native.boundaries, face)

    def isolated_vertices(self, face: int) -> Indices:
        return list_at(self._native.isolated_vertices, face)

    def cycle(self, half_edge: int) -> Indices:
        """The half-edges met by following `next`, from this one."""
        return self._native.cycle(range(len(self.origins))[operator.index(half_edge)])

    def around(self, vertex: int) -> Indices:
        """The half-edges that leave a vertex, counterclockwise."""
        return self._native.around(range(len(self.points))[operator.index(vertex)])

    def polygons(self) -> Shapes:
        """One shape for each face; that of face 0 is empty. They are valid if the subdivision was rounded."""
        return Shapes._tiling(self._native.polygons())

    def __repr__(self) -> str:
        counts = f"{len(self.points):,} vertices, {len(self.edges):,} edges, {self.face_count:,} faces"
        return f"<Subdivision: {counts}>"

    def _describe(self, content: int, threads: int | None = None) -> _native.Document:
        return _native.describe_subdivision(self._native, content)

    def _point_count(self) -> int:
        return len(self.points)

    def _flat(self) -> tuple[_native.Geometry, Mapping[str, Any]]:
        return _native.Geometry.segments(self.points[self.origins]), {}


class Overlay(Wrapper[_native.Overlay], Features):
    """The plane, cut wherever a shape of either map begins or ends."""

    _native_type = _native.Overlay
    _maps: tuple[Shapes, Shapes]
    _keep: Keep

    @cached_property
    def subdivision(self) -> Subdivision:
        """An edge's sources are the shapes that it bounds, the second map's numbered after the first's."""
        return Subdivision._of(self._native.subdivision)

    def first(self, face: int) -> Indices:
        """The shapes of the first map that cover a face of the subdivision, ascending."""
        return list_at(self._native.first, face)

    def second(self, face: int) -> Indices:
        """The same for the second map."""
        return list_at(self._native.second, face)

    @cached_property
    def shapes(self) -> Shapes:
        """The faces that are kept, with both maps' attributes and the indices `face`, `first`, `second`.

        As in a join, a face comes once for each pair of shapes that cover it. Files get these features.
        """
        shapes = Shapes(Layer._of(self._describe(_native.content_of("geojson")).layers[0]))
        shapes._is_tiling = True
        return shapes

    def __repr__(self) -> str:
        first, second = self._maps
        return (
            f"<Overlay of {len(first):,} and {len(second):,} shapes: {self.subdivision.face_count:,} faces>"
        )

    def _describe(self, content: int, threads: int | None = None) -> _native.Document:
        first, second = (Layer._from(*split(shapes))._native for shapes in self._maps)
        return _native.describe_overlay(first, second, self._native, _native.Faces[self._keep], content)

    def _point_count(self) -> int:
        return len(self.subdivision.points)

    def _flat(self) -> tuple[_native.Geometry, Mapping[str, Any]]:
        return self.shapes._flat()

    def __getstate__(self) -> dict[str, Any]:
        return {**super().__getstate__(), "maps": self._maps, "keep": self._keep}

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self._maps, self._keep = state["maps"], state["keep"]


def subdivide(
    segments: SegmentsLike,
    *,
    rounded: bool = False,
    grid: float = 0,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Subdivision:
    """The subdivision that segments make. Every end and crossing is a vertex, and an overlap is one edge.

    Args:
        rounded: Bend and merge edges where straight lines between the rounded vertices would cross.
        grid: If positive, the result is rounded, to multiples of this.
    """
    options = _native.SubdivideOptions(bool(rounded), grid)
    return Subdivision._of(_native.subdivide(as_segments(segments), options, call(threads, progress)))


def polygonize(
    segments: SegmentsLike, *, grid: float = 0, threads: int | None = None, progress: Progress | None = None
) -> Shapes:
    """One valid polygon for each face that linework encloses. The segments may cross anywhere."""
    options = _native.PolygonizeOptions(grid)
    return Shapes._tiling(_native.polygonize(as_segments(segments), options, call(threads, progress)))


def overlay(
    first: ShapesLike,
    second: ShapesLike,
    *,
    keep: Keep = "any",
    fill: Fill = "evenodd",
    grid: float = 0,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Overlay:
    """The overlay of two maps, whose shapes may overlap and need not be valid.

    Args:
        keep: The faces that `shapes`, files and pictures get, by the map that covers them.
        fill, grid: As for `union`.
    """
    member(_native.Faces, keep, "keep")
    maps, options = (
        (Shapes(first), Shapes(second)),
        _native.OverlayOptions(member(_native.FillRule, fill, "fill"), grid),
    )
    result = Overlay._of(_native.overlay(maps[0]._native, maps[1]._native, options, call(threads, progress)))
    result._maps, result._keep = maps, keep
    return result
