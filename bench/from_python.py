"""The package beside scipy, pandas and the C++ library. Each returns two figures, the package's first."""

import ctypes
import os
import subprocess
import sys
from functools import partial
from pathlib import Path

import numpy as np
import pandas
import scipy.spatial

import measure
import planum


def delaunay_beside_scipy(count: int) -> tuple[float, float]:
    points = planum.generate("uniform", count)
    last = {}

    def ours() -> None:
        last["ours"] = planum.delaunay(points, threads=1).simplices

    def theirs() -> None:
        last["theirs"] = scipy.spatial.Delaunay(points).simplices

    times = measure.in_turns(partial(measure.seconds, ours), partial(measure.seconds, theirs))
    first, second = (np.unique(np.sort(triangles), axis=0) for triangles in last.values())
    if not np.array_equal(first, second):
        print("scipy, which is inexact, has other triangles.")
    return times


def delaunay_beside_cpp(count: int) -> tuple[float, float]:
    """The time is for one call, up to the array of simplices."""
    sets = planum.generate("uniform", max(count, 100_000)).reshape(-1, count, 2)
    arrays = list(sets)
    timed = ctypes.CDLL(str(measure.BUILD / "bench/libtimed_call.so")).time_delaunay
    timed.argtypes, timed.restype = [ctypes.c_void_p, ctypes.c_size_t, ctypes.c_size_t], ctypes.c_double

    def calls() -> None:
        for points in arrays:
            _ = planum.delaunay(points, threads=1).simplices

    ours, cpp = measure.in_turns(
        partial(measure.seconds, calls), partial(timed, sets.ctypes.data, len(sets), count), 41
    )
    return ours / len(sets), cpp / len(sets)


def table_of(count: int, scratch: Path) -> Path:
    if not (path := scratch / f"{count}.csv").exists():
        planum.write(path, planum.generate("uniform", count))
    return path


def reading_beside_pandas(count: int, cores: int, scratch: Path) -> tuple[float, float]:
    """Both may use threads, so each runs in a process that is held to so many cores."""
    path = table_of(count, scratch)
    if not np.allclose(planum.read(path).points, pandas.read_csv(path), rtol=0, atol=1e-15):
        raise AssertionError("the sides disagree")

    def seconds(module: str, call: str) -> float:
        hold = f"import os, time; os.sched_setaffinity(0, {sorted(os.sched_getaffinity(0))[:cores]})"
        program = f"{hold}; import {module}; t = time.perf_counter(); {call}; print(time.perf_counter() - t)"
        return float(subprocess.check_output([sys.executable, "-c", program]))

    ours, theirs = _readers(path)
    return measure.in_turns(partial(seconds, *ours), partial(seconds, *theirs))


def reading_memory(count: int, scratch: Path) -> tuple[float, float]:
    ours, theirs = (
        measure.peak_of([sys.executable, "-c", f"import {module}; {call}"])
        for module, call in _readers(table_of(count, scratch))
    )
    return ours, theirs


def _readers(path: Path) -> list[tuple[str, str]]:
    return [
        ("planum", f"planum.read({str(path)!r}).points"),
        ("pandas", f"pandas.read_csv({str(path)!r}, engine='c')"),
    ]
