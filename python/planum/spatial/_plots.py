"""scipy's three plots, which need Matplotlib."""

from typing import TYPE_CHECKING, Any

import numpy as np

from ._base import Base
from ._delaunay import Delaunay
from ._hull import ConvexHull
from ._voronoi import Voronoi

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def _framed(result: Base, axes: "Axes | None") -> "Axes":
    from matplotlib import pyplot

    axes = axes or pyplot.figure().gca()
    margin = 0.1 * (result.max_bound - result.min_bound)
    (left, bottom), (right, top) = result.min_bound - margin, result.max_bound + margin
    axes.set(xlim=(left, right), ylim=(bottom, top))
    return axes


def convex_hull_plot_2d(hull: ConvexHull, ax: "Axes | None" = None) -> Any:
    """Draws the points and the hull, and returns the figure."""
    axes = _framed(hull, ax)
    axes.plot(*hull.points.T, "o")
    axes.fill(*hull.points[hull.vertices].T, fill=False, edgecolor="k")
    return axes.figure


def delaunay_plot_2d(tri: Delaunay, ax: "Axes | None" = None) -> Any:
    """Draws the points and the triangles, and returns the figure."""
    axes = _framed(tri, ax)
    axes.plot(*tri.points.T, "o")
    axes.triplot(*tri.points.T, tri.simplices)
    return axes.figure


def voronoi_plot_2d(
    vor: Voronoi,
    ax: "Axes | None" = None,
    *,
    show_points: bool = True,
    show_vertices: bool = True,
    line_colors: str = "k",
    line_width: float = 1.0,
    line_alpha: float = 1.0,
    point_size: float | None = None,
    **_ignored: Any,
) -> Any:
    """Draws the diagram, with its rays dashed, and returns the figure."""
    from matplotlib.collections import LineCollection

    axes = _framed(vor, ax)
    if show_points:
        axes.plot(*vor.points.T, ".", markersize=point_size)
    if show_vertices:
        axes.plot(*vor.vertices.T, "o")

    diagram = vor._diagram
    starts, directions = diagram.edge_origins, diagram.edge_directions
    # Far enough to leave the frame from anywhere.
    reach = np.hypot(*(starts - vor.min_bound).T) + 2 * np.hypot(*(vor.max_bound - vor.min_bound))
    far_ends = starts + directions * (reach / np.hypot(*directions.T))[:, None]
    is_ray = diagram.edge_vertices[:, 1] < 0
    lines = np.stack(
        [starts, np.where(is_ray[:, None], far_ends, vor.vertices[diagram.edge_vertices[:, 1]])], axis=1
    )
    for chosen, style in ((~is_ray, "solid"), (is_ray, "dashed")):
        collection = LineCollection(
            list(lines[chosen]), colors=line_colors, linewidths=line_width, linestyles=style
        )
        collection.set_alpha(line_alpha)
        axes.add_collection(collection)
    return axes.figure
