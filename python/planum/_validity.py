"""Validation and repair."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, TypedDict, overload

from . import _native
from ._call import call, member
from ._shapes import Region, Shapes, ShapesLike
from ._types import Fill, Progress

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True)
class Problem:
    """What is wrong with a shape, and where."""

    shape: int

    flaw: str
    """`open_ring`, `short_ring`, `crossing`, `overlap`, `self_touch`, `hole_outside_shell`, `nested_holes`,
    `nested_shells` or `disconnected_interior`."""

    ring: int
    """A ring at fault, counted through the shape's polygons, each shell before its holes."""

    point: tuple[float, float]
    message: str


def validate(
    shapes: ShapesLike, *, threads: int | None = None, progress: Progress | None = None
) -> list[Problem]:
    """One problem for each shape that breaks the OGC simple-features rules.

    A ring from a file or from GeoJSON must repeat its first point. One that is an array need not.
    """
    given = Shapes(shapes)
    rows = _native.validate(given._native, given._open_rings, call(threads, progress))
    return [Problem(shape, flaw, ring, (x, y), message) for shape, flaw, ring, (x, y), message in rows]


def is_valid(shapes: ShapesLike) -> bool:
    """Whether every shape is valid."""
    return not validate(shapes)


class _Options(TypedDict, total=False):
    fill: Fill | None
    grid: float
    threads: int | None
    progress: Progress | None


@overload
def repair(shapes: ShapesLike, *, each: Literal[False] = ..., **options: Unpack[_Options]) -> Region: ...
@overload
def repair(shapes: ShapesLike, *, each: Literal[True], **options: Unpack[_Options]) -> Shapes: ...
def repair(
    shapes: ShapesLike,
    *,
    each: bool = False,
    fill: Fill | None = None,
    grid: float = 0,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Region | Shapes:
    """The valid form of a shape. Several are dissolved into one.

    Args:
        each: Keep the shapes apart, with their attributes.
        fill: Without a rule, no lobe is lost: a ring covers all that it winds around, either way.
        grid: If positive, the corners are multiples of this.
    """
    given = Shapes(shapes)
    options = _native.RepairOptions(None if fill is None else member(_native.FillRule, fill, "fill"), grid)
    if each:
        return Shapes._like(_native.repair_each(given._native, options, call(threads, progress)), given)
    return Region._of(_native.repair(given._native, options, call(threads, progress)))
