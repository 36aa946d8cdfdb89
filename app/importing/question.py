"""Why a file cannot be read as it stands, with a button for each answer that would settle it."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QPushButton, QVBoxLayout, QWidget

from stratohm.app.widgets.text import Note, plain_menu_text
from stratohm.core.data.errors import InputError
from stratohm.core.files.reading.refusals import Question

_ACROSS = 3  # buttons


class QuestionBar(QWidget):
    answered = Signal(object)
    """With the `ReadOptions` that the answer settles."""

    def __init__(self) -> None:
        super().__init__()
        self.message = Note()
        self.buttons: list[QPushButton] = []
        self._answers = QGridLayout()
        self._answers.setColumnStretch(_ACROSS, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.message)
        layout.addLayout(self._answers)

    def show_fault(self, fault: InputError | None) -> None:
        for button in self.buttons:
            button.hide()
            button.deleteLater()
        self.buttons = []
        if not isinstance(fault, Question):
            refusal = self.tr("This cannot be read: {}.")
            self.message.say(refusal.format(fault) if fault else "", "error")
            return
        self.message.say(self.tr("A question about {}").format(fault), "warning")
        for place, answer in enumerate(fault.answers):
            words = str(answer.words)
            button = QPushButton(plain_menu_text(words[:1].upper() + words[1:]), autoDefault=False)
            button.clicked.connect(partial(self._answer, answer.options))
            self._answers.addWidget(button, *divmod(place, _ACROSS))
            self.buttons.append(button)

    def _answer(self, options: object) -> None:
        self.answered.emit(options)
