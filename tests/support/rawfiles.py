"""One simulated traverse, and its writing in each instrument's format."""

import math
import random
from typing import NamedTuple

# In EPSG:3765 the projection's scale and the height reduction cancel here, so the job closes with or without that CRS.
POINTS = {
    "T1": (599_620.415, 5_030_810.262, 151.204),
    "T2": (600_012.338, 5_030_402.117, 146.872),
    "P1": (600_148.902, 5_030_331.480, 144.310),
    "P2": (600_305.771, 5_030_352.046, 142.955),
    "P3": (600_431.260, 5_030_268.693, 145.481),
    "P4": (600_590.114, 5_030_241.358, 147.026),
    "T3": (600_716.583, 5_030_150.921, 143.667),
    "T4": (601_105.049, 5_030_498.730, 158.342),
}
CONTROL = {name: point for name, point in POINTS.items() if name.startswith("T")}


class Shot(NamedTuple):
    """Degrees and metres."""

    target: str
    direction: float
    zenith: float
    slope: float
    ht: float


def setups(noise=0.0):
    """Each station, its instrument height and its shots in two faces. `noise` 1 is 2″ and 1 mm."""
    rng, names, result = random.Random(7), list(POINTS), []
    for back, station, fore in zip(names, names[1:], names[2:]):
        hi, zero, shots = round(rng.uniform(1.45, 1.65), 3), rng.uniform(0, 360), []
        for target, second in ((back, False), (fore, False), (fore, True), (back, True)):
            east, north, up = (there - here for there, here in zip(POINTS[target], POINTS[station]))
            level = math.hypot(east, north)
            rise = up + 1.6 - hi - 0.87 * level**2 / 12_742_000
            direction = math.degrees(math.atan2(east, north)) - zero + 180 * second + rng.gauss(0, noise / 1800)
            zenith = math.degrees(math.atan2(level, rise)) + rng.gauss(0, noise / 1800)
            slope = math.hypot(level, rise) + rng.gauss(0, noise / 1000)
            shots.append(Shot(target, direction % 360, 360 - zenith if second else zenith, slope, 1.6))
        result.append((station, hi, shots))
    return result


def packed(degrees):
    """D.MMSSs"""
    whole, tenths = divmod(round(degrees * 36_000), 36_000)
    return f"{whole}.{tenths // 600:02d}{tenths % 600:03d}"


def gsi(job, width=16):
    def word(head, value):
        return f"{head}{value:+0{width + 1}d}" if isinstance(value, int) else f"{head}+{value:0>{width}}"

    # Eight digits cannot hold these coordinates.
    blocks = [
        [name, *(word(f"{index}..10", round(value * 1000) % 10**width) for index, value in zip((81, 82, 83), point))]
        for name, point in CONTROL.items()
    ]
    for station, hi, shots in job:
        blocks.append([station, word("88..10", round(hi * 1000))])
        blocks += [
            [
                shot.target,
                word("21.322", round(shot.direction / 0.9 * 1e5)),
                word("22.322", round(shot.zenith / 0.9 * 1e5)),
                word("31..06", round(shot.slope * 1e4)),
                word("87..10", round(shot.ht * 1000)),
            ]
            for shot in shots
        ]
    mark = "*" if width == 16 else ""
    return "".join(
        f"{mark}{' '.join([word(f'11{number % 10_000:04d}', name), *words])} \n"
        for number, (name, *words) in enumerate(blocks, 1)
    )


def sdr(job, narrow=False):
    def record(head, ids, numbers):
        width = 10 if narrow else 16
        values = (f"{value:.6f}"[:width].ljust(width) for value in numbers)
        return head + "".join(name.rjust(4 if narrow else 16) for name in ids) + "".join(values)

    lines = [f"00NM{'SDR20 V03-05' if narrow else 'SDR33 V04-04.02':<20}05-Mar-24 08:00 111111"]
    lines += [record("08KI", [name], (north, east, height)) for name, (east, north, height) in CONTROL.items()]
    for station, hi, shots in job:
        lines.append(record("02TP", [station], []) + " " * (30 if narrow else 48) + str(hi))
        for shot in shots:
            face = "09F2" if shot.zenith > 180 else "09F1"
            lines += [f"03NM{shot.ht}", record(face, [station, shot.target], (shot.slope, shot.zenith, shot.direction))]
    return "\n".join(lines) + "\n"


def rw5(job):
    lines = ["JB,NMtest,DT03-05-2024,TM08:00:00", "MO,AD0,UN1,SF1.00000000,EC0,EO0.0,AU0"]
    lines += [f"SP,PN{name},N {north},E {east},EL{height},--pin" for name, (east, north, height) in CONTROL.items()]
    for station, hi, shots in job:
        lines += [f"OC,OP{station}", f"LS,HI{hi},HR1.6", f"BK,OP{station},BP{shots[0].target},BS,BC0.0000"]
        lines += [
            f"{kind},OP{station},FP{shot.target},AR{packed(shot.direction)},ZE{packed(shot.zenith)},SD{shot.slope:.4f}"
            for kind, shot in zip(("BD", "FD", "FR", "BR"), shots)
        ]
    return "\n".join(lines) + "\n"


def nikon(job):
    lines = [
        "CO,Nikon RAW data format V2.00",
        "CO,Dist Units: Metres",
        "CO,Angle Units: DDDMMSS",
        "CO,Coord Order: NEZ",
    ]
    lines += [f"UP,{name},,{north},{east},{height}," for name, (east, north, height) in CONTROL.items()]
    for station, hi, shots in job:
        lines.append(f"ST,{station},,{shots[0].target},,{hi},0.0000,{packed(shots[0].direction)}")
        lines += [
            f"{kind},{shot.target},{shot.ht},{shot.slope:.4f},{packed(shot.direction)},{packed(shot.zenith)},08:00:00"
            for kind, shot in zip(("F1", "SS", "SS", "F2"), shots)
        ]
    return "\n".join(lines) + "\n"


def gts7(job):
    def position(name):
        return ["XYZ     {},{},{}".format(*CONTROL[name])] if name in CONTROL else []

    lines = ["GTS-700 v3.0", "JOB     test,", "UNITS   M,D"]
    for name in CONTROL:
        lines += [f"STN     {name},0,", *position(name)]
    for station, hi, shots in job:
        lines.append(f"STN     {station},{hi},")
        for kind, shot in zip(("BS", "FS", "FS", "BS"), shots):
            lines.append(f"{kind}      {shot.target},{shot.ht},")
            lines.append(f"SD      {packed(shot.direction)},{packed(shot.zenith)},{shot.slope:.4f}")
    return "\n".join(lines) + "\n"


def m5_line(kind, info, *blocks):
    filled = [f"{name:<2} {value:>14} {unit:<4}" for name, value, unit in blocks] + [" " * 22] * 3
    return f"For M5|Adr 00001|{kind:<3} {info:<27}|{'|'.join(filled[:3])}| \n"


def m5(job):
    lines = [m5_line("PI1", name.rjust(27), *zip("YXZ", point, "mmm")) for name, point in CONTROL.items()]
    for station, hi, shots in job:
        lines += [
            m5_line("PI1", "S".rjust(15) + station.rjust(12)),
            m5_line("TI", "INPUT", ("th", 1.6, "m"), ("ih", hi, "m")),
        ]
        lines += [
            m5_line(
                "PI1",
                shot.target.rjust(27),
                ("SD", f"{shot.slope:.4f}", "m"),
                ("Hz", packed(shot.direction), "DMS"),
                ("V1", packed(shot.zenith), "DMS"),
            )
            for shot in shots
        ]
    return "".join(lines)


def landxml(job):
    lines = ['<LandXML><Units><Metric linearUnit="meter" angularUnit="decimal degrees"/></Units><CgPoints>']
    lines += [f'<CgPoint name="{name}" pntSurv="control">{n} {e} {h}</CgPoint>' for name, (e, n, h) in CONTROL.items()]
    lines.append("</CgPoints><Survey>")
    for station, hi, shots in job:
        lines.append(f'<InstrumentSetup id="at{station}" stationName="{station}" instrumentHeight="{hi}">')
        lines += [
            f'<RawObservation horizAngle="{shot.direction}" zenithAngle="{shot.zenith}" slopeDistance="{shot.slope}" '
            f'targetHeight="{shot.ht}"><TargetPoint name="{shot.target}"/></RawObservation>'
            for shot in shots
        ]
        lines.append("</InstrumentSetup>")
    return "\n".join([*lines, "</Survey></LandXML>\n"])


def jobxml_record(kind, key="", /, **fields):
    """A field whose value is a dict holds fields of its own."""
    inner = "".join(
        jobxml_record(name, **value) if isinstance(value, dict) else f"<{name}>{value}</{name}>"
        for name, value in fields.items()
    )
    return f'<{kind} ID="{key}">{inner}</{kind}>' if key else f"<{kind}>{inner}</{kind}>"


def jobxml(job):
    lines = ['<JOBFile version="5.6"><FieldBook>', jobxml_record("AtmosphereRecord", "air", PPM=12)]
    for name, (east, north, height) in CONTROL.items():
        grid = {"North": north, "East": east, "Elevation": height}
        lines.append(jobxml_record("PointRecord", Name=name, Method="Coordinates", Grid=grid))
    for number, (station, hi, shots) in enumerate(job):
        key = f"at{number}"
        lines.append(jobxml_record("StationRecord", key, StationName=station, TheodoliteHeight=hi, AtmosphereID="air"))
        for shot in shots:
            target = f"to{len(lines)}"
            slope = shot.slope / 1.000012 + 0.03
            circle = {"HorizontalCircle": shot.direction, "VerticalCircle": shot.zenith, "EDMDistance": slope}
            lines.append(jobxml_record("TargetRecord", target, PrismConstant=-0.03, TargetHeight=shot.ht))
            lines.append(jobxml_record("PointRecord", Name=shot.target, Circle=circle, StationID=key, TargetID=target))
    return "\n".join([*lines, "</FieldBook></JOBFile>\n"])


def gama(job):
    lines = ['<?xml version="1.0"?>', "<gama-local><network><points-observations>"]
    for name, (east, north, height) in POINTS.items():
        known = f'x="{north}" y="{east}" z="{height}" fix="xyz"' if name in CONTROL else 'adj="xyz"'
        lines.append(f'<point id="{name}" {known}/>')
    for station, hi, shots in job:
        lines.append(f'<obs from="{station}" from_dh="{hi}">')
        for shot in shots:
            values = {"direction": shot.direction / 0.9, "z-angle": shot.zenith / 0.9, "s-distance": shot.slope}
            lines += [f'<{kind} to="{shot.target}" val="{value}" to_dh="{shot.ht}"/>' for kind, value in values.items()]
        lines.append("</obs>")
    return "\n".join([*lines, "</points-observations></network></gama-local>\n"])


def starnet(job):
    lines = [".UNITS Meters DMS", ".ORDER NE AtFromTo", ".3D"]
    lines += [f"C {name} {north} {east} {height} ! ! !" for name, (east, north, height) in CONTROL.items()]
    for station, hi, shots in job:
        lines.append(f"DB {station}")
        lines += [
            f"DM {shot.target} {packed(shot.direction)} {shot.slope:.4f} {packed(shot.zenith)} {hi}/{shot.ht}"
            for shot in shots
        ]
        lines.append("DE")
    return "\n".join(lines) + "\n"


# By the name of the format that each is to be recognised as.
WRITERS = {
    "GSI-16": gsi,
    "GSI-8": lambda job: gsi(job, 8),
    "SDR-33": sdr,
    "SDR-2x": lambda job: sdr(job, narrow=True),
    "RW5": rw5,
    "NIKON": nikon,
    "GTS7": gts7,
    "M5": m5,
    "LANDXML": landxml,
    "GAMA": gama,
    "STARNET": starnet,
    "JOBXML": jobxml,
}
