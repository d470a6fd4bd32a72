"""The search among segments, against trying every one."""

import numpy as np
import pytest

from traverse_adjustment.plugin.adjust.segment_index import SegmentIndex


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("sizes", [[], [1] * 300, [500], [1, 4, 200, 2, 64, 65, 1]])
def test_it_finds_what_trying_every_segment_finds(sizes):
    random, origin = np.random.default_rng(1), 5_000_000 + 500_000j
    line = np.repeat(np.arange(len(sizes)), sizes)
    start = origin + random.uniform(0, 200, (len(line), 2)) @ [1, 1j]
    # Lone points, segments along the axes, and very long ones.
    end = start + random.choice([0, 7, -7j, 3 - 4j, 900 + 700j], len(line))
    index = SegmentIndex(start, end, line)
    for point in origin + random.uniform(-30, 230, (40, 2)) @ [1, 1j]:
        expected = [
            number
            for number, (a, b) in enumerate(zip(start - point, end - point))
            if all(min(axis) <= 15 and max(axis) >= -15 for axis in ((a.real, b.real), (a.imag, b.imag)))
        ]
        assert index.near(point, 15).tolist() == expected
