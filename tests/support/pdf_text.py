"""A PDF's text as Poppler reads it."""

import re
import subprocess


def _poppler(path, *options):
    return subprocess.run(["pdftotext", *options, str(path), "-"], capture_output=True, check=True).stdout.decode()


def pages_of(path):
    """Each page's lines, with single spaces."""
    pages = _poppler(path, "-layout").split("\f")[:-1]
    return ["\n".join(" ".join(line.split()) for line in page.splitlines() if line.strip()) for page in pages]


def extent_of(path):
    """The pages' sizes, and the furthest right and down that a word reaches, in points."""
    boxes = _poppler(path, "-bbox")
    sizes = {tuple(round(float(side)) for side in page) for page in re.findall(r'width="(.*?)" height="(.*?)"', boxes)}
    return sizes, *(max(map(float, re.findall(rf'{edge}="(.*?)"', boxes))) for edge in ("xMax", "yMax"))
