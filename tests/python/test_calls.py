"""Threads, progress, interrupts and forks."""

import pickle
import sys
import threading

import numpy as np
import pytest

import planum

XY = planum.generate("uniform", 200_000)


def test_threads_do_not_matter():
    assert np.array_equal(planum.delaunay(XY, threads=1).simplices, planum.delaunay(XY, threads=3).simplices)
    with pytest.raises(planum.InvalidInput, match="threads"):
        planum.delaunay(XY, threads=-1)


@pytest.mark.parametrize("count", [3, len(XY)])
def test_progress_rises_to_one_on_the_calling_thread(count):
    reports = []
    planum.voronoi(XY[:count], progress=lambda done: reports.append((done, threading.get_ident())))
    assert reports == sorted(reports)
    assert reports.count((1, threading.get_ident())) == 1
    assert {thread for _, thread in reports} == {threading.get_ident()}


def test_an_exception_from_progress_reaches_the_caller():
    with pytest.raises(ZeroDivisionError):
        planum.voronoi(XY, progress=lambda done: 1 / 0)


def test_other_threads_run_meanwhile():
    """With no switching by time, the main thread can only go on if the call lets go of the lock."""
    events = []
    worker = threading.Thread(target=lambda: events.append(planum.voronoi(XY, threads=1)))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        worker.start()
        events.append("meanwhile")
        worker.join()
    finally:
        sys.setswitchinterval(interval)
    assert events[0] == "meanwhile"


def test_ctrl_c_stops_a_call_midway(python):
    program = """
import os, signal, threading, planum
points = planum.generate("uniform", 1_000_000)
reports = []
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(0.05, os.kill, (os.getpid(), signal.SIGINT)).start()
try:
    planum.voronoi_cells(points, (0, 0, 1, 1), progress=reports.append)
except KeyboardInterrupt:
    print(1 in reports, len(planum.delaunay(points).simplices) > 0)
"""
    assert python(program) == "False True\n"


def test_forking_between_and_during_calls_does_not_hang(python):
    program = """
import os, signal, threading, planum
points = planum.generate("uniform", 60_000)
count = len(planum.delaunay(points).simplices)
threading.Thread(target=lambda: [planum.delaunay(points) for _ in range(30)]).start()
for _ in range(10):
    if (child := os.fork()) == 0:
        signal.alarm(60)
        os._exit(len(planum.delaunay(points).simplices) != count)
    assert os.waitpid(child, 0)[1] == 0
print(len(planum.delaunay(points).simplices) == count)
"""
    assert python(program) == "True\n"


@pytest.mark.parametrize("progress", ["None", "lambda done: time.sleep(0.01)"])
def test_the_interpreter_exits_while_a_daemon_thread_is_in_a_call(progress, python):
    program = f"""
import threading, time, planum
def work():
    while True:
        planum.delaunay(planum.generate("uniform", 20_000), progress={progress})
threading.Thread(target=work, daemon=True).start()
time.sleep(0.1)
print("leaving")
"""
    assert python(program) == "leaving\n"


def test_errors_cross_processes_whole():
    error = pickle.loads(pickle.dumps(planum.InvalidInput("bad", 7)))
    assert (str(error), error.row) == ("bad", 7)
    with pytest.raises(planum.LimitExceeded):
        planum.generate("grid", 10**10)
