"""Builds the zip for QGIS's plugin repository: `package.py FOLDER`."""

import sys
from configparser import ConfigParser
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

ROOT = Path(__file__).resolve().parents[1]
NAME = "traverse_adjustment"
SHIPPED = ("__init__.py", "metadata.txt", "LICENSE", "README.md", "i18n/*.qm", "plugin/**/*", "processing/**/*")
MOST_BYTES = 25_000_000
FROM_THE_PUBLISHER = ("repository", "tracker", "homepage", "email")


def shipped_files() -> list[Path]:
    found = (path.relative_to(ROOT) for pattern in SHIPPED for path in ROOT.glob(pattern) if path.is_file())
    return sorted(path for path in found if not any(part.startswith((".", "__pycache__")) for part in path.parts))


def build(folder: Path) -> None:
    # With interpolation, as the repository reads it: a lone % is an error there.
    parser = ConfigParser()
    parser.read(ROOT / "metadata.txt", encoding="utf-8")
    metadata = dict(parser["general"])
    target = folder / f"{NAME}-{metadata['version']}.zip"
    with ZipFile(target, "w") as archive:
        for path in shipped_files():
            # No date and no executable bit, so the same source gives the same zip.
            entry = ZipInfo(f"{NAME}/{path.as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, (ROOT / path).read_bytes(), ZIP_DEFLATED)
    if target.stat().st_size > MOST_BYTES:
        target.unlink()
        sys.exit("The package is larger than the plugin repository allows.")
    print(target)
    if empty := [key for key in FROM_THE_PUBLISHER if not metadata.get(key)]:
        print(f"It installs as it is. Before an upload, fill these in metadata.txt: {', '.join(empty)}.")


if __name__ == "__main__":
    build(Path(sys.argv[1]))
