from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from .._delaunay import delaunay
from .._errors import InvalidInput
from .._numbers import as_floats
from .._types import Floats, Indices
from ._base import Base


class Delaunay(Base):
    """As `scipy.spatial.Delaunay`. Only a point that equals an earlier one is left out, as `coplanar`."""

    def _compute(self, points: Floats) -> None:
        mesh = delaunay(points)
        self._require_plane(mesh.dimension == 2)
        self._mesh = mesh
        self.nsimplex = len(mesh.simplices)

    # These are copies, because programs expect scipy's arrays to be writable.

    @cached_property
    def simplices(self) -> Indices:
        """(m, 3): each triangle's vertices, counterclockwise."""
        return self._mesh.simplices.copy()

    @cached_property
    def neighbors(self) -> Indices:
        """(m, 3): the triangle opposite each vertex, or -1."""
        return self._mesh.neighbors.copy()

    @cached_property
    def good(self) -> Indices:
        return np.ones(self.nsimplex, np.int32)

    @cached_property
    def convex_hull(self) -> Indices:
        """(h, 2): the edges on the boundary."""
        return np.column_stack([self._mesh.hull, np.roll(self._mesh.hull, -1)])

    @cached_property
    def vertex_to_simplex(self) -> Indices:
        """For each point, a triangle that has it, or its equal, as a vertex."""
        triangles = np.empty(self.npoints, np.int32)
        triangles[self._mesh.simplices] = np.arange(self.nsimplex, dtype=np.int32)[:, None]
        return triangles[self._mesh.vertex_of_row]

    @cached_property
    def coplanar(self) -> Indices:
        """(k, 3): each point that is no vertex, a triangle beside it, and the vertex that equals it."""
        vertices = self._mesh.vertex_of_row
        rows = np.flatnonzero(vertices != np.arange(self.npoints)).astype(np.int32)
        return np.column_stack([rows, self.vertex_to_simplex[rows], vertices[rows]])

    @cached_property
    def vertex_neighbor_vertices(self) -> tuple[Indices, Indices]:
        """indptr and indices: the neighbours of vertex k are `indices[indptr[k]:indptr[k + 1]]`."""
        tails, heads = self._mesh.edges.ravel(), self._mesh.edges[:, ::-1].ravel()
        indptr = np.concatenate([[0], np.bincount(tails, minlength=self.npoints).cumsum()]).astype(np.int32)
        return indptr, heads[np.argsort(tails, kind="stable")]

    @cached_property
    def transform(self) -> Floats:
        """(m, 3, 2): `transform[i, :2] @ (x - transform[i, 2])` gives two barycentric coordinates of x.

        It is NaN for a triangle too thin to invert in doubles.
        """
        a, b, c = self.points[self._mesh.simplices].transpose(1, 0, 2)
        (ux, uy), (vx, vy) = (a - c).T, (b - c).T
        with np.errstate(all="ignore"):
            inverses = np.array([[vy, -vx], [-uy, ux]]) / (ux * vy - uy * vx)
        transform = np.concatenate([inverses.transpose(2, 0, 1), c[:, None]], axis=1)
        transform[~np.isfinite(transform).all(axis=(1, 2))] = np.nan
        return np.ascontiguousarray(transform)

    @cached_property
    def paraboloid_scale(self) -> float:
        """With the shift, it makes the lifted points' heights span the size of their coordinates."""
        spread = np.ptp(np.square(self.points).sum(axis=1))
        return float(np.abs(self.points).max() / spread) if spread > 0 else 1.0

    @cached_property
    def paraboloid_shift(self) -> float:
        return float(-np.square(self.points).sum(axis=1).min() * self.paraboloid_scale)

    @cached_property
    def equations(self) -> Floats:
        """(m, 4): the downward unit normal and the offset of each lifted triangle."""
        a, b, c = self.lift_points(self.points)[self._mesh.simplices].transpose(1, 0, 2)
        normals = np.cross(c - a, b - a)
        with np.errstate(all="ignore"):
            normals /= np.linalg.norm(normals, axis=1, keepdims=True)
        return np.column_stack([normals, -(normals * a).sum(axis=1)])

    def lift_points(self, x: ArrayLike) -> Floats:
        """(..., 3): the points on the paraboloid."""
        places = _places(x)
        heights = (
            np.square(places).sum(axis=-1, keepdims=True) * self.paraboloid_scale + self.paraboloid_shift
        )
        return np.concatenate([places, heights], axis=-1)

    def plane_distance(self, xi: ArrayLike) -> Floats:
        """(..., m): the distance of each lifted point from each lifted triangle's plane."""
        return self.lift_points(xi) @ self.equations[:, :3].T + self.equations[:, 3]

    def find_simplex(self, xi: ArrayLike, bruteforce: bool = False, tol: float | None = None) -> Indices:
        """(...): the triangle that holds each point, or -1. The test is exact.

        With `tol`, a point outside the hull gets a triangle on the boundary in which none of its barycentric
        coordinates is below `-tol`.
        """
        places = _places(xi)
        queries = places.reshape(-1, 2)
        is_finite = np.isfinite(queries).all(axis=1)
        found = np.full(len(queries), -1, np.int32)
        found[is_finite] = self._mesh.locate(queries[is_finite])
        if tol:
            self._admit_outsiders(queries, found, tol)
        return found.reshape(places.shape[:-1])

    def _admit_outsiders(self, queries: Floats, found: Indices, tol: float) -> None:
        outside = np.flatnonzero(found < 0)
        for triangle in np.flatnonzero((self._mesh.neighbors < 0).any(axis=1)):
            weights = (queries[outside] - self.transform[triangle, 2]) @ self.transform[triangle, :2].T
            is_near = (weights >= -tol).all(axis=1) & (weights.sum(axis=1) <= 1 + tol)
            found[outside[is_near]] = triangle
            outside = outside[~is_near]


def tsearch(tri: Delaunay, xi: ArrayLike) -> Indices:
    """The same as `tri.find_simplex(xi)`."""
    return tri.find_simplex(xi)


def _places(values: ArrayLike) -> Floats:
    places = as_floats(values)
    if places.shape[-1:] != (2,):
        raise InvalidInput(f"the points must have the shape (..., 2), not {places.shape}")
    return places
