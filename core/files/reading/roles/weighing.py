"""Step 4 of the rule: the candidate readings of one series, weighed against each other.

People write MN and mean half, R and mean ρa, and seldom name the array. Each way of taking those
is a candidate, and meets objections of five weights. One objection outweighs any number of lighter
ones. The candidate with the least against it is taken; if two are level, the user is asked.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from operator import itemgetter

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.messages import Message
from stratohm.core.files.reading.options import (
    INNER,
    RESULTS,
    ColumnChoice,
    ReadOptions,
    Role,
)
from stratohm.core.files.reading.refusals import (
    Answer,
    Question,
    array_answer,
    array_name,
)
from stratohm.core.files.reading.roles.candidates import (
    WHOLE_OR_HALF,
    Candidate,
    Said,
    Weight,
    as_taken,
    candidates,
    what_is_said,
)
from stratohm.core.files.reading.roles.evidence import is_name
from stratohm.core.files.reading.roles.fields import Fields, shown_factors
from stratohm.core.files.reading.roles.rule import Reason, role_name
from stratohm.core.files.reading.shapes import (
    AGREES,
    IMPOSSIBLE_SLOPE,
    agreement,
    fixed_ratio,
    in_steps,
    jumps_with_mn,
    known,
    like_resistances,
    rounded,
    slope,
)
from stratohm.core.files.reading.words.captions import Fact

_DISAGREES = 0.1  # in ln K; the short-MN formula that some sheets use stays within it
_EXACT = 0.003
# MN is kept within a fifth of AB. A longer one that no header names may be the whole MN.
_USUAL_MN, _LONGEST_MN = 0.21, 0.6


_Objection = tuple[Weight, str]
"""With the code of its reason."""


@dataclass(frozen=True, eq=False)
class Weighed:
    """The fields as one candidate takes them."""

    candidate: Candidate
    fields: Fields
    named: str | None
    """The array that the file or the user names."""

    @cached_property
    def spacing(self) -> Floats:
        array, outer = self.candidate[:2]
        share = (2 if outer is Role.AB else 1) * (
            1.5 if array is Array.WENNER and outer in WHOLE_OR_HALF else 1
        )
        return self.fields[outer].values / share

    @cached_property
    def mn2(self) -> Floats:
        if (inner := self.candidate.inner) is None:
            return np.full(len(self.spacing), np.nan)
        return self.fields[inner].values / (2 if inner is Role.MN else 1)

    @cached_property
    def factor(self) -> Floats:
        return self.candidate.array.geometric_factor(self.spacing, self.mn2)

    @property
    def lacks_mn(self) -> bool:
        return self.candidate.array.has_mn and self.candidate.inner is None


def weighed(
    fields: Fields, named: Fact | None, options: ReadOptions, remarks: list[Message]
) -> Weighed:
    """The best reading. `named` is the array that the file speaks of, if any."""
    said = what_is_said(fields, named, options)
    scored: list[tuple[list[int], Weighed, list[_Objection]]] = []
    for on_paper, candidate in candidates(said):
        # They come in order, and the numbers can only add objections.
        if scored and on_paper > min(score for score, _, _ in scored):
            break
        reading = Weighed(candidate, as_taken(fields, said, candidate), said.named)
        objections = sorted(_from_numbers(reading, said))
        score = [
            count + sum(weight == each for each, _ in objections)
            for weight, count in enumerate(on_paper)
        ]
        scored.append((score, reading, objections))
    least, best, _ = min(scored, key=itemgetter(0))
    rivals = [each.candidate for score, each, _ in scored if score == least and each is not best]
    if (
        best.candidate.array is Array.POLE_DIPOLE
        and Array.POLE_DIPOLE not in (said.named, options.array)
        and said.outer is not Role.AO
    ):
        # K is twice Schlumberger's, as it also is by a common slip in its formula.
        raise Question(
            Message("question.double_factor"),
            tuple(map(array_answer, (Array.SCHLUMBERGER, Array.POLE_DIPOLE))),
        )
    if rivals:
        raise _question(best, rivals[0], said)
    usual, against = scored[0][1].candidate, scored[0][2]
    remarks += _remarks(
        best, said, usual, Message(f"reason.{against[0][1] if against else 'only'}")
    )
    return best


def _from_numbers(reading: Weighed, said: Said) -> Iterator[_Objection]:
    fields, (array, outer, inner, result, _) = reading.fields, reading.candidate
    spacing, mn2 = reading.spacing, reading.mn2
    if inner and array.has_mn:
        # One bad MN is a slip. “AB” beside “MN/2” is suspect already.
        if len({*mn2[mn2 >= spacing].tolist()}) > (
            said.outer is not Role.AB or said.inner is Role.MN
        ):
            yield Weight.PROOF, "outside"
        if (
            said.inner_weight is Weight.HABIT
            and inner is not said.inner
            and not _may_be_whole(fields[inner].values / spacing)
        ):
            yield Weight.HABIT, "only"
    elif inner and not said.fixed[0] and agreement(2 * mn2, spacing) > AGREES:
        yield Weight.PROOF, "not_wenner"
    elif inner and inner is not said.inner and said.fixed[0]:
        yield Weight.HABIT, "only"
    for code, shown, scales in shown_factors(fields):
        if reading.lacks_mn:
            # Some MN fits any K, but only one in steps, or beside AB/2, is likely.
            is_wenners = agreement(shown, 2 * np.pi * spacing) < _EXACT
            if is_wenners or (
                said.outer not in WHOLE_OR_HALF and not in_steps(mn_from_factor(spacing, shown))
            ):
                yield Weight.PROOF, code
        elif (apart := min(agreement(reading.factor * scale, shown) for scale in scales)) > _EXACT:
            is_as_said = (outer, inner) == (said.outer, said.inner) or (
                said.outer is Role.SPACING and inner is said.inner
            )
            yield (
                Weight.PROOF if apart > (_DISAGREES if is_as_said else AGREES) else Weight.HABIT,
                code,
            )
    if result and Role.VOLTAGE in fields and Role.CURRENT in fields:
        ratio = fixed_ratio(
            fields[result].values, fields[Role.VOLTAGE].values / fields[Role.CURRENT].values
        )
        if bool(ratio) != (result is Role.RESISTANCE) and (
            ratio or len(known(fields[Role.VOLTAGE].written)) > 2
        ):
            yield Weight.PROOF, "ratio" if ratio else "product"
    elif result and (result is Role.RESISTANCE or said.result_weight > Weight.STATED):
        yield from _from_shape(reading, said, fields[result].values)


def _from_shape(reading: Weighed, said: Said, values: Floats) -> Iterator[_Objection]:
    """Of a lone column that could be R or ρa."""
    spacing, is_resistance = reading.spacing, reading.candidate.result is Role.RESISTANCE
    factor = reading.fields[Role.FACTOR].values if Role.FACTOR in reading.fields else reading.factor
    # With no MN, K still grows at least as fast as the square of the spacing.
    rise = slope(spacing, np.where(np.isnan(factor), spacing**2, factor) * values)
    has_unit = bool(reading.fields.get(Role.RESISTANCE) and reading.fields[Role.RESISTANCE].unit)
    if is_resistance and rise > IMPOSSIBLE_SLOPE + 0.5 * has_unit:
        yield Weight.PROOF, "too_steep"
    elif said.result_weight > Weight.STATED:
        column = reading.fields[Role(str(reading.candidate.result))].column
        is_unknown_word = bool(
            column and column.reason is Reason.ONLY and column.header and not is_name(column.header)
        )
        jumps, shaped = (
            jumps_with_mn(spacing, factor, values),
            like_resistances(spacing, factor, values, is_unknown_word),
        )
        if (
            shaped is not None
            and shaped != is_resistance
            and (jumps is not None or said.result_weight is Weight.HABIT)
        ):
            yield Weight.SHAPE, "falls" if shaped else "carries_on"


def _may_be_whole(ratios: Floats) -> bool:
    """Of an unnamed MN to AB/2. A third is Wenner's."""
    ratios = known(ratios)
    if not len(ratios) or np.allclose(ratios, 1 / 3, rtol=AGREES):
        return False
    return bool(
        ratios.max() > _LONGEST_MN
        or np.median(ratios) > _USUAL_MN + 0.13 * (np.ptp(np.log(ratios)) > 1)
    )


def mn_from_factor(ab2: Floats, factor: Floats) -> Floats:
    """The root of K = π (L² − l²) / 2l. K is rounded, but MN/2 was a round number."""
    exact = np.pi * ab2**2 / (factor + np.hypot(factor, np.pi * ab2))
    return ab2 / 3 if agreement(3 * exact, ab2) < _EXACT else rounded(exact)


def _question(best: Weighed, rival: Candidate, said: Said) -> Question:
    pair = (best.candidate, rival)
    if pair[0].result is not rival.result and (
        column := best.fields[Role(str(pair[0].result))].column
    ):
        answers = tuple(
            Answer(role_name(role), ReadOptions(columns=(ColumnChoice(column.index, role),)))
            for role in RESULTS[:2]
        )
        return Question(Message("question.result"), answers)
    if pair[0].inner is not rival.inner:
        return Question(
            Message("question.inner"),
            tuple(
                Answer(role_name(role), ReadOptions(mn_is_half=role is Role.MN2)) for role in INNER
            ),
        )
    if pair[0].array is not rival.array:
        return Question(
            Message("question.no_array"), tuple(array_answer(each.array) for each in pair)
        )
    return Question(
        Message("question.outer"),
        tuple(
            Answer(role_name(role), ReadOptions(ab_is_half=role is Role.AB2))
            for role in WHOLE_OR_HALF
        ),
    )


def _remarks(best: Weighed, said: Said, usual: Candidate, reason: Message) -> Iterator[Message]:
    """`usual` had the least against it on paper, and if it was beaten, `reason` is why."""
    array, outer, inner, result, in_feet = best.candidate
    is_proven = any(shown_factors(best.fields))
    if (
        outer is not said.outer
        and not (said.fixed[0] and said.outer is Role.SPACING)
        and not ({outer, said.outer} <= {*WHOLE_OR_HALF})
    ):
        yield Message(
            "assumed.spacing", spacing=role_name(outer), array=array_name(array), flag="--array"
        )
    elif array is Array.WENNER and outer in WHOLE_OR_HALF and not inner:
        yield Message("assumed.third", flag="--array")
    if array is not usual.array:
        yield Message("assumed.array", array=array_name(array), reason=reason, flag="--array")
    for role, was, fixed, flag in (
        (outer, said.outer, said.fixed[1], "--ab"),
        (inner, said.inner, said.fixed[2], "--mn"),
        (result, said.result, said.fixed[3], "--columns"),
    ):
        if fixed or not (role and was) or (flag == "--ab" and not {role, was} <= {*WHOLE_OR_HALF}):
            continue
        if role is not was:
            yield Message(
                "assumed.instead",
                headed=role_name(was),
                role=role_name(role),
                reason=reason,
                flag=flag,
            )
        elif role in (Role.AB, Role.MN) and not is_proven:
            yield Message("assumed.halved", symbol=role.upper(), flag=flag)
        elif (
            role is Role.RHOA and said.result_weight is Weight.HABIT and best.fields[role].is_headed
        ):
            yield Message("assumed.not_resistance", flag=flag)
    if in_feet:
        yield Message("assumed.feet", reason=reason, flag="--length-unit")
