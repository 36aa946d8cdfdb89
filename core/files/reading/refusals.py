"""The two ways in which a table is not read: it is something else, or it leaves a question."""

from dataclasses import dataclass

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.files.reading.options import ReadOptions


class NotASounding(InputError):
    """A model, a blank form, positions, a traverse or a line. It is passed over beside soundings,
    and refused by name when it is alone."""


@dataclass(frozen=True, slots=True)
class Answer:
    words: Message
    options: ReadOptions
    """What it settles. All else is left automatic."""


class Question(InputError):
    """More than one reading remains, and only the user can tell which is meant.

    Where the likely answers are few they are listed; otherwise `words` has the flag to use.
    """

    def __init__(self, words: Message, answers: tuple[Answer, ...] = ()) -> None:
        super().__init__(words)
        self.words, self.answers = words, answers


class NoSpacing(Question):
    """Nothing shows that the table is meant as a sounding, so beside others it is passed over."""


def array_answer(array: Array) -> Answer:
    return Answer(array_name(array), ReadOptions(array=array))


def array_name(array: Array) -> Message:
    return Message(f"array_name.{array}")


def array_question(words: Message) -> Question:
    return Question(words, tuple(array_answer(each) for each in Array if each is not Array.GENERAL))
