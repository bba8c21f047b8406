import numpy as np
import pandas as pd
import pytest
import shapely

import planum

STAR = np.array([(0, 0, 1, 2), (0, 1, 1, 0), (-1, 0, 1, 1)])


@pytest.mark.parametrize(
    "given",
    [
        STAR,
        STAR.tolist(),
        STAR.reshape(-1, 2, 2),
        shapely.linestrings(STAR.reshape(-1, 2, 2)),
        pd.DataFrame(STAR[:, [0, 2, 1, 3]], columns=["x1", "x2", "y1", "y2"]).assign(lanes=2),
    ],
)
def test_segments_come_in_any_form(given):
    found = planum.crossing_points(given)
    assert found.points.tolist() == [[1 / 3, 2 / 3]]
    assert found.segments(0).tolist() == [0, 1, 2]
    assert planum.check_crossings(given, found)


@pytest.mark.parametrize("algorithm", ["auto", "bentley_ottmann"])
def test_pairs_agree_with_shapely(algorithm):
    segments = planum.generate("uniform", 60, dimension=4)
    lines = shapely.linestrings(segments.reshape(-1, 2, 2))
    meets = shapely.intersects(lines[:, None], lines)
    pairs = planum.crossing_pairs(segments, algorithm=algorithm)
    assert pairs.tolist() == np.argwhere(np.triu(meets, 1)).tolist()
    assert planum.check_crossings(segments, pairs) and not planum.check_crossings(segments, pairs[1:])
    red, blue = segments[:30], segments[30:]
    pairs = planum.red_blue_pairs(red, blue, algorithm=algorithm)
    assert pairs.tolist() == np.argwhere(meets[:30, 30:]).tolist()
    assert planum.check_red_blue_pairs(red, blue, pairs)


def test_questions_that_list_nothing():
    assert (planum.any_crossing(STAR), planum.any_crossing([])) == ((0, 1), None)
    assert planum.count_red_blue_pairs(STAR[:1], STAR[1:2]) == 1
    assert planum.is_simple(shapely.box(0, 0, 1, 1)) and not planum.is_simple(
        [(0, 0), (1, 1), (1, 0), (0, 1)]
    )
    nested = [(0, 0, 5), (1, 0, 1)]
    assert (planum.any_circle_crossing(nested), planum.any_disc_overlap(nested)) == (None, (0, 1))
    with pytest.raises(planum.InvalidInput, match=r"\(n, 4\)"):
        planum.crossing_pairs([(0, 0), (1, 1)])


def test_walking_a_subdivision():
    star = planum.subdivide(STAR)
    assert max(len(star.around(vertex)) for vertex in range(len(star.points))) == 6
    assert sorted(star.sources(edge)[0] for edge in range(len(star.edges))) == [0, 0, 1, 1, 2, 2]
    with pytest.raises(IndexError):
        star.cycle(12)

    square = planum.subdivide([shapely.box(0, 0, 2, 2), shapely.Point(1, 1)])
    cycle = square.cycle(square.boundaries(1)[0])
    assert square.faces[cycle].tolist() == [1] * 4
    assert square.previous[square.next[cycle]].tolist() == cycle.tolist()
    assert square.leaving[square.isolated_vertices(1)].tolist() == [-1]
    assert [planum.area(face) for face in square.polygons()] == [0, 4]
    assert planum.area(planum.polygonize(square)) == 4


def test_overlay_carries_both_maps_attributes():
    plots = planum.Layer([shapely.box(0, 0, 2, 2)], {"name": ["Ash"]})
    soils = planum.Layer([shapely.box(1, 0, 3, 2)], {"name": ["clay"]})
    result = planum.overlay(plots, soils, keep="first")
    columns = result.shapes.attributes
    assert list(zip(columns["name"], columns["name_2"], strict=True)) == [("Ash", None), ("Ash", "clay")]
    assert [result.second(face).tolist() for face in columns["face"]] == [[], [0]]
    assert result.subdivision.face_count == 4
    assert planum.area(result) == 4
