"""A STAR*NET job: a project file with the data files that it lists, or one data file with those that it includes.

`project` reads the settings, `options` follows the inline options, and `records` and `positions` read the lines. Once
all are read, `precision` gives each value its standard error and `reducing` applies what the adjustments have no
column for, so that they repeat the job with their default parameters.
"""

from __future__ import annotations

from .....survey.language import tr, tr_noop
from .....survey.problems import InputError
from ...book.field_book import FieldBook
from .files import DataFiles
from .grids import choose_grid
from .options import InlineOptions
from .positions import Positions
from .precision import give_standard_errors
from .project import PROJECT, Project, read_project
from .records import Records
from .reducing import level_where_no_height, reduce, set_project_elevation
from .statements import RECORD, SIGHTING, shows_three_dimensions, statements
from .table import Table
from .vectors import Vectors

__all__ = ["PROJECT", "RECORD", "SIGHTING", "DataFiles", "read"]
_HEAD = 1000


def read(text: str, book: FieldBook, files: DataFiles) -> None:
    project = read_project(text, book) if PROJECT.match(text) else None
    job = _Job(book, project, files)
    if project:
        choose_grid(project, book)
        job.read_listed(project)
    else:
        if own := files.listing_project():
            book.log.warn(
                tr("The project {name} lists this file. Open it instead, for the job's units and precision.", name=own)
            )
        job.read_data(text)
    job.finish(exported="Traverse Adjustment" in text[:_HEAD])


class _Job:
    def __init__(self, book: FieldBook, project: Project | None, files: DataFiles) -> None:
        self._book, self._project, self._files = book, project, files
        self._options = InlineOptions(book, project)
        self._positions = Positions(book, self._options)
        self._records = Records(book, self._options)
        self._vectors = Vectors(book, self._options)
        # The last file that ended with other options than it began with, until a record follows.
        self._ended = ""

    def read_listed(self, project: Project) -> None:
        book = self._book
        for line, name in project.data_files:
            book.move_to(line)
            refusal = self._read_named(name)
            if refusal:
                cause = tr(refusal, name=name[:200])
                raise InputError(
                    tr("{source}, line {lines}: {text}", source=book.remarks.source, lines=line, text=cause)
                )
            self._records.end_traverse()
        book.log.info(tr("Data files read: {names}.", names=", ".join(self._files.names)))

    def read_data(self, text: str) -> None:
        book, options = self._book, self._options
        if not options.now.dimension_stated:
            options.now.spatial = options.now.spatial or shows_three_dimensions(text)
        for words, description, data in statements(text, book, self._read_plain):
            if words[0].startswith("."):
                name = options.apply(words)
                if name == "INCLUDE":
                    self._include(data.strip()[len(words[0]) :].strip())
                elif name == "GPS":
                    self._vectors.apply(words)
            elif options.now.reading:
                if self._ended:
                    self._tell_of_ended_options()
                if self._positions.read(words):
                    book.describe(words[1], description)
                elif not self._vectors.read(words, description):
                    self._records.read(words, description)
            else:
                book.remarks.skip(".DATA OFF")
        book.move_to(book.remarks.line)

    def _read_plain(self, line: str) -> bool:
        return not self._ended and self._records.read_plain(line)

    def _include(self, name: str) -> None:
        refusal = self._read_named(name)
        if refusal:
            self._book.not_read(f".INCLUDE {name}")
            self._book.remarks.warn(refusal, name=name)

    def _read_named(self, name: str) -> str:
        """Returns the sentence that says why the file is not read, if it is not."""
        remarks = self._book.remarks
        with self._files.opened(name, remarks) as file:
            if file.refusal:
                return file.refusal
            before = self._options.saved()
            with remarks.about(0, file.name):
                self.read_data(file.text)
            if self._options.restore(before):
                self._ended = file.name
        return ""

    def _tell_of_ended_options(self) -> None:
        if self._options.differs_from_ended():
            self._book.remarks.warn(
                tr_noop(
                    "The inline options of {name} end with that file. If they are meant to hold here, repeat them."
                ),
                name=self._ended,
            )
        self._ended = ""

    def finish(self, exported: bool) -> None:
        book, records = self._book, self._records
        records.end_traverse()
        self._positions.finish()
        self._vectors.finish()
        if records.is_plan:
            raise InputError(
                tr(
                    "{source} is a preanalysis: its sights have no measured values, so there is nothing to adjust.",
                    source=book.remarks.source,
                )
            )
        if not book.rows:
            return
        table = Table(book, records.conditions, records.freed_zeniths)
        level_where_no_height(table)
        if self._project:
            give_standard_errors(table)
        reduce(table, self._project, exported)
        table.write_back()
        if self._project:
            set_project_elevation(self._project, book)
