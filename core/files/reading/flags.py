"""Options as the command line writes them."""

import re

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.files.reading.grid.addresses import CellRange, column_index
from stratohm.core.files.reading.options import SEPARATORS, ColumnChoice, ReadOptions, Role
from stratohm.core.files.reading.words.vocabulary import find_unit, units_of

_CELLS = re.compile(r"([A-Za-z]{1,3})([1-9]\d{0,6}):([A-Za-z]{1,3})([1-9]\d{0,6})")


def flags_for(options: ReadOptions) -> str:
    """Those that give these answers to a question."""
    halves = {None: None, True: "half", False: "full"}
    values = {
        "--decimal": {None: None, ".": "point", ",": "comma"}[options.decimal],
        "--array": options.array,
        "--ab": halves[options.ab_is_half],
        "--mn": halves[options.mn_is_half],
        "--columns": ",".join(f"{each.column + 1}={each.role}" for each in options.columns),
    }
    return " ".join(f"{flag} {value}" for flag, value in values.items() if value)


def parse_columns(text: str) -> tuple[ColumnChoice, ...]:
    """From ``ab2,mn2,,rhoa`` or ``3=voltage:V,D=current``. An empty place is left to the reader."""
    choices = []
    for position, entry in enumerate(text.split(",")):
        place, _, meaning = entry.strip().rpartition("=")
        name, _, unit = meaning.partition(":")
        if not entry.strip():
            continue
        try:
            role = Role(name.strip().lower().replace("/", ""))
        except ValueError:
            raise InputError(Message("option.role", name=name, roles=", ".join(Role))) from None
        choices.append(ColumnChoice(_place(place) if place else position, role, unit or None))
    return tuple(choices)


def parse_cells(text: str) -> CellRange:
    """From ``B5:E20``."""
    if not (corners := _CELLS.fullmatch(text.strip().replace("$", ""))):
        raise InputError(Message("option.cells", text=text))
    top, bottom = sorted(map(int, corners.group(2, 4)))
    left, right = sorted(map(column_index, corners.group(1, 3)))
    return CellRange(range(top - 1, bottom), range(left, right + 1))


def checked(options: ReadOptions) -> ReadOptions:
    """The same options, if they can be applied."""
    if options.encoding is not None:
        try:
            "a".encode(options.encoding)
        except (LookupError, ValueError):
            raise InputError(Message("option.encoding", name=options.encoding)) from None
    if options.separator is not None and (
        len(options.separator) != 1 or options.separator in '"\r\n'
    ):
        raise InputError(Message("option.separator", names=tuple(SEPARATORS)))
    if options.decimal not in (None, ".", ","):
        raise InputError(Message("option.decimal"))
    units = [(choice.role, choice.unit) for choice in options.columns]
    for role, unit in (*units, (Role.SPACING, options.length_unit)):
        if unit is not None and find_unit(unit, role) is None:
            names = tuple(each.name for each in units_of(role))
            if not names:
                raise InputError(Message("option.no_unit", unit=unit, role=str(role)))
            raise InputError(Message("option.unit", unit=unit, role=str(role), names=names))
    return options


def _place(text: str) -> int:
    text = text.strip()
    if text.isascii() and len(text) < 6:
        if text.isalpha():
            return column_index(text)
        if text.isdigit() and int(text) > 0:
            return int(text) - 1
    raise InputError(Message("option.column", text=text))
