"""The precision of the measurements and the tests of least squares, as parameters."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...plugin.adjust.lsq.options import (
    Blunders,
    Dimension,
    Estimate,
    RelativeLimit,
    StochasticModel,
    Testing,
    Variance,
)
from ...plugin.survey.language import tr_noop
from ...plugin.survey.units import ARCSECOND, MILLIMETRE, PPM, Units
from . import common
from .choices import Choices
from .types import Choice, Number
from .values import Values

if TYPE_CHECKING:
    from ...plugin.adjust.network.adjustment import Adjustment
    from ...plugin.adjust.network.problem import NetworkMethod

RESULTS = ("SIGMA0", "DOF", "OUTLIERS", "PASSED")
CONTROL = replace(
    common.CONTROL,
    help=tr_noop(
        "Known points: a point layer with an id, or a table with id, easting and northing. A role field makes a point "
        "fixed, weighted, free (a rough position) or datum. With none, the result is a free network."
    ),
    optional=True,
)
SD_DIRECTION = Number(
    "SD_DIRECTION",
    tr_noop("Standard deviation of a direction [″]"),
    tr_noop("For rows with no sd_angle. An azimuth is as good as a direction; an angle has √2 times as much."),
    default=5,
    minimum=0.001,
    size=ARCSECOND,
)
SD_ZENITH = Number(
    "SD_ZENITH",
    tr_noop("Standard deviation of a zenith angle [″]"),
    tr_noop("For rows with no sd_zenith."),
    default=10,
    minimum=0.001,
    size=ARCSECOND,
)
SD_DISTANCE = Number(
    "SD_DISTANCE",
    tr_noop("Standard deviation of a distance [mm]"),
    tr_noop("For rows with no sd_dist. The part that grows with the distance is added to it."),
    default=3,
    size=MILLIMETRE,
)
SD_PPM = Number(
    "SD_PPM",
    tr_noop("Standard deviation of a distance: part that grows with it [ppm]"),
    tr_noop("Millimetres for each kilometre."),
    default=2,
    size=PPM,
)
SD_CENTRING = Number(
    "SD_CENTRING",
    tr_noop("Centring error [mm]"),
    tr_noop(
        "Of the instrument and of each target. It is not added to a row's own standard deviation, but it is added to "
        "a vector's own covariance, in the plane."
    ),
    default=1,
    size=MILLIMETRE,
)
SD_LEVELLING = Number(
    "SD_LEVELLING",
    tr_noop("Standard deviation of levelling [mm × √km]"),
    tr_noop("For height differences with no sd_dh."),
    default=2,
    minimum=0.001,
    size=MILLIMETRE,
)
SD_VECTOR = Number(
    "SD_VECTOR",
    tr_noop("Standard deviation of a GNSS vector, east and north [mm]"),
    tr_noop("For vectors with no covariance. The part that grows with the distance is added to it."),
    default=8,
    minimum=0.001,
    size=MILLIMETRE,
    optional=True,
)
SD_VECTOR_HEIGHT = Number(
    "SD_VECTOR_HEIGHT",
    tr_noop("Standard deviation of a GNSS vector, up [mm]"),
    SD_VECTOR.help,
    default=15,
    minimum=0.001,
    size=MILLIMETRE,
    optional=True,
)
SD_VECTOR_PPM = Number(
    "SD_VECTOR_PPM",
    tr_noop("Standard deviation of a GNSS vector: part that grows with it [ppm]"),
    tr_noop("Millimetres for each kilometre."),
    default=1,
    size=PPM,
    optional=True,
)
DIMENSION = Choice(
    "DIMENSION",
    tr_noop("Dimension"),
    tr_noop("Heights are adjusted too where zenith angles or height differences lead to a known height."),
    options=Dimension,
)
VARIANCE = Choice(
    "VARIANCE",
    tr_noop("Standard deviations of the results"),
    tr_noop("With no redundancy they are always a priori."),
    options=Variance,
)
BLUNDERS = Choice(
    "BLUNDERS",
    tr_noop("Blunders"),
    tr_noop("What to do with observations that fail the test. They are always named, and the run does not pass."),
    advanced=False,
    options=Blunders,
)
ESTIMATE = Choices(
    "ESTIMATE",
    tr_noop("Estimate as well"),
    tr_noop("Further unknowns, which the results then allow for. One that the network cannot determine is refused."),
    options=Estimate,
)
CONFIDENCE = Number(
    "CONFIDENCE",
    tr_noop("Confidence level [%]"),
    tr_noop("Of the ellipses that are drawn, and of the tests."),
    default=95,
    minimum=1,
    maximum=99.999,
    size=0.01,
)
ELLIPSE_SCALE = Number(
    "ELLIPSE_SCALE",
    tr_noop("Magnification of ellipses"),
    tr_noop("0 chooses one that suits the lengths of the sights."),
    default=0,
    decimals=0,
)
TOL_RELATIVE = Number(
    "TOL_RELATIVE",
    tr_noop("Relative precision allowed [mm]"),
    tr_noop("For the confidence ellipse between two connected points. ALTA/NSPS surveys allow 20 mm + 50 ppm at 95%."),
    default=20,
    minimum=0.001,
    size=MILLIMETRE,
)
TOL_RELATIVE_PPM = Number(
    "TOL_RELATIVE_PPM",
    tr_noop("Relative precision allowed: part that grows with the distance [ppm]"),
    tr_noop("Millimetres for each kilometre."),
    default=50,
    size=PPM,
)

PLANE_PRECISIONS = (SD_DIRECTION, SD_DISTANCE, SD_PPM, SD_CENTRING)
PRECISIONS = (SD_DIRECTION, SD_ZENITH, SD_DISTANCE, SD_PPM, SD_CENTRING, SD_LEVELLING)
# An algorithm that declares these takes vectors.
VECTOR_PRECISIONS = (SD_VECTOR, SD_VECTOR_HEIGHT, SD_VECTOR_PPM)
RELATIVE_LIMIT = (TOL_RELATIVE, TOL_RELATIVE_PPM)


def stochastic_model_of(values: Values) -> StochasticModel:
    """A parameter that the algorithm lacks takes its usual value, here and below."""
    usual = StochasticModel()
    return StochasticModel(
        values.get(SD_DIRECTION, usual.direction),
        values.get(SD_ZENITH, usual.zenith),
        values.get(SD_DISTANCE, usual.distance),
        values.get(SD_PPM, usual.proportional),
        values.get(SD_CENTRING, usual.centring),
        values.get(SD_LEVELLING, usual.levelling),
        values.get(SD_VECTOR, usual.vector_plane),
        values.get(SD_VECTOR_HEIGHT, usual.vector_height),
        values.get(SD_VECTOR_PPM, usual.vector_proportional),
    )


def testing_of(values: Values) -> Testing:
    usual = Testing()
    return Testing(
        values.get(VARIANCE, usual.variance),
        values.get(BLUNDERS, usual.blunders),
        values.get(CONFIDENCE, usual.confidence),
    )


def relative_limit_of(values: Values) -> RelativeLimit:
    usual = RelativeLimit()
    return RelativeLimit(values.get(TOL_RELATIVE, usual.constant), values.get(TOL_RELATIVE_PPM, usual.proportional))


def method_of(values: Values, units: Units) -> NetworkMethod:
    from ...plugin.adjust.network.problem import NetworkMethod

    dimension = values.get(DIMENSION, Dimension.AS_DATA_ALLOW)
    return NetworkMethod(
        stochastic_model_of(values),
        testing_of(values),
        values.reductions(units),
        dimension,
        relative_limit_of(values),
        values.get(ESTIMATE, frozenset()),
    )


def results_of(result: Adjustment) -> dict[str, float | int | None]:
    return {"SIGMA0": result.tests.sigma0, "DOF": int(result.tests.dof), "OUTLIERS": result.outlier_count}
