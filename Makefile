SHELL := bash
.SHELLFLAGS := -o pipefail -c
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
COMMA := ,
FOLDERS := derivations codegen templates native generated models formats diagrams cli
KERNELS := $(shell find generated native -name '*.pyx' -o -name '*.pxi' -o -name '*.h')

.PHONY: demo test audit layout lint check check-generated docs verify mutate
.PHONY: check-installs check-instruction-sets check-sanitisers check-release check-browser clean
.PHONY: wheels check-wheel check-oldest check-python3.12 check-python3.13 check-clang check-arm

# Shows the build's own lines of progress, and all that pip said only if it fails.
install = mkdir -p build && $(BIN)/python -m pip install --verbose --editable $(1) 2>&1 \
	| tee build/install.log | { grep --line-buffered -o 'relsym: .*' || true; } \
	|| { tail -n 60 build/install.log; exit 1; }

demo: $(VENV)/.installed
	$(BIN)/python examples/bridge_pipeline.py

test: $(VENV)/.tools layout
	$(BIN)/python -m pytest -q -n auto

audit: $(VENV)/.tools
	$(BIN)/python -m pytest -q -n auto -m audit

# Editors, mypy and import-linter read folders, so they get links laid out as an install is.
layout:
	@rm -rf build/layout && mkdir -p build/layout/relsym
	@ln -s $(addprefix ../../../,$(wildcard runtime/*) $(FOLDERS)) build/layout/relsym

lint: $(VENV)/.tools layout
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	PATH="$(abspath $(BIN)):$$PATH" cython-lint $(shell find native -name '*.pxi')
	$(BIN)/mypy -p relsym
	PYTHONPATH=build/layout $(BIN)/lint-imports --no-cache

check: check-generated docs lint verify

check-generated: $(VENV)/.tools
	$(BIN)/relsym generate --check

docs: $(VENV)/.tools
	$(BIN)/python docs/site/build.py

verify: $(VENV)/.tools
	$(BIN)/relsym verify

mutate: $(VENV)/.tools
	$(BIN)/relsym verify --mutate

check-browser: docs
	$(BIN)/python -m pytest -q -m browser

check-release: $(VENV)/.tools
	$(BIN)/python tests/promises/check_release.py

# Each of these builds from source. TESTS narrows what they run; docs/installing.md has the rest.
wheels:
	tests/platforms.sh wheels $(PYTHON)

check-wheel check-oldest check-clang check-arm:
	tests/platforms.sh $(@:check-%=%) $(PYTHON)

check-python3.12 check-python3.13:
	tests/platforms.sh python $(@:check-%=%)

check-installs:
	tests/check_installs.sh $(PYTHON)

check-instruction-sets:
	RELSYM_CPU=baseline $(MAKE) test
	RELSYM_CPU=avx2 $(MAKE) test

# Python itself is not instrumented, so the sanitiser's runtime has to be loaded before it. The C++
# runtime goes with it, or the first exception inside SciPy or matplotlib aborts.
check-sanitisers: export RELSYM_CFLAGS = -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
check-sanitisers:
	rm -rf build/sanitised && git clone --quiet . build/sanitised
	$(MAKE) -C build/sanitised $(VENV)/.tools
	cd build/sanitised && ASAN_OPTIONS=detect_leaks=0 \
		LD_PRELOAD="$$($(CC) -print-file-name=libasan.so) $$($(CC) -print-file-name=libstdc++.so)" \
		$(BIN)/python -m pytest -q -n auto tests/runtime tests/native/test_ufuncs.py

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml setup.py $(KERNELS) | $(BIN)/python
	@echo 'Installing relsym in $(VENV), which takes a few minutes'
	@$(call install,.)
	touch $@

$(VENV)/.tools: pyproject.toml setup.py $(KERNELS) | $(BIN)/python
	@echo 'Installing relsym and its tools in $(VENV), which takes a few minutes'
	@$(call install,'.[test$(COMMA)lint$(COMMA)docs]')
	touch $@ $(VENV)/.installed

clean:
	rm -rf build dist *.egg-info $(VENV)
	find generated -name '*.so' -delete
