"""IPI2Win's ``.dat`` of joined Schlumberger curves, with a ``.res`` of their models."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.progress import Progress
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.atomic import write_together
from stratohm.core.files.export.omissions import noted, unfit
from stratohm.core.forward.response import computed_values, misfit
from stratohm.core.interpretation.curve.resample import joined_rhoa


def paths(soundings: Sequence[Sounding], path: Path) -> list[Path]:
    found = []
    for target, group in _groups(soundings, path).items():
        found += [target, target.with_suffix(".res")] if all(map(_model, group)) else [target]
    return found


def write(soundings: Sequence[Sounding], path: Path, progress: Progress) -> list[Message]:
    groups = _groups(soundings, path)
    if not groups:
        raise InputError(Message("export.ipi2win_needs"))
    notes = unfit(soundings, _fits, (Array.SCHLUMBERGER,))
    files: dict[Path, list[str]] = {}
    for index, (target, group) in enumerate(groups.items()):
        progress(index / len(groups))
        curves = _curves(group, notes)
        files[target], beside = _dat_lines(curves), target.with_suffix(".res")
        if all(map(_model, group)):
            files[beside] = _res_lines(curves)
            locked = list(filter(_has_locked_depth, group))
            notes += noted(locked, Message("export.depth_locks"))
        elif any(map(_model, group)) or beside.exists():
            lacking = [each for each in group if not _model(each)]
            notes += noted(lacking, Message("export.no_res", file=beside.name))
    write_together(
        {
            target: _encoded("\r\n".join(["Stratohm", " ", *lines, ""]))
            for target, lines in files.items()
        }
    )
    if len(groups) > 1:
        names = tuple(target.name for target in groups)
        notes.append(Message("export.shared", files=names))
    with_mn = [
        each for group in groups.values() for each in group if each.readings.segment.max() > 0
    ]
    return notes + noted(with_mn, Message("export.joined"))


def _fits(sounding: Sounding) -> bool:
    readings = sounding.readings
    is_plain = readings.array is Array.SCHLUMBERGER and not readings.is_azimuthal
    return is_plain and len(_spacings(sounding)) > 1


def _spacings(sounding: Sounding) -> Floats:
    return np.unique(sounding.readings.spacing[sounding.readings.used])


def _model(sounding: Sounding) -> Model | None:
    return sounding.model if sounding.model and not sounding.model.is_anisotropic else None


def _groups(soundings: Sequence[Sounding], path: Path) -> dict[Path, list[Sounding]]:
    """Every curve takes the first spacings of its file, and none may be extrapolated to them."""
    by_start: dict[float, list[Sounding]] = {}
    for sounding in filter(_fits, soundings):
        by_start.setdefault(float(_spacings(sounding)[0]), []).append(sounding)
    return {
        path.with_stem(f"{path.stem}-{number}") if number > 1 else path: group
        for number, group in enumerate(by_start.values(), 1)
    }


def _curves(group: list[Sounding], notes: list[Message]) -> list[Sounding]:
    """The soundings as the file holds them: each on the first of one list of AB/2."""
    common = np.unique(np.concatenate([_spacings(each) for each in group]))
    curves, filled = [], []
    for sounding in group:
        readings, model = sounding.readings, _model(sounding)
        own, which = np.unique(readings.spacing[readings.used], return_inverse=True)
        level = np.bincount(which, np.log(_joined(sounding))) / np.bincount(which)
        wanted = common[common <= own[-1]]
        rhoa = np.exp(np.interp(np.log(wanted), np.log(own), level))
        curve = Readings.from_columns(spacing=wanted, rhoa=rhoa)
        curves.append(replace(sounding, readings=curve, model=model and replace(model, shifts=())))
        filled += [sounding] * (len(wanted) > len(own))
    notes += noted(filled, Message("export.interpolated"))
    return curves


def _dat_lines(curves: list[Sounding]) -> list[str]:
    common = max((each.readings.spacing for each in curves), key=len)
    lines = [f"{len(curves):3} 0 {len(common):3} S {{ stations, IP flag, spacings, array }}"]
    lines.append(f"{_numbers(common)}  !AB/2, m")
    for each in curves:
        lines += [
            _name(each),
            f"{len(each.readings):3}",
            f"{_numbers(each.readings.rhoa)}  ! values",
        ]
    return lines


def _has_locked_depth(sounding: Sounding) -> bool:
    layers = sounding.model.layers if sounding.model else ()
    return any(layer.constraint(Quantity.DEPTH).locked for layer in layers)


def _joined(sounding: Sounding) -> Floats:
    """The readings in use as one curve. A model must fit it as it fits them, though MN is lost."""
    readings, model = sounding.readings, _model(sounding)
    if model is None:
        return joined_rhoa(readings, sounding.settings.fixed_segment)[readings.used]
    used = readings.used
    short_mn = Readings.from_columns(spacing=readings.spacing[used], rhoa=readings.rhoa[used])
    ideal = computed_values(replace(model, shifts=()), short_mn)
    return readings.rhoa[used] * ideal / computed_values(model, readings)[used]


def _res_lines(group: list[Sounding]) -> list[str]:
    lines = [str(len(group))]
    for sounding in group:
        if model := _model(sounding):
            rms = misfit(model, sounding.readings)
            lines += [_name(sounding), f"{len(model.layers):2} {rms:6.2f}     nLayers, Err_Rok"]
            for quantity, values, label in (
                (Quantity.RESISTIVITY, model.resistivity, "Ro"),
                (Quantity.THICKNESS, model.thickness, "h"),
            ):
                locks = (layer.constraint(quantity).locked for layer in model.layers[: len(values)])
                digits = "".join(str(int(locked)) for locked in locks)
                lines.append(f"{_numbers(values)}  {digits}fix   {label}")
    return lines


def _name(sounding: Sounding) -> str:
    """A brace or an exclamation mark would start a comment."""
    return re.sub(r"[{!\s]+", " ", sounding.name).strip() or "VES"


def _numbers(values: Floats) -> str:
    return "".join(f" {value:10.7g}" for value in values)


def _encoded(text: str) -> bytes:
    """IPI2Win knows only Windows code pages."""
    for encoding in ("cp1252", "cp1251"):
        with suppress(UnicodeEncodeError):
            return text.encode(encoding)
    return text.encode("utf-8", "replace")
