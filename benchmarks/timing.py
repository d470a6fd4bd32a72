"""What a whole process costs. Run as a script, this file is the stopwatch."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

# The unit of ru_maxrss.
_BYTES = 1 if sys.platform == "darwin" else 1024


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    gigabytes: float


class Failed(Exception):
    """A program refused its job, or gave a wrong answer."""


def timed(command: Sequence[str], folder: Path, environment: Mapping[str, str] | None = None) -> tuple[Cost, str]:
    """The cost of a command, and what it printed."""
    # A child's peak memory starts from its parent's, so a small process has to start it.
    record = folder / "cost.json"
    watched = [sys.executable, __file__, str(record), *command]
    done = subprocess.run(watched, cwd=folder, env=environment, capture_output=True, text=True)
    if done.returncode:
        raise Failed((done.stderr.strip() or done.stdout.strip())[-2000:] or f"exit status {done.returncode}")
    return Cost(*json.loads(record.read_text())), done.stdout


def _watch(record: str, *command: str) -> int:
    start = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawnp(command[0], command, os.environ), 0)
    cost = Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * _BYTES / 1e9)
    Path(record).write_text(json.dumps(cost))
    return os.waitstatus_to_exitcode(status)


if __name__ == "__main__":
    sys.exit(_watch(*sys.argv[1:]))
