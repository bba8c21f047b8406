# Short names for the CMake presets and the scripts. Each target installs the system packages that it lacks.
PYTHON ?= python3
PREFIX ?= /usr/local
VENV := .venv/bin

.PHONY: all demo test wheel lint format bench pictures install clean
.NOTPARALLEL:

all: packages-build
	cmake --preset release $(CMAKE_FLAGS)
	cmake --build --preset release

demo: all
	build/planum generate clusters -n 6000 | build/planum delaunay - --check -o build/demo.svg
	@echo "The picture is in build/demo.svg"

test: packages-test .venv/test.installed
	cmake --preset test $(CMAKE_FLAGS)
	cmake --build --preset test
	ctest --preset test --parallel 2
	$(VENV)/pytest

wheel: packages-test .venv/wheel.installed
	scripts/build-wheel

lint: packages-lint .venv/test.installed .venv/lint.installed
	cmake --preset test $(CMAKE_FLAGS)
	cmake --build --preset test --target planum_stubs
	scripts/lint

format: packages-lint .venv/lint.installed
	scripts/lint --format

bench: packages-bench .venv/test.installed .venv/bench.installed
	cmake --preset bench $(CMAKE_FLAGS)
	cmake --build --preset bench
	PYTHONPATH=build/python $(VENV)/python bench/run.py $(ARGS)

pictures: all
	scripts/draw-pictures

install: all
	cmake --install build --prefix $(PREFIX)

clean:
	rm -rf build build-debug dist .venv

packages-%:
	@scripts/install-packages $*

.venv/%.installed: requirements/%.txt
	test -x $(VENV)/pip || $(PYTHON) -m venv .venv
	$(VENV)/pip install --quiet --disable-pip-version-check -r $<
	touch $@
