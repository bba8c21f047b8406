from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .._delaunay import delaunay
from .._errors import InvalidInput
from .._exact import orientation, signed_area
from .._hull import convex_hull
from .._types import Floats, Indices
from ._base import Base


class ConvexHull(Base):
    """As `scipy.spatial.ConvexHull`. The options Qc, QGn and QG-n have their effect."""

    _options_with_effect = r"QG-?\d+"

    def __init__(
        self, points: ArrayLike, incremental: bool = False, qhull_options: str | None = None
    ) -> None:
        super().__init__(points, incremental=incremental, qhull_options=qhull_options)

    def _compute(self, points: Floats) -> None:
        rows = np.arange(len(points), dtype=np.int32)
        if self._viewer() is not None:
            if (viewer := abs(int(self._viewer() or 0))) >= len(points):
                raise InvalidInput(f"the option QG names point {viewer}, of {len(points)}")
            rows = np.delete(rows, viewer)
        corners = rows[convex_hull(points if len(rows) == len(points) else points[rows])]
        self._require_plane(len(corners) >= 3)
        self._rows = rows
        self.vertices: Indices = corners
        """The corners, counterclockwise."""
        self.nsimplex = len(corners)

    def _viewer(self) -> str | None:
        """The number after QG: the point that looks at the hull of the others."""
        return next((option[2:] for option in self._options if option.startswith("QG")), None)

    @cached_property
    def simplices(self) -> Indices:
        """(h, 2): the edges."""
        return np.column_stack([self.vertices, np.roll(self.vertices, -1)])

    @cached_property
    def neighbors(self) -> Indices:
        """(h, 2): the edge opposite each end."""
        edges = np.arange(self.nsimplex, dtype=np.int32)
        return np.column_stack([np.roll(edges, -1), np.roll(edges, 1)])

    @cached_property
    def _sides(self) -> Floats:
        return self.points[self.simplices[:, 1]] - self.points[self.simplices[:, 0]]

    @cached_property
    def equations(self) -> Floats:
        """(h, 3): each edge's outward unit normal and offset."""
        normals = self._sides[:, ::-1] * (1, -1) / np.hypot(*self._sides.T)[:, None]
        return np.column_stack([normals, -(normals * self.points[self.vertices]).sum(axis=1)])

    @cached_property
    def area(self) -> float:
        """The perimeter."""
        return float(np.hypot(*self._sides.T).sum())

    @cached_property
    def volume(self) -> float:
        """The area."""
        return signed_area(self.points[self.vertices])

    @cached_property
    def coplanar(self) -> Indices:
        """(k, 3): with Qc, each other point on the boundary, its edge, and that edge's nearer end."""
        if "Qc" not in self._options:
            return np.empty((0, 3), np.int32)
        mesh = delaunay(self.points[self._rows])
        edge_at = np.full(len(self._rows), -1)
        edge_at[mesh.hull] = np.cumsum(np.isin(self._rows[mesh.hull], self.vertices)) - 1
        edges = edge_at[mesh.vertex_of_row]
        is_listed = (edges >= 0) & ~np.isin(self._rows, self.vertices)
        rows, edges = self._rows[is_listed], edges[is_listed]
        ends = self.simplices[edges]
        nearer = np.linalg.norm(self.points[ends] - self.points[rows, None], axis=2).argmin(axis=1)
        return np.column_stack([rows, edges, ends[np.arange(len(ends)), nearer]]).astype(np.int32)

    @cached_property
    def good(self) -> NDArray[np.bool_] | None:
        """With QGn, which edges point n sees; with QG-n, which it does not."""
        if (viewer := self._viewer()) is None:
            return None
        eye = self.points[abs(int(viewer))]
        are_seen = np.array([orientation(a, b, eye) < 0 for a, b in self.points[self.simplices]])
        return ~are_seen if viewer.startswith("-") else are_seen
