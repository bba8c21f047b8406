"""What every result can do, once it can describe itself as a document."""

import json
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from . import _native
from ._call import call

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# A notebook keeps its pictures in its own file, and a browser slows down on large ones.
_MOST_POINTS_IN_A_NOTEBOOK = 50_000


class Drawable:
    __slots__ = ()

    def _describe(self, content: int, threads: int | None = None) -> _native.Document:
        """A document with the content that `_native.content_of` a format asks for."""
        raise NotImplementedError

    def _point_count(self) -> int:
        raise NotImplementedError

    def _text(self, format: str) -> str:
        return _native.to_bytes(self._describe(_native.content_of(format)), format, call()).decode()

    def _repr_svg_(self) -> str | None:
        return self._text("svg") if self._point_count() <= _MOST_POINTS_IN_A_NOTEBOOK else None

    def plot(self, ax: "Axes | None" = None, **style: Any) -> "Axes":
        """Draws on Matplotlib axes, by default the current ones, and returns them.

        `style` sets properties of the main collection, such as `facecolor` or `linewidth`.
        """
        from ._plot import plot

        return plot(self._describe(_native.content_of("svg")), ax, style)


class Features(Drawable):
    __slots__ = ()

    def _flat(self) -> tuple[_native.Geometry, Mapping[str, Any]] | None:
        """The geometry and the attributes, if they are at hand without going through `__geo_interface__`."""
        return None

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        """A GeoJSON FeatureCollection."""
        collection: dict[str, Any] = json.loads(self._text("geojson"))
        return collection
