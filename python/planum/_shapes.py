"""Shapes and lines in flat arrays: what the functions on polygons take and give."""

import operator
from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import pairwise
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._drawable import Features
from ._errors import InvalidInput
from ._geo import is_shape
from ._layer import Layer, collected, has_shapes, split
from ._numbers import as_rows
from ._result import Native, Wrapper, list_at
from ._types import Floats, PointsLike

ShapesLike: TypeAlias = PointsLike
"""One or many polygons as Shapely, GeoJSON, a frame, a `Layer` or a result; or one or many (n, 2) rings."""

LinesLike: TypeAlias = PointsLike
"""The same for lines, where an (n, 2) array is a path."""

NO_RINGS = np.empty(0, np.int32)


class Polygon(list[Floats]):
    """A shell and then its holes, as (k, 2) arrays. As an input it is one shape, unlike a plain list."""


class Region(Wrapper[_native.Shapes], Features):
    """One shape: any number of polygons. It is false if it is empty.

    `region[i]` is a `Polygon`. No ring repeats its first corner.
    """

    _native_type = _native.Shapes

    def __len__(self) -> int:
        return len(self._native.ring_starts) - 1

    def __getitem__(self, polygon: int) -> Polygon:
        rings, starts = self._native.rings, self._native.ring_starts
        polygon = range(len(self))[operator.index(polygon)]
        return Polygon(list_at(rings, ring) for ring in range(starts[polygon], starts[polygon + 1]))

    def __iter__(self) -> Iterator[Polygon]:
        offsets, corners = self._native.rings
        rings = [corners[start:end] for start, end in pairwise(offsets.tolist())]
        return (Polygon(rings[start:end]) for start, end in pairwise(self._native.ring_starts.tolist()))

    def __eq__(self, other: object) -> bool:
        """Whether the corners are the same, in the same order."""
        return self._native.equals(other._native) if isinstance(other, Region) else NotImplemented

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        """A GeoJSON Polygon, or else a MultiPolygon."""
        polygons = [[ring.tolist() + ring[:1].tolist() for ring in polygon] for polygon in self]
        if len(polygons) == 1:
            return {"type": "Polygon", "coordinates": polygons[0]}
        return {"type": "MultiPolygon", "coordinates": polygons}

    def __repr__(self) -> str:
        holes = self._native.ring_starts[-1] - len(self)
        return f"<Region: {len(self):,} polygons, {holes:,} holes, {self._point_count():,} corners>"

    def _describe(self, content: int, threads: int | None = None) -> _native.Document:
        return _native.describe_region(self._native, content)

    def _point_count(self) -> int:
        return len(self._native.rings[1])

    def _flat(self) -> tuple[_native.Geometry, Mapping[str, Any]]:
        return self._native.geometry(), {}


class _FeatureList(Wrapper[Native], Features):
    """The attributes stay as they were given until they are asked for, since most calls need none."""

    _columns: Mapping[str, Any] = {}

    @cached_property
    def attributes(self) -> Mapping[str, NDArray[Any]]:
        """An array for each name, as in a `Layer`."""
        return self._table().attributes

    def __len__(self) -> int:
        raise NotImplementedError

    def _table(self) -> Layer:
        return Layer._from(_native.Geometry.none(len(self)), self._columns)

    def __getstate__(self) -> dict[str, Any]:
        return {**super().__getstate__(), "attributes": dict(self.attributes)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self._columns = state["attributes"]


class Shapes(_FeatureList[_native.Shapes]):
    """A list of shapes, with attributes. `shapes[i]` is a `Region`.

    Every function on polygons makes one of its input, so make it yourself to use an input many times.
    """

    _native_type = _native.Shapes
    _open_rings = NO_RINGS
    _is_tiling = False

    def __init__(self, shapes: ShapesLike) -> None:
        """A null geometry is an empty shape. Lines and points are refused."""
        if isinstance(data := _members(collected(shapes)), Shapes):
            self._native, self._columns, self._open_rings = data._native, data._columns, data._open_rings
        elif isinstance(data, Region):
            self._native = data._native
        elif isinstance(data, Polygon):
            self._native = _native.Shapes.polygon([as_rows(ring, 2) for ring in data])
        elif _is_list_of(data, Region | Shapes | Polygon):
            self._native = _native.Shapes.joined([native_shapes(item) for item in data])
        elif has_shapes(data):
            geometry, self._columns = _split_planar(data)
            self._native, self._open_rings = _native.Shapes.of(geometry), geometry.open_rings()
        else:
            self._native = _native.Shapes.joined([_native.Shapes.polygon([ring]) for ring in _paths(data)])

    @classmethod
    def _like(cls, native: _native.Shapes, given: "_FeatureList[Any]") -> "Shapes":
        """With the input's attributes, if it has a feature for each shape."""
        shapes = cls._of(native)
        shapes._columns = given._columns if len(given) == len(shapes) else {}
        return shapes

    @classmethod
    def _tiling(cls, native: _native.Shapes) -> "Shapes":
        shapes = cls._of(native)
        shapes._is_tiling = True
        return shapes

    def __len__(self) -> int:
        return self._native.size()

    def __getitem__(self, shape: int) -> Region:
        return Region._of(self._native.at(range(len(self))[operator.index(shape)]))

    def __iter__(self) -> Iterator[Region]:
        return (self[shape] for shape in range(len(self)))

    def __eq__(self, other: object) -> bool:
        """Whether the corners are the same, in the same order. Attributes do not count."""
        return self._native.equals(other._native) if isinstance(other, Shapes) else NotImplemented

    def __repr__(self) -> str:
        return f"<Shapes: {len(self):,} shapes, {self._point_count():,} corners>"

    def _describe(self, content: int, threads: int | None = None) -> _native.Document:
        paint = _native.Paint.patchwork if self._is_tiling else _native.Paint.accent
        return _native.describe_shapes(self._table()._native, self._native, paint, content)

    def _point_count(self) -> int:
        return len(self._native.rings[1])

    def _flat(self) -> tuple[_native.Geometry, Mapping[str, Any]]:
        return self._native.geometry(), self._columns

    def __getstate__(self) -> dict[str, Any]:
        return {**super().__getstate__(), "open_rings": self._open_rings, "is_tiling": self._is_tiling}

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self._open_rings, self._is_tiling = state["open_rings"], state["is_tiling"]


class Lines(_FeatureList[_native.Lines]):
    """A list of lines, with attributes. `lines[i]` is a list of paths, each a (k, 2) array."""

    _native_type = _native.Lines

    def __init__(self, lines: LinesLike) -> None:
        """A null geometry is an empty line, a ring a closed path, and a point a path of one point."""
        if isinstance(data := collected(lines), Lines):
            self._native, self._columns = data._native, data._columns
        elif has_shapes(data):
            geometry, self._columns = _split_planar(data)
            self._native = _native.Lines.of(geometry)
        else:
            self._native = _native.Lines.from_paths(_paths(data))

    def __len__(self) -> int:
        return self._native.size()

    def __getitem__(self, line: int) -> list[Floats]:
        paths, starts = self._native.paths, self._native.path_starts
        line = range(len(self))[operator.index(line)]
        return [list_at(paths, path) for path in range(starts[line], starts[line + 1])]

    def __iter__(self) -> Iterator[list[Floats]]:
        return (self[line] for line in range(len(self)))

    def __repr__(self) -> str:
        paths = self._native.path_starts[-1]
        return f"<Lines: {len(self):,} lines, {paths:,} paths, {self._point_count():,} corners>"

    def _describe(self, content: int, threads: int | None = None) -> _native.Document:
        return _native.describe_lines(self._table()._native, self._native, content)

    def _point_count(self) -> int:
        return len(self._native.paths[1])

    def _flat(self) -> tuple[_native.Geometry, Mapping[str, Any]]:
        return self._native.geometry(), self._columns


def native_shapes(shapes: ShapesLike) -> _native.Shapes:
    return shapes._native if isinstance(shapes, Region | Shapes) else Shapes(shapes)._native


def as_ring(ring: ShapesLike) -> Floats:
    """The corners of an (n, 2) array, or of the only ring or closed path of a shape."""
    if not has_shapes(data := collected(ring)):
        return as_rows(data, 2)
    offsets, corners = Lines(data)._native.paths
    if len(offsets) > 2:
        raise InvalidInput(f"one ring is needed, not {len(offsets) - 1}")
    points: Floats = corners
    if len(points) > 0 and (points[0] != points[-1]).any():
        raise InvalidInput("a ring is needed, and this line is not closed")
    return points


def _members(data: Any) -> Any:
    """A GeometryCollection that stands alone is a list of shapes, since its members may overlap."""
    if type(data).__name__ == "GeometryCollection":
        return list(data.geoms)
    is_collection = isinstance(data, Mapping) and is_shape(data) and data["type"] == "GeometryCollection"
    return data.get("geometries", data) if is_collection else data


def _split_planar(data: Any) -> tuple[_native.Geometry, Mapping[str, Any]]:
    geometry, columns = split(data)
    if geometry.dimension > 2 and len(geometry.coordinates()) > 0:
        raise InvalidInput(
            f"the shapes have {geometry.dimension} coordinates, not 2; "
            "drop z with shapely.force_2d, or choose `columns` when reading"
        )
    return geometry, columns


def _is_list_of(data: Any, kind: Any) -> bool:
    return isinstance(data, list | tuple) and all(isinstance(item, kind) for item in data)


def _paths(data: Any) -> list[Floats]:
    """An (n, 2) array is one path, and a list of those is many."""
    if isinstance(data, list | tuple):
        first = next((item for item in data if hasattr(item, "__len__") and len(item) > 0), None)
        is_many = first is None or hasattr(next(iter(first)), "__len__")
    else:
        is_many = getattr(data, "ndim", None) == 3
    return [as_rows(path, 2) for path in (data if is_many else [data])]
