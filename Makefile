PYTHON ?= python3
BIN := .venv/bin
BENCHMARKS := audit_speed crack_speed cold_start table_speed shell_speed service_rate sweep_speed impact_cores

# The tools are installed uncompiled, which is quicker as long as what is imported can be cached.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test test-all lint docs mutate lock corpus studies verification bench

demo: .venv/product
	mkdir -p build
	$(BIN)/tankcheck check examples/buried-fire-tank.yaml --rules eurocode; test $$? -eq 1
	$(BIN)/tankcheck check examples/buried-fire-tank.yaml --rules eurocode -o build/report.html; test $$? -eq 1
	$(BIN)/tankcheck fix examples/buried-fire-tank.yaml --rules eurocode -o build/fixed-tank.yaml
	$(BIN)/tankcheck check build/fixed-tank.yaml --rules eurocode -o build/fixed-tank-audit.txt
	@tail -n 1 build/fixed-tank-audit.txt
	@echo "The report of the tank as it was designed is build/report.html"

test: .venv/tools
	$(MAKE) -j2 lint docs
	$(MAKE) mutate
	$(BIN)/pytest -q -n auto --dist worksteal

test-all: lint docs mutate
	$(BIN)/pytest -q -n auto --dist worksteal --thorough

lint: .venv/tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/tools
	$(BIN)/sphinx-build -q -W --keep-going docs docs/_build/html

mutate: .venv/tools
	$(BIN)/python tools/mutate_rules.py

# A version that is not yet released may be locked again. A released one keeps the line in its snapshot.
lock: .venv/tools
	$(BIN)/python tools/freeze_rules.py --unlock
	$(BIN)/tankcheck rules lock rules/tankcheck_rules

corpus: .venv/tools
	$(BIN)/python tools/corpus.py

studies: .venv/tools
	for name in three_codes soil is3370; do $(BIN)/python docs/_generate/studies/$$name.py || exit; done

verification: .venv/tools
	$(BIN)/pytest -q --thorough --record

bench: .venv/tools
	status=0; for name in $(BENCHMARKS); do \
		echo "== $$name"; $(BIN)/python benchmarks/$$name.py || status=1; \
	done; exit $$status

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/product: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install -q -e .
	touch $@

.venv/tools: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install -q --no-compile -e '.[service,docs,dev,bench]'
	touch $@ .venv/product
