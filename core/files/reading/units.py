"""Units for the columns that state none, and measurements that are not what their header says."""

from dataclasses import replace

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.files.reading import patterns
from stratohm.core.files.reading.fields import Field, Fields
from stratohm.core.files.reading.geometry import Geometry, resistance_of
from stratohm.core.files.reading.grid import listed
from stratohm.core.files.reading.options import ELECTRODES, SPACINGS, ReadOptions, Role
from stratohm.core.files.reading.remarks import Assumption
from stratohm.core.files.reading.vocabulary import Unit, find_unit, key_of, units_of

_LENGTHS = (*SPACINGS, *ELECTRODES, Role.MN2, Role.MN)
_AGREES = 0.03
_MOST_WHOLE = 20  # volts or amperes
_USUAL_FRACTION = 0.2


def with_units(
    fields: Fields, captioned: Unit | None, options: ReadOptions, remarks: list[str]
) -> Fields:
    """`captioned` is a unit of length that the text around the table gives."""
    fields = dict(fields)
    lengths = [role for role in _LENGTHS if role in fields]
    if options.length_unit:
        chosen = find_unit(options.length_unit, Role.SPACING)
        fields |= {
            role: replace(
                Field.of(fields[role].written, chosen),
                column=fields[role].column,
                unreadable=fields[role].unreadable,
            )
            for role in lengths
        }
    length = next((unit for role in lengths if (unit := fields[role].unit)), captioned)
    if length is None and any(fields[role].lacks_unit for role in lengths):
        remarks.append(
            Assumption("The spacings have no unit and were taken as metres.", "--length-unit")
        )
    length = length or units_of(Role.SPACING)[0]
    for role in lengths:
        fields[role] = replace(fields[role], unit=fields[role].unit or length)
    if length.size != 1:
        remarks.append(f"Lengths were converted from {length.name} to metres.")
        fields |= _factor_unit(fields, length)
    return fields | _electrical_units(fields, remarks) | _error_unit(fields, remarks)


def checked_measurements(fields: Fields, geometry: Geometry, remarks: list[str]) -> Fields:
    """The measurements, mended where the numbers prove a header wrong."""
    fields = _told_apart(fields, geometry, remarks)
    resistance = resistance_of(fields)
    if Role.RHOA in fields:
        return fields if resistance is None else _in_scale(fields, geometry, resistance, remarks)
    if resistance is None:
        raise InputError(
            "it has a voltage but no current, resistance or apparent resistivity; "
            "name the columns (--columns)"
        )
    if geometry.array.has_mn and geometry.inner is None:
        raise InputError(
            "it has resistances but no MN or K to turn them into apparent resistivity; "
            "name the columns (--columns) or choose the array (--array)"
        )
    if Role.FACTOR in fields:
        wrong = np.abs(fields[Role.FACTOR].values / geometry.factor - 1) > _AGREES
        if wrong.any():
            spacings = [f"{value:.5g}" for value in geometry.spacing[wrong][:6]]
            remarks.append(
                f"The file's K does not fit the spacings at {geometry.array.spacing_name} = "
                f"{listed(spacings)} m{' and others' if wrong.sum() > 6 else ''}; K was computed "
                "afresh."
            )
    return fields


def unstated_units(fields: Fields) -> list[str]:
    """A remark if the measurement that gives ρa is still without a unit."""
    role = Role.RHOA if Role.RHOA in fields else Role.RESISTANCE
    if role not in fields or not fields[role].lacks_unit:
        return []
    name = "apparent resistivities" if role is Role.RHOA else "resistances"
    return [
        Assumption(
            f"The {name} have no unit and were taken as {units_of(role)[0].name}.", "--columns"
        )
    ]


def _factor_unit(fields: Fields, length: Unit) -> Fields:
    """With spacings in feet, a bare K is in feet too, unless it is plainly in metres."""
    factor = fields.get(Role.FACTOR)
    spacing = next((fields[role].values for role in SPACINGS if role in fields), None)
    if not factor or not factor.lacks_unit or spacing is None:
        return {}
    mn2 = [
        fields[role].values / share
        for role, share in ((Role.MN2, 1), (Role.MN, 2))
        if role in fields
    ]
    metric = (Array.SCHLUMBERGER if mn2 else Array.WENNER).geometric_factor(
        spacing, [*mn2, spacing][0]
    )
    is_metric = patterns.agreement(factor.written, metric) < _AGREES
    return {Role.FACTOR: replace(factor, unit=units_of(Role.FACTOR)[0] if is_metric else length)}


def _electrical_units(fields: Fields, remarks: list[str]) -> Fields:
    voltage, current = fields.get(Role.VOLTAGE), fields.get(Role.CURRENT)
    if not voltage or not current or not (voltage.lacks_unit or current.lacks_unit):
        return {}
    # Beside amperes, a bare voltage is in volts, and the reverse, if it is small enough.
    in_whole = any(each.unit and each.unit.size == 1000 for each in (voltage, current))
    found, assumed = {}, []
    for role, each, symbol in ((Role.VOLTAGE, voltage, "V"), (Role.CURRENT, current, "I")):
        if each.lacks_unit:
            unit = units_of(role)[1 if in_whole and np.nanmax(each.written) < _MOST_WHOLE else 0]
            found[role] = replace(each, unit=unit)
            assumed.append(f"{symbol} in {unit.name}")
    remarks.append(f"With no unit given, it was assumed that the file has {listed(assumed)}.")
    return found


def _error_unit(fields: Fields, remarks: list[str]) -> Fields:
    error = fields.get(Role.ERROR)
    if error is None or not len(patterns.known(error.written)):
        return {}
    if np.count_nonzero(error.written < 0) > 1:
        remarks.append("The errors have signs, so they were taken as misfits and not used.")
        return {Role.ERROR: replace(error, written=np.full(len(error.written), np.nan))}
    if error.lacks_unit:
        is_fraction = (
            np.nanmedian(error.written) <= _USUAL_FRACTION and np.nanmax(error.written) <= 1
        )
        error = replace(error, unit=units_of(Role.ERROR)[1 if is_fraction else 0])
        meaning = "fractions" if is_fraction else "percent"
        remarks.append(
            Assumption(f"The errors have no unit and were taken as {meaning}.", "--columns")
        )
    elif error.unit == units_of(Role.ERROR)[0] and 0 < np.nanmax(error.written) <= _USUAL_FRACTION:
        remarks.append(
            Assumption(
                "The errors were taken as percent, as headed, though they are small enough to be "
                "fractions shown as percent by a spreadsheet.",
                "--columns",
            )
        )
    if (error.written == 0).any():
        error = replace(error, written=np.where(error.written == 0, np.nan, error.written))
        remarks.append("Errors of zero were taken as not stated.")
    return {Role.ERROR: error}


def _told_apart(fields: Fields, geometry: Geometry, remarks: list[str]) -> Fields:
    """“R” and “Res” are written for both resistance and resistivity; the curve's slope tells."""
    present = [role for role in (Role.RHOA, Role.RESISTANCE, Role.VOLTAGE) if role in fields]
    only = fields[present[0]]
    if len(present) > 1 or only.unit or only.column is None or only.is_chosen:
        return fields
    spacing, factor, header = geometry.spacing, geometry.factor, only.column.header
    if present == [Role.RESISTANCE]:
        # With no MN, K still grows at least as fast as the spacing.
        least = np.where(np.isnan(factor), spacing**2, factor)
        if patterns.rises_impossibly(spacing, least * only.values):
            remarks.append(
                Assumption(
                    f"“{header}” was taken as apparent resistivity: as a resistance it would "
                    "give a curve steeper than any ground can.",
                    "--columns",
                )
            )
            return _renamed(fields, Role.RESISTANCE, Role.RHOA)
    is_vague = present == [Role.RHOA] and key_of(header) in ("", "res", "resist")
    if is_vague and _falls_like_resistance(spacing, only.values, factor):
        remarks.append(
            Assumption(
                "The readings fall with spacing as resistances do, and were taken as such, in Ω.",
                "--columns",
            )
        )
        return _renamed(fields, Role.RHOA, Role.RESISTANCE)
    if is_vague and header:
        remarks.append(
            Assumption(
                f"“{header}” was taken as apparent resistivity, not resistance.", "--columns"
            )
        )
    return fields


def _falls_like_resistance(spacing: Floats, values: Floats, factor: Floats) -> bool:
    """A resistance falls steeply to little, and jumps where MN changes, which ρa does not."""
    written = patterns.known(values)
    if len(written) > 3 and written[-1] < min(1, written[0] / 20) and np.isfinite(factor).any():
        return not patterns.rises_impossibly(spacing, factor * values)
    again = np.flatnonzero((np.diff(spacing) <= 0) & (np.abs(np.diff(np.log(factor))) > 0.5))
    jumps = []
    for row in again[:20] + 1:
        for earlier in np.flatnonzero(spacing[:row] == spacing[row])[-1:]:
            step = np.log(values[row] / values[earlier])
            jumps.append(abs(step + np.log(factor[row] / factor[earlier])) < abs(step) / 3)
    return bool(jumps) and all(jumps)


def _renamed(fields: Fields, old: Role, new: Role) -> Fields:
    return {new if role is old else role: each for role, each in fields.items()}


def _in_scale(fields: Fields, geometry: Geometry, resistance: Floats, remarks: list[str]) -> Fields:
    """If ρa and K·V/I differ throughout by just a unit, that unit was misstated."""
    rhoa, derived = fields[Role.RHOA], geometry.factor * resistance
    source = Role.RESISTANCE if Role.RESISTANCE in fields else Role.VOLTAGE
    if patterns.agreement(rhoa.values, derived) < _AGREES:
        return fields
    for role in (source, *([Role.RHOA] if rhoa.lacks_unit else [])):
        each = fields[role]
        for unit in [] if each.is_chosen else units_of(role):
            change = unit.size / (each.unit.size if each.unit else 1)
            mended = derived * change if role is source else derived / change
            if patterns.agreement(rhoa.values, mended) < _AGREES:
                remarks.append(
                    f"The {'ρa' if role is Role.RHOA else role} was taken to be in {unit.name}, "
                    "since ρa then equals K·V/I."
                )
                return fields | {role: replace(each, unit=unit)}
    return fields
