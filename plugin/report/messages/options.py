"""The titles of the adjustments' options, and tolerances as formulas. It loads with the provider, so no numpy."""

from __future__ import annotations

from enum import Enum

from ...adjust.fitting.options import HeightFit, LocalUnit, PlaneFit
from ...adjust.lsq.options import Blunders, Dimension, Estimate, Variance
from ...adjust.options import AngleRule, HeightRule, LinearRule, Measured, OnExceed
from ...adjust.tolerances import HeightLimit, Limit, Preset
from ...survey.language import tr, tr_noop
from ...survey.options import Option
from ...survey.units import ARCSECOND, MILLIMETRE

_TITLES: dict[Enum, str] = {
    AngleRule.EQUAL: tr_noop("Equal shares"),
    AngleRule.HALF_ON_TIES: tr_noop("Half shares on the tie angles"),
    AngleRule.BY_SIGHT_LENGTH: tr_noop("By sight length"),
    LinearRule.BY_LENGTH: tr_noop("By length (compass, Bowditch)"),
    LinearRule.BY_ABSOLUTE_DIFFERENCE: tr_noop("By absolute coordinate difference (transit)"),
    LinearRule.BY_SIGNED_DIFFERENCE: tr_noop("By signed coordinate difference (Tadić)"),
    LinearRule.CRANDALL: tr_noop("Crandall"),
    LinearRule.ROTATE_AND_SCALE: tr_noop("Rotate and scale"),
    HeightRule.BY_LENGTH: tr_noop("By length"),
    HeightRule.BY_EXPECTED_ERROR: tr_noop("By expected error δh"),
    HeightRule.BY_HEIGHT_DIFFERENCE: tr_noop("By absolute height difference"),
    HeightRule.EQUAL: tr_noop("Equal shares"),
    PlaneFit.SIMILARITY: tr_noop("Shift, turn and scale"),
    PlaneFit.RIGID: tr_noop("Shift and turn"),
    PlaneFit.AFFINE: tr_noop("Affine"),
    HeightFit.SHIFT: tr_noop("Shift in height"),
    HeightFit.TILTED_PLANE: tr_noop("Tilted plane"),
    LocalUnit.NOT_STATED: tr_noop("That of their CRS, or else the distance unit"),
    LocalUnit.METRES: tr_noop("Metres"),
    LocalUnit.FEET: tr_noop("Feet"),
    LocalUnit.US_FEET: tr_noop("US survey feet"),
    OnExceed.FLAG: tr_noop("Adjust, flag and warn"),
    OnExceed.STOP: tr_noop("Stop with an error"),
    Measured.ON_GROUND: tr_noop("Ground measurements: reduce them to the grid"),
    Measured.IN_PLANE: tr_noop("None: the measurements lie in the plane of the coordinates"),
    Preset.ORDINARY: tr_noop("Ordinary: 45″·√n; 0.0045·√D + 0.0003·D + 0.05 m"),
    Preset.PRECISE: tr_noop("Precise: 20″·√n; 0.0010·√D + 0.00012·D + 0.03 m"),
    Preset.RATIO_5_000: tr_noop("1:5,000 and 30″·√n"),
    Preset.RATIO_10_000: tr_noop("1:10,000 and 10″·√n"),
    Preset.RATIO_20_000: tr_noop("1:20,000 and 4.5″·√n"),
    Preset.RATIO_50_000: tr_noop("1:50,000 and 3″·√n"),
    Preset.RATIO_100_000: tr_noop("1:100,000 and 1.7″·√n"),
    Dimension.AS_DATA_ALLOW: tr_noop("As the data allow"),
    Dimension.PLANE: tr_noop("Plane"),
    Dimension.SPACE: tr_noop("Plane and height together"),
    Variance.A_POSTERIORI: tr_noop("A posteriori: scaled by how well the measurements fit"),
    Variance.A_PRIORI: tr_noop("A priori: from the stated precision alone"),
    Blunders.FLAG: tr_noop("Flag only"),
    Blunders.REMOVE: tr_noop("Remove the worst and repeat"),
    Blunders.ROBUST: tr_noop("Robust weights"),
    Estimate.CONSTANT: tr_noop("The distances' constant"),
    Estimate.SCALE: tr_noop("The distances' scale"),
    Estimate.REFRACTION: tr_noop("The coefficient of refraction"),
    Estimate.VECTOR_SCALE_AND_TURN: tr_noop("The vectors' scale and turn"),
    Estimate.VECTOR_TILTS: tr_noop("The vectors' tilts"),
    Estimate.PRECISION: tr_noop("The precision of each kind of observation"),
}


def title_of(option: Enum) -> str:
    """As its drop-down list shows it. The options for reading input carry their own titles."""
    return option.title if isinstance(option, Option) else tr(_TITLES[option])


def angle_formula(limit: Limit) -> str:
    return tr("{formula}, with n angles", formula=_sum_of_terms(limit, "n", ARCSECOND, "″"))


def linear_formula(limit: Limit) -> str:
    if limit.per_unit and not (limit.constant or limit.per_root):
        return f"1:{1 / limit.per_unit:.0f}"
    return tr("{formula} m, with D in m", formula=_sum_of_terms(limit, "D", 1, ""))


def height_formula(limit: HeightLimit) -> str:
    under_root = f"(S + {limit.q:g}·S²)" if limit.q else "S"
    return tr("{formula}, with S in km", formula=f"{limit.k / MILLIMETRE:g} mm·√{under_root}")


def _sum_of_terms(limit: Limit, variable: str, size: float, unit: str) -> str:
    terms = ((limit.per_root, f"·√{variable}"), (limit.per_unit, f"·{variable}"), (limit.constant, ""))
    return " + ".join(f"{value / size:.6g}{unit}{factor}" for value, factor in terms if value) or "0"
