PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
KERNELS := $(shell find generated -name '*.pyx' -o -name '*.h')

.PHONY: demo test lint clean

demo: $(VENV)/.installed
	$(BIN)/python examples/bridge_pipeline.py

test: $(VENV)/.tools
	$(BIN)/python -m pytest -q -n auto

# mypy and import-linter read folders, so they get the tree as it is laid out when installed.
lint: $(VENV)/.tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	rm -rf build/layout && mkdir -p build/layout
	cp -R runtime build/layout/relsym
	cp -R derivations codegen templates generated models cli build/layout/relsym
	MYPYPATH=build/layout $(BIN)/mypy -p relsym
	PYTHONPATH=build/layout $(BIN)/lint-imports --no-cache

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml setup.py $(KERNELS) | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/.tools: pyproject.toml setup.py $(KERNELS) | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[test,lint]'
	touch $@ $(VENV)/.installed

clean:
	rm -rf build dist *.egg-info $(VENV)
	find generated -name '*.so' -delete
