"""From the records of an instrument or a program to a table under Stratohm's own headers."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.data.numbers import parse_number
from stratohm.core.files.reading.formats.data_file import Contents
from stratohm.core.files.reading.grid.cells import Cell
from stratohm.core.files.reading.grid.making import make_grid
from stratohm.core.files.reading.limits import OPENING_ROWS
from stratohm.core.files.reading.options import ACROSS, ELECTRODES, Role
from stratohm.core.files.reading.refusals import NotASounding
from stratohm.core.files.reading.roles.electrodes import spread_of
from stratohm.core.files.reading.words.vocabulary import key_of

_HEADERS = {
    Role.STATION: "Station",
    Role.ARRAY: "Array",
    Role.SPACING: "Spacing (m)",
    Role.AB2: "AB/2 (m)",
    Role.AO: "AO (m)",
    Role.WENNER_A: "a (m)",
    Role.SEPARATION: "n factor",
    **{role: f"x{name} (m)" for role, name in zip(ELECTRODES, "ABMN", strict=True)},
    **{role: f"y{name} (m)" for role, name in zip(ACROSS, "ABMN", strict=True)},
    Role.MN2: "MN/2 (m)",
    Role.AZIMUTH: "Azimuth (°)",
    Role.VOLTAGE: "V (mV)",
    Role.CURRENT: "I (mA)",
    Role.RESISTANCE: "R (Ω)",
    Role.RHOA: "ρa (Ω·m)",
    Role.ERROR: "Error (%)",
    Role.CHARGEABILITY: "",
    Role.USED: "In use",
    Role.LATITUDE: "Latitude",
    Role.LONGITUDE: "Longitude",
}


@dataclass(eq=False)
class Records:
    """A format adds them one by one, in the units of the headers above."""

    chargeability: str = "Chargeability (mV/V)"
    """The header of that column, with the unit if the format fixes it."""
    lines: list[int] = field(default_factory=list)
    electrodes: list[Sequence[Sequence[float]]] = field(default_factory=list)
    """x, y and z of A, B, M and N, where the format has them. A remote electrode is at infinity."""
    values: dict[Role, list[Cell]] = field(default_factory=dict)

    def add(
        self, line: int, values: Mapping[Role, Cell], electrodes: Sequence[Sequence[float]] = ()
    ) -> None:
        """`line` counts from 1. Each record has the same roles."""
        self.lines.append(line)
        self.electrodes += [electrodes] if electrodes else []
        for role, value in values.items():
            self.values.setdefault(role, []).append(value)
        if len(self.lines) > OPENING_ROWS:
            self._with_spacings()  # A file this long is more likely a line, and is told so.
            raise InputError(Message("limit.records", most=OPENING_ROWS))

    def contents(self, *remarks: Message, model: Model | None = None) -> Contents:
        if not self.lines:
            raise NotASounding(Message("kind.no_records"))
        # Instruments write zeros for what they did not measure.
        columns = {
            role: ["" if cell != cell else cell for cell in cells]
            for role, cells in self._with_spacings().items()
            if any(cell and cell == cell for cell in cells) or role in (Role.USED, *ELECTRODES)
        }
        roles = [role for role in _HEADERS if role in columns]
        rows: list[list[Cell]] = [[_HEADERS[role] or self.chargeability for role in roles]]
        rows += map(list, zip(*(columns[role] for role in roles), strict=True))
        origins = [self.lines[0] - 2, *(line - 1 for line in self.lines)], range(len(roles))
        grid = replace(make_grid("", rows, "."), is_decoded=True, origins=origins)
        return Contents([grid], model=model, remarks=remarks)

    def _with_spacings(self) -> dict[Role, list[Cell]]:
        if not self.electrodes:
            return self.values
        names = np.unique(
            self.values.get(Role.STATION, [""] * len(self.lines)), return_inverse=True
        )[1]
        lengths, array, polarity = spread_of(np.array(self.electrodes, dtype=float), names)
        signed = {
            role: np.array(self.values[role], dtype=float) * polarity
            for role in (Role.VOLTAGE, Role.RESISTANCE)
            if role in self.values
        }
        named: dict[Role, list[Cell]] = {Role.ARRAY: [array] * len(names)} if array else {}
        numbers = {role: each.tolist() for role, each in (lengths | signed).items()}
        return self.values | numbers | named


class Record:
    """The cells of one record by the names of their columns, whatever their case and spacing."""

    def __init__(self, names: Sequence[str], cells: Sequence[str]) -> None:
        self.texts = dict(
            zip(
                map(key_of, reversed(names[: len(cells)])),
                reversed(cells[: len(names)]),
                strict=True,
            )
        )

    def has(self, *names: str) -> bool:
        return any(key_of(name) in self.texts for name in names)

    def text(self, *names: str) -> str:
        """Under the first of these names that the file has."""
        return next(
            (self.texts[key].strip() for key in map(key_of, names) if key in self.texts), ""
        )

    def number(self, *names: str) -> float:
        value = parse_number(self.text(*names))
        return math.nan if value is None else value

    def electrodes(self, *spellings: str) -> list[list[float]]:
        """A spelling such as ``{axis}{name}`` gives each column's name. y and z may be absent."""
        return [
            [
                self.number(*names) if axis == "x" or self.has(*names) else 0.0
                for axis in "xyz"
                for names in [[each.format(axis=axis, name=name) for each in spellings]]
            ]
            for name in "ABMN"
        ]


def window_mean(values: Iterable[float], widths: Iterable[float]) -> float:
    """The chargeability over all of a decay's windows, each weighted by its width."""
    pairs = [(m, width) for m, width in zip(values, widths, strict=False) if m == m and width > 0]
    total = sum(width for _, width in pairs)
    return sum(m * width for m, width in pairs) / total if pairs else math.nan


def numbered_electrodes(
    places: Mapping[int, list[float]], numbers: Iterable[float], line: int
) -> list[list[float]]:
    """Number 0 is a remote electrode."""
    found = []
    for number in numbers:
        if number != 0 and number not in places:
            cause = Message("line_fault.electrode", number=number)
            raise InputError(Message("line_fault.at", line=line, cause=cause))
        found.append(places[int(number)] if number else [math.inf] * 3)
    return found
