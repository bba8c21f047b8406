"""Runs GEOS or Clipper2 as `planum_bench side` runs the others: SIDE TASK SECONDS FILE."""

import json
import statistics
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
import pyclipr
import shapely
from numpy.typing import NDArray

Points = NDArray[np.float64]
Starts = NDArray[np.int64]
Rings = list[Points]

# One round gives its seconds, and a way to total its result afterwards.
Side = Callable[[], tuple[float, Callable[[], float]]]


@dataclass(frozen=True)
class Shapes:
    """The arrays that operands.hpp describes."""

    point_starts: Starts
    points: Points
    ring_starts: Starts
    polygon_starts: Starts

    @staticmethod
    def read(file: BinaryIO) -> "Shapes":
        def starts() -> Starts:
            return np.fromfile(file, np.int64, length())

        def length() -> int:
            return int.from_bytes(file.read(8), sys.byteorder)

        return Shapes(
            starts(), np.fromfile(file, np.float64, 2 * length()).reshape(-1, 2), starts(), starts()
        )

    def ring(self, position: int) -> Points:
        return self.points[self.point_starts[position] : self.point_starts[position + 1]]

    def rings(self) -> Rings:
        return [self.ring(position) for position in range(len(self.point_starts) - 1)]

    def for_geos(self) -> Any:
        """One at a time, so that no temporary arrays count against its memory."""
        shapes = np.empty(len(self.polygon_starts) - 1, object)
        for shape in range(len(shapes)):
            parts = []
            for polygon in range(*self.polygon_starts[shape : shape + 2]):
                shell, *holes = map(self.ring, range(*self.ring_starts[polygon : polygon + 2]))
                parts.append(shapely.Polygon(shell, holes))
            shapes[shape] = parts[0] if len(parts) == 1 else shapely.MultiPolygon(parts)
        return shapes


def timed(work: Callable[[], Any], total_of: Callable[[Any], float]) -> Side:
    def side() -> tuple[float, Callable[[], float]]:
        start = time.perf_counter()
        result = work()
        return time.perf_counter() - start, lambda: total_of(result)

    return side


def geos_crossings(lines: Any) -> Any:
    first, second = shapely.STRtree(lines).query(lines, predicate="intersects")
    return shapely.intersection(lines[first[first < second]], lines[second[first < second]])


def geos_side(task: str, a: Shapes, b: Shapes) -> Side:
    """Each is one call of Shapely, which loops in C."""
    if task == "crossings":
        lines = shapely.linestrings(a.points.reshape(-1, 2, 2))
        return timed(lambda: geos_crossings(lines), len)
    first, second = a.for_geos(), b.for_geos()
    work = {
        "union_of_two": lambda: shapely.union(first, second),
        "union_of_all": lambda: shapely.union_all(first),
        "intersections": lambda: shapely.intersection(first, second),
    }[task]
    return timed(work, lambda result: float(np.sum(shapely.area(result))))


class Clipper:
    """Counts only the time within `execute`, less that of an empty call and of making the result's arrays."""

    def __init__(self) -> None:
        self.seconds = 0.0
        self._empty = pyclipr.Clipper()

    def combine(self, operation: Any, subjects: Rings, clips: Rings) -> Rings:
        clipper, fill = pyclipr.Clipper(), pyclipr.FillRule.NonZero
        clipper.scaleFactor = 10**9
        clipper.addPaths(subjects, pyclipr.Subject)
        clipper.addPaths(clips, pyclipr.Clip)
        start = time.perf_counter()
        rings: Rings = clipper.execute(operation, fill)
        middle = time.perf_counter()
        self._empty.execute(operation, fill)
        copies = [ring.copy() for ring in rings]
        self.seconds += (middle - start) - (time.perf_counter() - middle)
        return copies

    def cascade(self, shapes: list[Rings], axis: int = 0) -> Rings:
        """Unites neighbours first."""
        if len(shapes) <= 32:
            return self.combine(pyclipr.Union, [ring for rings in shapes for ring in rings], [])
        shapes = sorted(shapes, key=lambda rings: rings[0][0, axis])
        half = len(shapes) // 2
        return self.combine(
            pyclipr.Union, self.cascade(shapes[:half], 1 - axis), self.cascade(shapes[half:], 1 - axis)
        )


def area_of(rings: Rings) -> float:
    return sum(float(x @ np.roll(y, -1) - y @ np.roll(x, -1)) for x, y in (ring.T for ring in rings)) / 2


def clipper_side(task: str, a: Shapes, b: Shapes) -> Side:
    first, second = a.rings(), b.rings()

    def side() -> tuple[float, Callable[[], float]]:
        clipper = Clipper()
        if task == "intersections":
            pairs = zip(first, second, strict=True)
            rings = [ring for p, q in pairs for ring in clipper.combine(pyclipr.Intersection, [p], [q])]
        else:
            rings = clipper.combine(pyclipr.Union, first, second)
        return clipper.seconds, lambda: area_of(rings)

    return side


def clipper_cascade_side(_task: str, a: Shapes, _b: Shapes) -> Side:
    rings = a.rings()
    polygons = [rings[start:end] for start, end in zip(a.ring_starts[:-1], a.ring_starts[1:], strict=True)]

    def side() -> tuple[float, Callable[[], float]]:
        clipper = Clipper()
        union = clipper.cascade(polygons)
        return clipper.seconds, lambda: area_of(union)

    return side


def peak_resident_bytes() -> int:
    words = Path("/proc/self/status").read_text().split()
    return 1024 * int(words[words.index("VmHWM:") + 1])


def main(name: str, task: str, least_seconds: str, path: str) -> None:
    with Path(path).open("rb") as file:
        a, b = Shapes.read(file), Shapes.read(file)
    Path("/proc/self/clear_refs").write_text("5")
    bytes_before = peak_resident_bytes()
    side = {"geos": geos_side, "clipper": clipper_side, "clipper-cascade": clipper_cascade_side}[name](
        task, a, b
    )
    first, total = side()
    memory = peak_resident_bytes() - bytes_before
    seconds = [first]
    while sum(seconds) < float(least_seconds):
        seconds.append(side()[0])
    print(json.dumps({"seconds": statistics.median_low(seconds), "total": total(), "memory": memory}))


if __name__ == "__main__":
    main(*sys.argv[1:])
