"""The types that the whole package shares."""

from collections.abc import Callable
from typing import Any, Literal, Protocol, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.int32]
Progress: TypeAlias = Callable[[float], object]
Fill: TypeAlias = Literal["evenodd", "nonzero", "positive", "negative"]
Box: TypeAlias = tuple[float, float, float, float]


class HasGeoInterface(Protocol):
    @property
    def __geo_interface__(self) -> Any: ...


PointsLike: TypeAlias = ArrayLike | HasGeoInterface | dict[str, Any] | list[Any]
"""An (n, 2) array or list, a data frame, a `Layer`, or one or many shapes."""
