"""`make demo`: adjusts the bundled traverse through qgis_process, in a throwaway QGIS profile."""

import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent / "support"))

from headless import ROOT, SAMPLES, Profile


def main():
    folder = ROOT / ".build" / "demo"
    folder.mkdir(parents=True, exist_ok=True)
    outputs = {name: folder / f"{name.lower()}.gpkg" for name in ("POINTS", "LEGS", "ANGLES", "TRAVERSES")}
    outputs["REPORT"] = folder / "report.html"
    sample = SAMPLES / "traverse"
    with tempfile.TemporaryDirectory() as profile:
        results = Profile(profile).run(
            "traverse:adjusttraverses",
            OBSERVATIONS=sample / "observations.csv",
            CONTROL=sample / "control.geojson",
            **outputs,
        )
    print(results["VERDICT"])
    for name in outputs:
        print(f"{name.lower():>10}: {results[name]}")
    return 0 if results["PASSED"] else 1


if __name__ == "__main__":
    sys.exit(main())
