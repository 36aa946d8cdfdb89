"""The fields of one series: its columns read, captions added, repeats averaged, blanks filled."""

from dataclasses import replace

import numpy as np

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.files.reading.captions import Facts
from stratohm.core.files.reading.columns import NamedColumn, describe
from stratohm.core.files.reading.fields import Field, Fields, captioned, read_field
from stratohm.core.files.reading.geometry import Geometry, resistance_of
from stratohm.core.files.reading.grid import listed
from stratohm.core.files.reading.options import MEASURED, SPACINGS, TEXTS, Role
from stratohm.core.files.reading.patterns import known
from stratohm.core.files.reading.remarks import Assumption
from stratohm.core.files.reading.series import Series
from stratohm.core.files.reading.tables import Table
from stratohm.core.files.reading.vocabulary import units_of

_MN = (Role.MN, Role.MN2)
_WORKED_OUT = {Role.FACTOR: "K", Role.RESISTANCE: "The resistance", Role.RHOA: "ρa"}
_CARRIED = {Role.MN: "MN", Role.MN2: "MN/2", Role.AZIMUTH: "the azimuth", Role.CURRENT: "I"}


def read_fields(
    table: Table, series: Series, units: dict[int, NamedColumn], remarks: list[str]
) -> Fields:
    """One field for each numeric role. `units` are the columns of units, by whose they are."""
    fields: Fields = {}
    repeats: dict[Role, list[Field]] = {}
    for role, columns in series.columns.items():
        if role not in TEXTS:
            found = [read_field(table, column, units.get(column.index)) for column in columns]
            found = [each for each in found if each.filled.any()] or found[:1]
            # Of one length in feet and in metres, the second may have been rounded; either serves.
            fields[role] = next((each for each in found if each.is_chosen), found[0])
            if role in MEASURED and len(found) > 1:
                # A reading with the current reversed is negative throughout.
                repeats[role] = [
                    each if (each.written > 0).any() else replace(each, written=-each.written)
                    for each in found
                ]
    for role, found in repeats.items():
        names = listed([describe(table, each.column) for each in found if each.column])
        remarks.append(
            Assumption(f"The repeat readings in {names} were averaged.", "--like-columns")
        )
        fields[role] = _mean(found)
    currents = repeats.get(Role.CURRENT, [])
    if len(currents) == len(repeats.get(Role.VOLTAGE, [None])):
        # The mean of V/I is wanted, which the mean V over the mean I is not.
        amounts = zip(repeats[Role.VOLTAGE], currents, strict=True)
        ratio = _mean_of([voltage.written / current.written for voltage, current in amounts])
        voltage = ratio * fields[Role.CURRENT].written
        fields[Role.VOLTAGE] = replace(fields[Role.VOLTAGE], written=voltage)
    return {
        role: each
        for role, each in _without_unworked(fields, remarks).items()
        if each.filled.any() or role in (*SPACINGS, *MEASURED)
    }


def _without_unworked(fields: Fields, remarks: list[str]) -> Fields:
    """A program that writes formulas but cannot work them out saves zeros as their values."""
    if not any(
        np.nan_to_num(fields[role].written).any() for role in MEASURED[1:3] if role in fields
    ):
        return fields
    kept = dict(fields)
    for role, name in _WORKED_OUT.items():
        if role in fields and {*known(fields[role].written).tolist()} == {0}:
            del kept[role]
            remarks.append(f"{name} is zero throughout, and was worked out afresh.")
    return kept


def with_captions(
    table: Table, fields: Fields, facts: Facts, later: dict[int, Facts], remarks: list[str]
) -> Fields:
    """With what captions give in place of a column, such as “MN/2 = 5” over a run of rows."""
    fields = dict(fields)
    for roles in (SPACINGS, _MN, (Role.AZIMUTH,), (Role.CURRENT,)):
        if fields.keys() & roles or (Role.CURRENT in roles and Role.VOLTAGE not in fields):
            continue
        for role in roles:
            changes = {row: found[role] for row, found in later.items() if role in found}
            if role in facts or changes:
                fields[role] = captioned(table, facts.get(role), changes)
                name = _CARRIED.get(role, "the spacing")
                if role is not Role.AZIMUTH:
                    remarks.append(f"The values of {name} were taken from the captions.")
                break
    return fields


def written_rows(fields: Fields) -> Bools:
    return np.asarray(np.any([fields[r].filled for r in MEASURED[:3] if r in fields], axis=0))


def measured_rows(fields: Fields) -> Bools:
    """A formula over blank cells gives 0, which is no reading."""
    results = [fields[role] for role in MEASURED[:3] if role in fields]
    filled = written_rows(fields)
    nothing = ~np.any([each.filled & (each.written != 0) for each in results], axis=0)
    current = fields.get(Role.CURRENT)
    if current is not None or len(results) > 1:
        was_tried = current.written > 0 if current and current.column else False
        return np.asarray(filled & (~nothing | was_tried))
    at_end = np.logical_and.accumulate(nothing[::-1])[::-1]
    is_padding = np.count_nonzero(at_end & filled) > 1
    spacing = next((fields[role].written for role in SPACINGS if role in fields), 1.0)
    return np.asarray(filled & ~(at_end & is_padding) & ~(nothing & ~(np.abs(spacing) > 0)))


def with_blanks_filled(fields: Fields, starts: Bools, remarks: list[str]) -> Fields:
    """Sheets give a value only where it changes. `starts` marks the first row of each station."""
    fields, measured = dict(fields), measured_rows(fields)
    carried = dict(_CARRIED)
    azimuth = fields.get(Role.AZIMUTH)
    if azimuth and azimuth.column and azimuth.filled[measured].all():
        carried |= dict.fromkeys(SPACINGS, "the spacing")
    for role, name in carried.items():
        each = fields.get(role)
        if each is None or each.filled[measured].all():
            continue
        # One forgotten current or spacing is a slip, not a habit.
        if role in (*_MN, Role.AZIMUTH) or np.mean(each.filled[measured]) <= 0.5:
            fields[role] = each.carried_down(starts)
            if (fields[role].filled & ~each.filled)[measured].any():
                remarks.append(f"Where {name} is blank, the value above it was used.")
    return _with_overlaps_filled(fields, measured & ~starts, remarks)


def _with_overlaps_filled(fields: Fields, following: Bools, remarks: list[str]) -> Fields:
    """Where MN changes, one AB/2 may be merged over its two readings, or written only once."""
    outer = next((role for role in SPACINGS if role in fields), None)
    mn = next((fields[role].written for role in _MN if role in fields), None)
    if outer is None or mn is None:
        return fields
    blank = following & ~fields[outer].filled
    # If any other is blank too, they are slips.
    if not blank.any() or not (np.diff(mn, prepend=np.nan) > 0)[blank].all():
        return fields
    remarks.append("Where MN grows and the spacing is blank, the spacing above it was used.")
    return fields | {outer: fields[outer].carried_down(~blank)}


def error_in_percent(fields: Fields, geometry: Geometry) -> Floats:
    error, resistance = fields[Role.ERROR], resistance_of(fields)
    if error.unit not in units_of(Role.RHOA):
        return error.values
    if Role.RHOA in fields:
        return 100 * error.values / fields[Role.RHOA].values
    return 100 * error.values / (geometry.factor * (np.nan if resistance is None else resistance))


def _mean(repeats: list[Field]) -> Field:
    first = repeats[0]
    unreadable = {row: text for each in repeats for row, text in each.unreadable.items()}
    size = first.unit.size if first.unit else 1.0
    mean = _mean_of([replace(each, unit=each.unit or first.unit).values for each in repeats]) / size
    return replace(Field.of(mean, first.unit), column=first.column, unreadable=unreadable)


def _mean_of(columns: list[Floats]) -> Floats:
    return np.asarray(np.nansum(columns, axis=0) / np.sum(~np.isnan(columns), axis=0))
