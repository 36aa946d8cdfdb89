"""What tells curves side by side apart: the names, azimuths and positions written over them."""

from collections import defaultdict

import numpy as np

from stratohm.core.data.messages import Message
from stratohm.core.files.reading.layout.table import Table
from stratohm.core.files.reading.options import (
    MEASURED,
    POSITIONS,
    RESULTS,
    Like,
    ReadOptions,
    Role,
)
from stratohm.core.files.reading.roles.series import Series
from stratohm.core.files.reading.shapes import is_count, like_azimuths
from stratohm.core.files.reading.words.captions import (
    OF_ALL_SOUNDINGS,
    Fact,
    Facts,
    facts_in,
    is_key,
    lone_name,
    read_bearing,
)
from stratohm.core.files.reading.words.headings import read_heading

_Captions = list[list[str]]
_FOOTNOTES = 20
_CAPTION_ROWS = 60
_FROM_FOOTNOTES = (*POSITIONS, Role.DATE, Role.DECLINATION, Role.PROBE_DEPTH, *OF_ALL_SOUNDINGS)
_LONGEST_LABEL = 12


def series_facts(
    table: Table, series: list[Series], options: ReadOptions
) -> list[tuple[Facts, list[Message]]]:
    """What the captions say of each series, and a remark if its azimuth was inferred."""
    notes = facts_in(table.texts(row).values() for row in table.below[:_FOOTNOTES])
    # A footnote that mentions a station or a length does not describe the table.
    notes = {role: fact for role, fact in notes.items() if role in _FROM_FOOTNOTES}
    if len(series) == 1:
        rows = table.captions
        titled = lone_name(rows) if table.is_one_of_many else {}
        return [(notes | titled | facts_in(rows) | _only_label(series[0].label), [])]
    common, own = _captions(table, series)
    labels = [_label(each, rows) for each, rows in zip(series, own, strict=True)]
    headers = table.texts(table.header[0]).values() if table.header else ()
    hints = [
        *(text for texts in common for text in texts),
        *list(headers)[:1],
        *filter(is_key, headers),
    ]
    # An empty column, such as “Remarks”, has no say in what the others are.
    read = [place for place, each in enumerate(series) if _has_readings(table, each)]
    is_hinted = any(map(_says_azimuth, hints))
    found, remark = azimuths_in([labels[at] for at in read], options.like_columns, is_hinted)
    if not found and options.like_columns is None:
        # As in R0, R45, R90 and R135.
        found, remark = azimuths_in([series[at].label for at in read], None, hinted=False)
    bearings = dict(zip(read, found, strict=False))
    shared = {role: fact for role, fact in notes.items() if role not in POSITIONS} | facts_in(
        common
    )
    results = []
    for place, label in enumerate(labels):
        facts = facts_in(own[place])
        if place in bearings:
            facts[Role.AZIMUTH] = Fact(label, bearings[place])
        elif label:
            in_label = facts_in([[label]])
            is_name = in_label.keys() <= {Role.STATION, Role.ARRAY} or (
                options.like_columns is Like.SOUNDINGS
            )
            facts = facts | ({Role.STATION: Fact(label)} if is_name else in_label)
        results.append((shared | facts, remark))
    return results


def azimuths_in(
    labels: list[str], like: Like | None, hinted: bool
) -> tuple[list[float], list[Message]]:
    """The labels as azimuths, if that is what they are, and a remark if it is not certain."""
    bearings = np.array([read_bearing(label) for label in labels])
    if like is Like.SOUNDINGS or len(labels) < 2 or not (np.abs(bearings) <= 360).all():
        return [], []
    if like is None and is_count(np.append(bearings, bearings[-1] + 1)):
        return [], []  # Direction 1 and direction 2.
    is_marked = all(map(_is_marked_as_angle, labels))
    if like is Like.AZIMUTHS or hinted or is_marked:
        return bearings.tolist(), []
    if not like_azimuths(bearings):
        return [], []
    return bearings.tolist(), [
        Message("assumed.azimuths", labels=tuple(labels), flag="--like-columns")
    ]


def _has_readings(table: Table, series: Series) -> bool:
    return any(table.counts[c.index] for role in RESULTS for c in series.columns.get(role, ()))


def _is_marked_as_angle(label: str) -> bool:
    """Unlike 45 or N45, which could as well be stations."""
    return "°" in label or not label[-1:].isdigit()


def _captions(table: Table, series: list[Series]) -> tuple[_Captions, list[_Captions]]:
    """The rows over the table that speak of all the series, and each one's share of the others."""
    owner = {index: place for place, each in enumerate(series) for index in each.span}
    common: _Captions = []
    own: list[_Captions] = [[] for _ in series]
    footnotes = [row for row in table.below[:_FOOTNOTES] if _gives_position(table, row)]
    for texts in filter(None, map(table.texts, (*footnotes, *table.above[-_CAPTION_ROWS:]))):
        first, *rest = texts.values()
        key = [texts.pop(min(texts))] if is_key(first) and not any(map(is_key, rest)) else []
        cells: dict[int, list[str]] = defaultdict(list)
        for index, text in texts.items():
            if index in owner:
                cells[owner[index]].append(text)
        if len(cells) < 2 or (not key and is_key(first) and min(texts) not in owner):
            common.append([first, *rest])
        else:
            for place, found in cells.items():
                own[place].append([*key, *found])
    return common, own


def _gives_position(table: Table, row: int) -> bool:
    first = next(iter(table.texts(row).values()), "")
    return is_key(first) and read_heading(first).role in POSITIONS


def _label(series: Series, rows: _Captions) -> str:
    """From the header, or else from the nearest caption."""
    if series.label and not series.label.isdigit():
        return series.label
    facts = facts_in(rows)
    if fact := facts.get(Role.STATION) if Role.AZIMUTH not in facts else None:
        return fact.text
    lone = [cells[0] for cells in rows if len(cells) == 1]
    lone = [text for text in lone if read_heading(text).label or len(text) < 3]
    if lone or facts.keys() & {Role.STATION, Role.AZIMUTH}:
        return lone[-1] if lone and Role.AZIMUTH not in facts else ""
    # A header such as PK1 is a name as it stands, but “ρa 45” may be an azimuth.
    column = next(c for role in MEASURED for c in series.columns.get(role, ()))
    is_joined = column.is_loose and series.label and f" {series.label}" not in column.header
    return column.header.partition("(")[0].strip() if is_joined else series.label


def _only_label(label: str) -> Facts:
    """The rest of a lone column's header is as often a remark as a name."""
    facts = facts_in([[label]])
    is_name = len(label) < _LONGEST_LABEL and any(map(str.isdigit, label)) and not label.isdigit()
    return {Role.STATION: Fact(label, vague=True)} if is_name and not facts else facts


def _says_azimuth(text: str) -> bool:
    words = text.replace("\\", " ").replace("/", " ").split()[:20]
    return any(read_heading(word).role == Role.AZIMUTH for word in words)
