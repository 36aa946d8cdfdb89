"""The ways in which one series could be read, and what its headers hold against each."""

from dataclasses import replace
from enum import IntEnum
from functools import lru_cache
from itertools import product
from operator import itemgetter
from typing import NamedTuple

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.files.reading.options import (
    INNER,
    RESULTS,
    SPACINGS,
    ReadOptions,
    Role,
)
from stratohm.core.files.reading.roles.fields import Fields
from stratohm.core.files.reading.roles.rule import Reason
from stratohm.core.files.reading.words.captions import Fact
from stratohm.core.files.reading.words.vocabulary import find_unit, key_of


class Weight(IntEnum):
    PROOF = 0  # arithmetic or physics rules it out
    STATED = 1  # a plain header or a caption says otherwise
    SHAPE = 2  # the curve looks otherwise
    SYMBOL = 3  # a header that is often used loosely says otherwise
    HABIT = 4  # it is the less usual


class Candidate(NamedTuple):
    array: Array
    outer: Role
    """What the column of spacings holds."""
    inner: Role | None
    result: Role | None
    """What the one column that could be R or ρa holds."""
    in_feet: bool


class Said(NamedTuple):
    """What the headers, the captions and the user say. A weight is that of going against it."""

    outer: Role
    inner: Role | None
    inner_weight: Weight
    result: Role | None
    result_weight: Weight
    named: str | None
    usual: Array
    may_be_feet: bool
    fixed: tuple[Array | None, Role | None, Role | None, Role | None]
    """The array, outer, inner and result that the user or the format has settled."""


_SPREADS = (
    (Array.SCHLUMBERGER, Role.AB2),
    (Array.SCHLUMBERGER, Role.AB),
    (Array.WENNER, Role.WENNER_A),
    (Array.WENNER, Role.AB2),
    (Array.WENNER, Role.AB),
    (Array.SQUARE, Role.SIDE),
    (Array.POLE_DIPOLE, Role.AO),
)
WHOLE_OR_HALF = (Role.AB, Role.AB2)


def what_is_said(fields: Fields, named: Fact | None, options: ReadOptions) -> Said:
    outer = min(
        (role for role in SPACINGS if role in fields), key=lambda role: not fields[role].is_settled
    )
    inner = next((role for role in INNER if role in fields), None)
    results = [role for role in RESULTS[:2] if role in fields]
    result = results[0] if len(results) == 1 else None
    is_stated = bool(named and not named.vague)
    inner_weight = result_weight = Weight.STATED
    if inner is Role.MN2 and not fields[inner].is_headed:
        inner_weight = Weight.HABIT
    elif inner is Role.MN:
        inner_weight = Weight.SYMBOL
    if result and not fields[result].unit and (column := fields[result].column):
        if column.reason is Reason.ONLY or key_of(column.header) in ("res", "resist"):
            result_weight = Weight.HABIT
        elif result is Role.RESISTANCE and column.reason is Reason.SYMBOL:
            result_weight = Weight.SYMBOL
    # With no MN or K, only an array of one length can turn a resistance into ρa.
    needs_wenner = not fields.keys() & {Role.RHOA, Role.FACTOR}
    is_wenner = outer is Role.SPACING and not inner and (needs_wenner or (named and named.vague))
    halves = {None: None, True: (Role.AB2, Role.MN2), False: (Role.AB, Role.MN)}
    ab, mn = halves[options.ab_is_half], halves[options.mn_is_half]
    fixed = (
        options.array,
        ab[0]
        if ab and outer in (*WHOLE_OR_HALF, Role.SPACING)
        else outer
        if fields[outer].is_settled and outer is not Role.SPACING
        else None,
        mn[1] if mn and inner else inner if inner and fields[inner].is_settled else None,
        result if result and fields[result].is_settled else None,
    )
    array = options.array or (
        named.text
        if named and is_stated and named.text in {array for array, _ in _SPREADS}
        else None
    )
    may_be_feet = fields[outer].unit is None and fields[outer].lacks_unit
    return Said(
        outer,
        inner,
        inner_weight,
        result,
        result_weight,
        array,
        Array.WENNER if is_wenner else Array.SCHLUMBERGER,
        may_be_feet,
        fixed,
    )


@lru_cache(maxsize=256)
def candidates(said: Said) -> list[tuple[list[int], Candidate]]:
    """Each with its count of the objections on paper, by weight; the least objected to first."""
    array, _, inner, result = said.fixed
    found = []
    for spread, *rest in product(
        (spread for spread in _SPREADS if array in (None, spread[0])),
        [inner] if inner or not said.inner else INNER,
        [result] if result or not said.result else RESULTS[:2],
        (False, True)[: 1 + said.may_be_feet],
    ):
        candidate = Candidate(*spread, *rest)
        if (weights := _on_paper(candidate, said)) is not None:
            found.append(([weights.count(weight) for weight in Weight], candidate))
    return sorted(found, key=itemgetter(0))


def _on_paper(candidate: Candidate, said: Said) -> list[Weight] | None:
    """The objections that need no numbers; None if it is no candidate at all."""
    array, outer, inner, result, in_feet = candidate
    is_named, fixed = array == said.named, said.fixed[1]
    is_own_length = outer not in WHOLE_OR_HALF
    if (
        array is Array.WENNER
        and not is_own_length
        and not (is_named and said.outer in WHOLE_OR_HALF)
    ):
        return None  # Unnamed, it is found later from its MN.
    if (
        fixed in WHOLE_OR_HALF
        and outer is not fixed
        and not (
            is_named and is_own_length and (array is not Array.WENNER or said.outer is Role.SPACING)
        )
    ):
        return None
    if (
        fixed
        and fixed not in WHOLE_OR_HALF
        and outer is not fixed
        and not (said.fixed[0] and outer is not Role.AB)
    ):
        return None
    weights = [Weight.STATED] * (bool(said.named) and not is_named) + [Weight.STATED] * in_feet
    if said.outer is Role.SPACING or (
        said.outer is Role.AB2 and is_named and array is not Array.WENNER
    ):
        weights += [Weight.SYMBOL] * (outer is Role.AB)
    elif outer is not said.outer:
        is_loose = outer is not Role.AB and (
            said.outer is Role.WENNER_A or (said.outer is not Role.SIDE and outer is Role.AB2)
        )
        weights += (
            [Weight.SYMBOL] if is_loose else [Weight.STATED] * (1 + (said.outer is Role.SIDE))
        )
    weights += [said.inner_weight] * (inner is not said.inner and said.inner_weight < Weight.HABIT)
    weights += [said.result_weight] * (
        result is not said.result and said.result_weight < Weight.HABIT
    )
    return weights + [Weight.HABIT] * (
        (array is not said.usual) + (array in (Array.SQUARE, Array.POLE_DIPOLE))
    )


def as_taken(fields: Fields, said: Said, candidate: Candidate) -> Fields:
    roles = {
        said.outer: candidate.outer,
        said.inner: candidate.inner,
        said.result: candidate.result,
    }
    taken = {
        role: each for role, each in fields.items() if role not in (*SPACINGS, *INNER, said.result)
    }
    for old, new in roles.items():
        if old and new:
            taken[new] = fields[old]
            if candidate.in_feet and new not in RESULTS:
                taken[new] = replace(fields[old], unit=find_unit("ft", new))
            elif new in RESULTS and new is not old:
                taken[new] = replace(fields[old], unit=None)
    return taken
