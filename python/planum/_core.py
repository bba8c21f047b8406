"""Boxes and sample points."""

from typing import Literal

from . import _native
from ._call import call, whole_number
from ._errors import InvalidInput
from ._source import Source
from ._types import Box, Floats, PointsLike, Progress


def bounding_box(points: PointsLike) -> Box | None:
    """xmin, ymin, xmax, ymax; or None for no points."""
    xy = Source(points).xy
    xmin, ymin, xmax, ymax = _native.bounding_box(xy)
    return (xmin, ymin, xmax, ymax) if len(xy) else None


def generate(
    distribution: Literal["uniform", "disc", "circle", "grid", "gaussian", "clusters"],
    count: int,
    *,
    dimension: int = 2,
    seed: int = 0,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Floats:
    """(count, dimension): sample points, the same as the command and the C++ library give for the seed."""
    kinds = _native.Distribution.__members__
    if distribution not in kinds:
        raise InvalidInput(f"the distribution must be one of {', '.join(kinds)}, not {distribution!r}")
    count, dimension = whole_number(count, "count", 2**64), whole_number(dimension, "dimension", 2**64)
    seed = whole_number(seed, "seed", 2**64)
    coordinates = _native.generate(kinds[distribution], count, dimension, seed, call(threads, progress))
    return coordinates.reshape(count, dimension)
