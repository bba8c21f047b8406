import os
import pathlib

import pytest


@pytest.fixture(scope="session")
def build(pytestconfig):
    """The folder of the CMake build under test."""
    return pathlib.Path(os.environ.get("PLANUM_BUILD", pytestconfig.rootpath / "build")).resolve()
