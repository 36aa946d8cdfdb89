"""Checks on the values in a project that another program has edited."""

import numpy as np

from stratohm.core.data.arrays import Bools
from stratohm.core.data.messages import Message
from stratohm.core.data.model import FullTensor
from stratohm.core.files.project.schema import POSITIVE, SCHEMA, Invalid, Tables


def check_values(tables: Tables) -> None:
    """Raise `Invalid` for the first value that could not have been entered in Stratohm."""
    for name, fields in SCHEMA.items():
        for column, field in fields.items():
            if rule := field.rule:
                _require(rule.holds(tables[name][column]), f"{name}/{column}", rule.wording)
    _check_models(tables)
    _check_survey(tables)


def _check_models(tables: Tables) -> None:
    layers, rules = tables["layers"], tables["constraints"]
    last = np.diff(layers["model"], append=-1) != 0
    _require(
        np.where(last, layers["thickness"] == np.inf, POSITIVE.holds(layers["thickness"])),
        "layers/thickness",
        Message("project.rule_thickness"),
    )
    _require(rules["high"] >= rules["low"], "constraints/high", Message("project.rule_high"))
    _, *components = tables["tensors"].values()
    shapes = np.array([FullTensor(row).shape for row in zip(*components, strict=True)])
    smallest = np.linalg.eigvalsh(shapes.reshape(-1, 3, 3))[:, 0]
    _require(smallest > 0, "tensors", Message("project.rule_definite"))


def _check_survey(tables: Tables) -> None:
    keys, logs = tables["soundings"]["key"], tables["log_intervals"]
    first_use = np.zeros(len(keys), dtype=bool)
    first_use[np.unique(keys, return_index=True)[1]] = True
    _require(first_use, "soundings/key", Message("project.rule_unique"))
    members = tables["profile_members"]["key"]
    _require(np.isin(members, keys), "profile_members/key", Message("project.rule_member"))
    _require(logs["base"] >= logs["top"], "log_intervals/base", Message("project.rule_base"))


def _require(holds: Bools, place: str, rule: Message) -> None:
    if not holds.all():
        raise Invalid(
            Message("project.bad_value", place=place, row=int(np.argmin(holds)), rule=rule)
        )
