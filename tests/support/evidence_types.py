"""Follows what the source passes as evidence back to the classes that it is made of."""

import ast

from imports import is_within

_PARAMETERS = ("evidence", "headline")


def worded_types(source):
    """The names of the types that `sentence` is registered for."""
    names = set()
    for node in (node for tree in source.values() for node in ast.walk(tree)):
        if isinstance(node, ast.Call) and ast.unparse(node.func) == "sentence.register":
            names.add(_last_name(node.args[0]))
        elif isinstance(node, ast.FunctionDef) and "sentence.register" in map(ast.unparse, node.decorator_list):
            names.add(_last_name(node.args.args[0].annotation))
    return names


def evidence_types(source):
    """The names of the classes whose instances or members reach a Finding, a Diagnosis or a NoResult."""
    trees = [
        tree for module, tree in source.items() if is_within(module, "plugin.adjust", "plugin.diagnosis", "processing")
    ]
    definitions = {tree: [node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)] for tree in trees}
    classes = _classes_and_fields(trees)
    public = {one.name: one for own in definitions.values() for one in own if not one.name.startswith("_")}
    found = set()
    for own in definitions.values():
        functions = {**public, **{function.name: function for function in own}}
        for function in own:
            for call in (node for node in ast.walk(function) if isinstance(node, ast.Call)):
                for argument in _evidence_in(call, functions):
                    found |= set(_classes_of(argument, function, functions, classes, set()))
    return (found | _nested_in(found, trees, classes)) - {"Finding"}


def _nested_in(outer, trees, classes):
    """A field of evidence that may be one of several classes is evidence too."""
    holders = (node for tree in trees for node in tree.body if isinstance(node, ast.ClassDef) and node.name in outer)
    choices = (
        _named_in(node, classes) for holder in holders for node in ast.walk(holder) if isinstance(node, ast.BinOp)
    )
    return {name for names in choices if len(names) > 1 for name in names}


def _classes_and_fields(trees):
    """Has each class's name, and under ".name" the annotations of all fields of that name."""
    found = {}
    for node in (node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.ClassDef)):
        found[node.name] = []
        for field in (each for each in node.body if isinstance(each, ast.AnnAssign)):
            found.setdefault(f".{field.target.id}", []).append(field.annotation)
    return found


def _named_in(annotation, classes):
    names = (node.id for node in ast.walk(annotation) if isinstance(node, ast.Name)) if annotation else ()
    return [name for name in names if name in classes]


def _last_name(node):
    return ast.unparse(node).rpartition(".")[2]


def _evidence_in(call, functions):
    name = _last_name(call.func)
    positions = {"Finding": [2], "Diagnosis": [1], "NoResult": range(len(call.args))}.get(name, [])
    if name in functions:
        parameters = [one.arg for one in functions[name].args.args if one.arg != "self"]
        positions = [at for at, parameter in enumerate(parameters) if parameter in _PARAMETERS]
    yield from (call.args[at] for at in positions if at < len(call.args))
    yield from (keyword.value for keyword in call.keywords if keyword.arg in _PARAMETERS)


def _classes_of(node, function, functions, classes, seen):
    if node in seen:
        return
    seen.add(node)
    owner = node.func if isinstance(node, ast.Call) else node.value if isinstance(node, ast.Attribute) else None
    if owner is not None and _last_name(owner) in classes:
        yield _last_name(owner)
    elif isinstance(node, ast.Attribute) and len(classes.get(f".{node.attr}", ())) == 1:
        yield from _named_in(classes[f".{node.attr}"][0], classes)
    elif isinstance(node, ast.Call) and (called := functions.get(_last_name(owner))):
        yield from _named_in(called.returns, classes)
        for result in ast.walk(called):
            if isinstance(result, (ast.Return, ast.Yield, ast.YieldFrom)):
                yield from _classes_of(result.value, called, functions, classes, seen)
    else:
        for origin in _origins(node, function):
            yield from _classes_of(origin, function, functions, classes, seen)


def _origins(node, function):
    """The expressions that give this one its value, or its items."""
    if isinstance(node, ast.Name):
        for step in ast.walk(function):
            targets = getattr(step, "targets", [getattr(step, "target", None)])
            if any(isinstance(target, ast.Name) and target.id == node.id for target in targets):
                yield getattr(step, "iter", None) or step.value
            elif isinstance(targets[0], ast.Tuple) and isinstance(getattr(step, "value", None), ast.Tuple):
                yield from (
                    value for name, value in zip(targets[0].elts, step.value.elts) if _last_name(name) == node.id
                )
    elif isinstance(node, ast.IfExp):
        yield from (node.body, node.orelse)
    elif isinstance(node, ast.Call) and _last_name(node.func) in ("get", "items", "values"):
        yield getattr(node.func, "value", None)
    elif isinstance(node, ast.BoolOp):
        yield from node.values
    elif isinstance(node, (ast.Starred, ast.NamedExpr, ast.Subscript)):
        yield node.value
    elif isinstance(node, (ast.ListComp, ast.GeneratorExp)):
        yield node.elt
    elif isinstance(node, ast.List):
        yield from node.elts
