import io
import pickle
import subprocess

import numpy as np
import pandas as pd
import pytest
import shapely
from shapely.geometry import mapping, shape

import planum

SQUARE = [(0, 0), (2, 0), (2, 2), (0, 2)]
BOW = [(0, 0), (6, 6), (6, 0), (0, 2)]
BOX = shapely.box(0, 0, 2, 2)
PLOTS = pd.DataFrame({"name": ["Ash", "Elm", "Oak"], "geometry": [BOX, None, shapely.box(1, 1, 3, 3)]})


def discs(seed):
    return shapely.buffer(shapely.points(planum.generate("uniform", 30, seed=seed)), 0.1)


@pytest.mark.parametrize("name", ["union", "intersection", "difference", "symmetric_difference"])
def test_booleans_agree_with_shapely(name):
    a, b = discs(1), discs(2)
    ours, theirs = getattr(planum, name), getattr(shapely, name)
    result = ours(a, b)
    assert shape(result).is_valid
    assert (shape(result) ^ theirs(shapely.union_all(a), shapely.union_all(b))).area < 1e-12
    assert planum.check_boolean(name, a, b, result)
    assert not planum.check_boolean(name, a, b, SQUARE)
    assert planum.union(result) == result
    assert planum.measure_each(ours(a, b, each=True)).areas == pytest.approx(shapely.area(theirs(a, b)))


@pytest.mark.parametrize(
    "given",
    [
        SQUARE,
        np.array(SQUARE),
        [SQUARE, []],
        np.array([SQUARE]),
        BOX,
        [None, BOX],
        np.array([BOX]),
        mapping(BOX),
        iter([BOX]),
        PLOTS[:2],
        planum.Layer(BOX),
        [planum.union(BOX)],
        planum.Shapes(BOX),
        planum.convex_hull(SQUARE),
        planum.voronoi_cells([(1, 1)], BOX.bounds),
    ],
)
def test_shapes_come_in_any_form(given):
    assert planum.union(given)[0][0].tolist() == [list(corner) for corner in SQUARE]


@pytest.mark.parametrize(
    ("call", "message", "row"),
    [
        (lambda: planum.union([BOX, BOX.boundary]), "feature 1 holds a line", 1),
        (lambda: planum.union([SQUARE, [(0, 0), (1, np.nan), (1, 1)]]), "shape 1", 1),
        (lambda: planum.union([BOX, shapely.box(0, 0, 1, np.inf)]), "shape 1", 1),
        (lambda: planum.union(shapely.force_3d(BOX)), "3 coordinates", None),
        (lambda: planum.union(BOX, fill="some"), "fill must be one of evenodd", None),
        (lambda: planum.union(BOX, grid=-1), "grid", None),
        (lambda: planum.clip_lines(shapely.Point(1, 1), BOX), "only a point", None),
        (lambda: planum.is_convex([BOX, BOX]), "one ring", None),
    ],
)
def test_refusals(call, message, row):
    with pytest.raises(planum.InvalidInput, match=message) as caught:
        call()
    assert caught.value.row == row


def test_validate_and_repair():
    unclosed = {"type": "Polygon", "coordinates": [SQUARE]}
    problems = planum.validate(
        pickle.loads(pickle.dumps(planum.Layer([BOX, shapely.Polygon(BOW), unclosed])))
    )
    assert [(problem.shape, problem.flaw) for problem in problems] == [(1, "crossing"), (2, "open_ring")]
    assert problems[0].point == (1.5, 1.5)
    assert planum.is_valid(SQUARE)
    assert [planum.area(shell) for (shell,) in planum.repair(BOW)] == [1.5, 13.5]
    assert planum.area(planum.repair(BOW, fill="positive")) == 1.5
    assert planum.area(planum.repair(PLOTS)) == 7


def test_offsets():
    triangle = [(0, 0), (40, 0), (0, 30)]
    assert planum.offset(triangle, -9)[0][0] == pytest.approx(np.array([(9, 9), (13, 9), (9, 12)]))
    assert not planum.offset(triangle, -11)
    grown = planum.offset(PLOTS, 1, join="mitre", each=True)
    assert [planum.area(region) for region in grown] == [16, 0, 16]
    assert grown.attributes["name"].tolist() == ["Ash", "Elm", "Oak"]
    assert planum.area(planum.offset_lines([(0, 0), (3, 0)], 1, cap="flat")) == 6
    point = shapely.Point(1, 1)
    assert planum.area(planum.offset_lines([point], 1, each=True)) == pytest.approx(point.buffer(1, 8).area)


def test_measures():
    assert (planum.area(BOX), planum.perimeter(BOX), planum.centroid(BOX)) == (4, 8, (1, 1))
    assert planum.centroid([]) is None
    assert planum.is_convex(BOX) and not planum.is_convex(BOW)
    measures = planum.measure_each(PLOTS)
    np.testing.assert_equal(measures.centroids, [(1, 1), (np.nan, np.nan), (2, 2)])
    assert (measures.perimeters.tolist(), measures.convex.tolist()) == ([8, 0, 8], [True, False, True])


def test_points_lines_and_cells_within_a_region():
    points = [shapely.Point(1, 1), shapely.Point(2, 1), None, shapely.Point(3, 1)]
    assert planum.containment_of(points, BOX).tolist() == [2, 1, 0, 0]
    assert (
        planum.point_in_polygon((2, 1), BOX)
        is planum.point_in_polygon(points[1], BOX)
        is planum.Containment.BOUNDARY
    )
    assert [planum.area(cell) for cell in planum.voronoi_cells_in(points, BOX)] == [3, 1, 0, 0]
    assert planum.clip_lines([(3, 1), (-1, 1)], BOX)[0][0].tolist() == [[2, 1], [0, 1]]
    assert len(planum.clip_lines(shapely.LineString([(3, 1), (-1, 1)]), BOX, outside=True)[0]) == 2


@pytest.mark.parametrize(
    "make",
    [
        lambda: planum.difference(PLOTS, [(0.5, 0.5), (1, 0.5), (0.5, 1)]),
        lambda: planum.repair(PLOTS, each=True),
        lambda: planum.clip_lines(PLOTS, BOW),
        lambda: planum.crossing_points(PLOTS),
        lambda: planum.subdivide(PLOTS),
        lambda: planum.polygonize(PLOTS),
        lambda: planum.overlay(PLOTS, BOW, keep="both"),
    ],
)
def test_results_pickle_and_draw(make, axes):
    result = make()
    twin = pickle.loads(pickle.dumps(result))
    assert repr(twin) == repr(result)
    assert twin.__geo_interface__ == result.__geo_interface__
    assert twin._repr_svg_() == result._repr_svg_()
    assert "<path" in result._repr_svg_()
    assert result.plot(axes).collections


@pytest.mark.parametrize("format", ["json", "geojson", "csv"])
def test_files_are_those_of_the_command(build, tmp_path, format):
    planum.write(path := tmp_path / "plots.geojson", PLOTS)
    for words, result in [
        (["union"], planum.union(PLOTS)),
        (["repair"], planum.repair(PLOTS, each=True)),
        (["overlay", path], planum.overlay(PLOTS, PLOTS)),
        (["subdivide"], planum.subdivide(PLOTS)),
    ]:
        planum.write(file := io.StringIO(), result, format=format)
        assert file.getvalue() == subprocess.check_output(
            [build / "planum", *words, path, "--format", format], text=True
        )


def test_containment_is_true_unless_outside():
    assert [bool(planum.point_in_polygon(p, BOX)) for p in [(1, 1), (0, 0), (9, 9)]] == [True, True, False]


def test_a_polygon_of_a_region_keeps_its_holes():
    frame = planum.difference(shapely.box(0, 0, 4, 4), shapely.box(1, 1, 2, 2))
    assert planum.area(frame[0]) == planum.area(list(frame)) == 15
    assert planum.area(planum.Polygon([[(0, 0), (4, 0), (0, 4)], [(1, 1), (2, 1), (1, 2)]])) == 7.5


def test_the_members_of_a_collection_are_shapes():
    both = shapely.GeometryCollection([shapely.box(0, 0, 4, 4), shapely.box(1, 1, 5, 5)])
    assert planum.area(planum.union(both)) == planum.area(planum.union(mapping(both))) == 23


def test_frames_without_rows_or_shapes():
    assert not planum.union(PLOTS[:0])
    assert len(planum.Shapes(PLOTS[1:2])) == 1
    assert len(planum.Shapes(PLOTS.reindex([0, 7]))) == 2


def test_refuses_what_it_would_misread():
    with pytest.raises(planum.InvalidInput, match="not closed"):
        planum.is_simple(shapely.LineString([(0, 0), (1, 1)]))
    with pytest.raises(planum.InvalidInput, match="force_2d"):
        planum.area(shapely.force_3d(BOX))
