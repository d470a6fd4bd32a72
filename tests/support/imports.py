"""What the source imports and calls, read with `ast` and so including what is imported inside functions."""

import ast
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def read_source(root=ROOT):
    """Syntax trees by dotted name from the root, as in "plugin.survey.units" and "plugin.survey.__init__"."""
    paths = sorted(path for folder in ("plugin", "processing") for path in (root / folder).rglob("*.py"))
    return {".".join(path.relative_to(root).with_suffix("").parts): ast.parse(path.read_bytes()) for path in paths}


def is_within(module, *packages):
    return any(module == package or module.startswith(package + ".") for package in packages)


def own_imports(source):
    """For each module, the modules of the source that it imports."""
    return {module: set(_own_imports(module, tree, source)) - {module} for module, tree in source.items()}


def _own_imports(module, tree, source):
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = module.split(".")[: -node.level] + ([node.module] if node.module else [])
            for alias in node.names:
                candidates = (
                    ".".join([*base, *end]) for end in ([alias.name], [alias.name, "__init__"], [], ["__init__"])
                )
                yield from [name for name in candidates if name in source][:1]


def libraries(tree):
    """The first part of each absolute import."""
    names = set()
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            names.update(alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            names.add(node.module)
    return {name.partition(".")[0] for name in names}


def names_called(tree):
    calls = (node.func for node in ast.walk(tree) if isinstance(node, ast.Call))
    return {getattr(called, "id", None) or getattr(called, "attr", None) for called in calls}


def among_siblings(imports):
    """Each import as one between the two members of the innermost package that holds both its ends."""
    graph = {}
    for module, imported in imports.items():
        for other in imported:
            ours, theirs = module.split("."), other.split(".")
            depth = 1 + next(at for at, (one, two) in enumerate(zip(ours, theirs)) if one != two)
            graph.setdefault(".".join(ours[:depth]), set()).add(".".join(theirs[:depth]))
    return graph


def circles(graph):
    """The groups of nodes that all lead to each other."""
    reached = {node: _reached_from(node, graph) for node in graph}
    groups = {
        tuple(sorted(other for other in ahead if node in reached.get(other, ()))) for node, ahead in reached.items()
    }
    return sorted(groups - {()})


def _reached_from(start, graph):
    seen, waiting = set(), [start]
    while waiting:
        new = graph.get(waiting.pop(), set()) - seen
        seen |= new
        waiting += new
    return seen
