"""One run's parameters and inputs, as an algorithm reads them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...plugin.adjust.options import Measured, OnExceed
from ...plugin.adjust.refusal import NoResult
from ...plugin.diagnosis.findings import Diagnosis
from ...plugin.layers.capture import OBSERVATION_INPUTS, capture, reference_in
from ...plugin.layers.crs import Transform, name_of, wkt_of
from ...plugin.layers.inputs import Input
from ...plugin.layers.references import remember
from ...plugin.layers.vertical import vertical_of, vertical_of_input
from ...plugin.report.messages.verdict import for_log, verdict_of, wording_in
from ...plugin.report.page import Verdict
from ...plugin.survey.arrays import Floats
from ...plugin.survey.crs.projection import Vertical, describe
from ...plugin.survey.language import tr
from ...plugin.survey.log import Log, QuietLog
from ...plugin.survey.options import AngleUnit, DistanceUnit, Reading
from ...plugin.survey.problems import MOST_LISTED, AngleUnitNeeded, InputError, Problems, listed
from ...plugin.survey.reading import columns
from ...plugin.survey.reading.assembly import read_survey
from ...plugin.survey.reading.booked_values import BookedTable
from ...plugin.survey.reading.control import check_area_of_use, read_codes, read_points
from ...plugin.survey.reading.correcting import Corrector
from ...plugin.survey.reading.corrections import parse_corrections
from ...plugin.survey.reading.setup_checks import warn_of_forgotten_crs
from ...plugin.survey.survey import Points, Survey
from ...plugin.survey.table import Table
from ...plugin.survey.units import Units
from ...plugin.tables.output import Output
from ...plugin.tables.results.findings import findings_table
from ..parameters import common
from ..parameters.types import File, Parameter, Source, Sources
from ..parameters.values import Values
from .feedback import FeedbackLog
from .geoid_input import GeoidInput, reference_to

if TYPE_CHECKING:
    from ...plugin.tables.results.remedies import Remedies
    from .instrument_files import InstrumentFile

_SURVEY_INPUTS = ("OBSERVATIONS", "CONTROL", "BENCHMARKS", "POSITIONS")
_CONTROL_INPUTS = ("CONTROL", "BENCHMARKS")
# Trying other readings of the input repeats the whole computation, so it is kept to jobs of this many rows.
MOST_ROWS_TRIED = 30_000


class Job(Values):
    """Made on the main thread, where layers may be touched; used on the run's own thread after `start`."""

    log: FeedbackLog

    def __init__(self, algorithm: Any, declared: Sequence[Parameter], parameters: dict[str, Any], context: Any) -> None:
        self.inputs: dict[str, Input] = {}
        values: dict[str, Any] = {}
        self._tables: dict[str, Table] = {}
        self._corrected: dict[str, Table] = {}
        given = dict(parameters)
        for parameter in declared:
            if isinstance(parameter, Sources):
                for name, value in parameter.by_name(parameters).items():
                    if found := capture(algorithm, {parameter.first: value}, parameter.first, context):
                        self.inputs[name], given[name] = found, value
            elif not isinstance(parameter, Source):
                values[parameter.name] = parameter.value(algorithm, parameters, context)
            elif found := capture(algorithm, parameters, parameter.name, context):
                self.inputs[parameter.name] = found
            elif not parameter.optional:
                raise InputError(tr("Choose a layer for: {label}.", label=parameter.title()))
        super().__init__(declared, values)
        self._more = [name for name in self.inputs if name.startswith(common.MORE_OBSERVATIONS.name)]
        self._refuse_repeated_inputs()
        # The inputs after the first, in the order in which rows' keys number them.
        self._further = [*self._more, *({common.LATER.name} & self.inputs.keys())]
        self.files = {each.name: Path(self[each]) for each in declared if isinstance(each, File) and self[each]}
        # For a job that is kept as one file: its inputs as they were read.
        is_kept = reference_in(parameters.get(common.JOB_FILE.name), context) is not None
        self.files_read: dict[Path, bytes] | None = {} if is_kept else None
        self.tables_read: dict[str, Table] = {}
        self.corrector = Corrector(parse_corrections(self.get(common.CORRECTIONS, "")))
        # So that the inspection panel can run the job again.
        self.references = {
            name: remember(each.name, given[name], reference_in(given[name], context), context)
            for name, each in self.inputs.items()
        }
        if (raster := self.get(common.GEOID, None)) and (reference := reference_to(raster)):
            self.references[common.GEOID.name] = reference

    def start(self, context: Any, feedback: Any) -> None:
        self.log = FeedbackLog(feedback)
        self.context = context
        self.transforms: dict[tuple[str, str], Transform] = {}
        reading = self.reading_in(wkt_of(self.get(common.GRID_CRS, QgsCoordinateReferenceSystem())))
        files = {
            name: self._instrument_file(given, reading) for name, given in self.inputs.items() if given.book_format
        }
        self.inputs.update((name, replace(self.inputs[name], crs=file.crs)) for name, file in files.items())
        # The CRS that every input is brought into; invalid for a local plane.
        self.crs = self._common_crs()
        chosen, constant = self.get(common.GEOID, None), self.get(common.GEOID_HEIGHT, None)
        self._geoid = None if constant is None else GeoidInput(chosen, constant, self.crs, context, self.log)
        has_control = any(name in self.inputs for name in _SURVEY_INPUTS[1:])
        for name, file in files.items():
            self._tables[name] = file.table(self.crs, self.transform, has_control=has_control)

    def _instrument_file(self, given: Input, reading: Reading) -> InstrumentFile:
        # A run on tables need not wait for the readers to load.
        from .instrument_files import InstrumentFile

        return InstrumentFile(given, reading, self.get(common.ENCODING, ""), self.log)

    def transform(self, source: Any, target: Any) -> Transform:
        """One for each pair of CRSs, so that the log names it once."""
        pair = wkt_of(source), wkt_of(target)
        if pair not in self.transforms:
            self.transforms[pair] = Transform(source, target, self.context.transformContext(), self.log)
        return self.transforms[pair]

    def vertical(self, name: str) -> Vertical | None:
        """What an input's CRS says of its heights. One that has no CRS is in the run's."""
        given = self.inputs[name] if self.inputs[name].crs.isValid() else self.inputs.get(common.CONTROL.name)
        found = vertical_of_input(given) if given and given.crs.isValid() else vertical_of(self.crs)
        # Levelled heights do not become ellipsoidal by being used with such control.
        return None if found and found.ellipsoidal and given is not self.inputs[name] and name != "CONTROL" else found

    def output_crs(self, own: Any, *, drawn: bool = True) -> Any:
        """The one that the user chose, or else `own`. Results that are not `drawn` need no transforming."""
        wanted = self.get(common.CRS, own)
        if not wanted.isValid():
            return own
        if drawn and not own.isValid():
            raise InputError(
                tr(
                    "The coordinates have no CRS, so they cannot be transformed to the output CRS. Set the CRS of "
                    "coordinates that have none (GRID_CRS), or leave the output CRS empty."
                )
            )
        return wanted

    def reading(self) -> Reading:
        return replace(self.reading_in(wkt_of(self.crs)), geoid=self._geoid.geoid if self._geoid else None)

    def excerpts(self) -> dict[str, tuple[str, bytes]]:
        """By parameter, the name and content of what a job file keeps of an input that is too large to keep whole."""
        excerpt = self._geoid.excerpt() if self._geoid else None
        return {common.GEOID.name: excerpt} if excerpt else {}

    def table(self, name: str) -> Table:
        """An input's rows with CORRECTIONS made, which name control by id, and the main input's rows by number."""
        if name not in self._corrected:
            table, reading = self.table_as_read(name), self.reading()
            named = reading.fields.get("OBSERVATIONS" if name in self._further else name, {})
            named = named if name not in self._further or set(named.values()) <= set(table.headers) else {}
            booked = BookedTable(table, self._vocabulary(name), named, reading.angle_unit)
            main = next((each for each in self.inputs if each not in _CONTROL_INPUTS), "")
            if name in _CONTROL_INPUTS:
                table = self.corrector.corrected_control(booked)
            elif name in (main, *self._further):
                table = self.corrector.corrected_rows(booked, 1 + [main, *self._further].index(name))
            if table.stored:
                # These come before an instrument's own points, and so are corrected first.
                for control in filter(self.inputs.__contains__, _CONTROL_INPUTS):
                    self.table(control)
                stored = BookedTable(table.stored, columns.POINTS, {}, reading.angle_unit)
                table = replace(table, stored=self.corrector.corrected_stored(stored))
            self._corrected[name] = table
        return self._corrected[name]

    def table_as_read(self, name: str) -> Table:
        """An input's rows, with its geometry in the run's CRS."""
        if name not in self._tables:
            given = self.inputs[name]
            vocabulary = self._vocabulary(name)
            table = given.read(vocabulary, self.reading().fields.get(name, {}), self.get(common.ENCODING, ""), self.log)
            self.tables_read[name] = table
            if table.ends is not None:
                ends = table.ends.copy()
                for end in (0, 1):
                    x, y = self.transform(given.crs, self.crs)(ends[:, end, 0], ends[:, end, 1])
                    ends[:, end, 0], ends[:, end, 1] = x, y
                table = replace(table, ends=ends)
            self._tables[name] = replace(table, vertical=self.vertical(name)) if vocabulary is columns.POINTS else table
        return self._tables[name]

    def points(self, source: Source, *, named: bool = True, unit: DistanceUnit | None = None) -> Points:
        """An input of points, in the run's CRS and not yet in a plane; none if the input was not given.

        `unit` stands in for DISTANCE_UNIT, where the observations have stated their own.
        """
        if source.name not in self.inputs:
            return Points.of([])
        problems, reading, table = Problems(), self.reading(), self.table(source.name)
        reading = replace(reading, distance_unit=unit or reading.distance_unit)
        points = read_points(table, source.name, reading, problems, self.log, named=named)
        problems.raise_if_any()
        check_area_of_use(reading.crs, table.name, points)
        return points

    def codes(self, source: Source) -> dict[str, str]:
        """Those of an input of points, by id."""
        name = source.name
        return read_codes(self.table(name), self.reading().fields.get(name, {})) if name in self.inputs else {}

    def has_stored_points(self) -> bool:
        """Whether an instrument's file among the observations brings points of its own."""
        return any(table.stored for table in self._tables.values())

    def require_positions(self, source: Source, points: Points) -> None:
        if np.isnan(points.east).all():
            table = self.table(source.name)
            raise InputError(
                tr(
                    "{source} gives no positions. It needs point geometry, or the fields easting and northing. "
                    "Its fields are: {fields}.",
                    source=table.name,
                    fields=listed(table.headers, 40),
                )
            )

    def warn_if_heights_may_be_feet(self, unit: DistanceUnit) -> None:
        """For jobs with no measured distances, where no misclosure would give a forgotten unit away."""
        crs = "" if any(map(self.vertical, self.inputs)) else wkt_of(self.crs)
        if crs and unit is DistanceUnit.METRES and abs(describe(crs).unit - DistanceUnit.FEET.metres) < 1e-3:
            self.log.warn(
                tr(
                    "{crs} is in feet, but heights are taken to be in metres. If they are in feet, set the distance "
                    "unit (DISTANCE_UNIT).",
                    crs=name_of(self.crs),
                )
            )

    def survey(self, closes: Callable[[Survey, Log], bool] | None = None, *, later: bool = False) -> Survey:
        """The observations with their control. `closes` lets a refusal name the angle unit under which they close.

        `later` reads the later epoch's in their place.
        """
        try:
            survey = self._read_survey(self.reading(), self.log, later)
        except AngleUnitNeeded as error:
            fitting = [unit.title for unit in list(AngleUnit)[1:] if closes and self._closes_in(unit, closes, later)]
            hint = " " + tr("The measurements close when read as: {units}.", units=listed(fitting)) if fitting else ""
            raise InputError(f"{error}{hint}") from None
        if self.get(common.REDUCTIONS, None) is Measured.ON_GROUND:
            warn_of_forgotten_crs(survey, self.log)
        return survey

    def survey_in(self, unit: AngleUnit, *, later: bool = False) -> Survey | None:
        """The survey with plain numbers read in another unit; None if they cannot be, or the job is too large."""
        names = [common.LATER.name] if later else [common.OBSERVATIONS.name, *self._more]
        if sum(len(self.table(name)) for name in names) > MOST_ROWS_TRIED:
            return None
        try:
            return self._read_survey(replace(self.reading(), angle_unit=unit), QuietLog(self.log), later)
        except InputError:
            return None

    def judge(
        self,
        diagnosis: Diagnosis,
        units: Units,
        ids: Sequence[str],
        east: Floats,
        north: Floats,
        remedies: Remedies | None = None,
    ) -> tuple[Verdict, Output]:
        """Tell the findings, or stop on them. Returns the verdict, and FINDINGS drawn at these points."""
        word = wording_in(units)
        self.stop_on([for_log(finding.evidence, units) for finding in diagnosis.findings if finding.exceeds_a_limit])
        for finding in diagnosis.details:
            if finding.routine:
                self.log.info(for_log(finding.evidence, units))
            else:
                self.warn_of([finding.evidence], units)
        if diagnosis.findings and not remedies:
            # It brings in the slips of every kind of job, which a clean run need not wait for.
            from ...plugin.tables.results.remedies import Remedies

            remedies = Remedies(self.corrector, self.reading())
        return verdict_of(diagnosis, units), findings_table(diagnosis, word, units, ids, east, north, remedies)

    def warn_of(self, notes: Sequence[object], units: Units) -> None:
        for evidence in notes:
            self.log.warn(wording_in(units)(evidence), for_log(evidence, units))

    def stop_on(self, failures: Sequence[str]) -> None:
        """End the run here if there are any, and the user asked for that."""
        if failures and self.get(common.ON_EXCEED, None) is OnExceed.STOP:
            lead = tr("A tolerance is exceeded, and nothing was written.")
            raise InputError("\n".join([lead, *failures[:MOST_LISTED]]))

    def settings(self) -> list[tuple[str, str, str]]:
        """Label, name and value of everything that is needed to repeat the run."""
        shown = {name: given.description() for name, given in self.inputs.items()}
        for name, table in self._tables.items():
            if raw_files := sorted({file for file, _ in table.origins.values()} - {table.name}):
                shown[name] += f" ({listed(raw_files)})"
        more = (f"{number}: {shown[name]}" for number, name in enumerate(self._more, 2))
        shown[common.MORE_OBSERVATIONS.name] = "; ".join(more)
        shown.update((p.name, p.shown(self[p])) for p in self._declared if p.name in self._values)
        return [(p.title(), p.name, shown[p.name]) for p in self._declared if shown.get(p.name)]

    def _vocabulary(self, name: str) -> columns.Vocabulary:
        return columns.OBSERVATIONS if name in (*OBSERVATION_INPUTS, *self._more) else columns.POINTS

    def _read_survey(self, reading: Reading, log: Log, later: bool) -> Survey:
        tables = {name: self.table(name) for name in _SURVEY_INPUTS if name in self.inputs}
        count = 1 + len(self._more)
        chosen = slice(count, None) if later else slice(count)
        return read_survey(tables, reading, log, [self.table(name) for name in self._further], chosen)

    def _refuse_repeated_inputs(self) -> None:
        """Each measurement would check itself."""
        every = [self.inputs[name] for name in (common.OBSERVATIONS.name, *self._more)] if self._more else []
        whole = [each for each in every if not each.partial and (each.location.path or each.location.uri)]
        for at, each in enumerate(whole):
            if any(each.description() == other.description() for other in whole[:at]):
                raise InputError(tr("{source} is given twice, so its rows would count twice.", source=each.name))

    def _closes_in(self, unit: AngleUnit, closes: Callable[[Survey, Log], bool], later: bool) -> bool:
        survey = self.survey_in(unit, later=later)
        try:
            return survey is not None and closes(survey, QuietLog(self.log))
        except (InputError, NoResult):
            return False

    def _common_crs(self) -> Any:
        """The control's. Without control, that of the first input that has one."""
        stated = self.get(common.GRID_CRS, QgsCoordinateReferenceSystem())
        control = self.inputs.get(common.CONTROL.name)
        files = [given for given in self.inputs.values() if given.book_format]
        candidates = [control, *files] if control else list(self.inputs.values())
        own = next((given for given in candidates if given.crs.isValid()), None)
        if own is None:
            return stated
        if stated.isValid() and stated != own.crs:
            self.log.warn(
                tr(
                    "{source} has its own CRS, {crs}, so GRID_CRS does not apply to it.",
                    source=own.name,
                    crs=name_of(own.crs),
                )
            )
        return own.crs
