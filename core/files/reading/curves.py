"""From one series of a table to curves: runs of readings, each with what is known of it."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Ints
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.progress import Progress
from stratohm.core.data.readings import Column
from stratohm.core.files.export.text_tables import unguarded
from stratohm.core.files.reading.captions import Fact, Facts, facts_in, lone_name
from stratohm.core.files.reading.columns import NamedColumn
from stratohm.core.files.reading.fields import Fields, is_blank, last_marked, texts_of
from stratohm.core.files.reading.gathering import (
    error_in_percent,
    measured_rows,
    read_fields,
    with_blanks_filled,
    with_captions,
    written_rows,
)
from stratohm.core.files.reading.geometry import Geometry, find_geometry
from stratohm.core.files.reading.options import POSITIONS, ReadOptions, Role
from stratohm.core.files.reading.patterns import fresh_starts, known
from stratohm.core.files.reading.series import Series
from stratohm.core.files.reading.sizes import check_count
from stratohm.core.files.reading.tables import Table
from stratohm.core.files.reading.units import checked_measurements, unstated_units, with_units
from stratohm.core.files.reading.vocabulary import arrays_named, is_listed

_STORED = (Role.AZIMUTH, Role.VOLTAGE, Role.CURRENT, Role.RESISTANCE, Role.RHOA, Role.ERROR)
_OF_ONE_STATION = (Role.STATION, *POSITIONS)


@dataclass(frozen=True, eq=False)
class Curve:
    """A sounding, or a part of one: an azimuth, an MN segment, a page."""

    array: Array
    cells: Floats
    enabled: Bools
    unreadable: dict[tuple[int, Column], str]
    facts: Facts
    remarks: tuple[str, ...]
    row: int
    """Where it starts on the sheet."""
    lane: int
    """The column where it starts."""
    is_whole: bool = False
    """Whether it is known to be a whole sounding."""


@dataclass(frozen=True, eq=False)
class _Rows:
    """All the rows of a series that share one array."""

    array: Array
    cells: Floats
    unreadable: dict[int, dict[Column, str]]
    remarks: tuple[str, ...]


class SeriesReader:
    """Reads one series. Afterwards `columns` holds the roles and units that were settled on."""

    def __init__(self, table: Table, series: Series, facts: Facts, options: ReadOptions) -> None:
        self._table, self._series, self._facts, self._options = table, series, facts, options
        self._later = {row: facts_in([table.texts(row).values()]) for row in table.between}
        self._caption_rows = np.array(table.between, dtype=np.intp)
        # Stratohm's own tables number their soundings, and need nothing inferred.
        self._is_own = Role.SOUNDING_NUMBER in series.columns
        self._texts = {
            role: self._texts_of(series.columns[role][0])
            for role in (Role.SOUNDING_NUMBER, Role.ARRAY, Role.DATE, Role.NOTES, Role.USED)
            if role in series.columns
        }
        self._names = self._station_names()
        self.columns: list[NamedColumn] = []

    def curves(
        self, units: dict[int, NamedColumn], remarks: list[str], progress: Progress
    ) -> list[Curve]:
        fields = read_fields(self._table, self._series, units, remarks)
        fields = with_captions(self._table, fields, self._facts, self._later, remarks)
        station = self._station_numbers()
        check_count(int(station.max()))
        if not self._is_own:
            fields = with_blanks_filled(fields, np.diff(station, prepend=-1) != 0, remarks)
        measured = written_rows(fields) if self._is_own else measured_rows(fields)
        curves = []
        for named, rows in self._by_array(np.flatnonzero(measured)).items():
            chosen = {role: each.at(rows) for role, each in fields.items()}
            read = self._read(chosen, named, list(remarks))
            order = np.argsort(station[rows], kind="stable")
            for group in np.split(order, np.flatnonzero(np.diff(station[rows][order])) + 1):
                progress(rows[group[0]] / len(measured))
                curves += self._station_curves(read, group, rows[group], fields)
        return sorted(curves, key=lambda curve: curve.row)

    def _texts_of(self, column: NamedColumn) -> list[str]:
        texts = texts_of(self._table, column)
        return [unguarded(text) for text in texts] if self._is_own else texts

    def _station_names(self) -> list[str] | None:
        """Each row's station, from its column or columns. A name stands until the next."""
        parts = []
        for column in self._series.columns.get(Role.STATION, ()):
            texts = self._texts_of(column)
            if not self._is_own:
                marked = np.array([text == "X" or not is_blank(text.lstrip("#")) for text in texts])
                texts = [" ".join(texts[row].split()) for row in last_marked(marked).tolist()]
            parts.append(texts)
        # Columns such as Line and Station are joined only if the last alone would be ambiguous.
        telling = [texts for texts in parts if len(set(texts)) > 1] or parts[-1:]
        if len({len({*zip(*chosen, strict=True)}) for chosen in (telling, telling[-1:])}) == 1:
            telling = telling[-1:]
        return [" ".join(row) for row in zip(*telling, strict=True)] if parts else None

    def _station_numbers(self) -> Ints:
        """For each row, a number that the rows of one station share."""
        keys = self._texts.get(Role.SOUNDING_NUMBER) or self._names
        if keys:
            numbers: dict[str, int] = {}
            return np.array([numbers.setdefault(key, len(numbers)) for key in keys], dtype=np.intp)
        named = [row for row, facts in self._later.items() if Role.STATION in facts]
        return np.searchsorted(named, self._table.rows)

    def _by_array(self, rows: Ints) -> dict[str | None, Ints]:
        captioned = self._facts.get(Role.ARRAY)
        default = captioned.text if captioned else None
        if Role.ARRAY not in self._texts or not len(rows):
            return {default: rows} if len(rows) else {}
        texts = self._texts[Role.ARRAY]
        above = last_marked(np.array([bool(text) for text in texts]))
        meanings = {text: min(arrays_named(f"{text} array"), default=default) for text in {*texts}}
        found: dict[str | None, list[int]] = {}
        for row in rows.tolist():
            found.setdefault(meanings[texts[above[row]]], []).append(row)
        return {named: np.array(each) for named, each in found.items()}

    def _read(self, fields: Fields, named: str | None, remarks: list[str]) -> _Rows:
        length = self._facts[Role.UNIT].unit if Role.UNIT in self._facts else None
        if not self._is_own or self._options.length_unit:
            fields = with_units(fields, length, self._options, remarks)
        if self._is_own and named in list(Array) and Role.SPACING in fields:
            array = self._options.array or Array(named)
            geometry = Geometry(
                array, Role.SPACING, fields[Role.SPACING], inner=fields.get(Role.MN2)
            )
        else:
            geometry = find_geometry(fields, named, self._options, remarks)
        if not self._is_own:
            fields = checked_measurements(fields, geometry, remarks)
            remarks += unstated_units(fields)
        stored = {Column[role.name]: fields[role] for role in _STORED if role in fields}
        cells = np.full((len(geometry.spacing), len(Column)), np.nan)
        for column, each in stored.items():
            cells[:, column] = each.values
        cells[:, Column.SPACING], cells[:, Column.MN2] = geometry.spacing, geometry.mn2
        if Role.ERROR in fields:
            cells[:, Column.ERROR] = error_in_percent(fields, geometry)
        cells[np.isinf(cells)] = np.nan

        stored[Column.SPACING] = geometry.outer
        settled = fields | {geometry.outer_role: geometry.outer}
        if geometry.inner and geometry.array.has_mn:
            stored[Column.MN2] = settled[geometry.inner_role] = geometry.inner
        # The lengths come last, so that their settled roles replace the headed ones.
        lengths = (geometry.outer_role, geometry.inner_role)
        ordered = sorted(settled.items(), key=lambda pair: pair[0] in lengths)
        self.columns += [replace(f.column, role=r, unit=f.unit) for r, f in ordered if f.column]
        unreadable: dict[int, dict[Column, str]] = {}
        for column, each in stored.items():
            for row, text in each.unreadable.items():
                unreadable.setdefault(row, {})[column] = unguarded(text)
        return _Rows(geometry.array, cells, unreadable, tuple(remarks))

    def _station_curves(self, read: _Rows, group: Ints, rows: Ints, fields: Fields) -> list[Curve]:
        """`group` is a station's rows within `read`, and `rows` the same within the table."""
        cells, remarks = read.cells[group], read.remarks
        starts: list[int] = []
        if not self._is_own and len(np.unique(known(cells[:, Column.AZIMUTH]))) < 2:
            starts = fresh_starts(cells[:, Column.SPACING])
        if starts:
            places = self._table.grid.row_names(self._table.rows[rows[starts]].tolist())
            remarks += (f"The spacings start again in {places}, so a new sounding starts there.",)
        used = self._texts.get(Role.USED)
        curves = []
        for start, stop in pairwise([0, *starts, len(group)]):
            own = rows[start:stop].tolist()
            unreadable = {
                (place, column): text
                for place, row in enumerate(group[start:stop].tolist() if read.unreadable else ())
                for column, text in read.unreadable.get(row, {}).items()
            }
            enabled = [not (used and _is_off(used[row])) for row in own]
            curves.append(
                Curve(
                    read.array,
                    cells[start:stop],
                    np.array(enabled, dtype=bool),
                    unreadable,
                    self._facts_of(own, fields),
                    remarks,
                    int(self._table.rows[own[0]]),
                    self._series.span.start,
                    self._is_own,
                )
            )
        return curves

    def _facts_of(self, rows: list[int], fields: Fields) -> Facts:
        table, first, facts = self._table, rows[0], dict(self._facts)
        if first:
            low, high = np.searchsorted(self._caption_rows, table.rows[first - 1 : first + 1])
            captions = [list(table.texts(row).values()) for row in table.between[low:high]]
            own = lone_name(captions) | facts_in(captions)
            if Role.STATION in own:
                facts = {role: fact for role, fact in facts.items() if role not in _OF_ONE_STATION}
            facts |= own
        if self._names and self._names[first]:
            label = self._series.label and facts.get(Role.STATION)
            is_both = label and label.text == self._series.label
            facts[Role.STATION] = Fact(
                f"{self._names[first]} {self._series.label}" if is_both else self._names[first]
            )
        for role in (Role.DATE, Role.NOTES):
            if role in self._texts and self._texts[role][first]:
                facts[role] = Fact(self._texts[role][first])
        for role in (*POSITIONS, Role.DECLINATION):
            if role in fields and len(values := known(fields[role].written[rows])):
                facts[role] = Fact("", float(values[0]), fields[role].unit)
        return facts


def _is_off(text: str) -> bool:
    return text == "0" or is_listed(text, "rows", "off")
