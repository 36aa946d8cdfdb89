"""From a project to the tables that are saved."""

from base64 import b64encode
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from stratohm.core.data.geology import Geology
from stratohm.core.data.model import FullTensor, Layer, Model
from stratohm.core.data.project import Project
from stratohm.core.data.readings import Column
from stratohm.core.data.report_choices import ATTACHMENTS
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.project.schema import SCHEMA, Field, Table, Tables
from stratohm.core.files.project.stored_messages import to_texts


def flatten(project: Project) -> Tables:
    soundings = project.soundings
    boreholes = [(row, each.borehole) for row, each in enumerate(soundings) if each.borehole]
    models = [
        (row, model, place == 0)
        for row, each in enumerate(soundings)
        for place, model in enumerate((each.model, *each.alternatives))
        if model is not None
    ]
    return {
        "project": _table("project", [project]),
        **_sounding_tables(soundings),
        **_geology_tables(project.geology),
        "report": _table("report", [project.report]),
        "figures": _table("figures", project.report.figures),
        "attachments": _from_rows(
            "attachments",
            (
                (use, file.name, b64encode(file.content).decode())
                for use in ATTACHMENTS
                if (file := getattr(project.report, use))
            ),
        ),
        "boreholes": _table(
            "boreholes", [hole for _, hole in boreholes], sounding=[row for row, _ in boreholes]
        ),
        "log_intervals": _owned("log_intervals", (hole.intervals for _, hole in boreholes)),
        "models": _table(
            "models",
            [model for _, model, _ in models],
            sounding=[row for row, _, _ in models],
            current=[current for _, _, current in models],
        ),
        **_model_tables([model for _, model, _ in models]),
        "profiles": _table("profiles", project.profiles),
        "profile_members": _from_rows(
            "profile_members",
            ((row, key) for row, line in enumerate(project.profiles) for key in line.members),
        ),
    }


def _sounding_tables(soundings: Sequence[Sounding]) -> Tables:
    sheets = [each.readings for each in soundings]
    cells = np.concatenate([np.empty((0, len(Column))), *(sheet.cells for sheet in sheets)])
    return {
        "soundings": _table(
            "soundings",
            soundings,
            array=[sheet.array for sheet in sheets],
            declination=[sheet.declination for sheet in sheets],
            chargeability_unit=[sheet.chargeability_unit for sheet in sheets],
        ),
        "stations": _table("stations", [each.station for each in soundings]),
        "settings": _table("settings", [each.settings for each in soundings]),
        "sites": _table("sites", [each.site for each in soundings]),
        "readings": _table(
            "readings",
            (),
            sounding=np.repeat(np.arange(len(sheets)), [len(sheet) for sheet in sheets]),
            enabled=np.concatenate([np.empty(0, bool), *(sheet.enabled for sheet in sheets)]),
            **{column.key: cells[:, column] for column in Column},
        ),
        "unreadable": _from_rows(
            "unreadable",
            (
                (owner, row, Column(column).key, text)
                for owner, sheet in enumerate(sheets)
                for (row, column), text in sheet.unreadable.items()
            ),
        ),
        "remarks": _from_rows(
            "remarks",
            (
                (row, *to_texts(remark))
                for row, each in enumerate(soundings)
                for remark in each.remarks
            ),
        ),
    }


def _geology_tables(geology: Geology) -> Tables:
    return {
        "geology": _table("geology", [geology] if geology.setting else []),
        "rock_units": _table("rock_units", geology.units),
        "siting_rule": _table("siting_rule", [geology.rule]),
        "calibration": _table("calibration", [geology.calibration] if geology.calibration else []),
    }


def _model_tables(models: Sequence[Model]) -> Tables:
    layers: list[Layer] = [layer for model in models for layer in model.layers]
    return {
        "shifts": _from_rows(
            "shifts", ((row, *shift) for row, model in enumerate(models) for shift in model.shifts)
        ),
        "layers": _owned("layers", (model.layers for model in models)),
        "constraints": _from_rows(
            "constraints",
            (
                (row, quantity, rule.locked, rule.low, rule.high)
                for row, layer in enumerate(layers)
                for quantity, rule in layer.constraints
            ),
        ),
        "fabrics": _owned("fabrics", ((each.fabric,) if each.fabric else () for each in layers)),
        "tensors": _from_rows(
            "tensors",
            (
                (row, *layer.anisotropy.components)
                for row, layer in enumerate(layers)
                if isinstance(layer.anisotropy, FullTensor)
            ),
        ),
    }


def _table(name: str, items: Sequence[object], /, **given: Any) -> Table:
    """Columns that are not given are the items' attributes of the same name."""
    return {
        column: _stored(
            field, given[column] if column in given else [getattr(item, column) for item in items]
        )
        for column, field in SCHEMA[name].items()
    }


def _stored(field: Field, values: Sequence[object]) -> NDArray[Any]:
    if field.choices:
        values = list(map(str, values))
    elif field.blank is not None:
        values = [field.blank if value is None else value for value in values]
    return np.asarray(values, dtype=field.kind.value)


def _owned(name: str, groups: Iterable[Sequence[object]]) -> Table:
    """A table of the items in each owner's group."""
    items: list[object] = []
    owners: list[int] = []
    for row, group in enumerate(groups):
        if group:
            items += group
            owners += [row] * len(group)
    return _table(name, items, **{next(iter(SCHEMA[name])): owners})


def _from_rows(name: str, rows: Iterable[tuple[object, ...]]) -> Table:
    return _table(name, (), **dict(zip(SCHEMA[name], zip(*rows, strict=True), strict=False)))
