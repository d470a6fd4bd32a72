# PyQGIS belongs to the system's Python, which is not always the python3 on PATH.
QGIS_PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)
export QGIS_PYTHON
export PYTHONDONTWRITEBYTECODE = 1
VENV ?= .build/venv
TOOLS = $(abspath $(VENV))/bin

.PHONY: demo test second-qgis bench bench-diagnosis trial package security lint translations reference release-record screenshots tools

demo:
	@sh .ci/install run
	@$(QGIS_PYTHON) tests/demo.py

# A file's tests share a Desktop or a database, so they stay in one process.
test: tools
	$(TOOLS)/pytest $(or $(ARGS),--numprocesses auto --maxprocesses 4 --dist loadfile)

# The tests on QGIS 3.40, in a chroot. Needs root. QGIS=3.44 takes that version, and JOBS=2 two processes.
second-qgis:
	sh .ci/second-qgis $(if $(ARGS),pytest $(ARGS))

package: security
	@$(QGIS_PYTHON) -I .ci/package.py .

# The plugin repository refuses an upload that has any finding.
security: $(VENV)/installed
	$(TOOLS)/bandit --quiet --ignore-nosec --recursive __init__.py plugin processing

# Every job, or some: make bench ARGS="network-2772 gsi". ARGS=--help lists them.
bench:
	@sh .ci/install run
	@$(QGIS_PYTHON) benchmarks/run.py $(ARGS)
	$(if $(ARGS),,@$(MAKE) --no-print-directory bench-diagnosis)

bench-diagnosis:
	@sh .ci/install run
	@$(QGIS_PYTHON) benchmarks/verdicts/speed.py $(ARGS)

# How often the verdict is wrong on simulated jobs. ARGS=--help lists the options.
trial:
	@sh .ci/install run
	@$(QGIS_PYTHON) benchmarks/verdicts/trial.py $(ARGS)

# flake8 brings only the rules for Qt 6. mypy reaches the code through a link, since the checkout may have any name.
lint: tools security
	$(TOOLS)/ruff check .
	$(TOOLS)/ruff format --check .
	$(TOOLS)/flake8 --select QGS3,QGS4 plugin/gui plugin/layers processing
	@link=$$(mktemp -d) && ln -s "$(CURDIR)" "$$link/traverse_adjustment" && cd "$$link" && \
	  "$(TOOLS)/mypy" --config-file "$(CURDIR)/pyproject.toml" --cache-dir "$(CURDIR)/.build/mypy" -p traverse_adjustment; \
	  status=$$?; rm -r "$$link"; exit $$status

translations:
	@sh .ci/install translate
	@$(QGIS_PYTHON) tests/support/catalogues.py

reference: tools
	WRITE_REFERENCE=1 $(TOOLS)/pytest -q tests/processing/test_released_interface.py -k reference

# Once for each version, when it is released.
release-record: tools
	$(QGIS_PYTHON) tests/release_record.py

screenshots:
	@sh .ci/install pictures
	$(QGIS_PYTHON) tests/screenshots.py docs/images

tools:
	@sh .ci/install test
	@$(MAKE) --no-print-directory -s $(VENV)/installed

$(VENV)/installed: .ci/requirements.txt
	@sh .ci/install venv
	$(QGIS_PYTHON) -m venv --system-site-packages $(VENV)
	$(TOOLS)/pip install --quiet --disable-pip-version-check -r .ci/requirements.txt
	touch $@
