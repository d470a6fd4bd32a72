"""A shot whose running number is also a station's is renamed with all that belongs to it."""

import pytest
from importing import imported


@pytest.mark.parametrize(("north", "agreeing"), [(0, 3), (0.5, 2)])
def test_a_renamed_shot_keeps_its_other_face_and_its_stored_position(north, agreeing):
    job = imported(
        "UNITS   M,D\nSTN     70,1.5,\nXYZ     0,0,0\nBKB     69,0,0\n"
        "SS      1,1.5,T3\nSD      0,90,80\nXYZ     0,80,0\nSS      2,1.5,wall\nSD      180,90,9\nXYZ     0,-9,0\n"
        f"SS      3,1.5,wall\nSD      90,90,9\nSS      3,1.5,wall\nSD      270,270,9\nXYZ     9,{north},0\n"
        "STN     3,1.5,\nBKB     70,0,0\nSS      4,1.5,\nSD      5,90,9\n"
    )
    assert job.rows("to_id")[3:5] == [("3_shot",), ("3_shot",)]
    assert f"{agreeing} of 3 stored positions agree" in job.log + job.warnings
    assert list(job.book.points) == ["70"]
