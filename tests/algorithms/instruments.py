"""One day's work as each make of instrument would record it, in gon and metres."""

import math
from typing import NamedTuple


class Layout(NamedTuple):
    """The texts of a file's head, a keyed point, a set-up, a shot, its result and the end."""

    head: str
    keyed: str
    set_up: str
    shot: str
    result: str
    tail: str = ""


def _m5(code, name, *values):
    return f"For M5|Adr 00001|PI1 {'':10}{code}{name}|{'|'.join(values)}| \n"


_M5_PLACE = "Y  {e:14.4f} m   ", "X  {n:14.4f} m   ", "Z  {h:14.4f} m   "
_M5_TEXT = "For M5|Adr 00001|TI  INPUT" + " " * 22 + "|{}|" + " " * 22 + "|" + " " * 22 + "| \n"
_SDR_PLACE = "{name:>16}{e:<16.4f}{n:<16.4f}{h:<16.4f}"
_GRID = "<North>{n}</North><East>{e}</East><Elevation>{h}</Elevation>"
_JOBXML_KEYED = (
    "<PointRecord><Name>{name}</Name><Code>{code}</Code><Method>Coordinates</Method>"
    "<SurveyMethod>KeyedIn</SurveyMethod><Grid>" + _GRID + "</Grid></PointRecord>\n"
)
LAYOUTS = {
    "GSI": Layout(
        "",
        "*110001+{name:0>16} 81..16{E:+017} 82..16{N:+017} 83..16{H:+017} 71....+{code:0>16} \n",
        "*110001+{name:0>16} 84..06{E:+017} 85..06{N:+017} 86..06{H:+017} 88..16{HI:+017} \n",
        "*110001+{name:0>16} 21.322{HZ:+017} 22.322{V:+017} 31..06{S:+017} 87..16{TH:+017} "
        "71....+{code:0>16} ",
        "81..06{E:+017} 82..06{N:+017} 83..06{H:+017} \n",
    ),
    "SDR": Layout(
        "00NMSDR33 V04-04.02     05-Mar-24 09:30 211121\n",
        "08KI" + _SDR_PLACE + "{code}\n",
        "02TP" + _SDR_PLACE + "{hi:<16.4f}\n07TP{name:>16}{back:>16}{az:<16.5f}{az:<16.5f}\n",
        "03NM{th:<16.4f}\n09F1{station:>16}{name:>16}{s:<16.4f}{v:<16.5f}{hz:<16.5f}{code}\n",
        "08TP" + _SDR_PLACE + "{code}\n",
    ),
    "M5": Layout(
        "",
        _m5("{code:<5}", "{name:>12}", *_M5_PLACE),
        _m5("S    ", "{name:>12}", *_M5_PLACE) + _M5_TEXT.format("ih {hi:14.4f} m   "),
        _M5_TEXT.format("th {th:14.4f} m   ")
        + _m5(
            "{code:<5}",
            "{name:>12}",
            "SD {s:14.4f} m   ",
            "Hz {hz:14.5f} gon ",
            "V1 {v:14.5f} gon ",
        ),
        _m5("{code:<5}", "{name:>12}", *_M5_PLACE),
    ),
    "RW5": Layout(
        "MO,AD0,UN1,AU1\n",
        "SP,PN{name},N {n},E {e},EL{h},--{code}\n",
        "OC,OP{name},N {n},E {e},EL{h}\nLS,HI{hi}\nBK,OP{name},BP{back},BS{az},BC{az}\n",
        "LS,HR{th}\nSS,OP{station},FP{name},AR{hz},ZE{v},SD{s},--{code}\n",
        "",
    ),
    "Nikon": Layout(
        "CO,Dist Units: Metres\nCO,Angle Units: Gons\nCO,Zero VA: Zenith\nCO,Coord Order: NEZ\n",
        "MP,{name},,{n},{e},{h},{code}\n",
        "MC,{name},,{n},{e},{h},\nST,{name},,{back},,{hi},{az},{az}\n",
        "SS,{name},{th},{s},{hz},{v},10:00:00,{code}\n",
        "",
    ),
    "GTS-7": Layout(
        "UNITS   M,G\n",
        "STN     {name},0,{code}\nNEZ     {n},{e},{h}\n",
        "STN     {name},{hi},\nNEZ     {n},{e},{h}\nBKB     {back},{az},{az}\n",
        "SS      {name},{th},{code}\nSD      {hz},{v},{s}\n",
        "NEZ     {n},{e},{h}\n",
    ),
    "Geodimeter": Layout(
        "50=JOB\n23=0011\n",
        "5={name}\n4={code}\n37={n}\n38={e}\n39={h}\n",
        "2={name}\n3={hi}\n37={n}\n38={e}\n39={h}\n62={back}\n21={az}\n",
        "5={name}\n4={code}\n6={th}\n7={hz}\n8={v}\n9={s}\n",
        "37={n}\n38={e}\n39={h}\n",
    ),
    "JobXML": Layout(
        "<JOBFile><FieldBook>\n",
        _JOBXML_KEYED,
        '<StationRecord ID="S{set}"><StationName>{name}</StationName>'
        "<TheodoliteHeight>{hi}</TheodoliteHeight></StationRecord>\n"
        '<BackBearingRecord ID="B{set}"><BackSight>{back}</BackSight><Face1HorizontalCircle>'
        "{az_degrees}</Face1HorizontalCircle><OrientationCorrection>0</OrientationCorrection>"
        "</BackBearingRecord>\n",
        '<TargetRecord ID="T{count}"><TargetHeight>{th}</TargetHeight></TargetRecord>\n'
        "<PointRecord><Name>{name}</Name><Code>{code}</Code><Circle><HorizontalCircle>{hz_degrees}"
        "</HorizontalCircle><VerticalCircle>{v_degrees}</VerticalCircle><EDMDistance>{s}"
        "</EDMDistance></Circle><StationID>S{set}</StationID><BackBearingID>B{set}</BackBearingID>"
        "<TargetID>T{count}</TargetID>",
        "<ComputedGrid>" + _GRID + "</ComputedGrid></PointRecord>\n",
        "</FieldBook></JOBFile>\n",
    ),
}


class Instrument:
    """Measures the points of `truth`, each (east, north, height), and computes from its memory."""

    def __init__(self, make, truth):
        self.layout, self.truth = LAYOUTS[make], dict(truth)
        self.memory, self.lines, self.set = {}, [], 0

    def write(self, text, name, place, **values):
        values.update(zip("enh", place))
        for key, value in list(values.items()):
            if not isinstance(value, str):
                is_angle = key in ("az", "hz", "v")
                values[key] = round(value, 5 if is_angle else 4)
                values[key.upper()] = round(value * (1e5 if is_angle else 1e4))
                values[f"{key}_degrees"] = round(value * 0.9, 7)
        self.lines.append(text.format(name=name, set=self.set, count=len(self.lines), **values))

    def key_in(self, name, place=None, code=""):
        self.memory[name] = place or self.truth[name]
        self.write(self.layout.keyed, name, self.memory[name], code=code)

    def set_up(self, name, back, place=None, azimuth=None, height=1.55):
        """On `place` and `azimuth` if they are keyed in, else on the memory's points."""
        if place:
            self.memory[name] = place
            if "Record" in self.layout.set_up:
                self.key_in(name, place)
        if azimuth is None:
            azimuth = _azimuth(self.memory[name], self.memory[back])
        self.station, self.height, self.set = name, height, self.set + 1
        self.turn = azimuth - _azimuth(self.truth[name], self.truth[back])
        self.write(self.layout.set_up, name, self.memory[name], back=back, hi=height, az=azimuth)

    def shoot(self, *names, code="", booked=1.3, store=False):
        """The pole is 1.3 m high, whatever is `booked`. With `store` it overwrites a point."""
        for name in names:
            start, end, at = self.truth[self.station], self.truth[name], self.memory[self.station]
            length, rise = math.dist(start[:2], end[:2]), end[2] + 1.3 - start[2] - self.height
            hz = (_azimuth(start, end) + self.turn) % 400
            east, north = (length * f(hz * math.pi / 200) for f in (math.sin, math.cos))
            place = at[0] + east, at[1] + north, at[2] + self.height + rise - booked
            if store or name not in self.memory:
                self.memory[name] = place
            self.write(
                self.layout.shot + self.layout.result,
                name,
                place,
                station=self.station,
                code=code,
                th=booked,
                hz=hz,
                v=math.atan2(length, rise) * 200 / math.pi,
                s=math.hypot(length, rise),
            )

    def text(self):
        return "".join([self.layout.head, *self.lines, self.layout.tail])


def _azimuth(start, end):
    return math.atan2(end[0] - start[0], end[1] - start[1]) * 200 / math.pi % 400
