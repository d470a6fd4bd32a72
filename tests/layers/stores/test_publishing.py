"""Nothing is lost when runs write side by side, are killed, or meet files that are open."""

import os
import shutil
import time
from itertools import count
from pathlib import Path

import pytest
from killing import forked, is_sound, killed_at, rows_in
from qgis.core import QgsProject, QgsVectorFileWriter, QgsVectorLayer
from running import Refused, Runner
from stored import JOB, contents_of, control_layer, saved
from tables import straight_traverse
from windows import windows_rule

OLD, NEW = 3, 5
# KILL_EVERYWHERE=1 kills at every step, from the first draft on.
EVERYWHERE = bool(os.environ.get("KILL_EVERYWHERE"))
LAYOUTS = {
    "tables": {"LEGS": "job.gpkg", "POINTS": "job.gpkg", "REPORT": "report.html"},
    "files": {"LEGS": "legs.shp", "POINTS": "sub/points.gpkg", "REPORT": "report.html"},
    "job": {"JOB": "job.gpkg"},
}
# Among them: files gone and tables old, tables new and files not yet there, half a Shapefile.
MOMENTS = {"tables": (3, 12, 14), "files": (4, 17), "job": (2, 99)}
SKIPPED = dict.fromkeys(("POINTS", "LEGS", "ANGLES", "TRAVERSES", "FINDINGS", "REPORT"))


def job_of(legs, folder, layout):
    places = {name: folder / place for name, place in layout.items()}
    return {**straight_traverse(legs), **SKIPPED, **places, "REPORT_JOB": f"Legs: {legs}."}


def seen_in(folder, layout):
    """Which run each output and each stored record shows; None for one that is missing, or says that it is."""
    from traverse_adjustment.plugin.layers.runs import mark_of

    seen = []
    for path in {folder / place for place in layout.values()}:
        if not path.exists():
            seen.append(None)
        elif path.suffix == ".html":
            text = path.read_text(encoding="utf-8")
            seen.append(None if "was stopped" in text else int(text.split("Legs: ")[1][0]))
        else:
            rows = rows_in(path)
            seen += [rows[table] - more for table, more in (("legs", 0), ("points", 3)) if table in rows]
            if path.suffix == ".shp":
                assert path.with_suffix(".cpg").exists()
                continue
            for table in rows.keys() & {"legs", "points"}:
                record = mark_of(QgsVectorLayer(f"{path}|layername={table}"))[0]
                seen.append(int(record.parameters["REPORT_JOB"][-2]))
            assert is_sound(path)
    return set(seen)


def litter_in(folder):
    return [path.name for path in folder.rglob("unfinished*")]


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_killed_run_never_shows_two_jobs_and_the_next_one_settles_it(run, tmp_path, name):
    layout, first = LAYOUTS[name], tmp_path / "first"
    (first / "sub").mkdir(parents=True)
    run("adjusttraverses", **job_of(OLD, first, layout))
    settled = set()
    for step in count() if EVERYWHERE else MOMENTS[name]:
        folder = shutil.copytree(first, tmp_path / str(step))
        died = killed_at(
            step,
            lambda folder=folder: Runner(folder / "sub")("adjusttraverses", **job_of(NEW, folder, layout)),
            after="draft" if EVERYWHERE else "_exchange",
        )
        seen = seen_in(folder, layout)
        assert not {OLD, NEW} <= seen, step
        if None in seen and (folder / "report.html").exists():
            assert "was stopped" in (folder / "report.html").read_text(encoding="utf-8")
        # Even a run that is refused settles what it finds, also in a folder that has been moved.
        folder = folder.rename(tmp_path / f"{step} moved")
        with pytest.raises(Refused, match="61 minutes"):
            bad = JOB["OBSERVATIONS"].replace("-00-", "-61-")
            run("adjusttraverses", **{**job_of(NEW, folder, layout), "OBSERVATIONS": bad})
        (whole,) = seen_in(folder, layout)
        assert whole in (OLD, NEW) and not litter_in(folder), step
        settled.add(whole)
        if not died:
            break
    assert settled == {OLD, NEW}


def test_what_the_first_release_left_is_put_back(run, tmp_path):
    left = tmp_path / "unfinished_0123abcd"
    (left / "new").mkdir(parents=True)
    (left / "new" / "report.html").write_text("draft")
    (left / "report.html").write_text("signed")
    run("adjusttraverses", **JOB, POINTS=tmp_path / "points.gpkg")
    assert ((tmp_path / "report.html").read_text(), litter_in(tmp_path)) == ("signed", [])


def test_processes_that_finish_together_share_a_new_geopackage(run, tmp_path, monkeypatch):
    from traverse_adjustment.plugin.layers.stores.files import OnDisk

    is_busy, takes, path, sizes = OnDisk.is_busy, OnDisk.takes, tmp_path / "town.gpkg", (20, 21, 22)

    def when_all_have_drafted(store, lock):
        if store.staging.new.is_dir():
            (tmp_path / f"{os.getpid()}.ready").touch()
            while len(list(tmp_path.glob("*.ready"))) < len(sizes):
                time.sleep(0.01)
        return takes(store, lock)

    def adjust(legs):
        (tmp_path / str(legs)).mkdir()
        places = {name: f"{path}|layername={name.lower()}{legs}" for name in ("POINTS", "LEGS")}
        Runner(tmp_path / str(legs))("adjusttraverses", **straight_traverse(legs), **places)

    run("adjusttraverses", **JOB)
    monkeypatch.setattr(OnDisk, "takes", when_all_have_drafted)
    monkeypatch.setattr(OnDisk, "is_busy", lambda store: time.sleep(0.05) or is_busy(store))
    children = [forked(lambda legs=legs: adjust(legs)) for legs in sizes]
    assert [wait() for wait in children] == [0, 0, 0]
    rows = rows_in(path)
    assert ([rows[f"legs{legs}"] for legs in sizes], rows["layer_styles"]) == (list(sizes), 6)
    assert is_sound(path) and not litter_in(tmp_path)


def test_every_format_that_a_first_run_accepts_takes_a_second(run, tmp_path):
    accepted = set()
    geodatabase = {"gdb"} if QgsVectorFileWriter.driverForExtension("gdb") else set()
    for extension in sorted({*QgsVectorFileWriter.supportedFormatExtensions(), *geodatabase}):
        (tmp_path / extension).mkdir()
        layout = {"LEGS": f"{extension}/legs.{extension}"}
        try:
            run("adjusttraverses", **job_of(OLD, tmp_path, layout))
        except Refused:
            continue
        accepted.add(extension)
        opens = QgsVectorLayer(str(tmp_path / layout["LEGS"])).isValid()
        done = run("adjusttraverses", **job_of(NEW, tmp_path, layout))
        assert not opens or NEW in rows_in(done["LEGS"]).values(), extension
    assert {"gpkg", "shp", "gml", "csv", *geodatabase} <= accepted
    assert not litter_in(tmp_path)


def test_a_folder_that_is_not_ours_is_not_replaced(run, tmp_path):
    if not QgsVectorFileWriter.driverForExtension("gdb"):
        pytest.skip("this GDAL writes no geodatabase")
    path = tmp_path / "town.gdb"
    for table in ("roads", "wells"):
        saved(control_layer(), path, table)
    with pytest.raises(Refused, match="would be lost"):
        run("adjusttraverses", **JOB, POINTS=path)
    assert rows_in(path) == {"roads": 4, "wells": 4}


@pytest.mark.parametrize("place", ["legs.gpkg", "job.gpkg|layername=legs", "legs.shp", "legs.geojson"])
def test_under_windows_rule_an_open_output_is_written_to_or_refused_beforehand(run, tmp_path, place):
    folder = tmp_path / "out"
    folder.mkdir()
    layout = {"LEGS": place, "REPORT": "report.html"}
    with windows_rule():
        layer = QgsVectorLayer(run("adjusttraverses", **job_of(OLD, folder, layout))["LEGS"])
        before = contents_of(folder)
        with Path(layer.source().partition("|")[0]).open("rb"):
            if ".gpkg" not in place:
                with pytest.raises(Refused, match="Remove its layer from the project"):
                    run("adjusttraverses", **{**job_of(NEW, folder, layout), "OBSERVATIONS": "never,read\n"})
                assert contents_of(folder) == before
            else:
                run("adjusttraverses", **job_of(NEW, folder, layout))
                assert seen_in(folder, {"LEGS": place.partition("|")[0], "REPORT": "report.html"}) == {NEW}
        del layer
        assert len(run("adjusttraverses", **job_of(4, folder, layout)).rows("LEGS")) == 4
    assert not litter_in(folder)


def test_a_project_does_not_show_its_old_verdict_over_a_later_run_s_tables(run, tmp_path):
    from traverse_adjustment.plugin.layers.runs import runs_in

    project, places = QgsProject(), {"LEGS": f"{tmp_path}/job.gpkg|layername=legs"}
    project.addMapLayer(QgsVectorLayer(run("adjusttraverses", **JOB, **places)["LEGS"]))
    assert runs_in(project)[0].run.passed
    wrong = JOB["OBSERVATIONS"].replace("-00-", "-30-", 1)
    assert not run("adjusttraverses", **{**JOB, "OBSERVATIONS": wrong}, **places)["PASSED"]
    assert runs_in(project)[0].run.passed is False
