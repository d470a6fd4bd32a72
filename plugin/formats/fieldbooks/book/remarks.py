"""What an import has to say about a file's records, gathered so that a thousand alike make one message."""

from __future__ import annotations

from collections import Counter
from contextlib import AbstractContextManager

from ....survey.language import tr
from ....survey.log import Log
from ....survey.problems import MOST_LISTED, listed, shortened

# Of the remarks that share a sentence, the report gives so many, and only the lines of the rest. The log gives all.
_MOST_IN_FULL = 3


class Remarks:
    def __init__(self, source: str) -> None:
        self.source = source
        # The line that is being read, and its file where that is one which the source names.
        self.line = 0
        self.file = ""
        self.skipped: Counter[str] = Counter()
        # By English text, then by the file and the values that fill it.
        self._lines: dict[str, dict[tuple[str, tuple[tuple[str, str], ...]], list[int]]] = {}
        self._unlisted: Counter[str] = Counter()

    def about(self, line: int, file: str | None = None) -> AbstractContextManager[None]:
        """Go back to an earlier line for a while, by default of the current file."""
        return _Detour(self, line, self.file if file is None else file)

    def warn(self, sentence: str, /, **values: object) -> None:
        """`sentence` is English, marked with `tr_noop`, and is said of the current line."""
        variants = self._lines.setdefault(sentence, {})
        key = self.file, tuple((name, _printable(value)) for name, value in values.items())
        if key not in variants and len(variants) >= MOST_LISTED:
            self._unlisted[sentence] += 1
            return
        lines = variants.setdefault(key, [])
        if lines[-1:] != [self.line]:
            lines.append(self.line)

    def skip(self, kind: str) -> None:
        """Count a record that has no bearing on the result."""
        self.skipped[_printable(kind)] += 1

    def tell(self, log: Log) -> None:
        for sentence, variants in self._lines.items():
            places = [(file or self.source, lines) for (file, _), lines in variants.items()]
            texts = [
                tr(
                    "{source}, line {lines}: {text}",
                    source=file,
                    lines=listed(lines),
                    text=tr(sentence, **dict(values)),
                )
                for (file, lines), (_, values) in zip(places, variants)
            ]
            last = _MOST_IN_FULL - 1
            for text in texts[:last]:
                log.warn(text)
            if texts[last:]:
                log.warn(texts[last] + _likewise(places[_MOST_IN_FULL:]), "\n".join(texts[last:]))
            if self._unlisted[sentence]:
                log.warn(tr("Further faults not listed: {count}.", count=self._unlisted[sentence]))
        if self.skipped:
            kinds = (f"{kind} ({count})" for kind, count in self.skipped.most_common())
            log.info(tr("Records skipped, by kind: {kinds}.", kinds=listed(kinds, MOST_LISTED)))


class _Detour:
    def __init__(self, remarks: Remarks, line: int, file: str) -> None:
        self._remarks, self._place = remarks, (line, file)

    def __enter__(self) -> None:
        remarks = self._remarks
        (remarks.line, remarks.file), self._place = self._place, (remarks.line, remarks.file)

    def __exit__(self, *error: object) -> None:
        self._remarks.line, self._remarks.file = self._place


def _likewise(places: list[tuple[str, list[int]]]) -> str:
    by_file: dict[str, list[int]] = {}
    for file, lines in places:
        by_file.setdefault(file, []).extend(lines)
    each = (f"{file}, {tr('line {row}', row=listed(sorted(lines), MOST_LISTED))}" for file, lines in by_file.items())
    return " " + tr("Likewise: {points}.", points="; ".join(each)) if places else ""


def _printable(value: object) -> str:
    return "".join(letter if letter.isprintable() else "?" for letter in shortened(value))
