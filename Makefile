PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
JHU ?= $(or $(EPIBELL_TEST_DATA),../shared/data)/jhu

.PHONY: demo test bench lint format check-install clean

demo: $(VENV)/.app
	@$(BIN)/epibell demo $(ARGS)

# Many tests wait at the platforms' real pace, so there is one more worker than there are processors.
# Bytecode is kept, or each worker and each process that a test starts would compile all the source again.
test: export PYTHONDONTWRITEBYTECODE =
test: export OPENBLAS_NUM_THREADS = 1
test: $(VENV)/.test
	$(BIN)/pytest -n $$($(BIN)/python -c "import os; print((os.cpu_count() or 1) + 1)") --dist worksteal $(ARGS)

bench: $(VENV)/.test
	$(BIN)/python -m benchmarks.speed $(JHU) $(ARGS)

lint: $(VENV)/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/deptry core rules bot
	$(BIN)/lint-imports --no-logo

format: $(VENV)/.lint
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .

check-install:
	PYTHON=$(PYTHON) bash .ci/check-install

clean:
	rm -rf $(VENV) dist epibell-demo

$(VENV)/.app: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable .
	@touch $@

$(VENV)/.test $(VENV)/.lint: $(VENV)/.%: $(VENV)/.app
	$(BIN)/pip install --quiet --editable '.[$*]'
	@touch $@
