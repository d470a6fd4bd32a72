"""What each point's description sheet says, and the report on them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..adjust.detail_ties import choose_ties, nearest_points, surroundings
from ..survey.arrays import Complexes, Floats
from ..survey.crs import projection
from ..survey.crs.grid import Grid
from ..survey.drawing import Drawing
from ..survey.language import tr
from ..survey.log import Log
from ..survey.problems import listed
from ..survey.survey import Points
from ..tables.output import Presentation
from .page import MOST_TABLE_ROWS, Page, Verdict, number
from .sheets import Description, Sheet, draw_sheet, sketch_radius, tie_lines

_NEIGHBOURS = 3


@dataclass(frozen=True)
class Site:
    # In the plane of `grid`, as the detail is.
    points: Points
    # For each point: its mark, date and remarks.
    words: Mapping[str, Sequence[str]]
    unplaced: Sequence[str]
    detail: Drawing
    detail_labels: Sequence[str]
    # The longest tie, in metres.
    reach: float
    grid: Grid
    presentation: Presentation

    @property
    def position(self) -> Complexes:
        return self.points.north + 1j * self.points.east


def describe_points(site: Site, ties_wanted: int, log: Log) -> list[Description]:
    points, position, field = site.points, site.position, site.grid.scale_field
    scale = np.ones(len(points)) if field is None else field.scale(points.east, points.north)
    north, neighbours = _true_north(site), nearest_points(position, _NEIGHBOURS)
    x, y = site.presentation.locate(points.east, points.north)
    described = []
    for index, around in enumerate(surroundings(position, site.detail, site.reach)):
        log.progress(20 + 40 * index / len(points))
        ties = choose_ties(around, ties_wanted, site.reach)
        described.append(
            Description(
                id=points.ids[index],
                position=_coordinates(x[index], y[index], points.height[index], site.presentation),
                mark=site.words["mark"][index],
                date=site.words["date"][index],
                remarks=site.words["remarks"][index],
                ties=ties,
                tie_labels=[site.detail_labels[tie.feature] for tie in ties],
                neighbours=[(points.ids[other], position[other] - position[index]) for other in neighbours[index]],
                scale=float(scale[index]),
                north=float(north[index]),
            )
        )
    return described


def sheets_of(site: Site, points: Sequence[Description]) -> Iterator[Sheet]:
    for point, around in zip(points, surroundings(site.position, site.detail, sketch_radius(site.reach))):
        yield draw_sheet(point, around, site.presentation.units)


def verdict_on(site: Site, points: Sequence[Description], log: Log) -> Verdict:
    details = []
    if site.unplaced:
        details.append(tr("Points with no position have no sheet: {points}.", points=listed(site.unplaced)))
    untied = [point.id for point in points if len(point.ties) < 2]
    if untied and site.detail.source:
        details.append(
            tr(
                "These points have fewer than two ties to detail within {reach}: {points}.",
                reach=f"{site.reach:g} m",
                points=listed(untied),
            )
        )
    for detail in details:
        log.warn(detail)
    return Verdict(None, tr("Points described: {count}.", count=len(points)), details)


def fill_report(page: Page, points: Sequence[Description], each_page: int) -> None:
    page.heading(tr("Points"))
    rows = [
        (point.id, str(index // each_page + 1), point.mark, "; ".join(tie_lines(point, page.units)))
        for index, point in enumerate(points[:MOST_TABLE_ROWS])
    ]
    page.table((tr("Point"), tr("Page"), tr("Marked by"), tr("Ties")), rows, text=(0, 2, 3))
    if len(points) > MOST_TABLE_ROWS:
        page.paragraph(tr("The sheets hold the rest."), muted=True)


def _coordinates(x: float, y: float, height: float, shown: Presentation) -> list[tuple[str, str]]:
    unit, degrees = shown.units.distance, shown.coordinate_unit == "°"
    first, second = (f"{number(value, 9 if degrees else 3)} {shown.coordinate_unit}" for value in (x, y))
    return [
        (tr("Longitude") if degrees else tr("Easting"), first),
        (tr("Latitude") if degrees else tr("Northing"), second),
        (tr("Height"), "" if np.isnan(height) else f"{number(height / unit.metres, 3)} {unit.code}"),
    ]


def _true_north(site: Site) -> Floats:
    """The azimuth in which latitude grows. In some national grids it is nowhere near the top of the map."""
    east, north, grid = site.points.east, site.points.north, site.grid
    if grid.scale_field is None:
        return np.zeros(len(east))
    steps = grid.from_plane(np.r_[east, east + 1, east], np.r_[north, north, north + 1])
    here, eastwards, northwards = projection.to_degrees(grid.crs, *steps)[1].reshape(3, -1)
    return np.arctan2(eastwards - here, northwards - here)
