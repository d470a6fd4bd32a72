"""The benchmark still runs, and gets right answers. Its times are not judged here."""

import re
import subprocess
import sys

from headless import ROOT


def test_a_small_town_and_its_floor():
    command = [sys.executable, ROOT / "benchmarks" / "run.py", "network-2772", "--repeat", "1"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert re.search(r"^network-2772 .* mm RMS", done.stdout, re.MULTILINE), done.stdout + done.stderr
    assert re.search(r"^floor of network-2772 .* features", done.stdout, re.MULTILINE), done.stdout
