"""Probable grounds, each kept until its inputs change. All threads of a process share them."""

from collections import OrderedDict
from threading import Lock

from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.probable.ground import ProbableGround
from stratohm.core.interpretation.probable.inputs import ground_inputs

# About 10 MB: several profiles' worth of stations, or a long run of edits to undo.
_MOST_KEPT = 256

_kept: OrderedDict[object, ProbableGround] = OrderedDict()
"""The one that was used longest ago comes first."""
_lock = Lock()


def known_ground(sounding: Sounding) -> ProbableGround | None:
    """At once, or not at all."""
    key = ground_inputs(sounding)
    with _lock:
        if (ground := _kept.get(key)) is not None:
            _kept.move_to_end(key)
    return ground


def kept_ground(sounding: Sounding, progress: Progress = ignore_progress) -> ProbableGround:
    """As `probable_ground`, but sampled only once."""
    from stratohm.core.interpretation.probable.sampling import probable_ground

    if (ground := known_ground(sounding)) is not None:
        return ground
    ground = probable_ground(sounding, progress=progress)
    # Its first use takes milliseconds, which the thread that draws it should not spend.
    _ = ground.band
    with _lock:
        _kept[ground_inputs(sounding)] = ground
        if len(_kept) > _MOST_KEPT:
            _kept.popitem(last=False)
    return ground
