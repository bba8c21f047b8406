"""Boolean operations on polygons."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, TypedDict, overload

from . import _native
from ._call import Verdict, call, member
from ._errors import InvalidInput
from ._shapes import Region, Shapes, ShapesLike, native_shapes
from ._types import Fill, Progress

if TYPE_CHECKING:
    from typing_extensions import Unpack

_Operation = _native.BooleanOperation
_NOTHING = Shapes([[]])


class _Options(TypedDict, total=False):
    fill: Fill
    grid: float
    threads: int | None
    progress: Progress | None


def _options(fill: Fill, grid: float) -> _native.BooleanOptions:
    return _native.BooleanOptions(member(_native.FillRule, fill, "fill"), float(grid))


def _combine(
    operation: _Operation,
    a: ShapesLike,
    b: ShapesLike,
    each: bool,
    options: _native.BooleanOptions,
    how: tuple[int, object],
) -> Region | Shapes:
    if not each:
        return Region._of(_native.combine(operation, native_shapes(a), native_shapes(b), options, how))
    first, second = Shapes(a), Shapes(b)
    result = _native.combine_each(operation, first._native, second._native, options, how)
    return Shapes._like(result, first if len(first) == result.size() else second)


@overload
def union(
    a: ShapesLike, b: ShapesLike | None = None, *, each: Literal[False] = ..., **options: Unpack[_Options]
) -> Region: ...
@overload
def union(
    a: ShapesLike, b: ShapesLike | None = None, *, each: Literal[True], **options: Unpack[_Options]
) -> Shapes: ...
def union(
    a: ShapesLike,
    b: ShapesLike | None = None,
    *,
    each: bool = False,
    fill: Fill = "evenodd",
    grid: float = 0,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Region | Shapes:
    """What any of the shapes covers, in one pass.

    The shapes need not be valid. The result is found exactly and then rounded, and is always valid.

    Args:
        each: Combine each shape of `a` with that of `b` at the same position, and keep the attributes of
            `a`. One shape goes with every shape of the other operand.
        fill: What the rings of a shape cover, by how often they wind around a point.
        grid: If positive, the corners are multiples of this.
    """
    return _combine(
        _Operation.union, a, _NOTHING if b is None else b, each, _options(fill, grid), call(threads, progress)
    )


@overload
def intersection(
    a: ShapesLike, b: ShapesLike, *, each: Literal[False] = ..., **options: Unpack[_Options]
) -> Region: ...
@overload
def intersection(
    a: ShapesLike, b: ShapesLike, *, each: Literal[True], **options: Unpack[_Options]
) -> Shapes: ...
def intersection(
    a: ShapesLike,
    b: ShapesLike,
    *,
    each: bool = False,
    fill: Fill = "evenodd",
    grid: float = 0,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Region | Shapes:
    """What both `a` and `b` cover, without lines and points of contact. The options are those of `union`."""
    return _combine(_Operation.intersection, a, b, each, _options(fill, grid), call(threads, progress))


@overload
def difference(
    a: ShapesLike, b: ShapesLike, *, each: Literal[False] = ..., **options: Unpack[_Options]
) -> Region: ...
@overload
def difference(
    a: ShapesLike, b: ShapesLike, *, each: Literal[True], **options: Unpack[_Options]
) -> Shapes: ...
def difference(
    a: ShapesLike,
    b: ShapesLike,
    *,
    each: bool = False,
    fill: Fill = "evenodd",
    grid: float = 0,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Region | Shapes:
    """What `a` covers and `b` does not. The options are those of `union`."""
    return _combine(_Operation.difference, a, b, each, _options(fill, grid), call(threads, progress))


@overload
def symmetric_difference(
    a: ShapesLike, b: ShapesLike, *, each: Literal[False] = ..., **options: Unpack[_Options]
) -> Region: ...
@overload
def symmetric_difference(
    a: ShapesLike, b: ShapesLike, *, each: Literal[True], **options: Unpack[_Options]
) -> Shapes: ...
def symmetric_difference(
    a: ShapesLike,
    b: ShapesLike,
    *,
    each: bool = False,
    fill: Fill = "evenodd",
    grid: float = 0,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Region | Shapes:
    """What exactly one of `a` and `b` covers. The options are those of `union`."""
    return _combine(
        _Operation.symmetric_difference, a, b, each, _options(fill, grid), call(threads, progress)
    )


def check_boolean(
    operation: Literal["union", "intersection", "difference", "symmetric_difference"],
    a: ShapesLike,
    b: ShapesLike,
    result: ShapesLike,
    *,
    fill: Fill = "evenodd",
    grid: float = 0,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Verdict:
    """Whether one shape, from any source, is valid and oriented, and covers what the operation should."""
    if (claim := native_shapes(result)).size() != 1:
        raise InvalidInput(f"the result must be one shape, not {claim.size()}")
    kind, options = member(_Operation, operation, "the operation"), _options(fill, grid)
    return Verdict(
        _native.check_boolean(
            kind, native_shapes(a), native_shapes(b), claim, options, call(threads, progress)
        )
    )
