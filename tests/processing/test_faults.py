"""A run that fails or is cancelled says why, keeps the previous outputs whole, and leaves nothing of its own."""

import gc
import resource
import signal
import sqlite3
import subprocess
import sys
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path

import pytest
from every_job import ALGORITHMS, job_for
from qgis.core import QgsApplication, QgsVectorLayer
from running import Feedback, Refused, Runner
from stored import JOB, OUTPUTS, Interrupting, contents_of, in_geopackage
from tables import straight_traverse

from traverse_adjustment.plugin.survey.problems import MOST_FILE_BYTES, MOST_ROWS

HOLD_LOCK = """import sqlite3, sys
database = sqlite3.connect(sys.argv[1], isolation_level=None)
database.execute("BEGIN IMMEDIATE")
print(flush=True)
sys.stdin.read()
"""


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "results").mkdir()
    return tmp_path / "results"


def places_in(folder, kind):
    layers = {
        name: in_geopackage(folder / "job.gpkg", name) if kind == "tables" else folder / f"{name}{kind}"
        for name in OUTPUTS
    }
    return {**layers, "REPORT": folder / "report.html"}


def state_of(folder):
    """A GeoPackage that has been written to and rolled back has the same tables, but not the same bytes."""
    state = contents_of(folder)
    if "job.gpkg" in state:
        with closing(sqlite3.connect(folder / "job.gpkg")) as database:
            tables = [name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]
            state["job.gpkg"] = tables, [database.execute(f"SELECT * FROM {name}").fetchall() for name in OUTPUTS]
    return state


@contextmanager
def full_disk(folder, free_bytes):
    """A small real file system where we may mount one; elsewhere a limit on each file's size."""
    kept = contents_of(folder)
    size = sum(len(content) + 4096 for content in kept.values()) + free_bytes
    if subprocess.run(["mount", "-t", "tmpfs", "-o", f"size={size}", "tmpfs", folder], capture_output=True).returncode:
        limit, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (max(map(len, kept.values())) + free_bytes // 4, limit[1]))
        try:
            yield
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limit)
            signal.signal(signal.SIGXFSZ, handler)
        return
    try:
        for name, content in kept.items():
            (folder / name).write_bytes(content)
        yield
    finally:
        subprocess.run(["umount", "--lazy", folder], check=True)


@pytest.mark.parametrize("kind", [".gpkg", ".shp", "tables"])
def test_cancelling_at_any_stage(run, folder, kind):
    places = places_in(folder, kind)
    with pytest.raises(Refused, match="cancelled"):
        run("adjusttraverses", **JOB, **places, feedback=Interrupting(80))
    assert not contents_of(folder)
    run("adjusttraverses", **JOB, **places)
    before = state_of(folder)
    for percent in (1, 30, 61, 90, 100):
        with pytest.raises(Refused, match="cancelled"):
            run("adjusttraverses", **straight_traverse(20), **places, feedback=Interrupting(percent))
        assert state_of(folder) == before


class CancelledAfter(Feedback):
    """Cancels once the run has asked this many times."""

    def __init__(self, questions):
        super().__init__()
        self.asked, self._questions = 0, questions

    def isCanceled(self):
        self.asked += 1
        return self.asked > self._questions


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_every_algorithm_can_be_cancelled_from_its_first_step_to_its_last(run, folder, tmp_path, algorithm):
    outputs = (
        QgsApplication.processingRegistry().algorithmById(f"traverse:{algorithm}").destinationParameterDefinitions()
    )
    job, whole = job_for(algorithm, tmp_path / "job"), CancelledAfter(float("inf"))
    job.update({output.name(): folder / f"{output.name()}.{output.defaultFileExtension()}" for output in outputs[-2:]})
    run(algorithm, **job, feedback=whole)
    before = contents_of(folder)
    for questions in (0, whole.asked // 2, whole.asked - 2):
        with pytest.raises(Refused, match="cancelled"):
            run(algorithm, **job, feedback=CancelledAfter(questions))
        assert before and contents_of(folder) == before


def test_cancelling_while_tables_are_copied_into_a_geopackage(run, folder):
    places, whole = places_in(folder, "tables"), CancelledAfter(float("inf"))
    run("adjusttraverses", **JOB, **places)
    run("adjusttraverses", **straight_traverse(20), **places, feedback=whole)
    run("adjusttraverses", **JOB, **places)
    before = state_of(folder)
    with pytest.raises(Refused, match="cancelled"):
        run("adjusttraverses", **straight_traverse(20), **places, feedback=CancelledAfter(whole.asked - 3))
    assert state_of(folder) == before


def test_a_cancel_that_comes_too_late_says_so(run):
    whole = CancelledAfter(float("inf"))
    assert "cancel" not in run("adjusttraverses", **JOB, feedback=whole).warnings
    assert "were kept" in run("adjusttraverses", **JOB, feedback=CancelledAfter(whole.asked - 1)).warnings


def test_a_disk_with_room_for_the_draft_but_not_for_the_geopackage(run, folder):
    places = {**places_in(folder, "tables"), "REPORT": None}
    run("adjusttraverses", **JOB, **places)
    before = state_of(folder)
    with full_disk(folder, 1_000_000):
        with pytest.raises(Refused, match=r"could not be written: .*(full|space|I/O|large)"):
            run("adjusttraverses", **straight_traverse(1500), **places)
        assert state_of(folder) == before


@pytest.mark.parametrize("kind", [".gpkg", ".shp", ".csv", ".geojson", ".xlsx", ".ods", "tables"])
def test_a_full_disk(run, folder, kind):
    places = places_in(folder, kind)
    run("adjusttraverses", **JOB, **places)
    before = state_of(folder)
    with full_disk(folder, 50_000 if kind == ".ods" else 200_000):
        with pytest.raises(Refused, match="could not be written"):
            run("adjusttraverses", **straight_traverse(1500), **places)
        assert state_of(folder) == before


def test_a_refused_input_leaves_the_previous_outputs(run, folder):
    places = places_in(folder, ".gpkg")
    run("adjusttraverses", **JOB, **places)
    before = contents_of(folder)
    with pytest.raises(Refused, match="61 minutes"):
        run("adjusttraverses", **{**JOB, "OBSERVATIONS": JOB["OBSERVATIONS"].replace("-00-", "-61-")}, **places)
    assert contents_of(folder) == before


@pytest.mark.parametrize(("output", "kind"), [("TRAVERSES", ".gpkg"), ("REPORT", ".html"), ("REPORT", ".pdf")])
@pytest.mark.parametrize("place", ["absent/out", "/proc/out", "taken"])
def test_a_place_that_cannot_be_written(run, folder, tmp_path, output, kind, place):
    (tmp_path / f"taken{kind}").mkdir()
    with pytest.raises(Refused, match=rf"{kind} could not be written: \w"):
        run("adjusttraverses", **JOB, **{**places_in(folder, ".gpkg"), output: tmp_path / (place + kind)})
    assert not contents_of(folder)


@pytest.mark.parametrize(("kind", "locked"), [(".gpkg", "LEGS.gpkg"), ("tables", "job.gpkg")])
def test_a_locked_geopackage(run, folder, kind, locked):
    places = places_in(folder, kind)
    run("adjusttraverses", **JOB, **places)
    before = state_of(folder)
    command = [sys.executable, "-I", "-c", HOLD_LOCK, folder / locked]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as other_program:
        other_program.stdout.readline()
        with pytest.raises(Refused, match=f"{locked} could not be written: it is locked"):
            run("adjusttraverses", **straight_traverse(20), **places)
    assert state_of(folder) == before


def test_runs_at_once_into_one_new_geopackage(qgis_app, folder, tmp_path):
    def adjust(legs):
        (tmp_path / str(legs)).mkdir()
        places = {name: in_geopackage(folder / "job.gpkg", f"{name}{legs}") for name in OUTPUTS}
        return Runner(tmp_path / str(legs))("adjusttraverses", **straight_traverse(legs), **places)["LEGS"]

    with ThreadPoolExecutor(3) as pool:
        sources = list(pool.map(adjust, (200, 201, 202)))
    assert [QgsVectorLayer(source).featureCount() for source in sources] == [200, 201, 202]


def test_two_hundred_runs_do_not_grow_in_memory(run):
    def resident_after(runs):
        for _ in range(runs):
            run("adjusttraverses", **straight_traverse(20))
        gc.collect()
        return int(Path("/proc/self/statm").read_text().split()[1]) * resource.getpagesize(), len(gc.get_objects())

    (memory, objects), (later_memory, later_objects) = resident_after(20), resident_after(180)
    assert later_memory - memory < 5 << 20
    assert later_objects - objects < 180


@pytest.mark.parametrize(("rows", "size", "cause"), [(MOST_ROWS + 100, 0, "rows"), (1, MOST_FILE_BYTES + 1, "200 MB")])
def test_input_past_the_limits_is_refused_before_it_is_parsed(run, tmp_path, rows, size, cause):
    path = tmp_path / "large.csv"
    with path.open("wb") as file:
        file.write(b"from,to,dh\n" + b"A,B,1\n" * rows)
        file.truncate(size or None)
    tracemalloc.start()
    try:
        with pytest.raises(Refused, match=f"{cause}, which is the limit"):
            run("adjusttraverses", **{**JOB, "OBSERVATIONS": path})
        assert tracemalloc.get_traced_memory()[1] < 64 << 20
    finally:
        tracemalloc.stop()
