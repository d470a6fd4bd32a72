"""Simulated GNSS vectors with a known truth. The geodesy is pyproj's, and none of the plugin's."""

import math
from concurrent.futures import ThreadPoolExecutor

import numpy as np

UPPER = dict(zip(("cxx", "cxy", "cxz", "cyy", "cyz", "czz"), zip(*np.triu_indices(3))))
_UNCHANGED = np.eye(3)
# Metres east, north and up, and their correlations.
_SD, _CORRELATIONS = np.array([0.003, 0.004, 0.009]), np.array([[1, 0.4, -0.3], [0.4, 1, 0.2], [-0.3, 0.2, 1]])


def geocentric(crs, coordinates):
    """XYZ of rows of x, y and height above the ellipsoid, and each one's unit vectors east, north and up."""

    def degrees():
        from pyproj import CRS, Transformer

        own = CRS.from_user_input(crs)
        turned = Transformer.from_crs(own, own.geodetic_crs, always_xy=True).transform(*coordinates.T[:2])
        lon, lat = np.multiply(turned, own.geodetic_crs.axis_info[0].unit_conversion_factor)
        lon += own.prime_meridian.longitude * own.prime_meridian.unit_conversion_factor
        shape = f"+proj=cart +a={own.ellipsoid.semi_major_metre} +b={own.ellipsoid.semi_minor_metre}"
        return lon, lat, Transformer.from_pipeline(shape).transform(lon, lat, coordinates[:, 2], radians=True)

    # pyproj must not run on one of QGIS's threads.
    with ThreadPoolExecutor(1) as pool:
        lon, lat, xyz = pool.submit(degrees).result()
    east = np.column_stack([-np.sin(lon), np.cos(lon), 0 * lon])
    up = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    return np.column_stack(xyz), np.stack([east, np.cross(up, east), up], axis=1)


class VectorJob:
    """Points on a shaken grid, each with vectors to the next east, north and north-east. Corners come first."""

    def __init__(self, side=4, step=2000.0, crs="EPSG:3765", origin=(680_000, 5_020_000), seed=0):
        random, count = np.random.default_rng(seed), side * side
        cells = np.array([divmod(number, side) for number in range(count)])
        plane = (cells + random.uniform(-0.3, 0.3, cells.shape)) * step + origin
        self.crs, self.truth = crs, np.column_stack([plane, random.uniform(100, 900, count)])
        self.ids = [f"P{number}" for number in range(count)]
        self.corners = [0, count - 1, side - 1, count - side]
        self.lines = [
            (number, number + east * side + north)
            for number, cell in enumerate(cells.tolist())
            for east, north in ((1, 0), (0, 1), (1, 1))
            if max(cell[0] + east, cell[1] + north) < side
        ]
        self.xyz, self.horizons = geocentric(crs, self.truth)

    def control(self, count=1, **more):
        columns = ("easting", "northing", "height")
        return [
            {"id": self.ids[at], **dict(zip(columns, self.truth[at].tolist())), **more} for at in self.corners[:count]
        ]

    def covariance(self, start):
        return self.horizons[start].T @ (_CORRELATIONS * np.outer(_SD, _SD)) @ self.horizons[start]

    def rows(self, seed=None, scatter=1.0, change=_UNCHANGED):
        """With no seed there is no error. `change` is what the vectors' frame does to a geocentric difference."""
        random, rows = np.random.default_rng(seed or 0), []
        for start, end in self.lines:
            hi, ht = np.round(random.uniform(1.3, 2.1, 2), 3).tolist()
            vector = self.xyz[end] + ht * self.horizons[end, 2] - self.xyz[start] - hi * self.horizons[start, 2]
            covariance = self.covariance(start)
            error = np.linalg.cholesky(covariance) @ random.normal(size=3) * scatter * (seed is not None)
            row = {"from_id": self.ids[start], "to_id": self.ids[end], "hi": hi, "ht": ht}
            row.update(zip(("dx", "dy", "dz"), (change @ vector + error).tolist()))
            rows.append({**row, **{name: float(covariance[at]) for name, at in UPPER.items()}})
        return rows

    def found(self, result):
        points = result.by("POINTS")
        return np.array([[points[name][column] for column in ("easting", "northing", "height")] for name in self.ids])

    def largest_error(self, result):
        return max(map(math.dist, self.found(result), self.truth))
