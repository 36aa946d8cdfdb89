"""From one series of a table to curves: runs of readings, each with what is known of it."""

from bisect import bisect_left
from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from stratohm.core.data.arrays import Ints
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.messages import Message
from stratohm.core.data.progress import Progress
from stratohm.core.data.readings import Readings
from stratohm.core.files.export.text_tables import unguarded
from stratohm.core.files.reading.layout.table import Table
from stratohm.core.files.reading.limits import check_count, check_length
from stratohm.core.files.reading.options import ELECTRODES, POSITIONS, SPACINGS, ReadOptions, Role
from stratohm.core.files.reading.refusals import NoSpacing
from stratohm.core.files.reading.roles.completing import Rows, by_half_lengths, completed
from stratohm.core.files.reading.roles.dipoles import by_poles_or_dipoles
from stratohm.core.files.reading.roles.fields import Fields, last_marked, texts_of
from stratohm.core.files.reading.roles.gathering import (
    measured_rows,
    read_fields,
    with_blanks_filled,
    with_captions,
    with_lengths,
)
from stratohm.core.files.reading.roles.rule import TableColumn
from stratohm.core.files.reading.roles.series import Series
from stratohm.core.files.reading.roles.units import with_units
from stratohm.core.files.reading.roles.weighing import weighed
from stratohm.core.files.reading.shapes import known
from stratohm.core.files.reading.soundings.runs import mend_signs, sounding_starts
from stratohm.core.files.reading.words.captions import Fact, Facts, facts_in, lone_name
from stratohm.core.files.reading.words.numbers import is_blank, is_off
from stratohm.core.files.reading.words.vocabulary import arrays_named

_OF_ONE_STATION = (Role.STATION, *POSITIONS)


@dataclass(frozen=True, eq=False)
class Curve:
    """A sounding, or a part of one: an azimuth, an MN segment, a page."""

    readings: Readings
    facts: Facts
    remarks: tuple[Message, ...]
    rows: Ints
    """Of the sheet."""
    lane: int
    """The column where it starts."""


class SeriesReader:
    """Reads one series. Afterwards `columns` holds the roles and units that were settled on."""

    def __init__(self, table: Table, series: Series, facts: Facts, options: ReadOptions) -> None:
        self._table, self._series, self._facts, self._options = table, series, facts, options
        self._later = {row: facts_in([table.texts(row).values()]) for row in table.between}
        self._texts = {
            role: texts_of(table, series.columns[role][0])
            for role in (Role.ARRAY, Role.DATE, Role.NOTES, Role.USED)
            if role in series.columns
        }
        self._names = self._station_names()
        self.columns: list[TableColumn] = []

    def curves(
        self, units: dict[int, TableColumn], remarks: list[Message], progress: Progress
    ) -> list[Curve]:
        """`units` are the columns of units, by whose they are."""
        fields = read_fields(self._table, self._series, units, remarks)
        fields = with_captions(self._table, fields, self._facts, self._later, remarks)
        station = self._station_numbers()
        check_count(int(station.max()) + 1)
        fields = with_blanks_filled(fields, np.diff(station, prepend=-1) != 0, remarks)
        measured = measured_rows(fields)
        curves = []
        for named, rows in self._by_array(np.flatnonzero(measured)).items():
            own = (
                fields
                if len(rows) == len(measured)
                else {role: each.at(rows) for role, each in fields.items()}
            )
            read, said = self._read(own, named, station[rows], list(remarks))
            order = np.argsort(station[rows], kind="stable")
            for group in np.split(order, np.flatnonzero(np.diff(station[rows][order])) + 1):
                progress(rows[group[0]] / len(measured))
                curves += self._station_curves(read, said, group, rows[group], fields)
        return sorted(curves, key=lambda curve: curve.rows[0])

    def _station_names(self) -> list[str] | None:
        """Each row's station, from its column or columns. A name stands until the next."""
        parts = []
        for column in self._series.columns.get(Role.STATION, ()):
            texts = texts_of(self._table, column)
            names = {
                text: " ".join(unguarded(text).split())
                for text in {*texts}
                if text == "X" or not is_blank(text)
            }
            parts.append(
                [
                    names.get(texts[row], "")
                    for row in last_marked(np.array([text in names for text in texts])).tolist()
                ]
            )
        if len(parts) < 2:
            return parts[0] if parts else None
        # Columns such as Line and Station are joined only if the last alone would be ambiguous.
        telling = [texts for texts in parts if len(set(texts)) > 1] or parts[-1:]
        if len({*zip(*telling, strict=True)}) == len({*telling[-1]}):
            return telling[-1]
        return [" ".join(row) for row in zip(*telling, strict=True)]

    def _station_numbers(self) -> Ints:
        """For each row, a number that the rows of one station share."""
        numbered = self._series.columns.get(Role.SOUNDING_NUMBER)
        if keys := texts_of(self._table, numbered[0]) if numbered else self._names:
            numbers: dict[str, int] = {}
            return np.array([numbers.setdefault(key, len(numbers)) for key in keys], dtype=np.intp)
        named = [row for row, facts in self._later.items() if Role.STATION in facts]
        return np.searchsorted(named, self._table.rows)

    def _by_array(self, rows: Ints) -> dict[Fact | None, Ints]:
        default = self._facts.get(Role.ARRAY)
        if Role.ARRAY not in self._texts or not len(rows):
            return {default: rows} if len(rows) else {}
        texts = self._texts[Role.ARRAY]
        above = last_marked(np.array([bool(text) for text in texts]))
        meanings = {
            text: Fact(min(found)) if (found := arrays_named(f"{text} array")) else default
            for text in {*texts}
        }
        by_array: dict[Fact | None, list[int]] = defaultdict(list)
        for row in rows.tolist():
            by_array[meanings[texts[above[row]]]].append(row)
        return {named: np.array(each) for named, each in by_array.items()}

    def _read(
        self, fields: Fields, named: Fact | None, stations: Ints, remarks: list[Message]
    ) -> tuple[Rows, tuple[Message, ...]]:
        if not fields.keys() & {*SPACINGS, *ELECTRODES}:
            raise NoSpacing(Message("question.spacing", flag="--columns"))
        fields = with_units(fields, self._facts, self._options, remarks)
        chosen = self._options.array
        named = Fact(chosen) if chosen is Array.GENERAL else named
        fields, named = with_lengths(fields, named, stations, remarks)
        placing = by_poles_or_dipoles(fields, named, chosen, remarks) or by_half_lengths(
            weighed(fields, named, self._options, remarks), chosen is not None, remarks
        )
        read = completed(placing, remarks)
        self.columns += [
            replace(each.column, role=role, unit=each.unit)
            for role, each in read.fields.items()
            if each.column
        ]
        return read, tuple(remarks)

    def _station_curves(
        self, read: Rows, remarks: tuple[Message, ...], group: Ints, rows: Ints, fields: Fields
    ) -> list[Curve]:
        """`group` is a station's rows within `read`, and `rows` the same within the table."""
        table, cells = self._table, read.cells[group]
        on_sheet = table.rows[rows]
        follows_caption = (
            np.diff(np.searchsorted(table.between, on_sheet), prepend=0) > 0
            if table.between
            else np.zeros(len(rows), dtype=bool)
        )
        if starts := sounding_starts(read.array, cells, follows_caption):
            remarks += (
                Message(
                    "assumed.fresh_start",
                    rows=table.grid.row_names(on_sheet[starts[:100]].tolist()),
                ),
            )
        used, curves = self._texts.get(Role.USED), []
        for start, stop in pairwise([0, *starts, len(group)]):
            own = rows[start:stop].tolist()
            unreadable = {
                (place, column): text
                for place, row in enumerate(group[start:stop].tolist() if read.unreadable else ())
                for column, text in read.unreadable.get(row, {}).items()
            }
            facts = self._facts_of(own, fields)
            check_length(stop - start)
            enabled = (
                np.array([not is_off(used[row]) for row in own])
                if used
                else np.ones(len(own), dtype=bool)
            )
            swapped = (Message("assumed.swapped_leads"),) if mend_signs(cells[start:stop]) else ()
            readings = Readings(
                read.array,
                cells[start:stop],
                enabled,
                unreadable,
                chargeability_unit=read.chargeability_unit,
            )
            curves.append(
                Curve(
                    readings,
                    facts,
                    remarks + swapped,
                    on_sheet[start:stop],
                    self._series.span.start,
                )
            )
        return curves

    def _facts_of(self, rows: list[int], fields: Fields) -> Facts:
        table, first, facts = self._table, rows[0], dict(self._facts)
        if first and table.between:
            low, high = (
                bisect_left(table.between, row) for row in table.rows[first - 1 : first + 1]
            )
            captions = [list(table.texts(row).values()) for row in table.between[low:high]]
            own = lone_name(captions) | facts_in(captions)
            if Role.STATION in own:
                facts = {role: fact for role, fact in facts.items() if role not in _OF_ONE_STATION}
            facts |= own
        if self._names and (name := self._names[first]):
            label = self._series.label
            is_both = label and facts.get(Role.STATION, Fact("")).text == label
            facts[Role.STATION] = Fact(f"{name} {label}" if is_both else name)
        for role in (Role.DATE, Role.NOTES):
            if role in self._texts and self._texts[role][first]:
                facts[role] = Fact(self._texts[role][first])
        for role in (*POSITIONS, Role.DECLINATION):
            if role in fields and len(values := known(fields[role].written[rows])):
                facts[role] = Fact("", float(values[0]), fields[role].unit)
        return facts
