"""Says of a list of coordinates which heights are above the geoid, and which above the ellipsoid."""

from __future__ import annotations

from ..diagnosis.geoid import mixed_control
from ..survey.language import tr
from ..survey.survey import Survey
from .messages.verdict import wording_in
from .page import Page


def add_kinds_of_height(page: Page, survey: Survey) -> tuple[str, ...]:
    """Returns the fields of height to list. It says nothing of a job that has no height above the ellipsoid."""
    geoid = survey.grid.geoid
    if geoid is None or not survey.has_ellipsoidal_heights():
        return ("height",)
    if geoid.is_given:
        name = geoid.raster.name if geoid.raster else f"{geoid.constant:g} m"
        page.paragraph(tr("Heights are above the geoid, unless named otherwise. Geoid: {geoid}.", geoid=name))
        return "height", "h_ellips"
    mixed = [wording_in(survey.units)(finding.evidence) for finding in mixed_control(survey)]
    page.paragraph(mixed[0] if mixed else tr("No geoid is given, so all heights are taken to be above the ellipsoid."))
    return ("height",)
