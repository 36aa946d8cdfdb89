"""Changes to a project's rock units. A unit's layers follow it, since their labels name it."""

from dataclasses import replace

from stratohm.core.data.errors import InputError
from stratohm.core.data.geology import RockUnit
from stratohm.core.data.languages import language_codes
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.data.presentation import presentation, presenting
from stratohm.core.data.project import Project
from stratohm.core.interpretation.geology.units import starting_units


def with_unit(project: Project, index: int, unit: RockUnit | None) -> Project:
    """With `unit` at this place, or None to remove it. Past the end, it is added.

    Raises InputError for a name that is empty or taken, or limits in the wrong order.
    """
    units = list(project.geology.units)
    old = units[index] if index < len(units) else None
    if unit:
        if not unit.name.strip():
            raise InputError(Message("geology.needs_name"))
        if any(each.is_named(unit.name) for at, each in enumerate(units) if at != index):
            raise InputError(Message("geology.name_taken", name=unit.name))
        if unit.limits[0] >= unit.limits[1]:
            raise InputError(Message("geology.limits_reversed", name=unit.name))
    units[index : index + 1] = [unit] if unit else []
    project = replace(project, geology=replace(project.geology, units=tuple(units)))
    if not (old and unit and old.name != unit.name):
        return project
    return project.replacing(
        replace(
            each,
            model=each.model and _renamed(each.model, old, unit.name),
            alternatives=tuple(_renamed(model, old, unit.name) for model in each.alternatives),
        )
        for each in project.soundings
    )


def with_units_translated(project: Project) -> Project:
    """For a reader: units that still bear a starting name, in any language, in the one in force."""
    if (setting := project.geology.setting) is None:
        return project
    wanted = starting_units(setting)
    names: dict[str, str] = {}
    for code in language_codes():
        with presenting(presentation().in_language(code)):
            names |= {a.name: b.name for a, b in zip(starting_units(setting), wanted, strict=True)}
    for index, unit in enumerate(project.geology.units):
        if unit.name in names and not project.geology.unit_named(names[unit.name]):
            project = with_unit(project, index, replace(unit, name=names[unit.name]))
    return project


def _renamed(model: Model, old: RockUnit, name: str) -> Model:
    for index, layer in enumerate(model.layers):
        if old.is_named(layer.label):
            model = model.with_layer(index, replace(layer, label=name))
    return model
