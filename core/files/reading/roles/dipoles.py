"""The arrays that AB/2 and MN/2 do not describe: dipoles by a and n, poles, and free electrodes.

A length a and a separation n serve four arrays, and crews write any of four spacings of two dipoles
under the heading AB/2. Each meaning has its own K, so the file's K tells them apart.
"""

import re
from collections.abc import Callable, Iterator

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.columns import ACROSS as ACROSS_COLUMNS
from stratohm.core.data.columns import ALONG, Column
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.messages import Message
from stratohm.core.files.reading.options import ACROSS, ELECTRODES, INNER, SPACINGS, Role
from stratohm.core.files.reading.refusals import Question, array_answer, array_name
from stratohm.core.files.reading.roles.completing import Placing
from stratohm.core.files.reading.roles.fields import Field, Fields, shown_factors
from stratohm.core.files.reading.shapes import AGREES, agreement, in_steps, rounded
from stratohm.core.files.reading.words.captions import Fact

# n, from what stands under the heading of the spacing and from a.
_SEPARATIONS: dict[str, Callable[[Floats, Floats], Floats]] = {
    "assumed.dipoles_centres": lambda spacing, a: spacing / a - 1,
    "assumed.dipoles_gap": lambda spacing, a: spacing / a,
    "assumed.dipoles_half": lambda spacing, a: 2 * spacing / a - 1,
    "assumed.dipoles_n": lambda spacing, a: spacing,
}
# The spacing of each array, in multiples of a, less n.
_BY_MULTIPLES = {
    Array.DIPOLE_DIPOLE: 1.0,
    Array.SCHLUMBERGER: 0.5,
    Array.POLE_DIPOLE: 0.5,
    Array.POLE_POLE: 0.0,
}
_REPRODUCES = AGREES / 3


def by_poles_or_dipoles(
    fields: Fields, named: Fact | None, chosen: Array | None, remarks: list[Message]
) -> Placing | None:
    """None if the table is of an array that AB/2 and MN/2, or one length, describe."""
    stated = chosen or (named.text if named and not named.vague else None)
    if stated == Array.GENERAL:
        return _as_they_stand(fields, remarks)
    outer = next(fields[role] for role in SPACINGS if role in fields)
    inner = next((role for role in INNER if role in fields), None)
    is_am = bool(outer.column and re.match(r"AM\b", outer.column.header))
    if Role.SEPARATION in fields and fields.keys().isdisjoint(SPACINGS[:-2]):
        return _by_multiples(fields, outer, stated, bool(chosen), remarks)
    if not inner and (stated == Array.POLE_POLE or (is_am and not stated)):
        if not stated:
            remarks.append(_array_remark(Array.POLE_POLE, "reason.symbol"))
        return _placing(Array.POLE_POLE, outer.values, np.nan, fields, {Column.SPACING: outer})
    if inner and is_am and stated != Array.WENNER:
        arrays = (Array.POLE_DIPOLE, Array.SCHLUMBERGER)
        if stated not in arrays:
            raise Question(Message("question.no_array"), tuple(map(array_answer, arrays)))
        mn2 = fields[inner].values / (2 if inner is Role.MN else 1)
        return _placing(Array(stated), outer.values + mn2, mn2, fields, {Column.SPACING: outer})
    if chosen in (None, Array.DIPOLE_DIPOLE) and (found := _proven(fields, outer, inner, remarks)):
        return found
    if stated != Array.DIPOLE_DIPOLE:
        return None
    if not inner:
        raise Question(Message("question.dipole_length", flag="--columns"))
    if not chosen:
        raise Question(Message("question.dipole_spacing"), (array_answer(Array.DIPOLE_DIPOLE),))
    remarks.append(Message("assumed.dipoles_centres", reason=Message("reason.choice")))
    mn2 = fields[inner].values / (2 if inner is Role.MN else 1)
    return _placing(Array.DIPOLE_DIPOLE, outer.values, mn2, fields)


def _as_they_stand(fields: Fields, remarks: list[Message]) -> Placing:
    if not fields.keys() >= {*ELECTRODES[::2]}:
        raise Question(Message("question.no_places", flag="--columns"))
    pairs = zip((*ALONG, *ACROSS_COLUMNS), (*ELECTRODES, *ACROSS), strict=True)
    sources = {column: fields[role] for column, role in pairs if role in fields}
    cells = np.full((len(sources[Column.A_ALONG].values), len(Column)), np.nan)
    for column, each in sources.items():
        cells[:, column] = each.values
    remarks.append(Message("assumed.general"))
    return Placing(Array.GENERAL, cells, fields, sources)


def _by_multiples(
    fields: Fields, length: Field, stated: str | None, is_chosen: bool, remarks: list[Message]
) -> Placing:
    """The user's choice, then the file's K, then the array that it names."""
    a, n = length.values, fields[Role.SEPARATION]
    placings = {
        array: _placing(array, (n.values + more) * a, a / 2, fields)
        for array, more in _BY_MULTIPLES.items()
    }
    placings[Array.DIPOLE_DIPOLE].sources.update({Column.DIPOLE: length, Column.SEPARATION: n})
    proven = [array for array, each in placings.items() if _gives_factor(each)]
    if len(proven) == 1 and proven[0] != stated and not is_chosen:
        remarks.append(_array_remark(proven[0], "reason.factor"))
        return placings[proven[0]]
    if stated == Array.WENNER:
        stated = Array.SCHLUMBERGER  # As in “Wenner–Schlumberger”.
    if stated not in placings:
        raise Question(Message("question.no_array"), tuple(map(array_answer, placings)))
    return placings[Array(stated)]


def _proven(
    fields: Fields, outer: Field, inner: Role | None, remarks: list[Message]
) -> Placing | None:
    """Two dipoles, if some meaning of the spacing gives the file's K and Schlumberger does not."""
    shown = next((values for _, values, _ in shown_factors(fields)), None)
    if shown is None or len(shown) < 3:
        return None
    spacing = outer.values
    if inner:
        written = fields[inner].values
        mn2 = written / (2 if inner is Role.MN else 1)
        if agreement(Array.SCHLUMBERGER.geometric_factor(spacing, mn2), shown) < AGREES:
            return None
    for code, separation in _SEPARATIONS.items():
        lengths = (written, 2 * written) if inner else _lengths_from_factor(spacing, shown, code)
        for a in lengths:
            n = separation(spacing, a)
            found = _placing(Array.DIPOLE_DIPOLE, (n + 1) * a, a / 2, fields)
            if np.nanmin(n, initial=np.inf) > 0 and _gives_factor(found):
                remarks.append(Message(code, reason=Message("reason.factor"), flag="--array"))
                return found
    return None


def _lengths_from_factor(spacing: Floats, factor: Floats, code: str) -> Iterator[Floats]:
    """The a that solves K = πn(n + 1)(n + 2)a, if it is kept for several rows as a dipole is."""
    if code == "assumed.dipoles_n":
        a = factor / (np.pi * spacing * (spacing + 1) * (spacing + 2))
    elif code == "assumed.dipoles_gap":
        a = 2 * spacing / (np.sqrt(1 + 4 * factor / (np.pi * spacing)) - 3)
    else:
        centres = spacing * (2 if code == "assumed.dipoles_half" else 1)
        a = centres / np.sqrt(1 + factor / (np.pi * centres))
    if in_steps(a := rounded(a)) and 3 * len(np.unique(a)) <= len(a):
        yield a


def _gives_factor(placing: Placing) -> bool:
    factor = placing.array.record.factor(placing.cells)
    return any(
        agreement(scale * factor, shown) < _REPRODUCES
        for _, shown, scales in shown_factors(placing.fields)
        for scale in scales
    )


def _placing(
    array: Array,
    spacing: Floats,
    mn2: Floats | float,
    fields: Fields,
    sources: dict[Column, Field] | None = None,
) -> Placing:
    has_mn = array.has_mn or array is Array.DIPOLE_DIPOLE
    cells = array.cells(spacing, np.broadcast_to(mn2 if has_mn else np.nan, spacing.shape))
    return Placing(array, cells, fields, sources or {})


def _array_remark(array: Array, reason: str) -> Message:
    return Message("assumed.array", array=array_name(array), reason=Message(reason), flag="--array")
