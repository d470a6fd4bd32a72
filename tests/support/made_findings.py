"""An algorithm that returns the findings it is given, so that styles and the panel meet every kind of row."""

import numpy as np

from traverse_adjustment.plugin.diagnosis.findings import Cause, Diagnosis, Finding, Severity
from traverse_adjustment.plugin.report.page import Verdict
from traverse_adjustment.plugin.survey.crs.grid import Grid
from traverse_adjustment.plugin.survey.options import DistanceUnit
from traverse_adjustment.plugin.survey.units import Units
from traverse_adjustment.plugin.tables.results.findings import findings_table
from traverse_adjustment.plugin.tables.schemas.findings import FINDINGS
from traverse_adjustment.processing.algorithm import Algorithm
from traverse_adjustment.processing.output.outcome import Outcome

LONG = "Dužina <b>A</b>–B je sumnjiva, " + "čćžšđ " * 60 + "kraj."
RIVAL = Finding(Severity.FAULT, Cause.ANGLE, LONG, "C", source="9:angle")
FAULT = Finding(Severity.FAULT, Cause.DISTANCE, LONG, "A", "B", row=7, source="7:distance", rivals=(RIVAL,))
CAUTION = Finding(Severity.CAUTION, Cause.UNCHECKED_CONTROL, "Nothing checks D.", "D", row=3)
NOTE = Finding(Severity.NOTE, Cause.METHOD, "A remark on the whole job.")


def algorithm_finding(*findings):
    class Made(Algorithm):
        ID, TITLE, LAYERS, FILES = "made", "Made", (FINDINGS,), ()

        def compute(self, job):
            east, north = np.array([0.0, 100, 100, 0]), np.array([0.0, 0, 100, 100])
            diagnosis = Diagnosis(findings, "")
            table = findings_table(diagnosis, str, Units(), list("ABCD"), east, north)
            grid = Grid.around("", east, north, DistanceUnit.METRES, in_plane=True)
            return Outcome(Verdict(diagnosis.passed, "Done."), grid, Units(), [table])

    return Made().create()
