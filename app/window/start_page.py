"""What an empty project offers."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QLabel, QPushButton, QVBoxLayout, QWidget

from stratohm.app.widgets.text import Note
from stratohm.resources import resource_path


def program_icon() -> QIcon:
    return QIcon(str(resource_path("icons/stratohm.svg")))


class StartPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        centred = Qt.AlignmentFlag.AlignHCenter
        logo = QLabel()
        logo.setPixmap(program_icon().pixmap(80))
        self.type_readings = QPushButton(self.tr("Type readings"))
        self.from_schedule = QPushButton(self.tr("Start from a spacing schedule"))
        self.open_file = QPushButton(self.tr("Open a file…"))
        self.open_example = QPushButton(self.tr("Open an example"))
        hint = Note(
            self.tr("You can also drop spreadsheets, text files or a project on this window.")
        )
        hint.setAlignment(centred)
        layout = QVBoxLayout(self)
        layout.addStretch()
        layout.addWidget(logo, alignment=centred)
        layout.addSpacing(12)
        for button in (self.type_readings, self.from_schedule, self.open_file, self.open_example):
            button.setMinimumSize(280, 36)
            button.setAutoDefault(True)
            layout.addWidget(button, alignment=centred)
        layout.addSpacing(12)
        layout.addWidget(hint)
        layout.addStretch()
        self.setFocusProxy(self.type_readings)
