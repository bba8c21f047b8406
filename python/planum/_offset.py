"""Offsetting, or buffering."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, TypeAlias, TypedDict, overload

from . import _native
from ._call import call, member, whole_number
from ._shapes import Lines, LinesLike, Region, Shapes, ShapesLike
from ._types import Fill, Progress

if TYPE_CHECKING:
    from typing_extensions import Unpack

Join: TypeAlias = Literal["round", "mitre", "miter", "square"]
Cap: TypeAlias = Literal["round", "square", "flat"]


class _Options(TypedDict, total=False):
    join: Join
    quarter_segments: int
    mitre_limit: float
    grid: float
    threads: int | None
    progress: Progress | None


def _options(
    join: Join, cap: Cap, quarter_segments: int, mitre_limit: float, fill: Fill, grid: float
) -> _native.OffsetOptions:
    return _native.OffsetOptions(
        member(_native.Join, join, "join"),
        member(_native.Cap, cap, "cap"),
        whole_number(quarter_segments, "quarter_segments", 2**32),
        mitre_limit,
        member(_native.FillRule, fill, "fill"),
        grid,
    )


@overload
def offset(
    shapes: ShapesLike,
    distance: float,
    *,
    each: Literal[False] = ...,
    fill: Fill = ...,
    **options: Unpack[_Options],
) -> Region: ...
@overload
def offset(
    shapes: ShapesLike, distance: float, *, each: Literal[True], fill: Fill = ..., **options: Unpack[_Options]
) -> Shapes: ...
def offset(
    shapes: ShapesLike,
    distance: float,
    *,
    each: bool = False,
    join: Join = "round",
    quarter_segments: int = 8,
    mitre_limit: float = 5,
    fill: Fill = "evenodd",
    grid: float = 0,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Region | Shapes:
    """The union of polygons, grown by a positive distance or shrunk by a negative one.

    `offset_lines` takes lines and points.

    Args:
        each: Offset each shape by itself, and keep its attributes.
        join: How the gap between two offset edges is filled.
        quarter_segments: The chords in a quarter circle.
        mitre_limit: How far a mitre may reach from its corner, in multiples of the distance.
        fill, grid: As for `union`.
    """
    given, how = Shapes(shapes), call(threads, progress)
    options = _options(join, "round", quarter_segments, mitre_limit, fill, grid)
    if each:
        return Shapes._like(_native.offset_each(given._native, distance, options, how), given)
    return Region._of(_native.offset(given._native, distance, options, how))


@overload
def offset_lines(
    lines: LinesLike,
    distance: float,
    *,
    each: Literal[False] = ...,
    cap: Cap = ...,
    **options: Unpack[_Options],
) -> Region: ...
@overload
def offset_lines(
    lines: LinesLike, distance: float, *, each: Literal[True], cap: Cap = ..., **options: Unpack[_Options]
) -> Shapes: ...
def offset_lines(
    lines: LinesLike,
    distance: float,
    *,
    each: bool = False,
    join: Join = "round",
    cap: Cap = "round",
    quarter_segments: int = 8,
    mitre_limit: float = 5,
    grid: float = 0,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Region | Shapes:
    """What is within a distance of lines or points. The other options are those of `offset`.

    A closed path has a join instead of caps. A point has only its caps: a disc or a square.
    """
    given, how = Lines(lines), call(threads, progress)
    options = _options(join, cap, quarter_segments, mitre_limit, "evenodd", grid)
    if each:
        return Shapes._like(_native.offset_each_line(given._native, distance, options, how), given)
    return Region._of(_native.offset_lines(given._native, distance, options, how))
