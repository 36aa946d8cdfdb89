"""A person's decisions are kept. Every change of a sounding's model goes by the rule here.

1. A final model keeps its values.
2. A model with a person's work in it is kept as an alternative when another takes its place. That
   is one that was typed, dragged, imported or refitted, or whose locks, labels or anisotropy
   would be lost.
3. Working on a model is not replacing it: a hand edit, or one refit after another, keeps nothing.
   An imported model is someone else's result, and is kept before the first edit too.
"""

import math
from collections import Counter
from dataclasses import replace

import numpy as np

from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Origin
from stratohm.core.data.sounding import Sounding

# Values are shown to three digits, so models that differ by less than this read the same.
_SAME = 1e-3


def with_model(sounding: Sounding, model: Model | None) -> Sounding:
    """The sounding with another model in the place of its own; unchanged if that one is final."""
    if sounding.final:
        return sounding
    old = sounding.model
    if old is not None and _would_be_lost(old, model):
        sounding = with_alternative(sounding, old)
    return replace(sounding, model=model)


def honouring(before: Sounding, after: Sounding) -> Sounding:
    """`after`, an edit of `before`, with whatever the rule keeps. See also `overrules_final`."""
    old, new = before.model, after.model
    if old is None or new is old or have_same_values(old, new) or _carries_on(old, new):
        return after
    return with_alternative(after, old) if _would_be_lost(old, new) else after


def overrules_final(before: Sounding, after: Sounding) -> bool:
    """Whether an edit changes the values of a model that stays final. Labels and locks are free."""
    return before.final and after.final and not have_same_values(before.model, after.model, 0)


def with_alternative(sounding: Sounding, model: Model) -> Sounding:
    """With this model among its alternatives, once."""
    is_there = any(
        have_same_values(model, other) and not _marks(model) - _marks(other)
        for other in sounding.alternatives
    )
    return sounding if is_there else replace(sounding, alternatives=(*sounding.alternatives, model))


def alternative_titles(sounding: Sounding) -> list[Message | str]:
    """What to call each alternative. Those of one title are numbered, from the oldest."""
    seen: Counter[Message | str] = Counter()
    titles: list[Message | str] = []
    for title in (model.title for model in sounding.alternatives):
        seen[title] += 1
        numbered = Message("decision.numbered", title=title, number=seen[title])
        titles.append(numbered if seen[title] > 1 else title)
    return titles


def have_same_values(first: Model | None, second: Model | None, tolerance: float = _SAME) -> bool:
    """Whether the layers and the shifts agree, within a ratio. Locks and labels do not count."""
    if first is None or second is None or len(first.layers) != len(second.layers):
        return first is second
    shifts, others = dict(first.shifts), dict(second.shifts)
    pairs = [(shifts.get(key, 1.0), others.get(key, 1.0)) for key in shifts | others]
    for one, other in zip(first.layers, second.layers, strict=True):
        pairs += [(one.resistivity, other.resistivity), (one.thickness, other.thickness)]
        if one.anisotropy != other.anisotropy:
            slack = tolerance * one.resistivity
            if not np.allclose(one.tensor, other.tensor, rtol=0, atol=slack):
                return False
    return all(math.isclose(*pair, rel_tol=tolerance) for pair in pairs)


def _carries_on(old: Model, new: Model | None) -> bool:
    if old.origin is Origin.IMPORTED:
        return False
    # Removing the last layer leaves no model.
    return new is None or new.origin is Origin.HAND or new.origin is old.origin is Origin.REFIT


def _would_be_lost(old: Model, new: Model | None) -> bool:
    if _marks(old) - _marks(new):
        return True
    is_next_refit = new is not None and new.origin is old.origin is Origin.REFIT
    return not (old.origin.is_programs or is_next_refit or have_same_values(old, new))


def _marks(model: Model | None) -> set[object]:
    """Its labels, locks and bounds, whichever layers bear them, and whether it has a fabric."""
    if model is None:
        return set()
    own = (mark for layer in model.layers for mark in (layer.label, *layer.constraints))
    return set(filter(None, (*own, model.is_anisotropic)))
