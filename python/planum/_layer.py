"""Features with attributes: what a file is read into."""

from collections.abc import Iterable, Mapping, Sized
from functools import cached_property
from types import MappingProxyType
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _native
from ._attributes import from_column, to_column
from ._drawable import Features
from ._errors import InvalidInput
from ._frames import is_frame, other_columns, shape_column, split_frame
from ._geo import holds_shapes, is_shape, read_shapes
from ._numbers import as_rows, require_finite
from ._types import Floats, PointsLike


class Layer(Features):
    """Features, each with a geometry and attributes. It does not change once it is made.

    `planum.read` gives one, and every function on points takes one. Its attributes follow into the files
    that results are written to.
    """

    def __init__(self, geometry: PointsLike, attributes: Mapping[str, Any] | None = None) -> None:
        """From points in any dimension, a data frame or shapes, and further columns for them."""
        shapes, columns = split(collected(geometry))
        of_points = geometry.point_attributes if isinstance(geometry, Layer) else {}
        self._fill(shapes, {**columns, **(attributes or {})}, of_points)

    @classmethod
    def _of(cls, native: _native.Layer) -> "Layer":
        layer = cls.__new__(cls)
        layer._native = native
        return layer

    @classmethod
    def _from(cls, geometry: _native.Geometry, attributes: Mapping[str, Any]) -> "Layer":
        layer = cls.__new__(cls)
        layer._fill(geometry, attributes, {})
        return layer

    def _fill(
        self, geometry: _native.Geometry, attributes: Mapping[str, Any], of_points: Mapping[str, Any]
    ) -> None:
        self._native = _native.Layer(geometry)
        for name, values in of_points.items():
            self._native.add_to_points(name, to_column(values))
        for name, values in attributes.items():
            if isinstance(values, Mapping | str) or not isinstance(values, Sized):
                raise InvalidInput(f"the attribute {name!r} must be a list or an array")
            if len(values) != len(self):
                raise InvalidInput(
                    f"the attribute {name!r} has {len(values)} entries for {len(self)} features"
                )
            self._native.add(str(name), to_column(values))

    @cached_property
    def points(self) -> Floats:
        """(n, d): the vertices of all the features, in order. A ring does not repeat its first."""
        geometry = self._native.geometry
        return geometry.coordinates().reshape(-1, geometry.dimension)

    @cached_property
    def attributes(self) -> Mapping[str, NDArray[Any]]:
        """An array for each name. A null is NaN among floats, and otherwise None."""
        return _by_name(self._native.attributes)

    @cached_property
    def point_attributes(self) -> Mapping[str, NDArray[Any]]:
        """The same for the points of a mesh, which its faces share."""
        return _by_name(self._native.point_attributes)

    def __len__(self) -> int:
        return self._native.geometry.size()

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        return np.array(self.points, dtype) if copy else np.asarray(self.points, dtype)

    def __repr__(self) -> str:
        names = [each.name for each in self._native.attributes]
        listed = ", ".join(names[:8] + ["..."] * (len(names) > 8))
        count, dimension = self.points.shape
        return (
            f"<Layer: {len(self):,} features, {count:,} points in {dimension}D{'; ' * bool(names)}{listed}>"
        )

    def _describe(self, content: int, threads: int | None = None) -> _native.Document:
        return _native.Document(self._native)

    def _point_count(self) -> int:
        return len(self.points)

    def _flat(self) -> tuple[_native.Geometry, Mapping[str, Any]]:
        return self._native.geometry, self.attributes

    def __getstate__(self) -> dict[str, Any]:
        geometry = self._native.geometry
        structure = (geometry.point_of_vertex(), geometry.paths(), geometry.parts(), geometry.features())
        return {
            "points": self.points,
            "structure": (*structure, geometry.kinds(), geometry.open_rings()),
            "attributes": dict(self.attributes),
            "point_attributes": dict(self.point_attributes),
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        points = state["points"]
        geometry = _native.Geometry.shapes(points, points.shape[1], *state["structure"])
        self._fill(geometry, state["attributes"], state["point_attributes"])


def _by_name(attributes: list[_native.Attribute]) -> Mapping[str, NDArray[Any]]:
    return MappingProxyType({each.name: from_column(each.column) for each in attributes})


def collected(data: Any) -> Any:
    """A list, if the data can only be iterated over or is a series of pairs."""
    if isinstance(data, Layer | str | bytes | list | tuple | Mapping) or is_frame(data):
        return data
    if hasattr(data, "dtype"):
        is_series = getattr(data, "ndim", None) == 1 and data.dtype == object and not holds_shapes(data)
        return list(data) if is_series else data
    is_buffer = isinstance(data, memoryview) or hasattr(data, "__array__")
    return list(data) if isinstance(data, Iterable) and not is_buffer and not is_shape(data) else data


def has_shapes(data: Any) -> bool:
    return shape_column(data) is not None if is_frame(data) else holds_shapes(data) or is_shape(data)


def split(data: Any) -> tuple[_native.Geometry, Mapping[str, Any]]:
    """The geometry and the attributes of any input."""
    if isinstance(data, Features) and (flat := data._flat()) is not None:
        return flat
    if is_frame(data) and (name := shape_column(data)) is not None:
        return read_shapes(data[name])[0], other_columns(data, [name])
    if has_shapes(data):
        return read_shapes(data)
    points, attributes = split_frame(data) if is_frame(data) else (as_rows(data, None), {})
    require_finite(points)
    return _native.Geometry.points(points, points.shape[1]), attributes
