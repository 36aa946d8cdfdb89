"""The drop-down lists for what concerns a whole file."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QGridLayout, QLabel, QWidget

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.files.reading.options import AUTOMATIC, Like, ReadOptions

_OF_TEXT_ONLY = ("separator", "encoding")


class Choice(QComboBox):
    """A list of values that only a click or a key changes, never the wheel passing over it."""

    chosen = Signal(object)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._values: list[object] = []
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMaxVisibleItems(30)
        self.activated.connect(self._announce)

    def offer(self, titles: Mapping[Any, str], current: object) -> None:
        # Refilling would close the list under the user's hand.
        if list(titles) != self._values:
            self._values = list(titles)
            self.clear()
            self.addItems(list(titles.values()))
            self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        self.setCurrentIndex(self._values.index(current) if current in titles else 0)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def _announce(self, index: int) -> None:
        self.chosen.emit(self._values[index])


class FileChoices(QWidget):
    changed = Signal(object)
    """With the new `ReadOptions`."""

    def __init__(self) -> None:
        super().__init__()
        self._options = AUTOMATIC
        self.boxes: dict[str, Choice] = {}
        self._titles: dict[str, dict[Any, str]] = {}
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setVerticalSpacing(2)
        for column, (name, label, tip, titles) in enumerate(self._entries()):
            box = self.boxes[name] = Choice()
            self._titles[name] = {None: self.tr("Automatic"), **titles}
            box.setToolTip(tip)
            box.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            box.setMinimumContentsLength(8)
            box.chosen.connect(lambda value, name=name: self._choose(name, value))
            caption = QLabel(label)
            caption.setBuddy(box)
            layout.addWidget(caption, 0, column)
            layout.addWidget(box, 1, column)

    def show_options(self, options: ReadOptions, is_text: bool) -> None:
        self._options = options
        for name, box in self.boxes.items():
            box.offer(self._titles[name], getattr(options, name))
            box.setEnabled(is_text or name not in _OF_TEXT_ONLY)

    def _choose(self, name: str, value: Any) -> None:
        # These cut the cells anew, so roles given to the old columns no longer apply.
        columns = () if name in ("across", "separator") else self._options.columns
        self.changed.emit(replace(self._options, columns=columns, **{name: value}))

    def _entries(self) -> list[tuple[str, str, str, dict[Any, str]]]:
        arrays = {array: str(array.term) for array in Array}
        likes = {
            Like.SOUNDINGS: self.tr("Soundings"),
            Like.REPEATS: self.tr("Repeats"),
            Like.AZIMUTHS: self.tr("Azimuths"),
        }
        directions = {False: self.tr("Down rows"), True: self.tr("Across")}
        marks = {".": self.tr("Point: 1.5"), ",": self.tr("Comma: 1,5")}
        separators = {
            ",": self.tr("Comma"),
            ";": self.tr("Semicolon"),
            "\t": self.tr("Tab"),
            " ": self.tr("Spaces"),
            "|": self.tr("Bar"),
        }
        encodings = {
            "utf-8": "UTF-8",
            "utf-16": "UTF-16",
            "cp1252": self.tr("Western (1252)"),
            "cp1250": self.tr("Central European (1250)"),
            "cp1251": self.tr("Cyrillic (1251)"),
            "cp866": self.tr("Cyrillic (DOS)"),
            "cp1253": self.tr("Greek (1253)"),
            "cp1254": self.tr("Turkish (1254)"),
            "cp1256": self.tr("Arabic (1256)"),
            "gb18030": self.tr("Chinese (GBK)"),
            "big5": self.tr("Chinese (Big5)"),
        }
        return [
            ("array", self.tr("&Array"), self.tr("The electrode array"), arrays),
            (
                "like_columns",
                self.tr("Severa&l ρa are"),
                self.tr("What several columns of readings are; repeats are averaged"),
                likes,
            ),
            ("across", self.tr("Spacin&gs go"), self.tr("Down the rows or across"), directions),
            ("decimal", self.tr("&Decimal mark"), self.tr("Settles what 1,234 means"), marks),
            ("separator", self.tr("Se&parator"), self.tr("What parts the cells"), separators),
            ("encoding", self.tr("&Encoding"), self.tr("Change it if names look wrong"), encodings),
        ]
