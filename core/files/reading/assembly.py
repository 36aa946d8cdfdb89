"""From curves to soundings: azimuths, MN segments and pages are joined, and each gets a name."""

from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_READINGS
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.reading.captions import Facts
from stratohm.core.files.reading.curves import Curve
from stratohm.core.files.reading.options import POSITIONS, Role
from stratohm.core.files.reading.patterns import known
from stratohm.core.files.reading.remarks import as_messages
from stratohm.core.files.reading.sizes import check_count
from stratohm.core.files.reading.stations import StationList, station_from

_LONGEST_OVERLAP = 4  # spacings
_JOINED = "Tables whose spacings carry on from one to the next were joined into one sounding."


@dataclass(frozen=True)
class SheetCurves:
    name: str
    """What the sheet's name says of a sounding; empty for “Sheet1” or “45°”."""
    curves: list[Curve]


@dataclass(eq=False)
class _Draft:
    name: str
    sheet: SheetCurves
    curves: list[Curve] = field(default_factory=list)
    facts: Facts = field(default_factory=dict)
    layouts: set[tuple[float, float]] = field(default_factory=set)
    """Each spacing and azimuth that it has."""
    remarks: list[str] = field(default_factory=list)

    def add(self, curve: Curve) -> None:
        self.curves.append(curve)
        self.facts = curve.facts | self.facts
        self.layouts |= _layouts(curve)
        self.remarks += curve.remarks

    def takes(self, curve: Curve, sheet: SheetCurves) -> bool:
        last = self.curves[-1]
        is_elsewhere = any(
            role in self.facts and role in curve.facts and self.facts[role] != curve.facts[role]
            for role in POSITIONS
        )
        if curve.is_whole or last.array is not curve.array or is_elsewhere:
            return False
        if self.layouts and (layouts := _layouts(curve)):
            return self.layouts.isdisjoint(layouts)
        if sheet is self.sheet and _carries_on(last, curve):
            self.remarks.append(_JOINED)
            return True
        return False


def assemble(
    sheets: list[SheetCurves], stations: StationList, source: str, remarks: list[str]
) -> list[Sounding]:
    """`source` is the file's name, and `remarks` are about the whole file."""
    drafts = _drafts(sheets)
    check_count(len(drafts))
    soundings = []
    for draft, name in zip(
        drafts, _names(drafts, source.rpartition(".")[0] or source), strict=True
    ):
        listed, about_list = stations.find(name)
        station, about_station = station_from(listed | draft.facts)
        all_remarks = as_messages(
            dict.fromkeys([*remarks, *draft.remarks, *about_list, *about_station])
        )
        readings = _readings(draft, name)
        soundings.append(
            Sounding(name, readings, station=station, source=source, remarks=all_remarks)
        )
    return soundings


def _drafts(sheets: list[SheetCurves]) -> list[_Draft]:
    drafts: list[_Draft] = []
    by_name: dict[str, _Draft] = {}
    for sheet in sheets:
        by_lane: dict[int, _Draft] = {}
        for curve in sheet.curves:
            fact = curve.facts.get(Role.STATION)
            name = fact.text if fact else ""
            nearest = [by_name.get(name)] if name else [by_lane.get(curve.lane), *drafts[-1:]]
            rivals = [d for d in nearest if d and (d.sheet is sheet or d.sheet.name == sheet.name)]
            draft = next((rival for rival in rivals if rival.takes(curve, sheet)), None)
            if draft is None:
                drafts.append(draft := _Draft(name, sheet))
            draft.add(curve)
            by_name[name] = by_lane[curve.lane] = draft
    return drafts


def _layouts(curve: Curve) -> set[tuple[float, float]]:
    pairs = curve.cells[:, (Column.SPACING, Column.AZIMUTH)]
    return {(a, b) for a, b in pairs[~np.isnan(pairs).any(axis=1)].tolist()}


def _carries_on(last: Curve, curve: Curve) -> bool:
    before, after = (np.unique(known(each.cells[:, Column.SPACING])) for each in (last, curve))
    if not len(before) or not len(after):
        return False
    overlaps_end = after[0] >= before[-_LONGEST_OVERLAP:][0]
    return bool(overlaps_end and after[0] > before[0] and after[-1] > before[-1])


def _names(drafts: list[_Draft], stem: str) -> list[str]:
    on_sheet = Counter(id(draft.sheet) for draft in drafts)
    captioned = Counter(draft.name for draft in drafts)
    names, given = [], []
    for draft in drafts:
        fact = draft.facts.get(Role.STATION)
        # A caption that several sheets share was copied with the sheet, or names the whole survey.
        is_weak = fact is None or fact.vague or captioned[draft.name] > 1
        is_sheets = is_weak and draft.sheet.name and on_sheet[id(draft.sheet)] == 1
        is_whole = draft.curves[0].is_whole
        name = draft.sheet.name if is_sheets and not is_whole else draft.name
        names.append(name or draft.sheet.name or stem)
        given.append(is_whole and bool(name))
    total, seen = Counter(names), Counter[str]()
    for index, name in enumerate(names):
        seen[name] += 1
        if total[name] > 1 and not given[index]:
            names[index] = f"{name} ({seen[name]})"
    return names


def _readings(draft: _Draft, name: str) -> Readings:
    unreadable: dict[tuple[int, Column], str] = {}
    count = 0
    for curve in draft.curves:
        unreadable |= {(count + row, column): t for (row, column), t in curve.unreadable.items()}
        count += len(curve.cells)
    if count > MAX_READINGS:
        raise InputError(f"“{name}” has more than the limit of {MAX_READINGS:,} readings")
    declination = draft.facts.get(Role.DECLINATION)
    return Readings(
        draft.curves[0].array,
        np.concatenate([curve.cells for curve in draft.curves]),
        np.concatenate([curve.enabled for curve in draft.curves]),
        unreadable,
        declination.value if declination else 0.0,
    )
