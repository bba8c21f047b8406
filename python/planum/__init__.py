"""Computational geometry that is exact by default.

    import planum

    xy = planum.generate("uniform", 1000)
    corners = planum.convex_hull(xy)
    triangles = planum.delaunay(xy).simplices
    planum.write("cells.svg", planum.voronoi_cells(xy, clip=(0, 0, 1, 1)))

Every long function takes `threads`, by default all the cores, and `progress`, a function of the fraction
done. `planum.spatial` has the interface of `scipy.spatial`.
"""

from . import _native, spatial
from ._call import Verdict
from ._core import bounding_box, generate
from ._delaunay import Triangulation, check_delaunay, delaunay
from ._errors import Error, InvalidInput, LimitExceeded
from ._exact import (
    ConstructedPoint,
    area_sign,
    circumcenter,
    compare_angles,
    compare_coordinates,
    compare_distances,
    compare_lexicographically,
    contact,
    crossing_point,
    in_circle,
    in_sphere,
    midpoint,
    orientation,
    signed_area,
)
from ._hull import Hull, check_convex_hull, convex_hull
from ._io import read, write
from ._layer import Layer
from ._maps import compose, inverse, transform
from ._voronoi import VoronoiCells, VoronoiDiagram, check_voronoi, voronoi, voronoi_cells

__version__ = _native.version

__all__ = [
    "ConstructedPoint",
    "Error",
    "Hull",
    "InvalidInput",
    "Layer",
    "LimitExceeded",
    "Triangulation",
    "Verdict",
    "VoronoiCells",
    "VoronoiDiagram",
    "area_sign",
    "bounding_box",
    "check_convex_hull",
    "check_delaunay",
    "check_voronoi",
    "circumcenter",
    "compare_angles",
    "compare_coordinates",
    "compare_distances",
    "compare_lexicographically",
    "compose",
    "contact",
    "convex_hull",
    "crossing_point",
    "delaunay",
    "generate",
    "in_circle",
    "in_sphere",
    "inverse",
    "midpoint",
    "orientation",
    "read",
    "signed_area",
    "spatial",
    "transform",
    "voronoi",
    "voronoi_cells",
    "write",
]

# Pickles and tracebacks then name a class by where it will stay, not by its private module.
for _name in __all__:
    if isinstance(_class := globals()[_name], type):
        _class.__module__ = __name__
