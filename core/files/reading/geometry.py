"""The array and its lengths, from the headers and from what K or V/I shows."""

from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.files.reading.fields import Field, Fields
from stratohm.core.files.reading.inference import NoReadings
from stratohm.core.files.reading.options import ELECTRODES, SPACINGS, ReadOptions, Role
from stratohm.core.files.reading.patterns import agreement, known, like_mn
from stratohm.core.files.reading.remarks import Assumption
from stratohm.core.files.reading.vocabulary import key_of

_AGREES = 0.03
_DISAGREES = 0.1
_SAME_LENGTH = 5e-4
_SPACING_OF = {Array.WENNER: Role.WENNER_A, Array.SQUARE: Role.SIDE, Array.POLE_DIPOLE: Role.AO}
_ARRAY_OF = {role: array for array, role in _SPACING_OF.items()}
_OTHER_LENGTH = {Role.AB: Role.AB2, Role.AB2: Role.AB, Role.MN: Role.MN2, Role.MN2: Role.MN}
_WRITTEN = {Role.AB: "the whole AB", Role.AB2: "AB/2", Role.MN: "the whole MN", Role.MN2: "MN/2"}


@dataclass(frozen=True, eq=False)
class Geometry:
    array: Array
    outer_role: Role
    outer: Field
    inner_role: Role = Role.MN2
    inner: Field | None = None

    @property
    def spacing(self) -> Floats:
        if self.outer_role not in (Role.AB, Role.AB2):
            return self.outer.values
        ab2 = self.outer.values / (2 if self.outer_role is Role.AB else 1)
        return ab2 / 1.5 if self.array is Array.WENNER else ab2

    @property
    def mn2(self) -> Floats:
        if self.inner is None or not self.array.has_mn:
            return np.full(len(self.outer.written), np.nan)
        return self.inner.values / (2 if self.inner_role is Role.MN else 1)

    @property
    def factor(self) -> Floats:
        return self.array.geometric_factor(self.spacing, self.mn2)


def find_geometry(
    fields: Fields, named: str | None, options: ReadOptions, remarks: list[str]
) -> Geometry:
    """`named` is the array that the file speaks of, if any."""
    named = options.array or named
    geometry = _as_headed(_from_positions(fields, remarks), named, options, remarks)
    geometry = _as_shown(geometry, fields, options, remarks)
    if geometry.array is Array.SCHLUMBERGER and geometry.inner is None and Role.FACTOR in fields:
        geometry = _with_mn_from_factor(geometry, fields[Role.FACTOR].values, remarks)
    if geometry.array is Array.SCHLUMBERGER and named in (None, Array.WENNER):
        geometry = _wenner_if_so(geometry, named, remarks)
    return geometry


def _from_positions(fields: Fields, remarks: list[str]) -> Fields:
    """AB/2 and MN/2, where the table gives the place of each electrode instead."""
    if fields.keys() & SPACINGS or not fields.keys() >= {*ELECTRODES}:
        return fields
    a, b, m, n = (fields[role].values for role in ELECTRODES)
    if not np.nan_to_num([m, n]).any():
        # Some instruments keep AB/2 and MN/2 in the first two of their four positions.
        ab2, mn2 = a, b
    elif np.array_equal([a, m], [b, n], equal_nan=True):
        ab2, mn2 = a, m
    else:
        ab2, mn2 = np.abs(b - a) / 2, np.abs(n - m) / 2
        centres = np.stack([a + b, m + n]) / 2
        if (np.abs(centres - np.nanmedian(centres)) > 0.02 * ab2).any():
            raise InputError(
                "the electrodes are not symmetric about one centre, so it holds a traverse or an "
                "imaging line, not a sounding"
            )
    remarks.append("AB/2 and MN/2 were worked out from the positions of the electrodes.")
    return fields | {Role.AB2: Field.of(ab2), Role.MN2: Field.of(mn2)}


def _as_headed(
    fields: Fields, named: str | None, options: ReadOptions, remarks: list[str]
) -> Geometry:
    roles = [role for role in SPACINGS if role in fields]
    if not roles:
        raise NoReadings("no column holds a spacing (such as AB/2 or a); name one (--columns)")
    role = min(roles, key=lambda each: not fields[each].is_chosen)
    outer = fields[role]
    inner_role = Role.MN if Role.MN in fields and Role.MN2 not in fields else Role.MN2
    inner = fields.get(inner_role)
    if inner is not None and not np.nan_to_num(inner.written).any():
        remarks.append("MN is zero or blank throughout, and was taken as not known.")
        inner = None
    is_current = role in (Role.AB, Role.AB2)
    if named and named not in list(Array):
        if not is_current:
            raise InputError(
                f"it names the {named} array, which is not supported; if that is a slip, choose "
                "the array (--array)"
            )
        named = None
    if inner is None and is_current and Role.WENNER_A in fields:
        inner_role, inner = Role.MN, fields[Role.WENNER_A]
        remarks.append(Assumption("The spacing a was taken as the whole MN.", "--mn"))
    if role is Role.WENNER_A and not named and _shown_array(fields, outer) is Array.SQUARE:
        array = Array.SQUARE
    elif (
        role is Role.AO
        and not named
        and _is_symmetric(fields, Geometry(Array.SCHLUMBERGER, role, outer, inner_role, inner))
    ):
        array = Array.SCHLUMBERGER
    elif role in _ARRAY_OF and not named:
        array = _ARRAY_OF[role]
    elif role is Role.SIDE and not options.array:
        array = Array.SQUARE
    else:
        array = Array(named) if named else Array.SCHLUMBERGER
    if array is Array.WENNER and inner is not None and not options.array:
        step = outer.values / (3 if role is Role.AB else 1.5 if is_current else 1)
        if min(agreement(step, inner.values * share) for share in (1, 2)) > _AGREES:
            array = Array.SCHLUMBERGER
            remarks.append("MN is not that of a Wenner array, so it was read as Schlumberger.")
        elif (
            is_current
            and agreement(step, inner.values * (2 if inner_role is Role.MN2 else 1)) < _AGREES
        ):
            array = Array.SCHLUMBERGER  # Row by row, so that no odd row loses its true MN.
    if not is_current:
        if role is Role.SPACING and not named and inner is None:
            array = _unnamed_array(fields, outer)
        if role is not _SPACING_OF.get(array) and not (options.array and role is Role.SPACING):
            meaning = f"{array.spacing_name} of a {array.title()} array"
            remarks.append(Assumption(f"The spacing was taken as {meaning}.", "--array"))
        role = _SPACING_OF.get(array, Role.AB2)
    elif array is not Array.SCHLUMBERGER:
        rule = "a is a third of AB" if array is Array.WENNER else f"AB/2 is {array.spacing_name}"
        remarks.append(
            Assumption(f"The array was taken as {array.title()}, so that {rule}.", "--array")
        )
    if options.ab_is_half is not None and role in _OTHER_LENGTH:
        role = Role.AB2 if options.ab_is_half else Role.AB
    if options.mn_is_half is not None:
        inner_role = Role.MN2 if options.mn_is_half else Role.MN
    return Geometry(array, role, outer, inner_role, inner)


def _is_symmetric(fields: Fields, symmetric: Geometry) -> bool:
    """AO is also written for AB/2, as K shows, or an MO beside it."""
    if (shown := _shown_factor(fields)) is not None:
        return agreement(symmetric.factor, shown) < _AGREES
    column = symmetric.inner.column if symmetric.inner else None
    return bool(column and key_of(column.header).startswith(("mo", "om")))


def _unnamed_array(fields: Fields, spacing: Field) -> Array:
    # With no MN, only an array of one length can turn a resistance into ρa.
    usual = Array.SCHLUMBERGER if Role.RHOA in fields else Array.WENNER
    return _shown_array(fields, spacing) or usual


def _shown_array(fields: Fields, spacing: Field) -> Array | None:
    if (shown := _shown_factor(fields)) is None:
        return None
    for array in (Array.WENNER, Array.SQUARE):
        if agreement(array.geometric_factor(spacing.values, spacing.values), shown) < _AGREES:
            return array
    return Array.SCHLUMBERGER


def _shown_factor(fields: Fields) -> Floats | None:
    """K as the table gives it, or as its ρa and resistance imply."""
    if Role.FACTOR in fields and len(known(fields[Role.FACTOR].written)):
        return fields[Role.FACTOR].values
    resistance = resistance_of(fields)
    if resistance is None or Role.RHOA not in fields:
        return None
    return fields[Role.RHOA].values / resistance


def resistance_of(fields: Fields) -> Floats | None:
    if Role.RESISTANCE in fields:
        return fields[Role.RESISTANCE].values
    if Role.VOLTAGE in fields and Role.CURRENT in fields:
        return fields[Role.VOLTAGE].values / fields[Role.CURRENT].values
    return None


def _as_shown(
    headed: Geometry, fields: Fields, options: ReadOptions, remarks: list[str]
) -> Geometry:
    """Some write MN or AB and mean half. The header wins unless the numbers show otherwise."""
    outer_is_free = options.ab_is_half is None and not headed.outer.is_chosen
    inner_is_free = options.mn_is_half is None and headed.inner and not headed.inner.is_chosen
    outers, inners = [headed.outer_role], [headed.inner_role]
    outers += [_OTHER_LENGTH[outers[0]]] if outer_is_free and outers[0] in _OTHER_LENGTH else []
    inners += [_OTHER_LENGTH[inners[0]]] if inner_is_free and headed.array.has_mn else []
    rivals = [replace(headed, outer_role=o, inner_role=i) for o, i in product(outers, inners)]
    best, reason = headed, ""
    if (shown := _shown_factor(fields)) is not None:
        # A slip in the unit of V or I moves K by whole thousands, and is mended later.
        scales = [1.0] if Role.FACTOR in fields else [1.0, 1e3, 1e-3]
        apart = [min(agreement(each.factor * s, shown) for s in scales) for each in rivals]
        if apart[0] < _DISAGREES:
            return headed
        if min(apart) < _AGREES:
            best = rivals[int(np.argmin(apart))]
            reason = "K shows it" if Role.FACTOR in fields else "ρa and V/I show it"
    if not reason and headed.inner is not None:
        crossed = [len(np.unique(each.mn2[each.mn2 >= each.spacing])) for each in rivals]
        is_vague = headed.outer_role is Role.AB and headed.inner_role is Role.MN2
        if crossed[0] >= (1 if is_vague else 2) and 0 in crossed:
            order = sorted(range(len(rivals)), key=lambda i: rivals[i].outer_role is not Role.AB2)
            best = next(rivals[i] for i in order if not crossed[i])
            reason = "M and N would otherwise lie outside A and B"
    for role, was, is_free, flag in (
        (best.outer_role, headed.outer_role, outer_is_free, "--ab"),
        (best.inner_role, headed.inner_role, len(inners) > 1, "--mn"),
    ):
        if role is not was:
            remarks.append(
                Assumption(
                    f"What is headed as {_WRITTEN[was]} was taken as {_WRITTEN[role]}, "
                    f"since {reason}.",
                    flag,
                )
            )
        elif is_free and not reason and role in (Role.AB, Role.MN):
            remarks.append(
                Assumption(f"{role.upper()} was taken as the whole length, and halved.", flag)
            )
    return best


def _with_mn_from_factor(geometry: Geometry, factor: Floats, remarks: list[str]) -> Geometry:
    ab2 = geometry.spacing
    exact = np.pi * ab2**2 / (factor + np.hypot(factor, np.pi * ab2))
    # K is rounded, but MN/2 was a round number.
    mn2 = exact
    for digits in (4, 3, 2):
        step = 10 ** (np.floor(np.log10(exact)) + 1 - digits)
        rounded = np.array([float(f"{value:.6g}") for value in np.round(exact / step) * step])
        mn2 = np.where(np.abs(rounded / exact - 1) < 0.006, rounded, mn2)
    if agreement(3 * exact, ab2) < _AGREES / 10:
        mn2 = ab2 / 3
    if not like_mn(mn2, ab2) and len(known(mn2)) > 5:
        remarks.append(
            Assumption("K does not follow from AB/2 with MN in steps; check the array.", "--array")
        )
    remarks.append("The file gives no MN, so MN/2 was worked out from K.")
    return replace(geometry, inner_role=Role.MN2, inner=Field.of(mn2))


def _wenner_if_so(geometry: Geometry, named: str | None, remarks: list[str]) -> Geometry:
    spacing = geometry.spacing[geometry.spacing > 0]
    in_thirds = np.abs(3 * geometry.mn2[geometry.spacing > 0] / spacing - 1) < _SAME_LENGTH
    if len(np.unique(spacing)) < 3 or np.mean(in_thirds) < 0.75:
        return geometry
    if not in_thirds.all():
        remarks.append(
            "MN is a third of AB, as in a Wenner array, in all but "
            f"{np.count_nonzero(~in_thirds)} of the rows; each keeps its AB/2 and MN/2 as written."
        )
        return geometry
    if not named:
        remarks.append(
            Assumption("MN is a third of AB throughout, so the array is Wenner.", "--array")
        )
    return replace(geometry, array=Array.WENNER)
