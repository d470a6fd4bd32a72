"""Least squares in the panel and on the map, in real QGIS Desktop."""

import shutil

import user
from headless import SAMPLES
from in_desktop import inside, wait_until
from qgis.core import QgsProject

BLUNDER = "A network with a blunder to find"
# The sample's blunder: 163.051 was booked for 163.501, on this line.
BAD_LINE, BAD_VALUE = 27, "163.051"
# Where the simulation put the end of that sight.
TRUE_102 = (461455.731, 5078665.095, 145.840)


def copy_of(sample, folder, file="observations.csv", right="", wrong=""):
    job = shutil.copytree(SAMPLES / sample, folder / "job")
    (job / file).write_text((job / file).read_text().replace(right, wrong))
    return {path.stem.upper(): str(path) for path in job.iterdir()}


def table_of(form, output):
    return next(table for table in form.tabs.tables() if table.layer_rows.content.output == output)


def top_row(form, output, *headers):
    row = user.row_of(table_of(form, output), 0)
    return [row[header] for header in headers]


def miss_of_102():
    point = next(user.shown().layer("POINTS").getFeatures("id = '102'"))
    return max(abs(point[axis] - true) for axis, true in zip(("easting", "northing", "height"), TRUE_102))


@inside
def test_from_a_network_with_a_blunder_to_a_passing_run_and_back(folder):
    assert user.run_sample(BLUNDER)["PASSED"] is False
    form, failed = user.open_panel(), user.shown()
    table = table_of(form, "RESIDUALS")
    assert form.tabs.currentWidget() is table_of(form, "FINDINGS")
    form.tabs.setCurrentWidget(table)
    assert top_row(form, "RESIDUALS", "Verdict", "From", "To", "Kind") == [
        "Over the limit",
        "S3",
        "102",
        "Slope distance",
    ]
    assert user.row_of(table, 1)["Verdict"] == "Passed"
    assert (form.histogram.isVisible(), form.histogram.counts.sum(), form.histogram.outliers.sum()) == (True, 84, 1)
    assert miss_of_102() > 0.05
    user.click_row(user.go_to_tab(form, "Findings"), 0)
    user.click(form.show_source)
    assert user.shown_source(form) == [BAD_VALUE]
    user.click(form.show_source)

    user.leave_out_top_row_and_run(form)
    assert (user.shown().run.passed, user.shown().run.excluded) == (True, f"{BAD_LINE}:slope_dist")
    assert failed.run.verdict in form.before.text()
    assert top_row(form, "RESIDUALS", "Verdict", "Observed") == ["Left out", f"{BAD_VALUE}0 m"]
    assert miss_of_102() < 0.015
    assert user.is_unfolded(QgsProject.instance().layerTreeRoot().children()[0])

    user.click(form.undo)
    user.settled_panel()
    assert user.shown().run == failed.run


@inside
def test_wrong_control_comes_first_also_in_a_reopened_project(folder):
    job = copy_of("network", folder, "control.geojson", "461720.836", "461720.386")
    places = {name: str(folder / f"{name}.gpkg") for name in ("POINTS", "RESIDUALS", "ELLIPSES", "RELATIVE")}
    user.run_and_load("adjustnetwork", {**job, **places})
    project = QgsProject.instance()
    assert project.write(str(folder / "job.qgz"))
    project.clear()
    assert project.read(str(folder / "job.qgz"))
    form = user.open_panel()
    assert top_row(form, "POINTS", "Verdict", "Point") == ["Suspect", "K3"]
    user.leave_out_top_row_and_run(form)
    assert (user.shown().run.passed, user.shown().run.excluded) == (True, "control:K3")


@inside
def test_a_levelling_blunder_is_rejected_and_can_be_left_out_for_good(folder):
    user.run_and_load(
        "adjustlevelling", {**copy_of("levelling", folder, right="-1.9308", wrong="-1.9808"), "BLUNDERS": 1}
    )
    form = user.open_panel()
    assert top_row(form, "RESIDUALS", "Verdict", "From", "To") == ["Rejected", "19", "15"]
    user.leave_out_top_row_and_run(form)
    assert (user.shown().run.passed, user.shown().run.excluded) == (True, "15:dh")


@inside
def test_a_long_list_shows_its_failures_before_the_rest_is_read(folder):
    from traverse_adjustment.plugin.gui.panel import tabs

    user.run_sample(BLUNDER)
    form, seen = user.open_panel(), []

    def choose_top_row():
        table = form.tabs.widget(1)
        if table is not None and not seen:
            form.tabs.setCurrentWidget(table)
            seen.append((table.model().rowCount(), form.histogram.isVisible()))
            table.selectRow(0)

    usual, tabs.SLOW_TO_READ = tabs.SLOW_TO_READ, 10
    form.tabs.show_run(None, {})
    form.tabs.progressed.connect(choose_top_row)
    try:
        form.tabs.show_run(user.shown(), {})
        wait_until(lambda: not form.tabs.is_reading())
    finally:
        tabs.SLOW_TO_READ = usual
        form.tabs.progressed.disconnect(choose_top_row)
    table = form.tabs.currentWidget()
    assert seen == [(1, False)]
    assert (form.tabs.count(), table.model().rowCount(), form.histogram.isVisible()) == (4, 84, True)
    assert table.layer_rows.number("row", table.current()) == BAD_LINE


@inside
def test_unticking_a_vertical_angle_leaves_the_rest_of_its_row_in(folder):
    (folder / "book.csv").write_text(
        "from,to,azimuth,distance,vertical\nA,P,90,100,0\nP,A,270,100,0\nB,P,270,100,0\nP,B,90,100,0.1\nA,B,90,200,0\n"
    )
    (folder / "known.csv").write_text("id,e,n,h\nA,0,0,10\nB,200,0,10\n")
    job = {"OBSERVATIONS": str(folder / "book.csv"), "CONTROL": str(folder / "known.csv")}
    user.run_and_load("adjustnetwork", {**job, "ANGLE_UNIT": 1, "REDUCTIONS": 1})
    form = user.open_panel()
    assert top_row(form, "RESIDUALS", "Kind") == ["Vertical angle"]
    user.leave_out_top_row_and_run(form)
    assert (user.shown().run.passed, user.shown().run.excluded) == (True, "5:zenith")


@inside
def test_a_point_that_shifted_between_epochs_has_moved_and_not_failed(folder):
    user.run_and_load("compareepochs", copy_of("epochs", folder))
    shifts = table_of(user.open_panel(), "SHIFTS")
    verdicts = [user.row_of(shifts, row)["Verdict"] for row in range(shifts.model().rowCount())]
    assert verdicts[0] == "Moved" and "Stable" in verdicts and not {"Over the limit", "Passed"} & set(verdicts)
