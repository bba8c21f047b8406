"""Where segments meet. They are closed, so those that touch or overlap meet too."""

from functools import cached_property
from typing import Any, Literal, TypeAlias

from numpy.typing import ArrayLike

from . import _native
from ._call import Verdict, call, member
from ._drawable import Features
from ._errors import InvalidInput
from ._frames import is_frame, split_frame
from ._layer import collected, has_shapes, split
from ._numbers import as_floats, as_indices
from ._result import Wrapper, list_at
from ._shapes import ShapesLike, as_ring
from ._types import Floats, Indices, PointsLike, Progress

SegmentsLike: TypeAlias = PointsLike
"""An (n, 4) or (n, 2, 2) array, a frame with the columns of two ends, or the edges of any shapes."""

Algorithm: TypeAlias = Literal["auto", "bentley_ottmann"]


def as_segments(segments: SegmentsLike) -> Floats:
    if has_shapes(data := collected(segments)):
        return _native.segments_of(split(data)[0])
    ends = split_frame(data, segments=True)[0] if is_frame(data) else as_floats(data)
    if ends.shape != (0,) and ends.shape[1:] not in ((4,), (2, 2)):
        raise InvalidInput(f"the segments must have the shape (n, 4) or (n, 2, 2), not {ends.shape}")
    return ends.reshape(-1, 4)


def _as_circles(circles: ArrayLike) -> Floats:
    rows = as_floats(circles)
    if rows.shape != (0,) and rows.shape[1:] != (3,):
        raise InvalidInput(f"the circles must have the shape (n, 3), for x, y and radius, not {rows.shape}")
    return rows


def _options(algorithm: Algorithm) -> _native.CrossingOptions:
    return _native.CrossingOptions(member(_native.CrossingAlgorithm, algorithm, "algorithm"))


def _pair(found: list[int] | None) -> tuple[int, int] | None:
    return None if found is None else (found[0], found[1])


class CrossingPoints(Wrapper[_native.CrossingPoints], Features):
    """The distinct points where segments meet, in lexicographic order. An overlap gives its two ends."""

    _native_type = _native.CrossingPoints
    _input: Floats

    @cached_property
    def points(self) -> Floats:
        """(k, 2): the nearest doubles. Two points that differ may have the same ones."""
        return self._native.points

    def segments(self, point: int) -> Indices:
        """All the segments through one exact point, ascending."""
        return list_at(self._native.segments, point)

    def __len__(self) -> int:
        return len(self.points)

    def __repr__(self) -> str:
        return f"<CrossingPoints of {len(self._input):,} segments: {len(self):,} points>"

    def _describe(self, content: int, threads: int | None = None) -> _native.Document:
        return _native.describe_crossing_points(self._input, self._native, content)

    def _point_count(self) -> int:
        return len(self) + 2 * len(self._input)

    def __getstate__(self) -> dict[str, Any]:
        return {**super().__getstate__(), "input": self._input}

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self._input = state["input"]


def any_crossing(
    segments: SegmentsLike, *, threads: int | None = None, progress: Progress | None = None
) -> tuple[int, int] | None:
    """Two segments that meet, if any do, in O(n log n) time however many pairs there are."""
    return _pair(_native.any_crossing(as_segments(segments), call(threads, progress)))


def is_simple(ring: ShapesLike, *, threads: int | None = None, progress: Progress | None = None) -> bool:
    """Whether a ring has three or more corners, and never crosses or touches itself."""
    return _native.is_simple(as_ring(ring), call(threads, progress))


def crossing_pairs(
    segments: SegmentsLike,
    *,
    algorithm: Algorithm = "auto",
    threads: int | None = None,
    progress: Progress | None = None,
) -> Indices:
    """(k, 2): every pair i < j of segments that meet, sorted."""
    return _native.crossing_pairs(as_segments(segments), _options(algorithm), call(threads, progress))


def crossing_points(
    segments: SegmentsLike,
    *,
    algorithm: Algorithm = "auto",
    threads: int | None = None,
    progress: Progress | None = None,
) -> CrossingPoints:
    """The distinct points where segments meet, with the segments through each."""
    ends = as_segments(segments)
    result = CrossingPoints._of(_native.crossing_points(ends, _options(algorithm), call(threads, progress)))
    result._input = ends
    return result


def red_blue_pairs(
    red: SegmentsLike,
    blue: SegmentsLike,
    *,
    algorithm: Algorithm = "auto",
    threads: int | None = None,
    progress: Progress | None = None,
) -> Indices:
    """(k, 2): every pair of a red and a blue segment that meet, sorted."""
    return _native.red_blue_pairs(
        as_segments(red), as_segments(blue), _options(algorithm), call(threads, progress)
    )


def count_red_blue_pairs(
    red: SegmentsLike, blue: SegmentsLike, *, threads: int | None = None, progress: Progress | None = None
) -> int:
    """The number of those pairs, without listing them. Segments of one colour may touch, but not cross."""
    return _native.count_red_blue_pairs(as_segments(red), as_segments(blue), call(threads, progress))


def any_circle_crossing(
    circles: ArrayLike, *, threads: int | None = None, progress: Progress | None = None
) -> tuple[int, int] | None:
    """Two circles that meet, if any do, among rows of x, y, radius. One strictly inside another does not."""
    return _pair(_native.any_circle_crossing(_as_circles(circles), call(threads, progress)))


def any_disc_overlap(
    discs: ArrayLike, *, threads: int | None = None, progress: Progress | None = None
) -> tuple[int, int] | None:
    """Two closed discs that share a point, if any do, among rows of x, y, radius."""
    return _pair(_native.any_disc_overlap(_as_circles(discs), call(threads, progress)))


def check_crossings(
    segments: SegmentsLike,
    result: CrossingPoints | ArrayLike,
    *,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Verdict:
    """Whether the points, or pairs from any source, are what `crossing_points` or `crossing_pairs` gives."""
    ends, how = as_segments(segments), call(threads, progress)
    if isinstance(result, CrossingPoints):
        return Verdict(_native.check_crossing_points(ends, result._native, how))
    return Verdict(_native.check_crossing_pairs(ends, as_indices(result, 2), how))


def check_red_blue_pairs(
    red: SegmentsLike,
    blue: SegmentsLike,
    pairs: ArrayLike,
    *,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Verdict:
    """Whether the pairs, from any source, are what `red_blue_pairs` gives."""
    how = call(threads, progress)
    return Verdict(
        _native.check_red_blue_pairs(as_segments(red), as_segments(blue), as_indices(pairs, 2), how)
    )
