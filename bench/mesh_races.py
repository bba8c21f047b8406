"""Triangulations, meshes and terrain beside their peers. Each race returns Planum's figure first."""

import ctypes
import json
import statistics
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import pairwise
from pathlib import Path
from typing import Any

import mapbox_earcut
import numpy as np
import scipy.interpolate
import triangle
from numpy.typing import NDArray

import measure
import planum

Points = NDArray[np.float64]
Rings = list[Points]
Side = Callable[[], float]


def timed(work: Callable[[], object]) -> Side:
    return partial(measure.seconds, work)


def beside_fastest(ours: Side, peers: dict[str, Side]) -> tuple[float, float, str]:
    trials = {name: side() for name, side in peers.items()}
    fastest = min(trials, key=trials.__getitem__)
    return *measure.in_turns(ours, peers[fastest]), fastest


def cgal_side(points: Points, edges: NDArray[np.int32], faces: int | None = None) -> Side:
    function = ctypes.CDLL(str(measure.BUILD / "bench/libcgal_mesh_peer.so")).time_constrained
    function.argtypes = [ctypes.c_void_p, ctypes.c_size_t, ctypes.c_void_p, ctypes.c_size_t, ctypes.c_void_p]
    function.restype = ctypes.c_double

    def side() -> float:
        found = ctypes.c_size_t()
        seconds: float = function(
            points.ctypes.data, len(points), edges.ctypes.data, len(edges), ctypes.byref(found)
        )
        assert faces in (None, found.value)
        return seconds

    return side


def earcut_side(polygons: list[Rings]) -> Side:
    """Less the time of as many calls without points."""
    calls = [
        (np.vstack(rings), np.cumsum([len(ring) for ring in rings], dtype=np.uint32)) for rings in polygons
    ]
    empty_calls = [(np.empty((0, 2)), np.empty(0, np.uint32))] * len(calls)

    def run(arguments: list[Any]) -> None:
        for points, ends in arguments:
            mapbox_earcut.triangulate_float64(points, ends)

    return lambda: measure.seconds(partial(run, calls)) - measure.seconds(partial(run, empty_calls))


def ring_edges(rings: Rings) -> NDArray[np.int32]:
    starts = np.cumsum([0, *map(len, rings)])
    rows = [np.arange(start, end) for start, end in pairwise(starts)]
    return np.vstack([np.c_[row, np.roll(row, -1)] for row in rows]).astype(np.int32)


def star(center: tuple[float, float], radii: Points) -> Points:
    angles = np.linspace(0, 2 * np.pi, len(radii), endpoint=False)
    ring: Points = np.c_[center[0] + radii * np.cos(angles), center[1] + radii * np.sin(angles)]
    return ring


def one_polygon(
    rings: Rings, seeds: list[tuple[float, float]], with_earcut: bool
) -> tuple[float, float, str]:
    shape, points, edges = planum.Shapes(planum.Polygon(rings)), np.vstack(rings), ring_edges(rings)
    graph = {"vertices": points, "segments": edges, **({"holes": seeds} if seeds else {})}
    assert len(planum.triangulate(shape).simplices) == len(triangle.triangulate(graph, "p")["triangles"])
    peers = {"Triangle": timed(lambda: triangle.triangulate(graph, "p")), "CGAL": cgal_side(points, edges)}
    if with_earcut:
        peers["earcut"] = earcut_side([rings])
    return beside_fastest(timed(lambda: planum.triangulate(shape, threads=1)), peers)


def holes(count: int) -> tuple[float, float, str]:
    """A wavy shell with half of the vertices, and holes of 50 on a lattice."""
    random, side = np.random.default_rng(1), int(np.ceil(np.sqrt(count / 100)))
    centers = [
        (1.2 * (i % side + 0.5) / side - 0.6, 1.2 * (i // side + 0.5) / side - 0.6)
        for i in range(count // 100)
    ]
    shell = star((0, 0), 1 + 0.05 * np.sin(np.linspace(0, 200 * np.pi, count // 2, endpoint=False)))
    return one_polygon(
        [shell, *(star(center, random.uniform(0.3, 0.5, 50) / side) for center in centers)], centers, True
    )


def comb(count: int) -> tuple[float, float, str]:
    """With long, slanted teeth. earcut takes quadratic time on it."""
    teeth = np.arange(count - 2)
    heights = teeth % 2 * count * np.random.default_rng(1).uniform(0.5, 1, len(teeth))
    return one_polygon(
        [np.vstack([np.c_[teeth + heights * 1e-6, heights], [(count, -1), (0, -1)]])], [], False
    )


def many_polygons(shapes: planum.Shapes) -> tuple[float, float]:
    theirs = earcut_side([list(polygon) for shape in shapes for polygon in shape])
    return measure.in_turns(timed(lambda: planum.triangulate(shapes, each=True, threads=1)), theirs)


def small_polygons(count: int) -> tuple[float, float]:
    random = np.random.default_rng(1)
    return many_polygons(
        planum.Shapes([star((0, 0), random.uniform(0.5, 1, size)) for size in random.integers(8, 21, count)])
    )


def countries(path: Path) -> tuple[float, float]:
    return many_polygons(planum.Shapes(planum.read(path)))


def constrained(count: int) -> tuple[float, float, str]:
    """Uniform points, with a constraint for every ten. Each has a cell of a lattice, so that none cross."""
    random, side = np.random.default_rng(1), int(np.ceil(np.sqrt(count / 10)))
    cells = np.stack(np.divmod(random.permutation(side * side)[: count // 10], side), axis=1)
    ends = (np.repeat(cells, 2, axis=0) + random.random((2 * len(cells), 2))) / side
    points = np.vstack([ends, random.random((count - len(ends), 2))])
    edges = np.arange(len(ends), dtype=np.int32).reshape(-1, 2)
    faces = len(planum.constrained_delaunay(points, edges).simplices)
    peers = {
        "Triangle": timed(lambda: triangle.triangulate({"vertices": points, "segments": edges}, "pc")),
        "CGAL": cgal_side(points, edges, faces),
    }
    return beside_fastest(timed(lambda: planum.constrained_delaunay(points, edges, threads=1)), peers)


def sampling(path: Path, side: int) -> tuple[float, float]:
    points = np.loadtxt(path, delimiter=",", skiprows=1)
    nodes = tuple(np.meshgrid(*np.linspace(points.min(axis=0), points.max(axis=0), side).T[:2]))
    last = {}

    def ours() -> None:
        last["ours"] = planum.Terrain(points, repeats="first", threads=1).sample(side, side, threads=1)

    def theirs() -> None:
        last["theirs"] = scipy.interpolate.griddata(points[:, :2], points[:, 2], nodes)

    times = measure.in_turns(timed(ours), timed(theirs))
    # scipy keeps any one of the heights at a repeated place.
    assert np.isclose(last["ours"], last["theirs"], equal_nan=True).mean() > 0.9
    return times


@dataclass(frozen=True)
class MeshRace:
    """Each side runs in a process of its own, with the bound on area that gives about so many triangles."""

    path: Path
    count: int

    def figures(self, name: str) -> tuple[float, float]:
        ours, theirs = (
            statistics.median(turn[name] for turn in turns) for turns in zip(*self._rounds, strict=True)
        )
        return ours, theirs

    @cached_property
    def _rounds(self) -> list[list[dict[str, float]]]:
        def turn(side: str) -> Any:
            return json.loads(measure.output_of([sys.executable, __file__, side, self.path, self.count]))

        return [[turn("planum"), turn("triangle")] for _ in range(5)]


def mesh_once(side: str, path: Path, count: int) -> dict[str, float]:
    """The file has the numbers of points and edges, then the points, then the edges."""
    point_count = int(path.read_text().split()[0])
    rows = np.loadtxt(path, skiprows=1)
    points, edges = rows[:point_count].copy(), rows[point_count:].astype(np.int32)
    extent: Any = "enclosed" if len(edges) > 0 else "hull"
    corners = points[planum.constrained_delaunay(points, edges, extent=extent).simplices]
    area = round(1.55 * planum.area(corners) / count, 12)
    graph = {"vertices": points, **({"segments": edges} if len(edges) > 0 else {})}
    last = {}

    def work() -> None:
        if side == "planum":
            last["triangles"] = planum.quality_mesh(
                points, edges, extent=extent, min_angle=30, max_area=area, threads=1
            ).simplices
        else:
            last["triangles"] = triangle.triangulate(graph, f"{'p' * (len(edges) > 0)}q30a{area:.12f}")[
                "triangles"
            ]

    before = measure.reset_peak_resident_bytes()
    seconds = measure.seconds(work)
    return {
        "seconds": seconds,
        "memory": measure.peak_resident_bytes() - before,
        "count": len(last["triangles"]),
    }


if __name__ == "__main__":
    print(json.dumps(mesh_once(sys.argv[1], Path(sys.argv[2]), int(sys.argv[3]))))
