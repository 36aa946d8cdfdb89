"""From the places of the four electrodes to the lengths of a sounding, or the news that it is none.

A sounding grows about a point that is the same on every row: the centre of the array, or a pole or
a dipole that stays put. The rows of an imaging line may be symmetric too, and be labelled as
soundings, but they have no such point.
"""

from typing import NamedTuple

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Ints
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.messages import Message
from stratohm.core.files.reading.options import ACROSS, ELECTRODES, Role
from stratohm.core.files.reading.refusals import NotASounding

_OFF_CENTRE = 0.02  # of AB/2
_ABOUT = 0.05  # of the whole spread, by which the centre of any other array may wander
_SAME_LENGTH = 0.005
_LEAST_GROWTH = 1.5  # from the shortest spread to the longest
_MOST_SLIPS = 0.1  # of the rows
_REMOTE = 50_000  # m; instruments write a huge coordinate for a remote electrode
_TURNED = 10  # degrees


class Placed(NamedTuple):
    lengths: dict[Role, Floats]
    array: Array | None = None
    """None where the lengths say it."""
    polarity: Floats | float = 1.0
    """The sign that V has on each row if the leads are right."""


def spread_of(places: Floats, stations: Ints) -> Placed:
    """The array of these electrodes, with its lengths by role.

    `places` has the shape (rows, 4, 3): x, y and z of A, B, M and N. The rows of one station share
    a number in `stations`. A row that strays from the others gets no spacing.
    """
    if np.isnan(places[..., 0]).all(axis=0).any():
        raise NotASounding(Message("kind.no_places"))
    a, b, m, n = places.transpose(1, 0, 2)
    if not np.nan_to_num([m, n]).any():
        # Some instruments keep AB/2 and MN/2 in the first two of their four positions.
        return Placed({Role.AB2: a[:, 0], Role.MN2: b[:, 0]})
    if np.array_equal([a, m], [b, n], equal_nan=True):
        return Placed({Role.AB2: a[:, 0], Role.MN2: m[:, 0]})
    near = np.where((_length(places - m[:, None]) > _REMOTE)[..., None], np.nan, places)
    size = np.nan_to_num(np.fmax.reduce(_length(near - a[:, None]), axis=1))
    layouts = {*zip(stations.tolist(), size.tolist(), (b - a)[:, 1].round(3).tolist(), strict=True)}
    # A line may give each of its centres a name, but reads few spreads at each.
    if not stations.any() or len(layouts) >= 3 * len({*stations.tolist()}):
        if found := _about_mn(near, stations):
            return found
        if _has_fixed_point(near, size, stations):
            return _poles_or_dipoles(near) or _as_they_stand(places)
    raise NotASounding(Message("kind.line"))


def _about_mn(places: Floats, stations: Ints) -> Placed | None:
    """Schlumberger, Wenner, or pole–dipole about a fixed MN. A remote electrode is NaN."""
    a, b, m, n = places.transpose(1, 0, 2)
    if np.isnan(n[:, 0]).mean() > 0.5:
        return None
    centre, is_one_sided = (m + n) / 2, np.isnan(b[:, 0]).mean() > 0.5
    along = centre - a if is_one_sided else (b - a) / 2
    reach = _length(along)
    fits = _stays(centre, reach, stations)
    if is_one_sided and _stays(a, reach, stations).all():
        fits[:] = True
    if not is_one_sided:
        fits &= ~(_length(((a + b) / 2 - centre)[:, :2]) > _OFF_CENTRE * reach)
    cosine = np.sum(along * (n - m), axis=1) / (reach * _length(n - m))
    fits &= ~(np.abs(cosine) < 0.9)
    if np.mean(~fits) > _MOST_SLIPS:
        return None
    lengths = {
        Role.AO if is_one_sided else Role.AB2: np.where(fits, reach, np.nan),
        Role.MN2: _length(n - m) / 2,
    }
    # Taking y as north. A line that turns about its centre is an azimuthal sounding.
    azimuth = np.round(np.degrees(np.arctan2(along[:, 0], along[:, 1])), 1) % 180
    turns = np.abs((azimuth - azimuth[np.argmax(np.nan_to_num(reach))] + 90) % 180 - 90) > _TURNED
    if not stations.any() and np.mean(turns) > 0.3:
        lengths[Role.AZIMUTH] = azimuth
    return Placed(lengths, polarity=np.where(cosine < 0, -1.0, 1.0))


def _has_fixed_point(places: Floats, size: Floats, stations: Ints) -> bool:
    """A fixed AB counts only if MN stays outside it; within it, MN makes a gradient traverse."""
    currents, potentials = (_middle(places[:, pair]) for pair in (slice(2), slice(2, 4)))
    is_outside = ~(_length(potentials - currents) < _length(places[:, 0] - currents))
    points = [(currents + potentials) / 2, potentials, *[currents] * bool(is_outside.all())]
    return bool(size.max() > _LEAST_GROWTH * size.min()) and any(
        _stays(point, size * _ABOUT / _OFF_CENTRE, stations).all() for point in points
    )


def _poles_or_dipoles(places: Floats) -> Placed | None:
    a, b, m, n = places.transpose(1, 0, 2)
    if np.isnan(places[:, [1, 3], 0]).all():
        return Placed({Role.SPACING: _length(a - m)}, Array.POLE_POLE)
    dipole, apart = _length(n - m), (m + n - a - b) / 2
    distance = _length(apart)
    # For equal dipoles in line, each reaches its whole length along the line between them.
    along = [np.sum(each * apart, axis=1) / distance / dipole for each in (a - b, n - m)]
    if not (np.allclose(np.abs(along), 1, atol=_SAME_LENGTH) and (distance > dipole).all()):
        return None
    lengths = {Role.WENNER_A: dipole, Role.SEPARATION: np.round(distance / dipole - 1, 6)}
    return Placed(lengths, Array.DIPOLE_DIPOLE, np.sign(along[0] * along[1]))


def _as_they_stand(places: Floats) -> Placed:
    is_remote = _length(places - places[:, 2:3]) > _REMOTE
    x, y = (np.where(is_remote, np.nan, places[..., axis]).T for axis in (0, 1))
    lengths = dict(zip(ELECTRODES, x, strict=True))
    if np.nan_to_num(y).any():
        lengths |= dict(zip(ACROSS, y, strict=True))
    return Placed(lengths, Array.GENERAL)


def _middle(pair: Floats) -> Floats:
    return np.asarray(np.where(np.isnan(pair[:, 1]), pair[:, 0], pair.mean(axis=1)))


def _length(vectors: Floats) -> Floats:
    return np.asarray(np.round(np.linalg.norm(vectors, axis=-1), 6))


def _stays(centre: Floats, reach: Floats, stations: Ints) -> Bools:
    """The rows on which a point is where it is on most rows of their station."""
    stays = np.ones(len(centre), dtype=bool)
    order = np.argsort(stations, kind="stable")
    for rows in np.split(order, np.flatnonzero(np.diff(stations[order])) + 1):
        level = centre[rows, :2]
        if len(placed := level[np.isfinite(level).all(axis=1)]):
            stays[rows] = ~(
                np.linalg.norm(level - np.median(placed, axis=0), axis=1)
                > _OFF_CENTRE * reach[rows]
            )
    return stays
