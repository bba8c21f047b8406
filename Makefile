# Short names for the CMake presets and the scripts. Each target installs the system packages that it lacks.
PYTHON ?= python3
PREFIX ?= /usr/local
VENV := .venv/bin

.PHONY: all demo test lint format bench pictures install clean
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

lint: packages-lint .venv/lint.installed
	cmake --preset test $(CMAKE_FLAGS)
	scripts/lint

format: packages-lint .venv/lint.installed
	scripts/lint --format

bench: all packages-bench
	cmake --preset bench $(CMAKE_FLAGS)
	cmake --build --preset bench --target planum_bench
	$(PYTHON) bench/run.py $(ARGS)

pictures: all
	scripts/draw-pictures

install: all
	cmake --install build --prefix $(PREFIX)

clean:
	rm -rf build build-bench build-debug .venv

packages-%:
	@scripts/install-packages $*

.venv/%.installed: requirements/%.txt
	test -x $(VENV)/pip || $(PYTHON) -m venv .venv
	$(VENV)/pip install --quiet --disable-pip-version-check -r $<
	touch $@
