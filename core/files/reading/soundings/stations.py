"""Where each sounding was made: from its own facts, or from a list of stations in the file."""

import math
import re

import numpy as np

from stratohm.core.data.messages import Message
from stratohm.core.data.sounding import Station
from stratohm.core.files.reading.grid.cells import Grid
from stratohm.core.files.reading.options import POSITIONS, SPACINGS, Role
from stratohm.core.files.reading.words.captions import Facts, facts_in
from stratohm.core.files.reading.words.headings import read_heading
from stratohm.core.files.reading.words.vocabulary import key_of


class StationList:
    """The positions that tables of stations give, on any sheet."""

    def __init__(self) -> None:
        self._by_name: dict[str, Facts | None] = {}
        self._by_number: dict[str, Facts | None] = {}

    def add(self, grid: Grid) -> set[int]:
        """Gives the rows of any such table on the sheet."""
        found: set[int] = set()
        is_text = grid.worded.sum(axis=1) >= 2 + 2 * grid.numeric.sum(axis=1)
        for row in np.flatnonzero(is_text).tolist():
            found |= self._add_table(grid, row)
        return found

    def find(self, name: str) -> tuple[Facts, tuple[Message, ...]]:
        """The position, and remarks. “SE 01” finds “se1”, and “VES 1” finds “1”."""
        if not self._by_name:
            return {}, ()
        if facts := self._by_name.get(_key(name)):
            return facts, ()
        facts = self._by_name.get(_number(name)) or self._by_number.get(_key(name))
        return (facts, (Message("assumed.position_by_number"),)) if facts else ({}, ())

    def _add_table(self, grid: Grid, header: int) -> set[int]:
        texts = grid.texts(header)
        roles = {column: read_heading(text).role for column, text in texts.items()}
        places = [column for column, role in roles.items() if role in POSITIONS]
        first = places[0] if places else 0
        while first - 1 in texts:
            first -= 1
        if not places or any(
            role in (*SPACINGS, Role.RHOA) for at, role in roles.items() if at >= first
        ):
            return set()
        names = [column for column, role in roles.items() if role == Role.STATION]
        name = names[-1] if names else places[0] - 1
        found: set[int] = set()
        for row in range(header + 1, grid.height if name >= 0 else 0):
            facts = facts_in([texts[column], grid.text(row, column)] for column in places)
            if not facts.keys() & POSITIONS:
                if found or row > header + 2:
                    break
                continue
            found |= {header, row}
            text = grid.text(row, name)
            for known, key in ((self._by_name, _key(text)), (self._by_number, _number(text))):
                # A name that is listed twice with two positions gives neither.
                known[key] = facts if key and known.get(key, facts) == facts else None
        return found


def station_from(facts: Facts) -> tuple[Station, tuple[Message, ...]]:
    """The station, and remarks."""

    def value(role: Role) -> float | None:
        fact = facts.get(role)
        if fact is None or not math.isfinite(fact.value):
            return None
        return fact.value * (fact.unit.size if fact.unit else 1.0)

    def text(role: Role) -> str:
        return facts[role].text if role in facts else ""

    in_degrees = Role.EASTING not in facts and Role.LONGITUDE in facts
    east, north = POSITIONS[3:] if in_degrees else POSITIONS[:2]
    station = Station(
        value(east), value(north), value(Role.ELEVATION), text(Role.DATE), text(Role.NOTES)
    )
    return station, (Message("assumed.degrees"),) if in_degrees else ()


def _key(name: str) -> str:
    return re.sub(r"(?<!\d)0+(?=\d)", "", key_of(name))


def _number(name: str) -> str:
    numbers = re.findall(r"\d+", name)
    return _key(numbers[0]) if len(numbers) == 1 else ""
