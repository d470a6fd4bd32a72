"""Runs in Desktop's own background tasks, where a careless call to pyproj or to a widget crashes QGIS."""

from every_job import job_for
from in_desktop import inside, wait_until
from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProject, QgsVectorLayer
from running import Feedback
from stored import in_geopackage

# QGIS holds no reference to a task's context and feedback.
_alive = []


def started(algorithm_id, parameters):
    """A list that gets the results when the run ends."""
    algorithm = QgsApplication.processingRegistry().algorithmById(f"traverse:{algorithm_id}")
    context, feedback, ended = QgsProcessingContext(), Feedback(), []
    context.setProject(QgsProject.instance())
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
    task.executed.connect(lambda succeeded, results: ended.append(results if succeeded else feedback.warnings))
    _alive.append((task, context, feedback))
    QgsApplication.taskManager().addTask(task)
    return ended


def points_of(ended):
    (results,) = wait_until(lambda: ended)
    assert "POINTS" in results, results
    layer = QgsVectorLayer(results["POINTS"])
    return layer.crs().authid(), {row["id"]: (row["easting"], row["northing"]) for row in layer.getFeatures()}


@inside
def test_thirty_runs_in_a_row_with_a_crs(folder):
    job = {**job_for("adjusttraverses", folder), "CRS": "EPSG:32633", "POINTS": in_geopackage(folder / "job.gpkg", "p")}
    first, *others = (points_of(started("adjusttraverses", job)) for _ in range(30))
    assert first[0] == "EPSG:32633" and others == [first] * 29


@inside
def test_two_runs_at_once_give_what_each_gives_alone(folder):
    jobs = {
        algorithm: {**job_for(algorithm, folder), "CRS": crs, "POINTS": in_geopackage(folder / "job.gpkg", algorithm)}
        for algorithm, crs in (("adjusttraverses", "EPSG:32633"), ("adjustnetwork", "EPSG:3765"))
    }
    running = [started(*job) for job in jobs.items()]
    wait_until(lambda: all(running))
    together = list(map(points_of, running))
    assert together == [points_of(started(*job)) for job in jobs.items()]
