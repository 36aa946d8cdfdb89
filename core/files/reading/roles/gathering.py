"""The fields of one series: its columns read, captions added, repeats averaged, blanks filled."""

from dataclasses import replace

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Ints
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.messages import Message
from stratohm.core.files.reading.grid.cells import some
from stratohm.core.files.reading.layout.table import Table
from stratohm.core.files.reading.options import (
    ACROSS,
    ELECTRODES,
    INNER,
    MEASURED,
    RESULTS,
    SPACINGS,
    TEXTS,
    Role,
)
from stratohm.core.files.reading.refusals import NoSpacing
from stratohm.core.files.reading.roles.electrodes import spread_of
from stratohm.core.files.reading.roles.fields import Field, Fields, captioned, read_field
from stratohm.core.files.reading.roles.rule import TableColumn, role_name
from stratohm.core.files.reading.roles.series import Series
from stratohm.core.files.reading.shapes import known
from stratohm.core.files.reading.words.captions import Fact, Facts
from stratohm.core.files.reading.words.vocabulary import find_unit

_WORKED_OUT = (Role.FACTOR, Role.RESISTANCE, Role.RHOA)
_CARRIED = (*INNER, Role.AZIMUTH, Role.CURRENT, Role.PROBE_DEPTH)


def read_fields(
    table: Table, series: Series, units: dict[int, TableColumn], remarks: list[Message]
) -> Fields:
    """One field for each numeric role. `units` are the columns of units, by whose they are."""
    fields: Fields = {}
    repeats: dict[Role, list[Field]] = {}
    for role, columns in series.columns.items():
        if role not in TEXTS:
            found = [
                read_field(table, column, units.get(column.index), remarks) for column in columns
            ]
            found = [each for each in found if each.filled.any()] or found[:1]
            # Of one length in feet and in metres, the second may have been rounded; either serves.
            fields[role] = next((each for each in found if each.is_settled), found[0])
            if role in MEASURED and len(found) > 1:
                # A reading with the current reversed is negative throughout.
                repeats[role] = [
                    each if (each.written > 0).any() else replace(each, written=-each.written)
                    for each in found
                ]
    for role, found in repeats.items():
        names = some([each.column.name_in(table) for each in found if each.column])
        remarks.append(Message("assumed.repeats", columns=names, flag="--like-columns"))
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


def _without_unworked(fields: Fields, remarks: list[Message]) -> Fields:
    """A program that writes formulas but cannot work them out saves zeros as their values, and an
    instrument writes zero for an MN that it was not told, or a chargeability not measured."""
    zeros = [
        role
        for role in (*_WORKED_OUT, *INNER, Role.CHARGEABILITY)
        if role in fields
        and fields[role].filled.any()
        and not known(fields[role].written).any()
        and not fields[role].unreadable
    ]
    if not any(
        role in fields and role not in zeros and known(fields[role].written).any()
        for role in RESULTS[1:]
    ):
        zeros = [role for role in zeros if role not in RESULTS]
    remarks += (Message("unused.zeros", role=role_name(role)) for role in zeros)
    return {role: each for role, each in fields.items() if role not in zeros}


def with_captions(
    table: Table, fields: Fields, facts: Facts, later: dict[int, Facts], remarks: list[Message]
) -> Fields:
    """With what captions give in place of a column, such as “MN/2 = 5” over a run of rows."""
    fields = dict(fields)
    for roles in (SPACINGS, INNER, (Role.AZIMUTH,), (Role.CURRENT,), (Role.PROBE_DEPTH,)):
        if fields.keys() & roles or (Role.CURRENT in roles and Role.VOLTAGE not in fields):
            continue
        for role in roles:
            changes = {row: found[role] for row, found in later.items() if role in found}
            if role in facts or changes:
                fields[role] = captioned(table, facts.get(role), changes)
                if role not in (Role.AZIMUTH, Role.PROBE_DEPTH):
                    remarks.append(Message("assumed.captions", role=role_name(role)))
                break
    return fields


def with_lengths(
    fields: Fields, named: Fact | None, stations: Ints, remarks: list[Message]
) -> tuple[Fields, Fact | None]:
    """With the lengths and the array that the places of the electrodes give, if they are there.

    The places also show up a line.
    """
    is_general = bool(named and named.text == Array.GENERAL)
    if is_general and fields.keys() >= {*ELECTRODES[::2]}:
        return fields, named
    if not fields.keys() >= {*ELECTRODES}:
        if not fields.keys() & SPACINGS:
            raise NoSpacing(Message("question.spacing", flag="--columns"))
        return fields, named
    places = np.zeros((len(stations), 4, 3))
    places[..., 0] = np.transpose([fields[role].values for role in ELECTRODES])
    for electrode, role in enumerate(ACROSS):
        places[:, electrode, 1] = np.nan_to_num(fields[role].values) if role in fields else 0
    lengths, array, polarity = spread_of(places, stations)
    if fields.keys() & SPACINGS and not array:
        return fields, named
    remarks.append(Message("assumed.from_places"))
    signed = {
        role: replace(fields[role], written=polarity * fields[role].written)
        for role in RESULTS[1:]
        if role in fields
    }
    kept = {role: each for role, each in fields.items() if role not in (*SPACINGS, *INNER)}
    placed = {role: Field.of(each, find_unit("m", role)) for role, each in lengths.items()}
    return kept | signed | placed, Fact(array) if array else named


def measured_rows(fields: Fields) -> Bools:
    """A formula over blank cells gives 0, which is no reading."""
    results = [fields[role] for role in RESULTS if role in fields]
    filled = np.any([each.filled for each in results], axis=0)
    nothing = ~np.any([each.filled & (each.written != 0) for each in results], axis=0)
    current = fields.get(Role.CURRENT)
    if current is not None or len(results) > 1:
        was_tried = current.written > 0 if current and current.column else False
        return np.asarray(filled & (~nothing | was_tried))
    at_end = np.logical_and.accumulate(nothing[::-1])[::-1]
    is_padding = np.count_nonzero(at_end & filled) > 1
    spacing = next((fields[role].written for role in SPACINGS if role in fields), 1.0)
    return np.asarray(filled & ~(at_end & is_padding) & ~(nothing & ~(np.abs(spacing) > 0)))


def with_blanks_filled(fields: Fields, starts: Bools, remarks: list[Message]) -> Fields:
    """Sheets give a value only where it changes. `starts` marks the first row of each station."""
    if all(each.filled.all() for each in fields.values()):
        return fields
    fields, measured = dict(fields), measured_rows(fields)
    carried: tuple[Role, ...] = _CARRIED
    azimuth = fields.get(Role.AZIMUTH)
    if azimuth and azimuth.column and azimuth.filled[measured].all():
        carried += SPACINGS
    if Role.SEPARATION in fields:
        carried += SPACINGS  # There it is the length of the dipoles, and n changes.
    for role in carried:
        each = fields.get(role)
        if each is None or each.filled[measured].all():
            continue
        # One forgotten current or spacing is a slip, not a habit.
        if role in (*INNER, Role.AZIMUTH) or np.mean(each.filled[measured]) <= 0.5:
            fields[role] = each.carried_down(starts)
            if (fields[role].filled & ~each.filled)[measured].any():
                remarks.append(Message("assumed.carried", role=role_name(role)))
    return _with_overlaps_filled(fields, measured & ~starts, remarks)


def _with_overlaps_filled(fields: Fields, following: Bools, remarks: list[Message]) -> Fields:
    """Where MN changes, one AB/2 may be merged over its two readings, or written only once."""
    outer = next((role for role in SPACINGS if role in fields), None)
    mn = next((fields[role].written for role in INNER if role in fields), None)
    if outer is None or mn is None:
        return fields
    blank = following & ~fields[outer].filled
    # If any other is blank too, they are slips.
    if not blank.any() or not (np.diff(mn, prepend=np.nan) > 0)[blank].all():
        return fields
    remarks.append(Message("assumed.overlap"))
    return fields | {outer: fields[outer].carried_down(~blank)}


def _mean(repeats: list[Field]) -> Field:
    first = repeats[0]
    unreadable = {row: text for each in repeats for row, text in each.unreadable.items()}
    size = first.unit.size if first.unit else 1.0
    mean = _mean_of([replace(each, unit=each.unit or first.unit).values for each in repeats]) / size
    return replace(Field.of(mean, first.unit), column=first.column, unreadable=unreadable)


def _mean_of(columns: list[Floats]) -> Floats:
    return np.asarray(np.nansum(columns, axis=0) / np.sum(~np.isnan(columns), axis=0))
