"""A quantity between the stations, as a grid and as contours."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.project import Project
from stratohm.core.interpretation.geology.summary import PROTECTION_LIMITS
from stratohm.core.interpretation.maps.quantities import Kind, MapQuantity
from stratohm.core.interpretation.survey.coordinates import metres_per_unit, positions

if TYPE_CHECKING:
    from contourpy import ContourGenerator

_CELLS = 160  # along the longer side
_CONTOURS = 8
# As shares of the usual distance to the nearest station: the rim that is mapped around each, and
# the scatter about a smooth curve below which they stand on one line.
_RIM, _ON_A_LINE = 0.5, 0.25
# A triangle of stations is mapped unless it is this many times as long as the usual one.
_LONGEST_TRIANGLE = 2.5
# With more stations than this, each cell is found from its nearest ones only.
_MANY_STATIONS, _NEIGHBOURS = 300, 20


@dataclass(frozen=True, eq=False)
class Surface:
    quantity: MapQuantity
    x: Floats
    y: Floats
    """The centres of square cells, rising, in the project's coordinates."""
    values: Floats
    """Shape (y, x); NaN away from the stations."""

    @cached_property
    def levels(self) -> list[float]:
        """Round figures in the units in force, or the limits of the classes of protection."""
        measure = self.quantity.measure
        low, high = (measure.shown(float(end(self.values))) for end in (np.nanmin, np.nanmax))
        if self.quantity.kind is Kind.PROTECTION:
            candidates = np.array(PROTECTION_LIMITS)
        elif low > 0 and high > 8 * low:
            steps = (1, 2, 5) if high > 30 * low else (1, 1.5, 2, 3, 5, 7)
            candidates = np.outer(10.0 ** np.arange(-6, 10), steps).ravel()
        else:
            least = max(high - low, 1e-9 * abs(high), 1e-12) / _CONTOURS
            sizes = 10 ** np.floor(np.log10(least)) * np.array([1, 2, 5, 10])
            step = sizes[sizes >= 0.8 * least][0]
            candidates = step * np.arange(np.floor(low / step), np.ceil(high / step) + 1)
        inside = candidates[(candidates > low) & (candidates < high)].tolist()
        return [measure.stored(float(f"{each:.10g}")) for each in inside]

    @cached_property
    def generator(self) -> "ContourGenerator":
        from contourpy import contour_generator

        masked = np.ma.masked_invalid(self.values)
        return contour_generator(self.x, self.y, masked, fill_type="ChunkCombinedOffset")

    def contours(self) -> dict[float, list[Floats]]:
        """The lines of each level, each of shape (points, 2)."""
        return {level: list(map(np.asarray, self.generator.lines(level))) for level in self.levels}


def surface_of(project: Project, quantity: MapQuantity, values: Floats) -> Surface:
    """Interpolates one value for each station, of which some may be NaN.

    The interpolant is a sum of cones, z = c + Σ wᵢ |x − xᵢ|, which is ordinary kriging with a
    linear variogram. It passes through every station and makes no highs or lows of its own.
    Resistivities and the like are interpolated in their logarithms.

    Raises InputError if the stations are too few, or stand on one line.
    """
    from scipy.interpolate import RBFInterpolator

    places = positions(project.soundings)
    is_log = quantity.kind.is_logarithmic
    known = ~np.isnan(places[:, 0]) & np.isfinite(values) & ((values > 0) | (not is_log))
    places, which = np.unique(places[known], axis=0, return_inverse=True)
    if len(places) < 3:
        raise InputError(Message("map.too_few", quantity=quantity.term, found=len(places)))
    heights = np.log(values[known]) if is_log else values[known]
    heights = np.bincount(which.ravel(), heights) / np.bincount(which.ravel())
    scale, centre = metres_per_unit(places, project.coordinate_system), places.mean(axis=0)
    stations = (places - centre) * scale
    gap = _usual_gap(stations)
    if _is_one_line(stations, gap):
        raise InputError(Message("map.one_line"))

    low, high = places.min(axis=0) - _RIM * gap / scale, places.max(axis=0) + _RIM * gap / scale
    cell = float(f"{(high - low).max() / _CELLS:.2g}")
    x, y = (
        cell * (np.arange(a // cell, b // cell + 1) + 0.5) for a, b in zip(low, high, strict=True)
    )
    cells = (np.stack(np.meshgrid(x, y), axis=-1) - centre) * scale
    near, grid = _near_stations(cells, stations, gap), np.full(cells.shape[:2], np.nan)
    neighbours = _NEIGHBOURS if len(stations) > _MANY_STATIONS else None
    between = RBFInterpolator(stations, heights, neighbours, kernel="linear")
    grid[near] = np.clip(between(cells[near]), heights.min(), heights.max())
    return Surface(quantity, x, y, np.exp(grid) if is_log else grid)


def _usual_gap(stations: Floats) -> float:
    from scipy.spatial import KDTree

    return float(np.median(np.asarray(KDTree(stations).query(stations, 2)[0])[:, 1]))


def _is_one_line(stations: Floats, gap: float) -> bool:
    """It may bend, if there are stations enough to show that."""
    along, across = np.linalg.svd(stations, full_matrices=False)[2] @ stations.T
    powers = np.vander(along / np.ptp(along), 2 if len(along) < 6 else 3 if len(along) < 10 else 4)
    scatter = across - powers @ np.linalg.lstsq(powers, across)[0]
    return bool(scatter.std() < max(_ON_A_LINE * gap, 0.01 * along.std()))


def _near_stations(cells: Floats, stations: Floats, gap: float) -> Bools:
    from scipy.spatial import Delaunay, KDTree

    triangles = Delaunay(stations)
    corners = stations[triangles.simplices]
    longest = np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).max(axis=1)
    is_mapped = np.append(longest <= _LONGEST_TRIANGLE * np.median(longest), False)
    inside = is_mapped[triangles.find_simplex(cells)]
    # The rim follows the mapped triangles, so that their edge is no row of scallops.
    anchors = np.vstack([stations, cells[inside]])
    reach = KDTree(anchors).query(cells, distance_upper_bound=_RIM * gap)[0]
    return np.asarray(np.isfinite(reach))
