"""What the names of a file and its sheets say: a sounding, an azimuth, the array."""

import numpy as np

from stratohm.core.files.reading.layout.sheets import Sheet
from stratohm.core.files.reading.options import ReadOptions, Role
from stratohm.core.files.reading.roles.labels import azimuths_in
from stratohm.core.files.reading.shapes import like_azimuths
from stratohm.core.files.reading.words.captions import Fact, Facts, facts_in
from stratohm.core.files.reading.words.vocabulary import arrays_named, is_listed


def names_say(source: str, sheets: list[Sheet], options: ReadOptions) -> list[tuple[str, Facts]]:
    """For each sheet, the sounding that its name stands for, and other facts in the names."""
    common: Facts = {}
    if len(arrays := arrays_named(source)) == 1:
        common[Role.ARRAY] = Fact(min(arrays))
    names = [sheet.grid.name for sheet in sheets]
    # A sheet of other figures has no say in whether the rest are azimuths.
    headed = [sheet.grid.name for sheet in sheets if sheet.is_recognised] or names
    found, _ = azimuths_in(headed, options.like_columns, hinted=False)
    bearings = dict(zip(headed, found, strict=False))
    unnamed = [n for n in names if is_listed(n.rstrip("0123456789 ()"), "sheets", "unnamed")]
    is_one_sounding = unnamed == names and like_azimuths(
        np.array([*map(_captioned_azimuth, sheets)])
    )
    said = []
    for name in names:
        facts = {
            role: fact
            for role, fact in facts_in([[name]]).items()
            if role in (Role.ARRAY, Role.AZIMUTH, Role.STATION)
        }
        station = facts.pop(Role.STATION, None)
        if name in bearings:
            facts[Role.AZIMUTH] = Fact(name, bearings[name])
        if Role.AZIMUTH in facts:
            name = station.text if station else ""
        elif unnamed == [name] or is_one_sounding:
            name = ""
        said.append((name, common | facts))
    return said


def _captioned_azimuth(sheet: Sheet) -> float:
    table = sheet.tables[0]
    facts = facts_in(table.captions)
    return facts.get(Role.AZIMUTH, Fact("")).value
