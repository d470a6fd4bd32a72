"""What models and scripts can depend on, read from the loaded provider, and the manual's page of it."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
REFERENCE = ROOT / "docs" / "reference.md"


def algorithms():
    from qgis.core import QgsApplication

    return sorted(QgsApplication.processingRegistry().providerById("traverse").algorithms(), key=lambda one: one.name())


def interface():
    """By algorithm id: its parameters, outputs and fields. Options are listed by their names in the code."""
    found = {}
    for algorithm in algorithms():
        options = {
            one.name: [option.name for option in one.options] for one in algorithm.PARAMETERS if hasattr(one, "options")
        }
        found[algorithm.id()] = {
            "parameters": {
                one.name(): {
                    "type": one.type(),
                    "default": one.defaultValue(),
                    "optional": bool(one.flags() & one.Flag.FlagOptional),
                    **({"options": options[one.name()]} if one.name() in options else {}),
                    **({"range": [one.minimum(), one.maximum()]} if one.type() == "number" else {}),
                }
                for one in algorithm.parameterDefinitions()
            },
            "outputs": {one.name(): one.type() for one in algorithm.outputDefinitions()},
            "fields": {
                schema.name: {one.name: one.quantity.name for one in schema.fields} for schema in algorithm.LAYERS
            },
        }
    return found


def breaks(released, current):
    """Every way in which a model or script written against `released` could stop working."""
    for name, old in released.items():
        new = current.get(name)
        if new is None:
            yield f"{name} is gone"
            continue
        for key, before in old["parameters"].items():
            if not _accepts_as_before(before, new["parameters"].get(key)):
                yield f"{name}: the parameter {key} changed"
        # QGIS calls a saved model invalid if it lacks a mandatory parameter, even one that has a default.
        for key, added in new["parameters"].items():
            if key not in old["parameters"] and not added["optional"]:
                yield f"{name}: the new parameter {key} is required"
        yield from (
            f"{name}: the output {key} changed"
            for key, kind in old["outputs"].items()
            if new["outputs"].get(key) != kind
        )
        for layer, fields in old["fields"].items():
            now = new["fields"].get(layer, {})
            yield from (f"{name}: {layer}.{key} changed" for key, kind in fields.items() if now.get(key) != kind)


def _accepts_as_before(before, now):
    if now is None or (before["type"], before["default"]) != (now["type"], now["default"]):
        return False
    options, (low, high), (new_low, new_high) = (
        before.get("options", []),
        before.get("range", (0, 0)),
        now.get("range", (0, 0)),
    )
    same_options = now.get("options", [])[: len(options)] == options
    return same_options and now["optional"] >= before["optional"] and new_low <= low and new_high >= high


def _table(headers, rows):
    lines = [headers, ["---"] * len(headers), *rows]
    return "\n".join("| " + " | ".join(str(cell).replace("|", "\\|") for cell in line) + " |" for line in lines)


def _values(parameter):
    from traverse_adjustment.plugin.report.messages.options import title_of

    if hasattr(parameter, "options"):
        return "<br>".join(f"{index} {title_of(option)}" for index, option in enumerate(parameter.options))
    if hasattr(parameter, "default"):
        return "not set" if parameter.default is None else f"{parameter.default:g}"
    kind = {"Source": "layer", "Crs": "CRS", "FileOutput": "file"}.get(
        type(parameter).__name__, type(parameter).__name__.lower()
    )
    return f"{kind}, optional" if getattr(parameter, "optional", kind == "CRS") else kind


def _parameter_table(parameters):
    rows = [(f"`{one.name}`", one.title(), _values(one), one.help) for one in parameters]
    return _table(("Name", "Label", "Default or options", "Meaning"), rows)


def reference():
    from traverse_adjustment.plugin.survey.units import Quantity, unit_name

    plain = {
        Quantity.TEXT: "text",
        Quantity.INTEGER: "integer",
        Quantity.FLAG: "true or false",
        Quantity.NUMBER: "number",
    }
    every = algorithms()
    declared = [one for algorithm in every for one in algorithm.PARAMETERS]
    # Where algorithms word a parameter differently, the commonest is shared and the others stand in their own tables.
    commonest = {one.name: one for one in sorted(declared, key=declared.count)}
    repeated = (one for one in declared if declared.count(one) > 1 and not hasattr(one, "columns"))
    shared = list(dict.fromkeys(one for one in repeated if one == commonest[one.name]))
    parts = [
        "# Reference",
        "Generated from the code by `make reference`. A list's first option is its default. Every output can be "
        "skipped, and what does not apply is NULL. `FIELD_<COLUMN>` names the field of OBSERVATIONS for a column, and "
        "`FIELD_<INPUT>_<COLUMN>` that of another input: see [Preparing data](preparing-data.md).",
        " · ".join(f"[{one.name()}](#{one.name()})" for one in every) + " · [shared parameters](#shared-parameters)",
    ]
    described = {}
    for algorithm in every:
        own = [one for one in (*algorithm.PARAMETERS, *algorithm.file_outputs()) if one not in shared]
        common = ", ".join(f"`{one.name}`" for one in algorithm.PARAMETERS if one in shared)
        results = ", ".join(f"`{name}`" for name in (*algorithm.RESULTS, "VERDICT"))
        parts += [
            f"## {algorithm.name()}",
            f"**{algorithm.displayName()}**, `{algorithm.id()}`. {' '.join(algorithm.HELP)}",
        ]
        parts += [
            _parameter_table(own),
            (f"[Shared parameters](#shared-parameters): {common}. " if common else "") + f"Results: {results}.",
        ]
        for schema in algorithm.LAYERS:
            first = described.setdefault(schema, algorithm.name())
            parts.append(f"`{schema.name}` ({schema.shape.name.lower().replace('none', 'table')}): {schema.help}")
            rows = [
                (
                    f"`{one.name}`",
                    ", ".join(filter(None, (one.title, one.help))),
                    unit_name(one.quantity) or plain[one.quantity],
                )
                for one in schema.fields
            ]
            parts.append(
                _table(("Field", "Meaning", "Unit"), rows)
                if first == algorithm.name()
                else f"Its fields are as in [{first}](#{first})."
            )
    return "\n\n".join([*parts, "## Shared parameters", _parameter_table(shared)]) + "\n"
