"""Shapes that come through `__geo_interface__`, as Shapely's and GeoPandas' do."""

import math
import sys
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from . import _native
from ._call import call
from ._errors import InvalidInput
from ._numbers import as_rows, require_finite

POINT, LINE, POLYGON = range(3)
_KINDS = {"Point": POINT, "LineString": LINE, "LinearRing": LINE, "Polygon": POLYGON}
_MAX_NESTING = 64
_AS_WKB = _native.ReadOptions("wkb", [], None, None, attributes=False)
_EMPTY_WKB = bytes.fromhex("01 07000000 00000000")


def is_shape(item: object) -> bool:
    # Asking the class spares an object that computes its interface on each access.
    has_interface = hasattr(type(item), "__geo_interface__") or hasattr(item, "__geo_interface__")
    return has_interface or (isinstance(item, Mapping) and isinstance(item.get("type"), str))


def holds_shapes(items: Any) -> bool:
    """Whether it is a list, an array or a series of shapes. None among them is a null geometry."""
    is_series = getattr(items, "ndim", None) == 1 and getattr(items.dtype, "kind", None) == "O"
    if not is_series and not isinstance(items, list | tuple):
        return False
    first = next((item for item in items if item is not None), None)
    return len(items) > 0 if first is None else is_shape(first)


def read_shapes(source: Any) -> tuple[_native.Geometry, dict[str, list[Any]]]:
    """The geometry and the properties of one shape, of a collection of features, or of many shapes."""
    if not is_shape(source):
        if len(source) == 0:
            return _native.Geometry.none(0), {}
        if any(isinstance(item, float) for item in source):  # pandas marks a gap with NaN.
            source = [None if isinstance(item, float) and math.isnan(item) else item for item in source]
    if (geometry := _from_shapely(source)) is not None:
        return geometry, {}
    if not holds_shapes(source):
        whole = _mapping(source)
        source = whole.get("features") if whole.get("type") == "FeatureCollection" else [whole]
        if source is None:
            raise InvalidInput("the FeatureCollection has no list of features")

    builder = _GeometryBuilder()
    properties = []
    for row, item in enumerate(source):
        try:
            shape = _mapping(item)
            is_feature = shape is not None and shape["type"] == "Feature"
            builder.add_feature(shape["geometry"] if is_feature else shape)
            properties.append(_properties(shape) if is_feature else {})
        except (AttributeError, KeyError, TypeError, ValueError) as error:
            raise InvalidInput(f"shape {row} is no GeoJSON geometry or feature: {error}", row) from None
    names = dict.fromkeys(name for feature in properties for name in feature)
    return builder.finish(), {name: [feature.get(name) for feature in properties] for name in names}


def _properties(feature: Any) -> dict[str, Any]:
    return {**({"id": feature["id"]} if "id" in feature else {}), **(feature.get("properties") or {})}


def _from_shapely(source: Any) -> _native.Geometry | None:
    """Without a loop in Python, if all the shapes are Shapely's. Errors are left to the general way."""
    shapely = sys.modules.get("shapely")
    if shapely is None or not hasattr(shapely, "get_coordinates"):
        return None
    if isinstance(source, shapely.Geometry):
        return _from_wkb(shapely.to_wkb(source))
    if not holds_shapes(source):
        return None
    array = np.asarray(source) if hasattr(source, "dtype") else np.fromiter(source, object)
    if not shapely.is_valid_input(array).all():
        return None
    if not shapely.get_type_id(array).any() and not shapely.has_z(array).any():
        points = shapely.get_coordinates(array)
        if len(points) == len(array) and np.isfinite(points).all():
            return _native.Geometry.points(points, 2)
    return _from_wkb(b"".join([wkb or _EMPTY_WKB for wkb in shapely.to_wkb(array).tolist()]))


def _from_wkb(wkb: bytes) -> _native.Geometry | None:
    try:
        return _native.from_bytes(wkb, _AS_WKB, call()).geometry
    except InvalidInput:
        return None


def _mapping(shape: Any) -> Any:
    return getattr(shape, "__geo_interface__", shape)


def _parts(geometry: Any, depth: int = 0) -> Iterator[tuple[int, Any]]:
    """The kind and the paths of each part."""
    if depth > _MAX_NESTING:
        raise ValueError("it is nested too deeply")
    name = geometry["type"]
    if name == "GeometryCollection":
        for member in geometry["geometries"]:
            yield from _parts(_mapping(member), depth + 1)
        return
    kind = _KINDS[name.removeprefix("Multi")]
    for part in geometry["coordinates"] if name.startswith("Multi") else [geometry["coordinates"]]:
        if len(part) > 0:
            yield kind, {POINT: [[part]], LINE: [part], POLYGON: part}[kind]


class _GeometryBuilder:
    def __init__(self) -> None:
        self.vertices: list[Any] = []
        self.kinds: list[int] = []
        self.open_rings: list[int] = []
        self.paths, self.parts, self.features = [0], [0], [0]

    def add_feature(self, geometry: Any) -> None:
        for kind, paths in () if geometry is None else _parts(_mapping(geometry)):
            for path in paths:
                is_ring = kind == POLYGON and len(path) > 1
                is_closed = is_ring and tuple(path[0]) == tuple(path[-1])
                if is_ring and not is_closed:
                    self.open_rings.append(len(self.paths) - 1)
                self.vertices.extend(path[:-1] if is_closed else path)
                self.paths.append(len(self.vertices))
            self.kinds.append(kind)
            self.parts.append(len(self.paths) - 1)
        self.features.append(len(self.kinds))

    def finish(self) -> _native.Geometry:
        paths, parts, features = (
            np.array(runs, np.int64) for runs in (self.paths, self.parts, self.features)
        )
        try:
            points = as_rows(self.vertices, None)
            require_finite(points)
        except InvalidInput as error:
            if error.row is None:
                raise
            row = int(np.searchsorted(paths[parts[features]], error.row, "right")) - 1
            raise InvalidInput(f"shape {row}: {str(error).split(': ', 1)[-1]}", row) from None
        kinds, open_rings = np.array(self.kinds, np.uint8), np.array(self.open_rings, np.int32)
        return _native.Geometry.shapes(
            points, points.shape[1], np.empty(0, np.int32), paths, parts, features, kinds, open_rings
        )
