import copy
import gc
import pickle
import pickletools
import xml.etree.ElementTree as ElementTree

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

import planum

XY = planum.generate("uniform", 30, seed=1)
NAMED = planum.Layer(XY, {"name": [f"<{row}>" for row in range(30)]})
MAKERS = {
    "hull": planum.convex_hull,
    "delaunay": planum.delaunay,
    "voronoi": planum.voronoi,
    "cells": lambda points: planum.voronoi_cells(points, (0, 0, 1, 1)),
    "layer": planum.Layer,
}
each_result = pytest.mark.parametrize("make", MAKERS.values(), ids=MAKERS)
INPUTS = {"array": XY, "layer": NAMED, "none": [], "one": [(1, 1)], "line": [(0, 0), (1, 1), (2, 2)]}
each_input = pytest.mark.parametrize("points", INPUTS.values(), ids=INPUTS)

coordinates = st.integers(0, 4) | st.floats(allow_nan=False, allow_infinity=False)


@settings(derandomize=True, deadline=None, database=None)
@given(st.lists(st.tuples(coordinates, coordinates), max_size=25))
def test_results_pass_their_checkers(points):
    assert planum.check_convex_hull(points, planum.convex_hull(points)).problem == ""
    assert planum.check_delaunay(points, planum.delaunay(points)).problem == ""
    assert planum.check_voronoi(points, planum.voronoi(points)).problem == ""
    assert planum.check_voronoi(points, planum.voronoi_cells(points, (0, 0, 3, 3))).problem == ""


def test_checkers_reject_wrong_answers():
    assert "outside" in planum.check_convex_hull(XY, planum.convex_hull(XY)[:-1]).problem
    assert not planum.check_delaunay(XY, planum.delaunay(XY).simplices[:, ::-1])
    assert not planum.check_delaunay(XY, planum.delaunay(XY).simplices.astype(np.int64) + 2**32)
    assert not planum.check_voronoi(XY[::-1], planum.voronoi(XY))


@each_result
@each_input
def test_a_result_survives_pickling(make, points):
    result = make(points)
    for twin in (pickle.loads(pickle.dumps(result)), copy.deepcopy(result)):
        assert type(twin) is type(result)
        assert repr(twin) == repr(result)
        assert [twin._text(format) for format in ("json", "csv")] == [
            result._text(format) for format in ("json", "csv")
        ]


@each_result
def test_a_pickle_names_no_private_module(make):
    words = [argument for _, argument, _ in pickletools.genops(pickle.dumps(make(NAMED)))]
    assert "planum" in words
    assert not [word for word in words if str(word).startswith("planum._")]


@each_result
@each_input
def test_a_result_draws_itself(make, points, axes):
    result = make(points)
    assert ElementTree.fromstring(result._repr_svg_()).tag.endswith("svg")
    assert result.plot(axes, linewidth=3) is axes
    assert len(axes.collections) > 0 or len(points) == 0
    axes.figure.draw_without_rendering()


def test_a_large_result_stays_out_of_a_notebook():
    assert planum.delaunay(planum.generate("grid", 60_000))._repr_svg_() is None


def test_shapes_have_a_geo_interface():
    hull = shapely.geometry.shape(planum.convex_hull(XY))
    assert hull.equals(shapely.MultiPoint(XY).convex_hull)
    for result, area in ((planum.delaunay(XY), hull.area), (MAKERS["cells"](XY), 1)):
        shapes = [
            shapely.geometry.shape(feature["geometry"]) for feature in result.__geo_interface__["features"]
        ]
        assert shapely.is_valid(shapes).all()
        assert shapely.area(shapes).sum() == pytest.approx(area)
    assert not hasattr(planum.voronoi(XY), "__geo_interface__")


def test_a_hull_is_an_ordinary_array():
    hull = planum.convex_hull([(0, 0), (1, 1), (4, 0), (0, 4)])
    assert isinstance(hull, np.ndarray)
    assert {type(hull[:2]), type(hull + 1), type(hull == 2)} == {np.ndarray}
    assert (hull.sum(), hull[1], list(hull), np.roll(hull, 1).tolist()) == (5, 2, [0, 2, 3], [3, 0, 2])
    assert pickle.loads(pickle.dumps(hull.copy())).tolist() == [0, 2, 3]
    assert not hull.flags.writeable
    assert not hasattr(np.sort(hull), "__geo_interface__")


def test_a_plot_has_a_path_for_each_row(axes):
    cells = planum.voronoi_cells(XY, (0, 0, 0.5, 0.5))
    paths = cells.plot(axes).collections[0].get_paths()
    assert [len(path) > 0 for path in paths] == [len(cell) > 0 for cell in cells]


def test_arrays_outlive_their_result():
    expected = planum.delaunay(XY).simplices.copy()
    kept = [planum.delaunay(XY).simplices, planum.Layer(XY.copy()).points]
    gc.collect()
    for _ in range(100):
        planum.Layer(planum.delaunay(XY[::-1]).points)
    assert np.array_equal(kept[0], expected)
    assert np.array_equal(kept[1], XY)


def test_the_diagram_has_explicit_rays_and_lines():
    square = planum.voronoi([(0, 0), (2, 0), (2, 2), (0, 2)])
    assert repr(square) == "<VoronoiDiagram of 4 points: 1 vertices, 4 edges (4 unbounded)>"
    assert square.edge_directions[square.cell_edges(0)].tolist() == [[0, -2], [-2, 0]]
    line = planum.voronoi([(0, 0), (2, 0), (0, 0)])
    assert (line.edge_vertices.tolist(), line.edge_origins.tolist()) == ([[-1, -1]], [[1, 0]])
    assert (line.site_of_row.tolist(), line.cell_edges(-1).tolist()) == ([0, 1, 0], [0])
    with pytest.raises(IndexError):
        line.cell_edges(3)
