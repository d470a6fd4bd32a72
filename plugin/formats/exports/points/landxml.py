"""LandXML 1.2: a CgPoint for each point."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import datetime
from html import escape

from ....survey.options import DistanceUnit
from .contents import Contents, fixed

_IMPERIAL = 'areaUnit="squareFoot" volumeUnit="cubicYard" temperatureUnit="fahrenheit" pressureUnit="inchHG"'
_UNITS = {
    DistanceUnit.METRES: '<Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter" '
    'temperatureUnit="celsius" pressureUnit="milliBars"/>',
    DistanceUnit.FEET: f'<Imperial linearUnit="foot" {_IMPERIAL}/>',
    DistanceUnit.US_FEET: f'<Imperial linearUnit="USSurveyFoot" {_IMPERIAL}/>',
}


def lines(contents: Contents) -> Iterator[str]:
    now, decimals = datetime.now(), contents.places(6)
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield (
        '<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" '
        f'date="{now:%Y-%m-%d}" time="{now:%H:%M:%S}">'
    )
    yield f"  <Units>{_UNITS[contents.unit or DistanceUnit.METRES]}</Units>"
    if contents.epsg_code:
        yield f'  <CoordinateSystem epsgCode="{contents.epsg_code}"/>'
    yield "  <CgPoints>"
    for name, east, north, height, code in contents.points:
        # Programs differ in which of the two they show.
        described = f' code="{escape(code)}" desc="{escape(code)}"' if code else ""
        numbers = " ".join(fixed(value, decimals) for value in (north, east, height)).strip()
        yield f'    <CgPoint name="{escape(name)}"{described}>{numbers}</CgPoint>'
    yield "  </CgPoints>"
    yield "</LandXML>"
