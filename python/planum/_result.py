"""The base of the results that wrap a native one."""

from functools import cached_property
from typing import Any, ClassVar, Generic, Protocol, TypeVar

import numpy as np

from ._drawable import Drawable
from ._source import Source
from ._types import Floats


class _HasArrays(Protocol):
    def arrays(self) -> dict[str, Any]: ...


Native = TypeVar("Native", bound=_HasArrays)


class Result(Drawable, Generic[Native]):
    """It pickles as plain arrays, and makes its NumPy views only when they are asked for."""

    _native_type: ClassVar[Any]

    def __init__(self, source: Source, native: Native) -> None:
        self._source = source
        self._native = native

    @cached_property
    def points(self) -> Floats:
        """(n, 2): the input, not copied if it was an array of doubles. A null geometry's row is NaN."""
        return self._source.per_row(self._source.xy, np.nan)

    def _point_count(self) -> int:
        return len(self._source)

    def __getstate__(self) -> dict[str, Any]:
        return {"input": self._source.portable(), "arrays": self._native.arrays()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._source = Source(state["input"])
        self._native = self._native_type(state["arrays"])
