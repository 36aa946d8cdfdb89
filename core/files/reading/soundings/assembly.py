"""From curves to soundings: azimuths, MN segments and pages are joined, and each gets a name."""

import math
from collections import Counter
from dataclasses import dataclass, field
from itertools import accumulate

import numpy as np

from stratohm.core.data.messages import Message
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.reading.limits import check_count, check_length
from stratohm.core.files.reading.options import POSITIONS, Role
from stratohm.core.files.reading.soundings.curves import Curve
from stratohm.core.files.reading.soundings.runs import carries_on, is_copy
from stratohm.core.files.reading.soundings.stations import StationList, station_from
from stratohm.core.files.reading.words.captions import Fact, Facts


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
    remarks: list[Message] = field(default_factory=list)

    def add(self, curve: Curve) -> None:
        self.curves.append(curve)
        self.facts = curve.facts | self.facts
        self.layouts |= _layouts(curve)
        self.remarks += curve.remarks

    def absorbs(self, curve: Curve, sheet: SheetCurves, name: str) -> bool:
        """Takes the curve in if it is one of its azimuths, its next part, or a copy of it."""
        last = self.curves[-1].readings
        is_elsewhere = any(
            role in self.facts and self.facts[role] != curve.facts[role]
            for role in POSITIONS
            if role in curve.facts
        )
        if last.array is not curve.readings.array or is_elsewhere:
            return False
        # A title that is no name, such as “After lunch”, does not part a sounding.
        is_alike = name in ("", self.name)
        if is_alike and sheet is self.sheet and is_copy(curve.readings, last):
            self.remarks.append(Message("unused.copy"))
            return True
        if self.layouts and (layouts := _layouts(curve)):
            if not (is_alike and self.layouts.isdisjoint(layouts)):
                return False
        elif sheet is self.sheet and carries_on(last.array, last.cells, curve.readings.cells):
            self.remarks.append(Message("assumed.joined"))
        else:
            return False
        self.add(curve)
        return True


def assemble(
    sheets: list[SheetCurves], stations: StationList, cover: Facts, stem: str
) -> list[Sounding]:
    """`cover` is what sheets with no table say, and `stem` names a sounding that has no name."""
    drafts = _drafts(sheets)
    check_count(len(drafts))
    soundings = []
    for draft, name in zip(drafts, _names(drafts, stem), strict=True):
        listed, about_list = stations.find(name)
        station, about_station = station_from(
            (cover if len(drafts) == 1 else {}) | listed | draft.facts
        )
        remarks = (*draft.remarks, *about_list, *about_station)
        soundings.append(Sounding(name, _readings(draft), station=station, remarks=remarks))
    return soundings


def _drafts(sheets: list[SheetCurves]) -> list[_Draft]:
    drafts: list[_Draft] = []
    by_name: dict[str, _Draft] = {}
    for sheet in sheets:
        by_lane: dict[int, _Draft] = {}
        for curve in sheet.curves:
            fact = curve.facts.get(Role.STATION, Fact("", vague=True))
            name = fact.text
            nearest = [
                by_name.get(name) if name else None,
                *([by_lane.get(curve.lane), *drafts[-1:]] if fact.vague else []),
            ]
            rivals = [
                d
                for d in dict.fromkeys(nearest)
                if d and (d.sheet is sheet or d.sheet.name == sheet.name)
            ]
            draft = next((rival for rival in rivals if rival.absorbs(curve, sheet, name)), None)
            if draft is None:
                drafts.append(draft := _Draft(name, sheet))
                draft.add(curve)
            by_name[name] = by_lane[curve.lane] = draft
    return drafts


def _layouts(curve: Curve) -> set[tuple[float, float]]:
    readings = curve.readings
    pairs = zip(readings.spacing.tolist(), readings.cells[:, Column.AZIMUTH].tolist(), strict=True)
    return {pair for pair in pairs if not math.isnan(sum(pair))}


def _names(drafts: list[_Draft], stem: str) -> list[str]:
    on_sheet = Counter(id(draft.sheet) for draft in drafts)
    captioned = Counter(draft.name for draft in drafts)
    names = []
    for draft in drafts:
        fact = draft.facts.get(Role.STATION)
        # A caption that several sheets share was copied with the sheet, or names the whole survey.
        is_weak = fact is None or fact.vague or captioned[draft.name] > 1
        is_sheets = is_weak and draft.sheet.name and on_sheet[id(draft.sheet)] == 1
        names.append((draft.sheet.name if is_sheets else draft.name) or draft.sheet.name or stem)
    total, seen = Counter(names), Counter[str]()
    for index, name in enumerate(names):
        seen[name] += 1
        names[index] = f"{name} ({seen[name]})" if total[name] > 1 else name
    return names


def _readings(draft: _Draft) -> Readings:
    parts = [curve.readings for curve in draft.curves]
    if len(parts) == 1 and Role.DECLINATION not in draft.facts:
        return parts[0]
    starts = [0, *accumulate(map(len, parts))]
    check_length(starts[-1])
    return Readings(
        parts[0].array,
        np.concatenate([part.cells for part in parts]),
        np.concatenate([part.enabled for part in parts]),
        {
            (start + row, column): text
            for start, part in zip(starts, parts, strict=False)
            for (row, column), text in part.unreadable.items()
        },
        draft.facts.get(Role.DECLINATION, Fact("", 0.0)).value,
        next((part for part in parts if part.has_ip), parts[0]).chargeability_unit,
    )
