"""Runs the manual's examples as a user would: against an installed Planum, in an empty folder.

A `text` block right after an example is what the example must print.
"""

import os
import pathlib
import re
import shutil
import subprocess

import pytest

ROOT = pathlib.Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def examples(page, language):
    pattern = rf"^```{language}\n((?:(?!```).*\n)*)```\n(?:\n```text\n((?:(?!```).*\n)*)```)?"
    return re.findall(pattern, page.read_text(), re.MULTILINE)


def commands(page):
    return [
        (code, output) for code, output in examples(page, "sh") if re.search(r"(^|\| )planum ", code, re.M)
    ]


PROGRAMS = {
    f"{page.stem}_{number}": example
    for page in PAGES
    for number, example in enumerate(examples(page, "cpp"), 1)
}


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, check=False, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def prefix(build, tmp_path_factory):
    folder = tmp_path_factory.mktemp("prefix")
    run("cmake", "--install", build, "--prefix", folder)
    return folder


@pytest.fixture(scope="module")
def consumer(prefix, tmp_path_factory):
    """The build folder of a separate project that finds the installed package."""
    folder = tmp_path_factory.mktemp("consumer")
    shutil.copytree(ROOT / "tests/project/consumer", folder, dirs_exist_ok=True)
    for name, (code, _) in PROGRAMS.items():
        (folder / f"{name}.cpp").write_text(code)
    run("cmake", "-S", folder, "-B", folder / "build", "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={prefix}")
    run("cmake", "--build", folder / "build")
    return folder / "build"


@pytest.mark.parametrize("name", PROGRAMS)
def test_program(name, consumer, tmp_path):
    printed = run(consumer / name, cwd=tmp_path)
    assert printed == (PROGRAMS[name][1] or printed)


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=lambda page: page.name)
def test_commands(page, prefix, tmp_path):
    environment = os.environ | {"PATH": f"{prefix / 'bin'}{os.pathsep}{os.environ['PATH']}"}
    for code, output in commands(page):
        printed = run("bash", "-e", "-o", "pipefail", "-c", code, cwd=tmp_path, env=environment)
        assert printed == (output or printed)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if examples(page, "python")], ids=lambda page: page.name
)
def test_python(page, python, tmp_path):
    for code, output in examples(page, "python"):
        printed = python(code, cwd=tmp_path)
        assert printed == (output or printed)


def test_answers_hold_in_a_program_built_with_fast_math(consumer):
    assert run(consumer / "fast_math") == "all right\n"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```", "", page.read_text(), flags=re.DOTALL)
    for target in re.findall(r"\]\((?!https?:)([^)#]+)", prose):
        assert (page.parent / target).exists(), target
