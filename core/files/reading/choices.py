"""Options as users write them, checked before any file is read."""

from stratohm.core.data.errors import InputError
from stratohm.core.files.reading.grid import column_index
from stratohm.core.files.reading.options import SEPARATORS, ColumnChoice, ReadOptions, Role
from stratohm.core.files.reading.vocabulary import find_unit, units_of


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
            raise InputError(
                f"“{name}” is not a role for a column; the roles are {', '.join(Role)}."
            ) from None
        choices.append(ColumnChoice(_place(place) if place else position, role, unit or None))
    return tuple(choices)


def checked(options: ReadOptions) -> ReadOptions:
    """The same options, if they can be applied."""
    if options.encoding is not None:
        try:
            "a".encode(options.encoding)
        except (LookupError, ValueError):
            raise InputError(f"“{options.encoding}” is not a known encoding.") from None
    if options.separator is not None and (
        len(options.separator) != 1 or options.separator in '"\r\n'
    ):
        raise InputError(f"The separator must be one character, or {', '.join(SEPARATORS)}.")
    if options.decimal not in (None, ".", ","):
        raise InputError("The decimal mark must be a point or a comma.")
    units = [(choice.role, choice.unit) for choice in options.columns]
    for role, unit in (*units, (Role.SPACING, options.length_unit)):
        if unit is not None and find_unit(unit, role) is None:
            known = ", ".join(known.name for known in units_of(role)) or "none"
            raise InputError(f"“{unit}” is not a unit of {role}; its units are {known}.")
    return options


def _place(text: str) -> int:
    text = text.strip()
    if text.isascii() and len(text) < 6:
        if text.isalpha():
            return column_index(text)
        if text.isdigit() and int(text) > 0:
            return int(text) - 1
    raise InputError(f"“{text}” is not a column; give its number from 1, or its letter.")
