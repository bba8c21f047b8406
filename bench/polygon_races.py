"""Crossings and Booleans beside their peers. Each side runs in a process of its own, on the same file."""

import json
import math
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import measure

PEER_NAMES = {
    "geos": "GEOS",
    "clipper": "Clipper2",
    "clipper-cascade": "Clipper2 in a cascade",
    "cgal": "CGAL",
    "boost": "Boost.Geometry",
}
IN_PYTHON = {"geos", "clipper", "clipper-cascade"}
ROUNDS = 5

# A turn repeats quick work for this long, so that a cold process does not decide its time.
TURN_SECONDS = 0.2

# A peer that takes so many times as long as another is not run again.
HOPELESS = 2


@dataclass(frozen=True)
class Turn:
    seconds: float
    total: float
    memory: float
    process_seconds: float


@dataclass(frozen=True)
class Race:
    """One workload of `planum_bench` at one size."""

    workload: str | Path
    task: str
    count: int
    scratch: Path
    _first_turns: dict[str, Turn] = field(default_factory=dict)

    def beside_fastest(self, peers: list[str], ours: str = "planum") -> tuple[float, float, str]:
        """Planum's seconds, the fastest peer's, and its name. It is quickest with that peer first."""
        trials: dict[str, Turn] = {}
        for peer in peers:
            best = min(trials.values(), key=lambda turn: turn.seconds, default=None)
            try:
                trials[peer] = self._first_turn(peer, self._patience(best) if best else None)
            except subprocess.TimeoutExpired:
                continue
        least = min(turn.seconds for turn in trials.values())
        contenders = [peer for peer, turn in trials.items() if turn.seconds <= HOPELESS * least]
        seconds = self._medians([ours, *contenders])
        fastest = min(contenders, key=seconds.__getitem__)
        return seconds[ours], seconds[fastest], PEER_NAMES[fastest]

    def memory_beside_geos(self) -> tuple[float, float]:
        return self._first_turn("planum").memory, self._first_turn("geos").memory

    def _patience(self, best: Turn) -> float:
        """Long enough for a rival of the best turn, with the time to build Python objects for its input."""
        return 5 + 3 * best.process_seconds + self._operands.stat().st_size / 1e6

    def _medians(self, sides: list[str]) -> dict[str, float]:
        """The sides take turns. A first turn that an earlier row needed counts as the first round."""
        turns = {side: [self._first_turn(side)] for side in sides}
        for _ in range(ROUNDS - 1):
            for side in sides:
                turns[side].append(self._turn(side))
        return {side: statistics.median(turn.seconds for turn in turns[side]) for side in sides}

    def _first_turn(self, side: str, timeout: float | None = None) -> Turn:
        if side not in self._first_turns:
            turn = self._turn(side, timeout)
            ours = turn if side == "planum" else self._first_turn("planum")
            if not math.isclose(turn.total, ours.total, rel_tol=0 if self.task == "crossings" else 1e-5):
                raise AssertionError(f"{self.workload}: {side} finds {turn.total}, and Planum {ours.total}")
            self._first_turns[side] = turn
        return self._first_turns[side]

    def _turn(self, side: str, timeout: float | None = None) -> Turn:
        command: measure.Arguments = [measure.RACER, "side", side, self.workload, self.count]
        if side in IN_PYTHON:
            command = [sys.executable, measure.ROOT / "bench/polygons/python_side.py", side, self.task]
        start = time.perf_counter()
        figures = json.loads(measure.output_of([*command, TURN_SECONDS, self._operands], timeout))
        return Turn(**figures, process_seconds=time.perf_counter() - start)

    @cached_property
    def _operands(self) -> Path:
        path = self.scratch / f"{Path(self.workload).stem}-{self.count}.operands"
        measure.output_of([measure.RACER, "save", self.workload, self.count, path])
        return path
