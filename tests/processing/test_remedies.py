"""Each remedy that FINDINGS holds, given back as parameters, leads to the result of the job with no mistake."""

import json

import pytest
from headless import SAMPLES
from running import Refused

SAMPLE = SAMPLES / "network"
BOOK = (SAMPLE / "observations.csv").read_text()
