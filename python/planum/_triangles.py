"""Polygons cut into triangles, and into larger pieces."""

from functools import cached_property
from typing import Any, Literal, Protocol, TypeAlias, TypeVar

from numpy.typing import ArrayLike

from . import _native
from ._call import Verdict, call, member
from ._drawable import Features
from ._errors import InvalidInput
from ._numbers import as_indices
from ._result import Wrapper
from ._shapes import Shapes, ShapesLike, native_shapes
from ._source import Source
from ._types import Fill, Floats, Indices, PointsLike, Progress

Algorithm: TypeAlias = Literal["auto", "monotone", "ear_clipping", "delaunay"]


class _HasTriangles(Protocol):
    @property
    def points(self) -> Floats: ...
    @property
    def triangles(self) -> Indices: ...
    def arrays(self) -> dict[str, Any]: ...


Native = TypeVar("Native", bound=_HasTriangles)


class OnOwnPoints(Wrapper[Native], Features):
    """What triangles that carry their own points have in common."""

    _locator: _native.TriangleLocator | None = None

    @cached_property
    def points(self) -> Floats:
        """(n, 2): the input points, and then those that were added."""
        return self._native.points

    @cached_property
    def simplices(self) -> Indices:
        """(m, 3): each triangle's vertices, counterclockwise."""
        return self._native.triangles

    def locate(
        self, queries: PointsLike, *, threads: int | None = None, progress: Progress | None = None
    ) -> Indices:
        """For each query, the lowest triangle that holds it, boundary included, or -1."""
        if self._locator is None:
            self._locator = _native.triangle_locator(self.points, self.simplices, call(threads))
        source = Source(queries)
        return source.per_row(self._locator.locate(source.xy, call(threads, progress)), -1)

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {len(self.points):,} points, {len(self.simplices):,} triangles>"

    def _point_count(self) -> int:
        return len(self.points)


class Triangles(OnOwnPoints[_native.Triangles]):
    """Triangles on shared points."""

    _native_type = _native.Triangles
    _input: Shapes | None = None

    @cached_property
    def shapes(self) -> Indices:
        """With `each`, the shape of each triangle. Otherwise empty."""
        return self._native.shapes

    def locate(
        self, queries: PointsLike, *, threads: int | None = None, progress: Progress | None = None
    ) -> Indices:
        """For each query, the lowest triangle that holds it, boundary included, or -1. Not with `each`."""
        if len(self.shapes) > 0:
            raise InvalidInput("the triangles of separate shapes may overlap, so they cannot be searched")
        return super().locate(queries, threads=threads, progress=progress)

    def _describe(self, content: int, threads: int | None = None) -> _native.Document:
        return _native.describe_triangles((self._input or Shapes([]))._table()._native, self._native, content)

    def __getstate__(self) -> dict[str, Any]:
        return {**super().__getstate__(), "input": self._input}

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self._input = state["input"]


def triangulate(
    shapes: ShapesLike,
    *,
    each: bool = False,
    algorithm: Algorithm = "auto",
    fill: Fill = "evenodd",
    threads: int | None = None,
    progress: Progress | None = None,
) -> Triangles:
    """Triangles that cover the union of any shapes. Points are added only where edges cross.

    Args:
        each: Triangulate each shape by itself, on all cores. Files get the shapes' attributes.
        algorithm: `delaunay` gives the best-shaped triangles, and `auto` is the fastest.
    """
    given = Shapes(shapes)
    options = _native.TriangulateOptions(
        member(_native.TriangulateAlgorithm, algorithm, "algorithm"), member(_native.FillRule, fill, "fill")
    )
    function = _native.triangulate_each if each else _native.triangulate
    triangles = Triangles._of(function(given._native, options, call(threads, progress)))
    triangles._input = given if each else None
    return triangles


def check_triangulation(
    shapes: ShapesLike,
    result: Triangles,
    *,
    fill: Fill = "evenodd",
    threads: int | None = None,
    progress: Progress | None = None,
) -> Verdict:
    """Whether the triangles tile the union of the shapes; or each shape, if they were made with `each`."""
    options = _native.TriangulateOptions(
        _native.TriangulateAlgorithm.auto, member(_native.FillRule, fill, "fill")
    )
    return Verdict(
        _native.check_triangulation(native_shapes(shapes), result._native, options, call(threads, progress))
    )


def dual_graph(
    simplices: ArrayLike, *, threads: int | None = None, progress: Progress | None = None
) -> Indices:
    """(k, 2): the pairs of triangles that share an edge. For a simple polygon they form a tree."""
    return _native.dual_graph(as_indices(simplices, 3), call(threads, progress))


def monotone_partition(
    shapes: ShapesLike,
    *,
    fill: Fill = "evenodd",
    threads: int | None = None,
    progress: Progress | None = None,
) -> Shapes:
    """The union of the shapes, cut along diagonals into pieces that are monotone in x."""
    options = _native.PartitionOptions(member(_native.FillRule, fill, "fill"))
    return Shapes._tiling(_native.monotone_partition(native_shapes(shapes), options, call(threads, progress)))


def convex_partition(
    shapes: ShapesLike,
    *,
    fill: Fill = "evenodd",
    threads: int | None = None,
    progress: Progress | None = None,
) -> Shapes:
    """The same, into convex pieces: at most four times as many as are needed."""
    options = _native.PartitionOptions(member(_native.FillRule, fill, "fill"))
    return Shapes._tiling(_native.convex_partition(native_shapes(shapes), options, call(threads, progress)))
