"""From the saved tables back to a project."""

import dataclasses
from base64 import b64decode
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any, TypeVar

import numpy as np

from stratohm.core.data.geology import Calibration, Geology, RockUnit, SiteChoice, SitingRule
from stratohm.core.data.limits import MAX_LAYERS, MAX_READINGS
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Constraint, Fabric, FullTensor, Layer, Model
from stratohm.core.data.project import Profile, Project
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.report_choices import ATTACHMENTS, Attachment, FigureOptions, ReportChoices
from stratohm.core.data.sounding import Borehole, LogInterval, Settings, Sounding, Station
from stratohm.core.files.project.schema import (
    OWNERS,
    ROW_FOR_ROW,
    SCHEMA,
    Invalid,
    Tables,
    row_count,
)
from stratohm.core.files.project.stored_messages import from_texts

Item = TypeVar("Item")

_COLUMNS = {column.key: column for column in Column}


def assemble(tables: Tables) -> Project:
    """Raises `Invalid` where the tables do not fit together."""
    _check_relations(tables)
    members = _grouped(tables, "profile_members", _column(tables, "profile_members", "key"))
    profiles = _built(Profile, tables, "profiles", members=members)
    (project,) = _built(
        Project,
        tables,
        "project",
        soundings=[tuple(_soundings(tables))],
        profiles=[tuple(profiles)],
        geology=[_geology(tables)],
        report=[_report(tables)],
    )
    return project


def _check_relations(tables: Tables) -> None:
    if row_count(tables["project"]) != 1:
        raise Invalid(Message("project.one_row"))
    for name, other in ROW_FOR_ROW.items():
        if row_count(tables[name]) != row_count(tables[other]):
            raise Invalid(Message("project.row_for_row", table=name, other=other))
    for name, table in tables.items():
        for column in table.keys() & OWNERS.keys():
            fenced = np.r_[0, table[column], row_count(tables[OWNERS[column]]) - 1]
            if len(table[column]) and (fenced[1:] < fenced[:-1]).any():
                place = f"{name}/{column}"
                raise Invalid(Message("project.bad_owner", place=place, table=OWNERS[column]))
    readings, layers = tables["readings"]["sounding"], tables["layers"]["model"]
    current = tables["models"]["sounding"][tables["models"]["current"]]
    anisotropic = np.r_[tables["fabrics"]["layer"], tables["tensors"]["layer"]]
    for owners, most, cause in (
        (readings, MAX_READINGS, Message("project.many_readings", most=MAX_READINGS)),
        (layers, MAX_LAYERS, Message("project.many_layers", most=MAX_LAYERS)),
        (tables["boreholes"]["sounding"], 1, Message("project.many_boreholes")),
        (current, 1, Message("project.many_current")),
        (anisotropic, 1, Message("project.many_fabrics")),
    ):
        if np.bincount(owners).max(initial=0) > most:
            raise Invalid(cause)
    if len(np.unique(layers)) != row_count(tables["models"]):
        raise Invalid(Message("project.no_layers"))


def _geology(tables: Tables) -> Geology:
    for name in ("geology", "calibration"):
        if row_count(tables[name]) > 1:
            raise Invalid(Message("project.many_rows", table=name))
    return Geology(
        next(iter(_column(tables, "geology", "setting")), None),
        tuple(_built(RockUnit, tables, "rock_units")),
        _built(SitingRule, tables, "siting_rule")[0],
        next(iter(_built(Calibration, tables, "calibration")), None),
    )


def _report(tables: Tables) -> ReportChoices:
    files = dict.fromkeys(ATTACHMENTS, Attachment())
    for use, name, content in _rows(tables, "attachments"):
        _named(files, use, "attachments/use")
        try:
            files[use] = Attachment(name, b64decode(content, validate=True))
        except ValueError:
            raise Invalid(Message("project.not_base64")) from None
    figures = tuple(_built(FigureOptions, tables, "figures"))
    given = {use: [file] for use, file in files.items()}
    return _built(ReportChoices, tables, "report", figures=[figures], **given)[0]


def _soundings(tables: Tables) -> list[Sounding]:
    flagged = zip(_models(tables), _column(tables, "models", "current"), strict=True)
    models = _grouped(tables, "models", list(flagged))
    logs = _grouped(tables, "log_intervals", _built(LogInterval, tables, "log_intervals"))
    holes = _grouped(tables, "boreholes", _built(Borehole, tables, "boreholes", intervals=logs))
    remarks = [from_texts(*row) for row in _rows(tables, "remarks")]
    return _built(
        Sounding,
        tables,
        "soundings",
        readings=_readings(tables),
        model=[next((model for model, current in own if current), None) for own in models],
        alternatives=[tuple(model for model, current in own if not current) for own in models],
        settings=_built(Settings, tables, "settings"),
        site=_built(SiteChoice, tables, "sites"),
        station=_built(Station, tables, "stations"),
        borehole=[own[0] if own else None for own in holes],
        remarks=_grouped(tables, "remarks", remarks),
    )


def _readings(tables: Tables) -> list[Readings]:
    table, spans = tables["readings"], list(_spans(tables, "readings"))
    cells = np.stack([table[name] for name in _COLUMNS], axis=1)
    unreadable = _grouped(tables, "unreadable", _rows(tables, "unreadable"))
    for texts, (start, end) in zip(unreadable, spans, strict=True):
        if texts and any(not 0 <= row < end - start for row, _, _ in texts):
            raise Invalid(Message("project.no_such_reading"))
    return _built(
        Readings,
        tables,
        "soundings",
        cells=[cells[start:end] for start, end in spans],
        enabled=[table["enabled"][start:end] for start, end in spans],
        unreadable=[
            {(row, _named(_COLUMNS, name, "unreadable/column")): text for row, name, text in texts}
            for texts in unreadable
        ],
    )


def _models(tables: Tables) -> list[Model]:
    fabrics = _built(Fabric, tables, "fabrics")
    tensors = map(FullTensor, _rows(tables, "tensors"))
    anisotropy: list[object] = [None] * row_count(tables["layers"])
    for name, kinds in (("fabrics", fabrics), ("tensors", tensors)):
        for layer, kind in zip(_column(tables, name, "layer"), kinds, strict=True):
            anisotropy[layer] = kind
    quantities = _column(tables, "constraints", "quantity")
    rules = list(zip(quantities, _built(Constraint, tables, "constraints"), strict=True))
    constraints = _grouped(tables, "constraints", rules)
    layers = _built(Layer, tables, "layers", anisotropy=anisotropy, constraints=constraints)
    return _built(
        Model,
        tables,
        "models",
        layers=_grouped(tables, "layers", layers),
        shifts=_grouped(tables, "shifts", _rows(tables, "shifts")),
    )


def _built(kind: type[Item], tables: Tables, name: str, /, **given: Iterable[object]) -> list[Item]:
    """One item for each row. Attributes that are not given are the columns of the same name."""
    assert dataclasses.is_dataclass(kind)
    columns = [
        given[each.name] if each.name in given else _column(tables, name, each.name)
        for each in dataclasses.fields(kind)
    ]
    return list(map(kind, *columns))


def _column(tables: Tables, name: str, column: str) -> list[Any]:
    """The values as the program holds them."""
    field, stored = SCHEMA[name][column], tables[name][column]
    if field.choices:
        choices, place = {each.value: each for each in field.choices}, f"{name}/{column}"
        return [_named(choices, text, place) for text in stored.tolist()]
    if field.blank is not None:
        stored = np.where((stored == field.blank) | np.isnan(stored), np.array(None), stored)
    return list(stored.tolist())


def _named(choices: Mapping[str, Item], name: str, place: str) -> Item:
    if name not in choices:
        given, known = repr(name[:40]), tuple(choices)
        raise Invalid(Message("project.bad_choice", place=place, given=given, choices=known))
    return choices[name]


def _rows(tables: Tables, name: str) -> list[tuple[Any, ...]]:
    """Without their owner."""
    columns = (_column(tables, name, each) for each in SCHEMA[name] if each not in OWNERS)
    return list(zip(*columns, strict=True))


def _spans(tables: Tables, name: str) -> Iterator[tuple[int, int]]:
    """The first row and the end of each owner's part of a table."""
    owner = next(iter(SCHEMA[name]))
    owners = np.arange(row_count(tables[OWNERS[owner]]) + 1)
    return pairwise(np.searchsorted(tables[name][owner], owners).tolist())


def _grouped(tables: Tables, name: str, items: Sequence[Item]) -> list[tuple[Item, ...]]:
    """For each owner, the items that stand for its rows."""
    return [tuple(items[start:end]) for start, end in _spans(tables, name)]
