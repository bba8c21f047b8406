from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from .._types import Floats, Indices
from .._voronoi import voronoi
from ._base import Base


class Voronoi(Base):
    """As `scipy.spatial.Voronoi`. The vertex -1 is at infinity."""

    def _compute(self, points: Floats) -> None:
        diagram = voronoi(points)
        self._require_plane(len(diagram.vertices))
        self._diagram = diagram

    @cached_property
    def vertices(self) -> Floats:
        return self._diagram.vertices.copy()

    @cached_property
    def ridge_points(self) -> Indices:
        """(e, 2): the points on both sides of each ridge."""
        return self._diagram.edge_sites.copy()

    @cached_property
    def ridge_vertices(self) -> list[list[int]]:
        """The two vertices of each ridge, ascending."""
        return list(np.sort(self._diagram.edge_vertices, axis=1).tolist())

    @cached_property
    def ridge_dict(self) -> dict[tuple[int, int], list[int]]:
        return dict(zip(map(tuple, self.ridge_points.tolist()), self.ridge_vertices, strict=True))

    @cached_property
    def regions(self) -> list[list[int]]:
        """The vertices of each region, counterclockwise. As in scipy, one region is empty."""
        offsets, edges = self._diagram._native.cell_edges
        sites = np.repeat(np.arange(self.npoints), np.diff(offsets))
        runs_backward = self._diagram.edge_sites[edges, 0] != sites
        starts = self._diagram.edge_vertices[edges, runs_backward.astype(np.intp)].tolist()
        return [[], *(starts[begin:end] for begin, end in pairwise(offsets.tolist()) if begin < end)]

    @cached_property
    def point_region(self) -> NDArray[np.intp]:
        """For each point, its region. Equal points share one."""
        sites = self._diagram.site_of_row
        return np.cumsum(sites == np.arange(self.npoints), dtype=np.intp)[sites]
