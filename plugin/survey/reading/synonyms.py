"""Everyday names of the input columns, in English, Croatian, Serbian, Bosnian and Slovenian.

Names are written as `columns.words` leaves them: lower case, Latin script, no accents. Where a
table has two names of an id column, the earlier one here is taken.
"""

from __future__ import annotations

from ..value_columns import VALUE_COLUMNS

_POINT_ID = (
    "id, point id, point, point name, point number, point no, pt, pt id, pt no, pnt, broj tocke, broj tacke, br tocke, "
    "br tacke, tocka, tacka, oznaka tocke, oznaka tacke, ime tocke, naziv tocke, naziv tacke, stevilka tocke, "
    "st tocke, name, naziv, ime, oznaka, label, benchmark, bm, reper, broj repera"
)
# As often a row's running number as a point's name.
COUNTERS = "number, no, nr, num, broj, br, stevilka, st"
# The first words of a from_id that, beside At, is the backsight of an angle.
ORIGINS = "from, od, sa, s, iz, desde, de, von, da, ot"
_STATION = "station, station id, station name, stn, sta, stajaliste, stanica, stojisce, staniste, postaja"
_LENGTH_UNIT = (
    "dist unit, distance unit, length unit, jedinica duljine, jedinica duzine, jedinica za duzine, enota dolzine"
)
_DEVIATION = (
    "sd, sigma, sig, std, stdev, std dev, st dev, standard deviation, standard deviation of the, "
    "standard deviation in, standardno odstupanje, st odst, standardna devijacija, standardni odklon, std odklon"
)


def _deviations(subjects: str) -> str:
    return ", ".join(f"{word} {subject}" for word in _DEVIATION.split(", ") for subject in subjects.split(", "))


_COVARIANCE_NAMES = {
    f"c{axes}": f"c{axes}, c{axes} m2, cov {axes}, cov {axes} m2, covariance {axes}"
    for axes in ("xx", "xy", "xz", "yy", "yz", "zz")
}
VECTOR_NAMES = {
    **{f"d{axis}": f"d{axis}, delta {axis}, ecef d{axis}, d{axis} ecef, vector {axis}" for axis in "xyz"},
    "vec_e": "vec e, vec east, vector e, vector east",
    "vec_n": "vec n, vec north, vector n, vector north",
    "vec_h": "vec h, vec u, vec up, vector h, vector u, vector up",
    **_COVARIANCE_NAMES,
}

OBSERVATION_NAMES = {
    "from_id": f"from id, from, from point, from pt, from station, {_STATION}, at, at id, occupied, occupied point, "
    "standpoint, od, od tocke, od tacke, sa, s tocke, sa tacke, iz, start, start point, at point, at station, "
    "at pt, at stn, angle at, from stn, inst station, instrument station, occupied station",
    "to_id": "to id, to, to point, to pt, to station, target, target id, target point, target name, fore id, "
    "foresight id, foresight point, fs id, fs point, fore, forward, vizura, vizurna tocka, vizurna tacka, cilj, "
    "opazana tocka, opazana tacka, do, do tocke, do tacke, na, na tocku, na tacku, prema, prednja vizura, "
    "prednja tocka, prednja tacka, end, end point, to stn, fs station, foresight station",
    "back_id": "back id, back, back point, backsight id, backsight point, bs id, bs point, zadnja vizura, "
    "straznja vizura, zadnja tocka, zadnja tacka, straznja tocka, orijentacija, orientacija, bs station, "
    "backsight station",
    "id": f"{_POINT_ID}, {COUNTERS}",
    "seq": "seq, sequence, order, redni broj, rb, r br, red br, redoslijed, redosled, zaporedje, zap st, "
    "zaporedna stevilka",
    **{name: column.headers for name, column in VALUE_COLUMNS.items()},
    "deflection": "deflection, deflection angle, defl, defl angle, skretni kut, skretni ugao, kut skretanja, "
    "ugao skretanja, odklonski kot",
    "vertical": "vertical, vertical angle, vert angle, elevation angle, vertikalni kut, vertikalni ugao, "
    "vertikalni kot, visinski kut, visinski ugao, visinski kot",
    "hi": "hi, ih, i, instrument height, inst height, instr height, height of instrument, visina instrumenta, "
    "visina instr",
    "ht": "ht, th, hr, target height, height of target, reflector height, prism height, rod height, visina signala, "
    "visina prizme, visina reflektora, visina cilja, visina tarce",
    "length": "length, len, route length, line length, section length, duljina vlaka, duzina vlaka, duljina linije, "
    "duzina linije, dolzina linije",
    "chainage": "chainage, running distance, cumulative distance, cum dist, accumulated distance, stacionaza",
    "back_dist": "back dist, back distance, bs dist, bs distance, bs length, backsight distance, dist bs, distance bs",
    "fore_dist": "fore dist, fore distance, fs dist, fs distance, fs length, foresight distance, dist fs, distance fs",
    "backsight": "backsight, bs, back reading, nazad, natrag, zadnje, zadnja, straznje, zadnja letva, "
    "straznja letva, ocitanje natrag, citanje nazad, zadaj, nazaj, odcitek zadaj, backsight reading, "
    "plus, plus sight, bs reading, backsight bs",
    "intermediate": "intermediate, is, intermediate sight, int, sredina, srednje, medjuocitanje, meduocitanje, "
    "medjutacka, medutacka, medutocka, detalj, vmes, vmesni, odcitek vmes, vmesni odcitek, inter sight, inter, "
    "ifs, intermediate foresight",
    "foresight": "foresight, fs, fore reading, naprijed, napred, prednje, prednja, prednja letva, "
    "ocitanje naprijed, citanje napred, spredaj, naprej, odcitek spredaj, foresight reading, fs reading, "
    "foresight fs, minus, minus sight",
    "sd_angle": _deviations("angle, direction, dir, azimuth, kuta, ugla, pravca, kota, smeri"),
    "sd_zenith": _deviations("zenith, zenith angle, zenita, zenitnog kuta, zenitnog ugla, zenitne razdalje"),
    "sd_dist": _deviations("dist, distance, duljine, duzine, dolzine") + ", dist sd, distance sd, distance sigma",
    "sd_dh": _deviations("dh, height difference, visinske razlike"),
    "weight": "weight, tezina, utez",
    "traverse": "traverse, traverse name, traverse id, route, vlak, poligonski vlak, broj vlaka, poligon",
    "setup": "setup, set, set no, setup id, round, girus, serija, postava, postavka, postavka instrumenta, postavitev",
    "enabled": "enabled, use, active, ukljuceno, aktivno, koristi, vkljuceno, uporabi",
    "side_shot": "side shot, sideshot",
    "angle_unit": "angle unit, jedinica kuta, jedinica ugla, jedinica za uglove, enota kota",
    "dist_unit": _LENGTH_UNIT,
    "src_line": "src line, source line",
}

POINT_NAMES = {
    "id": f"{_POINT_ID}, {_STATION}, {COUNTERS}",
    "easting": "easting, east, e, eastings, istok, istocno, istocna koordinata, vzhod, koordinata e, istok e, vzhod e",
    "northing": "northing, north, n, northings, sjever, sever, sjeverno, severno, sjeverna koordinata, "
    "severna koordinata, koordinata n, sjever n, sever n",
    "longitude": "longitude, lon, long, lng",
    "latitude": "latitude, lat",
    "x": "x, x coord, x coordinate, coord x, koordinata x, x koordinata, point x",
    "y": "y, y coord, y coordinate, coord y, koordinata y, y koordinata, point y",
    "height": "height, h, z, z coord, koordinata z, point z, elevation, elev, el, level, reduced level, rl, altitude, "
    "alt, visina, kota, nadmorska visina, ortometrijska visina",
    "h_ellips": "h ellips, h ellipsoid, h ellipsoidal, h ell, ell h, ellh, ell height, ell ht, ellip height, ellip ht, "
    "ellipsoid height, ellipsoidal height, ellipsoid ht, hae, elipsoidna visina, elipsoidalna visina",
    "role": "role, uloga, vloga",
    "role_h": "role h, height role, role in height, uloga h, visinska uloga, uloga po visini, vloga h, vloga po visini",
    "sd_east": _deviations("east, e, easting, istok"),
    "sd_north": _deviations("north, n, northing, sjever, sever"),
    "sd_x": _deviations("x"),
    "sd_y": _deviations("y"),
    "sd_plane": _deviations("xy, en, ne, horizontal, plane"),
    "sd_height": _deviations("height, h, z, visine"),
    **_COVARIANCE_NAMES,
    "dist_unit": _LENGTH_UNIT,
}

UNIT_NAMES = {
    "deg": "deg, de, d, degree, degrees, dd, st, stupnjevi, stupanj, stupnjeva, stepeni, stepen, stopinje, ddd, "
    "grados, graus, degres, stopnie, derece, gradusy",
    "min": "min, mi, minute, minutes, minuta, minuti, minutos, minuten, minuty, primi, dakika",
    "sec": "sec, se, second, seconds, arcsec, arcseconds, sek, sekunde, sekunda, sekundi, seg, segundos, "
    "secondes, sekunden, secondi, sekundy, saniye",
    "gon": "gon, gons, go, g, grad, grads, goni, gradi, grades, grady",
    "cc": "cc",
    "mgon": "mgon",
    "rad": "rad, radians",
    "dms": "dms, degminsec",
    "packed": "dmmss, ddmmss, dddmmss, packed",
    "m": "m, metre, metres, meter, meters, metara, metri, metros, metry",
    "km": "km",
    "cm": "cm",
    "mm": "mm",
    "ft": "ft, feet, foot, ift",
    "usft": "usft, ftus, sft, usfeet, ussurveyfeet, ussurveyfoot, ussurveyft",
}
