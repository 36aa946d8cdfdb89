"""From the saved tables back to a project."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any, TypeVar

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.limits import MAX_LAYERS, MAX_READINGS
from stratohm.core.data.model import Constraint, Fabric, FullTensor, Layer, Model, Quantity
from stratohm.core.data.project import Profile, Project
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.sounding import Borehole, LogInterval, Settings, Sounding, Station
from stratohm.core.files.project.schema import OWNERS, SCHEMA, Invalid, Tables, row_count

Item = TypeVar("Item")

_ARRAYS = {array.value: array for array in Array}
_COLUMNS = {column.name.lower(): column for column in Column}
_QUANTITIES = {quantity.value: quantity for quantity in Quantity}


def assemble(tables: Tables) -> Project:
    """Raises `Invalid` where the tables do not fit together."""
    _check_relations(tables)
    return Project(
        soundings=tuple(_soundings(tables)),
        profiles=tuple(
            Profile(name, members, strength)
            for (name, strength), members in zip(
                _rows(tables, "profiles"),
                _grouped(tables, "profile_members", lambda key: key),
                strict=True,
            )
        ),
        **{column: values[0] for column, values in tables["project"].items()},
    )


def _check_relations(tables: Tables) -> None:
    if row_count(tables["project"]) != 1:
        raise Invalid("the table “project” must have one row")
    for name in ("stations", "settings"):
        if row_count(tables[name]) != row_count(tables["soundings"]):
            raise Invalid(f"the table “{name}” must have one row for each sounding")
    for name, table in tables.items():
        for column in table.keys() & OWNERS.keys():
            fenced = np.r_[0, table[column], row_count(tables[OWNERS[column]]) - 1]
            if len(table[column]) and (fenced[1:] < fenced[:-1]).any():
                raise Invalid(f"{name}/{column} must hold rows of “{OWNERS[column]}”, ascending")
    current = tables["models"]["sounding"][tables["models"]["current"]]
    anisotropic = np.r_[tables["fabrics"]["layer"], tables["tensors"]["layer"]]
    for owners, most, cause in (
        (tables["readings"]["sounding"], MAX_READINGS, "a sounding has more than {:,} readings"),
        (tables["layers"]["model"], MAX_LAYERS, "a model has more than {} layers"),
        (tables["boreholes"]["sounding"], 1, "a sounding has more than one borehole"),
        (current, 1, "a sounding has more than one current model"),
        (anisotropic, 1, "a layer has more than one fabric or tensor"),
    ):
        if np.bincount(owners).max(initial=0) > most:
            raise Invalid(cause.format(most))
    if len(np.unique(tables["layers"]["model"])) != row_count(tables["models"]):
        raise Invalid("a model has no layers")


def _soundings(tables: Tables) -> Iterator[Sounding]:
    logs = iter(_grouped(tables, "log_intervals", LogInterval))
    for (key, name, _, _, source), readings, models, settings, station, holes, remarks in zip(
        _rows(tables, "soundings"),
        _readings(tables),
        _models(tables),
        (_settings(*row) for row in _rows(tables, "settings")),
        (_station(*row) for row in _rows(tables, "stations")),
        _grouped(tables, "boreholes", lambda name: Borehole(name, next(logs))),
        _grouped(tables, "remarks", str),
        strict=True,
    ):
        yield Sounding(
            name=name,
            readings=readings,
            model=next((model for model, current in models if current), None),
            alternatives=tuple(model for model, current in models if not current),
            settings=settings,
            station=station,
            borehole=holes[0] if holes else None,
            source=source,
            remarks=remarks,
            key=key,
        )


def _readings(tables: Tables) -> Iterator[Readings]:
    table = tables["readings"]
    cells = np.stack([table[name] for name in _COLUMNS], axis=1)
    for (_, _, array, declination, _), (start, end), texts in zip(
        _rows(tables, "soundings"),
        _spans(tables, "readings"),
        _grouped(tables, "unreadable", lambda *row: row),
        strict=True,
    ):
        if any(not 0 <= row < end - start for row, _, _ in texts):
            raise Invalid("unreadable/row names a reading that does not exist")
        yield Readings(
            _named(_ARRAYS, array, "soundings/array"),
            cells[start:end],
            table["enabled"][start:end],
            {(row, _named(_COLUMNS, name, "unreadable/column")): text for row, name, text in texts},
            declination,
        )


def _models(tables: Tables) -> list[tuple[tuple[Model, bool], ...]]:
    """For each sounding, its models, each with whether it is the current one."""
    anisotropy: list[Fabric | FullTensor | None] = [None] * row_count(tables["layers"])
    for layer, *values in _rows(tables, "fabrics"):
        anisotropy[layer] = Fabric(*values)
    for layer, *values in _rows(tables, "tensors"):
        anisotropy[layer] = FullTensor(tuple(values))
    kinds, rules = iter(anisotropy), iter(_grouped(tables, "constraints", _constraint))
    layers = iter(
        _grouped(
            tables, "layers", lambda rho, h, label: Layer(rho, h, next(kinds), label, next(rules))
        )
    )
    shifts = iter(_grouped(tables, "shifts", lambda *pair: pair))
    return _grouped(
        tables, "models", lambda name, current: (Model(next(layers), next(shifts), name), current)
    )


def _constraint(name: str, locked: bool, low: float, high: float) -> tuple[Quantity, Constraint]:
    return _named(_QUANTITIES, name, "constraints/quantity"), Constraint(locked, low, high)


def _settings(
    layers: int, confidence: float, error: float, fit_shifts: bool, robust: bool, water: float
) -> Settings:
    return Settings(layers or None, confidence, _known(error), fit_shifts, robust, _known(water))


def _station(easting: float, northing: float, elevation: float, date: str, notes: str) -> Station:
    return Station(_known(easting), _known(northing), _known(elevation), date, notes)


def _known(value: float) -> float | None:
    return None if math.isnan(value) else value


def _named(choices: Mapping[str, Item], name: str, place: str) -> Item:
    if name not in choices:
        raise Invalid(f"{place} holds {name[:40]!r}, which is none of {', '.join(choices)}")
    return choices[name]


def _rows(tables: Tables, name: str) -> Iterator[tuple[Any, ...]]:
    return zip(*(tables[name][column].tolist() for column in SCHEMA[name]), strict=True)


def _spans(tables: Tables, name: str) -> Iterator[tuple[int, int]]:
    """The first row and the end of each owner's part of a table."""
    owner = next(iter(SCHEMA[name]))
    owners = np.arange(row_count(tables[OWNERS[owner]]) + 1)
    return pairwise(np.searchsorted(tables[name][owner], owners).tolist())


def _grouped(tables: Tables, name: str, build: Callable[..., Item]) -> list[tuple[Item, ...]]:
    """For each owner, what `build` makes of its rows."""
    _, *columns = (tables[name][column].tolist() for column in SCHEMA[name])
    items: Sequence[Item] = list(map(build, *columns))
    return [tuple(items[start:end]) for start, end in _spans(tables, name)]
