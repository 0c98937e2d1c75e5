PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready

.PHONY: demo test verify bench schemas

demo: $(READY)
	$(BIN)/designcheck check samples
	$(BIN)/designcheck report samples -o build/samples.pdf

test: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/pytest -n auto --dist worksteal

verify: $(READY)
	PYTHONPATH=tests $(BIN)/python -m calculix

bench: $(READY)
	$(BIN)/pip install --quiet -e ".[bench]"
	$(BIN)/python -m compileall -q src
	$(BIN)/python benchmarks/run.py

schemas: $(READY)
	$(BIN)/designcheck schemas -o schemas

$(READY): pyproject.toml
	$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'designcheck needs Python 3.11 or later')"
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet -e ".[dev]"
	$(BIN)/python -m compileall -q src
	touch $@
