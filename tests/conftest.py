import os
import subprocess
import sys

import pytest


@pytest.fixture(scope="session")
def build(pytestconfig):
    """The folder of the CMake build under test."""
    return pytestconfig.rootpath / "build"


@pytest.fixture(scope="session")
def python(build):
    """Runs a program in a new interpreter that can import the built package, and returns what it prints."""

    def run(code, **options):
        environment = os.environ | {"PYTHONPATH": str(build / "python"), "MPLBACKEND": "agg"}
        done = subprocess.run(
            [sys.executable, "-c", code],
            capture_output=True,
            text=True,
            env=environment,
            timeout=120,
            **options,
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run


@pytest.fixture
def axes():
    from matplotlib.figure import Figure

    return Figure().gca()
