import pickle

import numpy as np
import pytest
import scipy.interpolate
import shapely

import planum

SQUARE = [(0, 0), (4, 0), (4, 4), (0, 4)]
FRAME = shapely.Polygon(SQUARE, [[(1, 1), (2, 1), (2, 2), (1, 2)]])
CORNER = [(0, 0), (4, 0), (4, 2), (2, 2), (2, 4), (0, 4)]
HILL = np.c_[planum.generate("uniform", 200), np.sin(np.arange(200))]


def area_of(mesh):
    return planum.area(mesh.points[mesh.simplices])


def as_set(simplices):
    return {frozenset(triangle) for triangle in simplices.tolist()}


@pytest.mark.parametrize("algorithm", ["divide_and_conquer", "incremental", "fortune", "lawson"])
def test_delaunay_algorithms_agree(algorithm):
    xy = HILL[:, :2]
    flipped = planum.flip_to_delaunay(xy, planum.greedy_triangulation(xy))
    assert as_set(planum.delaunay(xy, algorithm=algorithm).simplices) == as_set(flipped.simplices)


def test_constraints_that_cross():
    mesh = planum.constrained_delaunay(SQUARE, [(0, 2), (1, 3)], regions=[(2, 1)], holes=[(2, 3)])
    assert mesh.points[4].tolist() == [2, 2]
    assert sorted(mesh.regions) == [-1, -1, 0]
    assert sorted(mesh.sources(edge)[0] for edge in range(4)) == [0, 0, 1, 1]
    assert mesh.locate([(2, 3)]) == [-1]
    assert planum.check_constrained_delaunay(SQUARE, [(0, 2), (1, 3)], mesh)
    assert area_of(planum.constrained_delaunay(FRAME, extent="filled")) == 15
    with pytest.raises(planum.InvalidInput, match="constraint 0"):
        planum.constrained_delaunay(SQUARE, [(0, -1)])


def test_polygons_are_cut():
    assert area_of(planum.triangulate(FRAME, algorithm="ear_clipping")) == 15
    assert planum.triangulate([FRAME, None, FRAME], each=True).shapes.tolist() == [0] * 8 + [2] * 8
    assert planum.area(planum.convex_partition(FRAME)) == planum.area(planum.monotone_partition(FRAME)) == 15
    assert len(planum.dual_graph(planum.minimum_weight_triangulation(CORNER))) == 3
    assert len(planum.triangulate_monotone(CORNER, planum.monotone_across(CORNER))) == 4
    assert len(planum.art_gallery_guards(CORNER)) <= 2


def test_meshes():
    mesh = planum.quality_mesh(FRAME, min_angle=30, size=lambda x, y: 0.1 + x)
    assert area_of(mesh) == pytest.approx(15)
    assert len(mesh.simplices) > len(planum.quality_mesh(FRAME, min_angle=30, max_edge=4.1).simplices)
    assert area_of(planum.quality_mesh(SQUARE, extent="hull", max_area=1)) == 16
    assert area_of(planum.quadtree_mesh(FRAME)) == 16
    with pytest.raises(ZeroDivisionError):
        planum.quality_mesh(FRAME, size=lambda x, y: 1 / 0)


def test_terrain_agrees_with_scipy():
    x, y = np.meshgrid(np.linspace(0, 1, 30), np.linspace(0, 1, 20))
    expected = scipy.interpolate.griddata(HILL[:, :2], HILL[:, 2], (x, y))
    terrain = planum.Terrain(HILL)
    assert np.allclose(terrain.sample(30, 20, (0, 0, 1, 1)), expected, equal_nan=True)
    assert np.allclose(terrain.heights_at(np.c_[x.ravel(), y.ravel()]), expected.ravel(), equal_nan=True)
    assert terrain.contours(terrain.levels(0.5)).attributes["level"].tolist() == [-0.5, 0, 0.5]


def test_terrain_warns_of_repeats_and_follows_lines():
    points = [(0, 0, 0), (4, 0, 0), (0, 4, 0), (0, 0, 2)]
    with pytest.warns(UserWarning, match="row 3 repeats"):
        assert planum.Terrain(points).heights[0] == 1
    ridge = shapely.LineString([(0, 1, 5), (2, 1, 5)])
    assert planum.Terrain(points, ridge, repeats="first").heights_at([(1, 1)]) == [5]


@pytest.mark.parametrize(
    "make",
    [
        lambda: planum.triangulate(FRAME, each=True),
        lambda: planum.quality_mesh(FRAME),
        lambda: planum.Terrain(HILL),
    ],
)
def test_results_pickle_and_draw(make):
    result = make()
    again = pickle.loads(pickle.dumps(result))
    assert (repr(again), again.__geo_interface__) == (repr(result), result.__geo_interface__)
    assert result._repr_svg_().startswith("<svg")
