"""Records that are read by a pattern are those that the parser gives, and damage is refused alike."""

import random

import pytest
from computed_jobs import new_book

from traverse_adjustment.plugin.formats.fieldbooks.readers.shared import xml_events
from traverse_adjustment.plugin.survey.problems import InputError

RECORDS = (
    '<P ID="{}" At="x">\r\n <Name>{}</Name>\r\n <Grid><North>1.5</North><East/></Grid>\r\n</P>',
    '<P ID="{}" At="x"><Name>{}</Name><Code></Code><Code>b</Code></P>',
    '<S><S unit="{}">{}</S></S>',
    "<T ID='{}'><A>{}<B>1</B>c</A></T>",
    '<U ID="{}{}"/>',
)
VALUES = ("A", "A", "A", " a  b ", "", "Ž1", "a&amp;b", "a\r\nb", "a>b")
DAMAGE = ("<", "&x;", "\x01", "]]>", '"', "\r", "<!-- </P>\n<S><S>1</S></S> -->", "</B><B>", "\ufffe", "<a>" * 70)


def document(rng):
    records = (rng.choice(RECORDS).format(rng.choice(VALUES), rng.choice(VALUES)) for _ in range(60))
    return (
        '<?xml version="1.0"?>\n<Job><B>'
        + "".join(rng.choice(("", "\n", "\r\n  ")) + r for r in records)
        + "</B></Job>"
    )


def walked(text):
    try:
        found = list(xml_events.records(text, new_book()))
    except InputError as error:
        return str(error)
    return [(*record[:3], {path: value.strip() for path, value in record.fields.items()}) for record in found]


@pytest.mark.parametrize("damaged", [False, True])
def test_patterns_give_what_the_parser_gives(monkeypatch, damaged):
    rng = random.Random(damaged)
    monkeypatch.setattr(xml_events, "_PROLOG", 200)
    monkeypatch.setattr(xml_events, "_CHUNK", 1500)
    texts = [document(rng) for _ in range(150 if damaged else 20)]
    if damaged:
        places = (rng.randrange(len(text)) for text in texts)
        texts = [text[:at] + rng.choice(DAMAGE) + text[at:] for text, at in zip(texts, places)]
    quick = list(map(walked, texts))
    monkeypatch.setattr(xml_events, "_is_plain", lambda text: False)
    assert quick == list(map(walked, texts))


def test_the_parser_sees_few_of_many_like_records(monkeypatch):
    parsed, open_record = [], xml_events._RecordWalker._open_record
    monkeypatch.setattr(xml_events._RecordWalker, "_open_record", lambda *a: parsed.append(1) or open_record(*a))
    found = walked("<Job><B>" + "".join(RECORDS[0].format(n, n) for n in range(10_000)) + "</B></Job>")
    assert found[-1] == ("P", "9999", 29_998, {"/Name": "9999", "/Grid": "", "/Grid/North": "1.5", "/Grid/East": ""})
    assert len(parsed) < 1000
