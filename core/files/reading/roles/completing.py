"""The reading that won, checked against its K and made into the cells of a field sheet."""

from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.chargeability import ChargeabilityUnit
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.messages import Message
from stratohm.core.data.readings import Column
from stratohm.core.files.reading.options import MEASURED, Role
from stratohm.core.files.reading.refusals import NotASounding, Question, array_answer, array_name
from stratohm.core.files.reading.roles.fields import Field, Fields, resistance_of, shown_factors
from stratohm.core.files.reading.roles.units import in_scale, unstated_units
from stratohm.core.files.reading.roles.weighing import Weighed, mn_from_factor
from stratohm.core.files.reading.shapes import AGREES, agreement, fixed_ratio, known, slope
from stratohm.core.files.reading.words.vocabulary import units_of

_STORED = (Role.AZIMUTH, *MEASURED, Role.ERROR, Role.CHARGEABILITY)
_SAME_LENGTH = 5e-4
_DEEPEST_PROBE = 3.0  # m; a greater depth is in some other unit, or is that of investigation


@dataclass(frozen=True, eq=False)
class Placing:
    """Where the electrodes of a series stood."""

    array: Array
    cells: Floats
    """With only the array's own columns filled."""
    fields: Fields
    sources: dict[Column, Field]
    """Those of the fields that a column was made from."""


@dataclass(frozen=True, eq=False)
class Rows:
    """All the rows of a series."""

    array: Array
    cells: Floats
    unreadable: dict[int, dict[Column, str]]
    fields: Fields
    """Under the roles that were settled on."""
    chargeability_unit: ChargeabilityUnit


def by_half_lengths(reading: Weighed, is_array_chosen: bool, remarks: list[Message]) -> Placing:
    array, outer, inner = reading.candidate[:3]
    fields, spacing, mn2 = reading.fields, reading.spacing, reading.mn2
    _check_factor(reading, is_array_chosen, remarks)
    if reading.lacks_mn and array is Array.SCHLUMBERGER and Role.FACTOR in fields:
        mn2 = mn_from_factor(spacing, fields[Role.FACTOR].values)
        remarks.append(Message("assumed.mn_from_factor"))
    if array is Array.WENNER and inner and outer is not Role.WENNER_A and not is_array_chosen:
        array, spacing = Array.SCHLUMBERGER, 1.5 * spacing  # So that no odd row loses its true MN.
    if (
        array is Array.SCHLUMBERGER
        and not is_array_chosen
        and _is_wenner(spacing, mn2, reading, remarks)
    ):
        array, spacing = Array.WENNER, spacing / 1.5
    mn2 = mn2 if array.has_mn else np.full(len(spacing), np.nan)
    sources = {Column.SPACING: fields[outer]}
    if inner and array.has_mn:
        sources[Column.MN2] = fields[inner]
    return Placing(array, array.cells(spacing, mn2), fields, sources)


def completed(placing: Placing, remarks: list[Message]) -> Rows:
    array, cells, fields = placing.array, placing.cells, placing.fields
    if Role.PROBE_DEPTH in fields:
        remarks.append(_set_probe_depth(cells, array, fields))
    factor, resistance = array.record.factor(cells), resistance_of(fields)
    if Role.RHOA not in fields and resistance is None:
        raise Question(Message("question.current", flag="--columns"))
    if Role.RHOA not in fields and array.has_mn and np.isnan(cells[:, Column.MN2]).all():
        raise Question(Message("question.no_mn", flag="--columns"), (array_answer(Array.WENNER),))
    if Role.RHOA in fields and resistance is not None:
        fields = in_scale(fields, factor * resistance, remarks)
    remarks += unstated_units(fields)

    stored = {Column[role.name]: fields[role] for role in _STORED if role in fields}
    for column, each in stored.items():
        cells[:, column] = each.values
    if Role.ERROR in fields and fields[Role.ERROR].unit in units_of(Role.RHOA):
        derived = factor * (np.nan if resistance is None else resistance)
        cells[:, Column.ERROR] *= 100 / np.abs(
            fields[Role.RHOA].values if Role.RHOA in fields else derived
        )
    cells[np.isinf(cells)] = np.nan

    unreadable: dict[int, dict[Column, str]] = {}
    for column, each in (stored | placing.sources).items():
        for row, text in each.unreadable.items():
            unreadable.setdefault(row, {})[column] = text
    unit = fields[Role.CHARGEABILITY].unit if Role.CHARGEABILITY in fields else None
    return Rows(array, cells, unreadable, fields, ChargeabilityUnit(unit.name if unit else "mV/V"))


def _check_factor(reading: Weighed, is_array_chosen: bool, remarks: list[Message]) -> None:
    """A K that no reading explains is that of another array, whatever the headers say."""
    spacing, fields = reading.spacing, reading.fields
    shown = {code: (values, scales) for code, values, scales in shown_factors(fields)}
    if not shown or any(each.is_decoded for each in fields.values()):
        return
    values, scales = next(iter(shown.values()))
    if reading.lacks_mn:
        # K grows as the cube of the distance between two dipoles, which no MN in steps allows.
        if slope(spacing, values) > 2.5 and not is_array_chosen:
            raise NotASounding(Message("kind.dipole_factor"))
        return
    fits = [
        min(agreement(reading.factor * scale, each) for scale in units) < 0.1
        for each, units in shown.values()
    ]
    if not (any(fits) or is_array_chosen or fixed_ratio(values, reading.factor)):
        if _is_of_dipoles(reading, values):
            raise NotASounding(Message("kind.dipole_factor"))
        if "factor" in shown and len(known(values)) > 2:
            raise Question(
                Message("question.factor", array=array_name(reading.candidate.array)),
                (array_answer(reading.candidate.array),),
            )
    if "factor" in shown and Role.RHOA not in fields:
        scale = min(scales, key=lambda scale: agreement(reading.factor * scale, values))
        if (wrong := np.abs(values / (scale * reading.factor) - 1) > AGREES).any():
            name = reading.candidate.array.spacing_name
            remarks.append(
                Message(
                    "assumed.factor_afresh",
                    spacing=name,
                    lengths=tuple(spacing[wrong][:100].tolist()),
                )
            )


def _is_of_dipoles(reading: Weighed, factor: Floats) -> bool:
    """Whether K / K(Schlumberger) grows as the distance over the dipole's length, as it does for
    two dipoles, in line or side by side; or, with one length, whether K grows as its cube."""
    if not reading.candidate.inner:
        return slope(reading.spacing, factor) > 2.5
    multiples = reading.spacing / reading.mn2
    order = np.argsort(multiples)
    return slope(multiples[order], (factor / reading.mn2)[order]) > 2.5


def _is_wenner(ab2: Floats, mn2: Floats, reading: Weighed, remarks: list[Message]) -> bool:
    placed = ab2 > 0
    in_thirds = np.abs(3 * mn2[placed] / ab2[placed] - 1) < _SAME_LENGTH
    if (
        4 * in_thirds.sum() < 3 * len(in_thirds)
        or len(np.unique(ab2[placed])) < 3
        or reading.named == Array.SCHLUMBERGER
    ):
        return reading.candidate.array is Array.WENNER and bool(in_thirds.all())
    if not in_thirds.all():
        remarks.append(Message("assumed.nearly_wenner", count=int((~in_thirds).sum())))
    elif reading.candidate.array is not Array.WENNER:
        remarks.append(
            Message(
                "assumed.array",
                array=array_name(Array.WENNER),
                reason=Message("reason.thirds"),
                flag="--array",
            )
        )
    return bool(in_thirds.all())


def _set_probe_depth(cells: Floats, array: Array, fields: Fields) -> Message:
    """In place, unless the file has worked its ρa out without it."""
    depth, resistance = fields[Role.PROBE_DEPTH].values, resistance_of(fields)
    deepest = float(np.nanmax(depth, initial=0))
    if Column.PROBE_DEPTH not in array.columns or not 0 < deepest <= _DEEPEST_PROBE:
        return Message("unused.probe_depth")
    cells[:, Column.PROBE_DEPTH] = depth
    if Role.RHOA in fields and resistance is not None:
        apart = np.log(fields[Role.RHOA].values / (array.record.factor(cells) * resistance))
        if np.nanmax(np.abs(apart), initial=0) > AGREES:
            cells[:, Column.PROBE_DEPTH] = np.nan
            return Message("unused.probe_depth")
    return Message("assumed.probe_depth", depth=deepest)
