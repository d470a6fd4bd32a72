"""M5 from total stations; test_levels.py has the DiNi."""

from importing import imported
from rawfiles import m5_line


def point(name, code, *blocks):
    return m5_line("PI1", code.rjust(15) + name.rjust(12), *blocks)


STATIONING = (
    m5_line("TI", "KN STAT")
    + point("B", "A", ("Hz", 150, "gon"), ("V1", 100, "gon"))
    + point("S", "S", ("Y", 100, "m"), ("X", 200, "m"), ("Z", 10, "m"))
    + m5_line("TI", "", ("Om", 250, "gon"))
    + m5_line("TI", "POLAR")
)
SHOT = ("SD", 20, "m"), ("Hz", 50, "gon"), ("V1", 100, "gon")


def test_the_azimuth_of_a_stationing_is_kept_even_if_it_is_zero():
    job = imported(STATIONING + point("B", "", ("SD", 30, "m"), ("Hz", 0, "gon"), ("V1", 100, "gon")))
    assert ("B", 0) in job.rows("to_id azimuth")


def test_a_reduced_copy_is_no_second_reading():
    job = imported(STATIONING + point("D", "", *SHOT) + point("D", "", ("HD", 20, "m"), SHOT[1], ("h", 0, "m")))
    assert [row.to_id for row in job.book.rows].count("D") == 1
    assert [(one.name, one.distance) for one in job.book.stored.reduced] == [("D", 20)]


def test_a_level_keeps_its_codes():
    readings = [("A", "", "Rb"), ("B", "BOLT", "Rf")]
    lines = (m5_line("KD1", f"{name:>8}{code:>5}".ljust(27), (kind, 1.5, "m")) for name, code, kind in readings)
    assert imported("".join(lines)).rows("to_id code") == [("B", "BOLT")]
