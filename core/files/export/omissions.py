"""Notes on what a format could not hold."""

from collections.abc import Callable, Sequence

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.messages import Message
from stratohm.core.data.sounding import Sounding


def noted(soundings: Sequence[Sounding], remark: Message) -> list[Message]:
    """The remark followed by the soundings that it is about; nothing if there are none."""
    names = tuple(Message("export.name", name=sounding.name) for sounding in soundings)
    return [Message("export.about", remark=remark, names=names)] if soundings else []


def left_out(soundings: Sequence[Sounding], having: Message) -> list[Message]:
    return noted(soundings, Message("export.left_out", having=having))


def unfit(
    soundings: Sequence[Sounding], fits: Callable[[Sounding], bool], arrays: Sequence[Array]
) -> list[Message]:
    """Why a format for single curves of these arrays left some out."""
    by_cause: dict[Message, list[Sounding]] = {}
    for sounding in soundings:
        if fits(sounding):
            continue
        if sounding.readings.array not in arrays:
            cause = Message("export.other_array", arrays=tuple(array.term for array in arrays))
        elif sounding.readings.is_azimuthal:
            cause = Message("export.several_azimuths")
        else:
            cause = Message("export.one_spacing")
        by_cause.setdefault(cause, []).append(sounding)
    return [note for cause, found in by_cause.items() for note in left_out(found, cause)]
