"""Checks on the values in a project that another program has edited."""

import numpy as np

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.data.limits import MAX_LAYERS
from stratohm.core.data.model import FullTensor
from stratohm.core.files.project.schema import REAL, SCHEMA, Invalid, Tables

_POSITIVE = (
    "settings/confidence",
    "layers/resistivity",
    "shifts/factor",
    "fabrics/coefficient",
)
_POSITIVE_OR_BLANK = ("settings/error", "settings/water_resistivity")
_FINITE = (
    "soundings/declination",
    "log_intervals/top",
    "log_intervals/base",
    "shifts/segment",
    "constraints/low",
    "fabrics/dip",
    "fabrics/strike",
    "profiles/tie_strength",
    *(f"tensors/{column}" for column in SCHEMA["tensors"]),
)
# A reading may hold any finite number: bad rows are kept, and marked where they are shown.
_FINITE_OR_BLANK = tuple(
    f"{table}/{column}"
    for table in ("readings", "stations")
    for column, kind in SCHEMA[table].items()
    if kind is REAL
)


def check_values(tables: Tables) -> None:
    """Raise `Invalid` for the first value that could not have been entered in Stratohm."""
    values = {
        f"{name}/{column}": array for name in tables for column, array in tables[name].items()
    }
    for place in _FINITE:
        _require(np.isfinite(values[place]), place, "a finite number")
    for place in _FINITE_OR_BLANK:
        _require(~np.isinf(values[place]), place, "a finite number or NaN")
    for place in _POSITIVE:
        _require(_positive(values[place]), place, "positive and finite")
    for place in _POSITIVE_OR_BLANK:
        _require(_positive(values[place]) | np.isnan(values[place]), place, "positive or NaN")
    _check_models(tables)
    _check_survey(tables)


def _check_models(tables: Tables) -> None:
    layers, count, rules = tables["layers"], tables["settings"]["layers"], tables["constraints"]
    last = np.diff(layers["model"], append=-1) != 0
    _require(
        np.where(last, layers["thickness"] == np.inf, _positive(layers["thickness"])),
        "layers/thickness",
        "positive, and infinite for the last layer of a model only",
    )
    _require((count >= 0) & (count <= MAX_LAYERS), "settings/layers", f"from 0 to {MAX_LAYERS}")
    _require(rules["low"] >= 0, "constraints/low", "zero or more")
    _require(rules["high"] >= rules["low"], "constraints/high", "no less than its low bound")
    _require(tables["fabrics"]["coefficient"] >= 1, "fabrics/coefficient", "at least 1")
    _, *components = tables["tensors"].values()
    shapes = np.array([FullTensor(row).shape for row in zip(*components, strict=True)])
    smallest = np.linalg.eigvalsh(shapes.reshape(-1, 3, 3))[:, 0]
    _require(smallest > 0, "tensors", "positive definite")


def _check_survey(tables: Tables) -> None:
    keys, logs = tables["soundings"]["key"], tables["log_intervals"]
    first_use = np.zeros(len(keys), dtype=bool)
    first_use[np.unique(keys, return_index=True)[1]] = True
    _require(first_use, "soundings/key", "different from every other key")
    members = tables["profile_members"]["key"]
    _require(np.isin(members, keys), "profile_members/key", "the key of a sounding")
    _require(tables["profiles"]["tie_strength"] >= 0, "profiles/tie_strength", "zero or more")
    _require(logs["base"] >= logs["top"], "log_intervals/base", "below its top")


def _positive(values: Floats) -> Bools:
    return (values > 0) & (values < np.inf)


def _require(holds: Bools, place: str, rule: str) -> None:
    if not holds.all():
        raise Invalid(f"{place}[{np.argmin(holds)}] must be {rule}")
