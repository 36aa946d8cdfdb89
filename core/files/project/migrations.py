"""From the tables of any format version to those of this one.

A new column needs no migration: it is filled with its default. A migration is for values that move,
or that follow from old ones. It works on tables alone, and spells out the words of its own day.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from stratohm.core.files.project.schema import (
    FLAG,
    ROW_FOR_ROW,
    SCHEMA,
    Field,
    Schema,
    Tables,
    row_count,
)


@dataclass(frozen=True)
class Migration:
    retired: Schema
    """The columns that the version before still had."""
    apply: Callable[[Tables], None]
    """In place, on tables that have the new columns at their defaults, and are not yet checked."""


def stored_schema(version: int) -> Schema:
    """The columns that a file of this version may hold."""
    schema: dict[str, dict[str, Field]] = {}
    for part in (SCHEMA, *(each.retired for each in _after(version))):
        for name, fields in part.items():
            present = {column: each for column, each in fields.items() if each.since <= version}
            if present:
                schema[name] = schema.get(name, {}) | present
    return schema


def up_to_date(stored: Tables, version: int) -> Tables:
    """Every table and column of `SCHEMA`, and no other."""
    tables = {name: dict(table) for name, table in stored.items()}
    for name, fields in SCHEMA.items():
        table = tables.setdefault(name, {})
        rows = row_count(table or tables.get(ROW_FOR_ROW.get(name, ""), {}))
        for column in fields.keys() - table.keys():
            table[column] = np.full(rows, fields[column].default, fields[column].kind.value)
    for migration in _after(version):
        migration.apply(tables)
    return {name: {column: tables[name][column] for column in SCHEMA[name]} for name in SCHEMA}


def _after(version: int) -> list[Migration]:
    return [MIGRATIONS[number] for number in sorted(MIGRATIONS) if number > version]


def _to_version_2(tables: Tables) -> None:
    """Version 1 had a switch for the shifts, and told a model's origin by its name."""
    settings, models = tables["settings"], tables["models"]
    settings["shifts"][~settings["fit_shifts"]] = "none"
    for name, origin in (
        ("Koefoed direct", "direct"),
        ("Smooth", "smooth"),
        ("Lateral fit", "lateral"),
    ):
        models["origin"][models["name"] == name] = origin
    # A name is now a mark of the user's, and would keep Interpret from renewing a direct result.
    models["name"][np.isin(models["origin"], ["direct", "smooth"])] = ""
    _mark_lateral_models(tables)


def _mark_lateral_models(tables: Tables) -> None:
    """A lateral fit left a copy among the alternatives. A model equal to it is still that fit."""
    models, layers = tables["models"], tables["layers"]
    starts = np.searchsorted(layers["model"], np.arange(row_count(models) + 1))
    values = np.column_stack([layers["resistivity"], layers["thickness"]])

    def identity(row: int) -> tuple[int, bytes]:
        return models["sounding"][row], values[starts[row] : starts[row + 1]].tobytes()

    copies = set(map(identity, np.flatnonzero(models["origin"] == "lateral").tolist()))
    for row in np.flatnonzero(models["current"]).tolist() if copies else ():
        if identity(row) in copies:
            models["origin"][row] = "lateral"


MIGRATIONS: Mapping[int, Migration] = {
    2: Migration({"settings": {"fit_shifts": Field(FLAG)}}, _to_version_2),
}
"""By the version that each leads to."""
