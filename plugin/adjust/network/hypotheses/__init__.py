"""Names the cause of a misfit. Each slip is a hypothesis with q extra unknowns; all are fitted, and compared.

`catalogue` and `misreadings` list the hypotheses, one function each. `linear_tests` fits many at once on one
factorisation, and `trials` fits one afresh where an error is too large for that. `evidence` weighs a fitted hypothesis,
with the help of `meant_values`, `rivals` keeps those that are nearly as likely as the best, and `search` takes the
best until the rest of the job agrees, within its `effort`. `joint_test` clears those that later ones explain.
"""
