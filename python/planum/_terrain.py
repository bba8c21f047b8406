"""Heights over a triangulation."""

import warnings
from functools import cached_property
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._call import call, member, whole_number
from ._constrained import ConstrainedMesh
from ._core import bounding_box
from ._drawable import Features
from ._layer import Layer, collected, has_shapes
from ._numbers import as_box, as_floats, as_indices
from ._shapes import Lines
from ._source import Source
from ._types import Floats, Indices, PointsLike, Progress

Repeats: TypeAlias = Literal["mean", "first", "lowest", "highest"]
Method: TypeAlias = Literal["linear", "natural_neighbor"]


def _with_heights(layer: Layer) -> Floats:
    return _native.with_heights(_native.PointItems(layer._native))


class Terrain(Features):
    """A surface through (n, 3) points, over their constrained Delaunay triangulation.

    Planar points do too, if one attribute has a name such as elevation or depth.

    Args:
        breaklines: What the triangles must follow: (k, 2) pairs of rows, or lines with heights of their own.
        repeats: The height of a place that is given several. Without it, that is the mean, with a warning.
    """

    def __init__(
        self,
        points: PointsLike,
        breaklines: PointsLike | None = None,
        *,
        repeats: Repeats | None = None,
        threads: int | None = None,
        progress: Progress | None = None,
    ) -> None:
        xyz = _with_heights(Layer(points))
        if has_shapes(lines := collected([] if breaklines is None else breaklines)):
            layer = Layer(lines)
            pairs, xyz = layer._native.edges() + len(xyz), np.vstack([xyz, _with_heights(layer)])
        else:
            pairs = as_indices(lines, 2)
        self._build(xyz, pairs, repeats or "mean", call(threads, progress))
        if repeats is None and len(self.conflicts) > 0:
            message = (
                f"row {self.conflicts[0]} repeats a place with another height ({len(self.conflicts)} in all)"
            )
            warnings.warn(f"{message}; each gets the mean, and `repeats` chooses", stacklevel=2)

    def _build(self, xyz: Floats, pairs: Indices, repeats: Repeats, how: tuple[int, object]) -> None:
        self._input = {"points": xyz, "breaklines": pairs, "repeats": repeats}
        self._native = _native.terrain(xyz, pairs, member(_native.Repeats, repeats, "repeats"), how)

    @cached_property
    def mesh(self) -> ConstrainedMesh:
        return ConstrainedMesh._of(self._native.mesh)

    @cached_property
    def heights(self) -> Floats:
        """For each of `mesh.points`."""
        return self._native.heights

    @cached_property
    def conflicts(self) -> Indices:
        """The rows whose height differs from that of the first row at the same place."""
        return self._native.conflicts

    def heights_at(
        self,
        places: PointsLike,
        method: Method = "linear",
        *,
        threads: int | None = None,
        progress: Progress | None = None,
    ) -> Floats:
        """For each of (k, 2) places. NaN outside the hull."""
        source, kind = Source(places), member(_native.Interpolation, method, "method")
        return source.per_row(self._native.heights_at(source.xy, kind, call(threads, progress)), np.nan)

    def sample(
        self,
        columns: int,
        rows: int,
        box: ArrayLike | None = None,
        method: Method = "linear",
        *,
        threads: int | None = None,
        progress: Progress | None = None,
    ) -> Floats:
        """(rows, columns): the heights on a grid from the lowest y up, laid out as by `numpy.meshgrid`.

        `box` is xmin, ymin, xmax, ymax, and by default that of the points.
        """
        size = whole_number(columns, "columns", 2**31), whole_number(rows, "rows", 2**31)
        corners = (bounding_box(self.mesh.points) or (0, 0, 0, 0)) if box is None else as_box(box)
        kind = member(_native.Interpolation, method, "method")
        return self._native.sample(corners, *size, kind, call(threads, progress)).reshape(size[::-1])

    def levels(self, interval: float) -> Floats:
        """The multiples of the interval, from the lowest height to the highest."""
        return self._native.levels(interval)

    def contours(
        self, levels: ArrayLike, *, threads: int | None = None, progress: Progress | None = None
    ) -> Lines:
        """A line for each level, with that as an attribute. The higher ground is on its left."""
        values = as_floats(levels).ravel().copy()
        lines = Lines._of(self._native.contours(values, call(threads, progress)))
        lines._columns = {"level": values}
        return lines

    def __repr__(self) -> str:
        return f"<Terrain: {len(self.heights):,} points, {len(self.mesh.simplices):,} triangles>"

    def _describe(self, content: int, threads: int | None = None) -> _native.Document:
        return _native.describe_terrain(self._native, content)

    def _point_count(self) -> int:
        return len(self.heights)

    def __getstate__(self) -> dict[str, Any]:
        return self._input

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._build(state["points"], state["breaklines"], state["repeats"], call())
