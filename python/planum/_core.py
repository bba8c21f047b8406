"""Boxes and sample points."""

from typing import Literal

from . import _native
from ._call import call, member, whole_number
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
    kind = member(_native.Distribution, distribution, "the distribution")
    count, dimension = whole_number(count, "count", 2**64), whole_number(dimension, "dimension", 2**64)
    seed = whole_number(seed, "seed", 2**64)
    coordinates = _native.generate(kind, count, dimension, seed, call(threads, progress))
    return coordinates.reshape(count, dimension)
