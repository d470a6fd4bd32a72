"""Values carried along lines, against the values that the steps were made from."""

import numpy as np
import pytest

from traverse_adjustment.plugin.adjust.graph.carrying import carry

TRUTH = np.random.default_rng(1).uniform(0, 100, (7, 3))
# Two parts, and a node alone. The first line is run three times, once backwards.
START, END = np.array([(0, 1), (1, 0), (0, 1), (2, 1), (2, 3), (3, 0), (5, 4)]).T


@pytest.mark.parametrize("axes", [0, slice(None)], ids=["one axis", "three"])
def test_a_blunder_among_three_and_a_line_with_no_step_do_no_harm(axes):
    steps, given = TRUTH[END] - TRUTH[START], np.where(np.arange(7)[:, None] == 1, TRUTH, np.nan)
    steps[2] += 50
    steps[5, 0] = np.nan
    values, roots = carry(given[:, axes], START, END, steps[:, axes])
    assert roots.tolist() == [1, 1, 1, 1, 4, 4, 6]
    assert values == pytest.approx(np.vstack([TRUTH[:4], TRUTH[4:6] - TRUTH[4], np.zeros(3)])[:, axes])
