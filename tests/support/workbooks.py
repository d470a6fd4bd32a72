"""Small .xlsx and .ods workbooks, with cells typed as a spreadsheet program would store them."""

import zipfile
from dataclasses import dataclass
from datetime import date, timedelta
from html import escape

_MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_ODF = "urn:oasis:names:tc:opendocument:xmlns"


@dataclass(frozen=True)
class Formatted:
    """A number, date or timedelta under a number format: one of Excel's built-in ids, or a format's code."""

    value: object
    code: object


def save_workbook(path, **sheets):
    """Each sheet is a list of rows; None is an empty cell."""
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in (_xlsx if path.suffix == ".xlsx" else _ods)(sheets).items():
            archive.writestr(name, content)
    return path


def _xlsx(sheets):
    codes = [0]
    parts, entries, links = {}, "", ""
    for number, (name, rows) in enumerate(sheets.items(), 1):
        body = "".join(
            f'<row r="{line}">'
            + "".join(_xlsx_cell(f"{chr(65 + column)}{line}", cell, codes) for column, cell in enumerate(row))
            + "</row>"
            for line, row in enumerate(rows, 1)
            if row
        )
        parts[f"xl/worksheets/sheet{number}.xml"] = f"<worksheet {_MAIN}><sheetData>{body}</sheetData></worksheet>"
        entries += f'<sheet name="{escape(name)}" sheetId="{number}" r:id="rId{number}"/>'
        links += f'<Relationship Id="rId{number}" Type="{_RELATIONS}/worksheet" Target="worksheets/sheet{number}.xml"/>'
    ids = [code if isinstance(code, int) else 164 + index for index, code in enumerate(codes)]
    own = "".join(f'<numFmt numFmtId="{n}" formatCode="{escape(code)}"/>' for n, code in zip(ids, codes) if n != code)
    styles = "".join(f'<xf numFmtId="{number}"/>' for number in ids)
    sheet_type = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    return {
        "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types">'
        + "".join(f'<Override PartName="/{part}" ContentType="{sheet_type}"/>' for part in parts)
        + "</Types>",
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATIONS}"><sheets>{entries}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": f'<Relationships xmlns="{_PACKAGE}/relationships">{links}</Relationships>',
        "xl/styles.xml": f"<styleSheet {_MAIN}><numFmts>{own}</numFmts><cellXfs>{styles}</cellXfs></styleSheet>",
        **parts,
    }


def _xlsx_cell(reference, cell, codes):
    if cell is None:
        return ""
    if isinstance(cell, str):
        return f'<c r="{reference}" t="inlineStr"><is><t>{escape(cell)}</t></is></c>'
    if not isinstance(cell, Formatted):
        return f'<c r="{reference}"><v>{cell!r}</v></c>'
    codes.append(cell.code)
    value = cell.value - date(1899, 12, 30) if isinstance(cell.value, date) else cell.value
    days = value / timedelta(days=1) if isinstance(value, timedelta) else value
    return f'<c r="{reference}" s="{len(codes) - 1}"><v>{days!r}</v></c>'


def _ods(sheets):
    tables = "".join(
        f'<table:table table:name="{escape(name)}">'
        + "".join(f"<table:table-row>{''.join(map(_ods_cell, row or [None]))}</table:table-row>" for row in rows)
        + "</table:table>"
        for name, rows in sheets.items()
    )
    spaces = " ".join(f'xmlns:{name}="{_ODF}:{name}:1.0"' for name in ("office", "table", "text"))
    return {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "content.xml": f'<?xml version="1.0" encoding="UTF-8"?><office:document-content {spaces}><office:body>'
        f"<office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>",
    }


def _ods_cell(cell):
    value = cell.value if isinstance(cell, Formatted) else cell
    if value is None:
        return "<table:table-cell/>"
    if isinstance(value, str):
        return f'<table:table-cell office:value-type="string"><text:p>{escape(value)}</text:p></table:table-cell>'
    if isinstance(value, date):
        return f'<table:table-cell office:value-type="date" office:date-value="{value}"/>'
    if isinstance(value, timedelta):
        minutes, seconds = divmod(value.total_seconds(), 60)
        duration = f"PT{minutes // 60:02.0f}H{minutes % 60:02.0f}M{seconds:02g}S"
        return f'<table:table-cell office:value-type="time" office:time-value="{duration}"/>'
    return f'<table:table-cell office:value-type="float" office:value="{value!r}"/>'
