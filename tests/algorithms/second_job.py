"""A job in US feet, 900 m above the sea, whose files each have units and a CRS of their own."""

import math

import numpy as np
from example_job import written
from osgeo import ogr, osr
from pyproj import Transformer

CRS, FOOT, GEOID = "EPSG:2229", 1200 / 3937, -32.0
# Metres from a corner of the site, and above the sea.
SITE = {
    "CP1": (0, 0, 902.4),
    "CP2": (-180, 260, 911.8),
    "CP3": (620, 140, 896.1),
    "CP4": (700, 480, 930.6),
    "A": (190, 70, 900.3),
    "B": (410, 20, 897.7),
    "C": (330, 260, 908.9),
    "M1": (250, 150, 903.1),
    "M2": (300, 120, 901.9),
    "M3": (350, 160, 902.6),
    "M4": (280, -40, 898.8),
    "501": (170, 110, 901.0),
    "502": (440, 60, 897.2),
}
TRUTH = {k: ((2e6 + e) / FOOT, (62e4 + n) / FOOT, h / FOOT) for k, (e, n, h) in SITE.items()}
TO_DEGREES = Transformer.from_crs(CRS, "EPSG:4269", always_xy=True)
TO_SPACE = Transformer.from_pipeline("+proj=cart +ellps=GRS80")
INSTRUMENT, POLE = 1.55, 1.8
TRAVERSE = (
    ("CP1", "CP2", "A"),
    ("A", "CP1", "B", "M1", "M2", "M3", "M4", "501"),
    ("B", "A", "CP3", "M1", "M2", "M3", "M4"),
    ("CP3", "B", "CP4"),
)


def reading(station, target, pole=POLE):
    """Azimuth and zenith angle in radians, with refraction, and the slope distance in metres."""
    ends = [(*TO_DEGREES.transform(*TRUTH[k][:2]), SITE[k][2] + GEOID) for k in (station, target)]
    start, end = (
        np.array(TO_SPACE.transform(lon, lat, height + above))
        for (lon, lat, height), above in zip(ends, (INSTRUMENT, pole))
    )
    lon, lat = np.radians(ends[0][:2])
    up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    east, line = np.array([-np.sin(lon), np.cos(lon), 0]), end - start
    slope, azimuth = np.linalg.norm(line), math.atan2(line @ east, line @ np.cross(up, east))
    return azimuth, math.acos(line @ up / slope) - 0.13 * slope / (2 * 6.38e6), slope


def nikon(folder, sets=TRAVERSE, name="monday.raw", **poles):
    """In feet and DDD.MMSS, each set from an azimuth of 0. `poles` are true heights, from A."""

    def packed(radians):
        minutes, seconds = divmod(round(math.degrees(radians % math.tau) * 3600), 60)
        return f"{minutes // 60}.{minutes % 60:02d}{seconds:02d}"

    lines = ["CO,Nikon RAW data format V2.00", "CO,Dist Units: Feet US", "CO,Angle Units: DDDMMSS"]
    lines += ["CO,Zero VA: Zenith", "CO,Coord Order: NEZ", "CO,HA Raw data: HA zero to BS"]
    for station, *targets in sets:
        lines.append(f"ST,{station},,{targets[0]},,{INSTRUMENT / FOOT:.3f},0.0000,0.0000")
        for target in targets:
            pole = poles.get(target, POLE) if station == "A" else POLE
            azimuth, zenith, slope = reading(station, target, pole)
            angles = f"{packed(azimuth - reading(station, targets[0])[0])},{packed(zenith)}"
            lines.append(f"SS,{target},{POLE / FOOT:.3f},{slope / FOOT:.3f},{angles},10:00:00,PIN")
    return written(folder, name, *lines)


def topcon(folder, turned=0.0, rough=0.0):
    """A set-up on C, in metres and gon. The instrument's 502 is `turned` about it.

    It was loaded with CP4, and with a C that lies `rough` metres too far east.
    """

    def place(east, north, height):
        return f"XYZ     {2e6 + east:.3f},{62e4 + north:.3f},{height:.3f}"

    station, backsight, shot = (complex(*SITE[name][:2]) for name in ("C", "CP4", "502"))
    turned += np.angle((backsight - station - rough) / (backsight - station))
    shot = station + rough + (shot - station) * np.exp(1j * turned)
    lines = [
        "UNITS   M,G",
        f"STN     C,{INSTRUMENT},PEG",
        place(station.real + rough, *SITE["C"][1:]),
    ]
    azimuth = math.atan2((backsight - station).real, (backsight - station).imag) * 200 / math.pi
    lines += [
        f"BKB     CP4,{azimuth:.4f},{(reading('C', 'CP4')[0] - 1) * 200 / math.pi:.4f}",
        place(*SITE["CP4"]),
    ]
    for target in ("CP4", "CP2", "A", "B", "M1", "M2", "M3", "502"):
        azimuth, zenith, slope = reading("C", target)
        angles = (f"{one % math.tau * 200 / math.pi:.4f}" for one in (azimuth - 1, zenith))
        lines += [f"SS      {target},{POLE},WALL", f"SD      {','.join(angles)},{slope:.3f}"]
    return written(folder, "tuesday.gt7", *lines, place(shot.real, shot.imag, SITE["502"][2]))


def control(folder, crs="EPSG:26911", unit=1.0, above=0.0):
    """A layer whose heights are its Z, in this `unit` and `above` the sea's."""
    system, to_crs = osr.SpatialReference(), Transformer.from_crs(CRS, crs, always_xy=True)
    system.SetFromUserInput(crs)
    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(folder / "marks.gpkg"))
    layer = package.CreateLayer("marks", system, ogr.wkbPoint25D)
    layer.CreateField(ogr.FieldDefn("name"))
    for name in ("CP1", "CP2", "CP3", "CP4"):
        east, north = to_crs.transform(*TRUTH[name][:2])
        feature, height = ogr.Feature(layer.GetLayerDefn()), (SITE[name][2] + above) / unit
        feature["name"] = name
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT Z ({east} {north} {height})"))
        layer.CreateFeature(feature)
    return folder / "marks.gpkg"


def levels(folder):
    """A loop in metres."""
    loop = "CP1", "A", "B", "M4", "CP1"
    rows = (f"{a};{b};{SITE[b][2] - SITE[a][2]:.4f};250" for a, b in zip(loop, loop[1:]))
    return written(folder, "levels.csv", "from;to;dh [m];level_dist [m]", *rows)


def rover(folder):
    """Degrees, and heights in metres above the ellipsoid."""
    rows = [
        "{},{:.10f},{:.10f},{:.3f},1.6".format(k, *TO_DEGREES.transform(e, n), SITE[k][2] + GEOID)
        for k, (e, n, _) in TRUTH.items()
        if k in ("A", "C", "CP3")
    ]
    return written(folder, "rover.csv", "Name,Longitude,Latitude,Ellipsoidal height,PDOP", *rows)


def worst(job):
    """In metres, the largest error of a coordinate or a height."""
    rows = job.points.items()
    found = np.array([[row[axis] for axis in ("east", "north", "height")] for _, row in rows])
    return np.abs(found.astype(float) - [TRUTH[name] for name, _ in rows]).max() * FOOT
