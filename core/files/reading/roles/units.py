"""Units for the columns that state none, and units that the numbers prove wrong."""

from dataclasses import replace

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.messages import Message
from stratohm.core.files.reading.options import (
    ACROSS,
    ELECTRODES,
    INNER,
    RESULTS,
    SPACINGS,
    ReadOptions,
    Role,
)
from stratohm.core.files.reading.roles.fields import Fields
from stratohm.core.files.reading.roles.rule import role_name
from stratohm.core.files.reading.shapes import AGREES, agreement, known
from stratohm.core.files.reading.words.captions import Fact, Facts, unit_key
from stratohm.core.files.reading.words.vocabulary import (
    find_unit,
    longest_phrases,
    unit_kinds,
    units_of,
    word_list,
)

_LENGTHS = (*SPACINGS, *ELECTRODES, *ACROSS, *INNER)
_MOST_WHOLE = 20  # volts or amperes
_USUAL_FRACTION = 0.2
_LEAST_PERCENT = 0.1


def with_units(
    fields: Fields, facts: Facts, options: ReadOptions, remarks: list[Message]
) -> Fields:
    """A length with no unit takes that of the others. Captions may give any unit."""
    fields = dict(fields)
    lengths = [role for role in _LENGTHS if role in fields]
    if chosen := find_unit(options.length_unit or "", Role.SPACING):
        blank = np.full(len(fields[lengths[0]].written), np.nan)
        fields |= {role: replace(fields[role], unit=chosen, row_sizes=blank) for role in lengths}
    length = next(filter(None, (fields[role].unit for role in lengths)), None)
    for role in (*lengths, Role.PROBE_DEPTH, *RESULTS[:2]):
        if role in fields and not fields[role].unit:
            captioned = facts.get(unit_key(unit_kinds(role)[0]), Fact("")).unit
            if unit := captioned if role in RESULTS else length or captioned:
                fields[role] = replace(fields[role], unit=unit)
    if (length := fields[lengths[0]].unit) and length.size != 1:
        remarks.append(Message("assumed.converted", unit=length.name))
    for settle in (_electrical_units, _error_unit, _chargeability_unit):
        fields |= settle(fields, remarks)
    return fields


def unstated_units(fields: Fields) -> list[Message]:
    """Of the spacings, and of the measurement that gives ρa."""
    remarks = []
    if any(fields[role].lacks_unit for role in _LENGTHS if role in fields):
        remarks.append(Message("assumed.no_length_unit", flag="--length-unit"))
    role = Role.RHOA if Role.RHOA in fields else Role.RESISTANCE
    if role in fields and fields[role].lacks_unit:
        unit = units_of(role)[0].name
        remarks.append(
            Message("assumed.no_unit", role=role_name(role), unit=unit, flag="--columns")
        )
    return remarks


def in_scale(fields: Fields, derived: Floats, remarks: list[Message]) -> Fields:
    """If ρa and K·V/I, which is `derived`, differ throughout by just a unit, that was misstated."""
    rhoa = fields[Role.RHOA]
    source = Role.RESISTANCE if Role.RESISTANCE in fields else Role.VOLTAGE
    if agreement(rhoa.values, derived) < AGREES:
        return fields
    for role in (source, *([Role.RHOA] if rhoa.lacks_unit else [])):
        each = fields[role]
        for unit in [] if each.is_settled else units_of(role):
            change = unit.size / (each.unit.size if each.unit else 1)
            if (
                agreement(rhoa.values, derived * change if role is source else derived / change)
                < AGREES
            ):
                remarks.append(Message("assumed.unit", role=role_name(role), unit=unit.name))
                return fields | {role: replace(each, unit=unit)}
    return fields


def _electrical_units(fields: Fields, remarks: list[Message]) -> Fields:
    pair = {role: fields[role] for role in (Role.VOLTAGE, Role.CURRENT) if role in fields}
    # Beside amperes, a bare voltage is in volts, and the reverse, if it is small enough.
    in_whole = any(each.unit and each.unit.size == 1000 for each in pair.values())
    found: Fields = {}
    for role, each in pair.items():
        if len(pair) == 2 and each.lacks_unit:
            unit = units_of(role)[1 if in_whole and np.nanmax(each.written) < _MOST_WHOLE else 0]
            found[role] = replace(each, unit=unit)
            remarks.append(
                Message("assumed.no_unit", role=role_name(role), unit=unit.name, flag="--columns")
            )
    return found


def _chargeability_unit(fields: Fields, remarks: list[Message]) -> Fields:
    role, written = Role.CHARGEABILITY, fields.get(Role.CHARGEABILITY)
    if written is None or written.unit:
        return {}
    header = written.column.header if written.column else ""
    name = next((name for _, name in longest_phrases(header, word_list("polarisation"))), "mV/V")
    remarks.append(Message("assumed.no_unit", role=role_name(role), unit=name, flag="--columns"))
    return {role: replace(written, unit=find_unit(name, role))}


def _error_unit(fields: Fields, remarks: list[Message]) -> Fields:
    error = fields.get(Role.ERROR)
    if error is None or not len(written := known(error.written)):
        return {}
    if np.count_nonzero(written < 0) > 1:
        remarks.append(Message("unused.misfits"))
        return {Role.ERROR: replace(error, written=np.full(len(error.written), np.nan))}
    percent, fraction = units_of(Role.ERROR)[:2]
    if error.lacks_unit:
        is_fraction = np.median(written) <= _USUAL_FRACTION and written.max() <= 1
        error = replace(error, unit=fraction if is_fraction else percent)
        remarks.append(
            Message(
                "assumed.error_fractions" if is_fraction else "assumed.error_percent",
                flag="--columns",
            )
        )
    elif error.unit == percent and 0 < written.max() <= _LEAST_PERCENT and not error.is_settled:
        remarks.append(Message("assumed.error_small", flag="--columns"))
    if (written == 0).any():
        error = replace(error, written=np.where(error.written == 0, np.nan, error.written))
        remarks.append(Message("assumed.error_zero"))
    return {Role.ERROR: error}
