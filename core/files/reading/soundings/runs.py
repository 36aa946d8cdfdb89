"""Where one sounding ends and the next begins, among rows that no name tells apart."""

from itertools import pairwise

import numpy as np

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.limits import MAX_READINGS
from stratohm.core.data.readings import Column, Readings
from stratohm.core.files.reading.shapes import fresh_starts, in_steps, known

_LONGEST_OVERLAP = 4  # spacings
_REPEATS_AGREE = 0.06  # in ln ρa
_ROUNDING = 0.005


def sounding_starts(array: Array, cells: Floats, follows_caption: Bools) -> list[int]:
    """The rows, after the first, at which the spacings start again for another sounding."""
    spacing = array.record.lengths(cells)[0]
    if not (fresh := fresh_starts(spacing)) or len({*known(cells[:, Column.AZIMUTH]).tolist()}) > 1:
        return []
    rhoa = np.log(
        np.abs(
            np.concatenate(
                [
                    Readings(array, part.copy(), np.ones(len(part), dtype=bool)).rhoa
                    for part in np.split(cells, range(MAX_READINGS, len(cells), MAX_READINGS))
                ]
            )
        )
    )
    starts = [0]
    for start, stop in pairwise([*fresh, len(cells)]):
        is_turn = spacing[start - 1] < 4 * spacing[start] < 16 * spacing[start - 1]
        if is_turn and spacing[start] != spacing[start - 1] and not follows_caption[start]:
            # The one row at the turn goes with the curve that it carries on.
            leaps = np.abs(np.diff(rhoa[start - 2 : start + 1]))
            start -= bool(follows_caption[start - 1] or leaps[0] > leaps[1])
        before, after = slice(starts[-1], start), slice(start, stop)
        if is_turn and not follows_caption[start]:
            # Measured again on the way back, the same ground gives the same readings.
            _, first, second = np.intersect1d(spacing[before], spacing[after], return_indices=True)
            if (
                len(first) > 2
                and np.mean(np.abs(rhoa[before][first] - rhoa[after][second])) < _REPEATS_AGREE
            ):
                continue
        starts += [] if carries_on(array, cells[before], cells[after]) else [start]
    return starts[1:]


def carries_on(array: Array, first: Floats, second: Floats) -> bool:
    """Whether these cells reach further than the first, from their end or with a longer MN."""
    (before, longest), (after, following) = (
        map(known, array.record.lengths(cells)) for cells in (first, second)
    )
    if not (
        len(before) and len(after) and after.min() > before.min() and after.max() > before.max()
    ):
        return False
    has_longer_mn = (
        array.record.has_segments
        and len(longest)
        and len(following)
        and following.min() > longest.max()
    )
    return bool(has_longer_mn or after.min() >= np.unique(before)[-_LONGEST_OVERLAP:][0])


def is_copy(readings: Readings, of: Readings) -> bool:
    """Whether they only repeat the others, as rows pasted twice or set out for a chart do."""
    if not 2 < len(readings) <= len(of) or not np.array_equal(
        readings.azimuth[:1], of.azimuth[:1], equal_nan=True
    ):
        return False
    return any(
        np.array_equal(readings.spacing, of.spacing[rows])
        and np.allclose(readings.rhoa, of.rhoa[rows], _ROUNDING, equal_nan=True)
        for rows in (slice(len(readings)), slice(-len(readings), None))
    )


def mend_signs(cells: Floats) -> bool:
    """With two leads exchanged, a value is negative for as long as that MN stands. Takes the
    size of such values, in place, and says whether it had to. A lone negative reading stays bad."""
    values = cells[:, Column.VOLTAGE : Column.RHOA + 1]
    if not (values < 0).any():
        return False
    is_mended, mn2 = False, np.nan_to_num(cells[:, Column.MN2])
    for rows in (
        (mn2 == each for each in (np.unique(mn2) if in_steps(mn2) else ()))
        if (values > 0).all(axis=1, where=~np.isnan(values)).any()
        else [mn2 == mn2]
    ):
        signs = np.sign(np.nan_to_num(values[rows]))
        is_negative = (signs.max(axis=0) <= 0) & (signs.sum(axis=0) <= -2)
        # One value throughout, such as −999, is a mark for “not measured”.
        is_negative &= np.fmax.reduce(values[rows]) > np.fmin.reduce(values[rows])
        values[np.ix_(rows, is_negative)] *= -1
        is_mended |= bool(is_negative.any())
    return is_mended
