"""The project's rock units as a form: name, colour, pattern, role and usual resistivities."""

from dataclasses import replace
from functools import partial
from itertools import count
from typing import Any

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap
from PySide6.QtWidgets import (
    QColorDialog,
    QComboBox,
    QGridLayout,
    QLabel,
    QLineEdit,
    QScrollArea,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from stratohm.app.document import Document
from stratohm.app.plots.patterns import draw_pattern
from stratohm.app.survey.buttons import text_button
from stratohm.app.widgets.fields import NumberField
from stratohm.app.widgets.text import Note
from stratohm.core.data.errors import InputError
from stratohm.core.data.geology import Pattern, RockUnit, Role
from stratohm.core.data.limits import RESISTIVITY_RANGE
from stratohm.core.data.measures import RESISTIVITY
from stratohm.core.interpretation.geology.unit_edits import with_unit

_SWATCH = QSize(64, 20)


class UnitRow:
    """The fields of one unit. They are kept, so that the keyboard stays where it is."""

    def __init__(self, page: "UnitsPage", index: int) -> None:
        change = partial(page.change, index)
        self.name, self.colour = QLineEdit(), QToolButton()
        self.colour.setIconSize(_SWATCH)
        self.pattern, self.role = QComboBox(), QComboBox()
        self.low, self.high = (
            NumberField(name, *RESISTIVITY_RANGE, None, page.tr("no limit"), RESISTIVITY)
            for name in (page.tr("The lower bound"), page.tr("The upper bound"))
        )
        self.remove = text_button(
            page.tr("Remove"), page.tr("Layers that bear its name keep their labels")
        )
        self.pattern.addItems([str(each.term) for each in Pattern])
        self.role.addItems([str(each.term) for each in Role])
        self.name.editingFinished.connect(lambda: change(name=self.name.text().strip()))
        self.colour.clicked.connect(lambda: page.ask_colour(index))
        self.pattern.activated.connect(lambda at: change(pattern=list(Pattern)[at]))
        self.role.activated.connect(lambda at: change(role=list(Role)[at]))
        for name, field in (("low", self.low), ("high", self.high)):
            field.editingFinished.connect(partial(page.change_limit, index, name, field))
        self.remove.clicked.connect(lambda: page.set_unit(index, None))
        self.widgets = (
            self.name,
            self.colour,
            self.pattern,
            self.role,
            self.low,
            self.high,
            self.remove,
        )

    def show_unit(self, unit: RockUnit | None) -> None:
        if unit:
            self.name.setText(unit.name)
            self.colour.setIcon(_swatch(unit))
            self.pattern.setCurrentIndex(list(Pattern).index(unit.pattern))
            self.role.setCurrentIndex(list(Role).index(unit.role))
            self.low.set_value(unit.low)
            self.high.set_value(unit.high)
        for widget in self.widgets:
            widget.setVisible(unit is not None)


class UnitsPage(QScrollArea):
    def __init__(self, document: Document) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self._document, self._shown = document, object()
        self.rows: list[UnitRow] = []
        self._grid, self._titles = QGridLayout(), [QLabel() for _ in range(6)]
        for column, label in enumerate(self._titles):
            self._grid.addWidget(label, 0, column)
        for column, stretch in ((0, 3), (4, 1), (5, 1), (7, 3)):
            self._grid.setColumnStretch(column, stretch)
        self.add = text_button(
            self.tr("Add Unit"), self.tr("A unit with no limits is never proposed")
        )
        self.refusal = Note(tone="error")
        hint = self.tr(
            "A layer belongs to the unit that its label names. For the others a unit is proposed, "
            "from these limits, the layer's place in the sequence, the neighbours and the "
            "boreholes. The starting limits are common ones, and no standard: set your own."
        )
        self.setWidget(content := QWidget())
        layout = QVBoxLayout(content)
        layout.addLayout(self._grid)
        layout.addWidget(self.add, 0, Qt.AlignmentFlag.AlignLeft)
        layout.addWidget(self.refusal)
        layout.addWidget(Note(hint))
        layout.addStretch()
        self.add.clicked.connect(self._add)

    @property
    def _units(self) -> tuple[RockUnit, ...]:
        return self._document.project.geology.units

    def refresh(self) -> None:
        if (shown := (self._units, self._document.project.presentation)) == self._shown:
            return
        self._shown = shown
        titles = (self.tr("Name"), self.tr("Colour"), self.tr("Pattern"), self.tr("Role"))
        limits = map(RESISTIVITY.heading, (self.tr("From"), self.tr("To")))
        for label, title in zip(self._titles, (*titles, *limits), strict=True):
            label.setText(title)
        for index in range(len(self.rows), len(self._units)):
            self.rows.append(row := UnitRow(self, index))
            for column, widget in enumerate(row.widgets):
                self._grid.addWidget(widget, index + 1, column)
        for index, row in enumerate(self.rows):
            row.show_unit(self._units[index] if index < len(self._units) else None)

    def change(self, index: int, **values: Any) -> None:
        if index < len(self._units):
            self.set_unit(index, replace(self._units[index], **values))

    def change_limit(self, index: int, name: str, field: NumberField) -> None:
        try:
            if field.isModified():
                self.change(index, **{name: field.value()})
        except InputError as error:
            self.refusal.say(str(error))

    def ask_colour(self, index: int) -> None:
        colour = QColorDialog.getColor(QColor(self._units[index].colour), self)
        if colour.isValid():
            self.change(index, colour=colour.name())

    def set_unit(self, index: int, unit: RockUnit | None) -> None:
        try:
            project = with_unit(self._document.project, index, unit)
        except InputError as error:
            self.refusal.say(str(error))
            return
        self.refusal.say("")
        if project.geology != self._document.project.geology:
            self._document.edit(self.tr("change of unit"), project)

    def _add(self) -> None:
        geology = self._document.project.geology
        names = (self.tr("Unit {}").format(number) for number in count(len(self._units) + 1))
        self.set_unit(
            len(self._units), RockUnit(next(n for n in names if not geology.unit_named(n)))
        )
        self.rows[len(self._units) - 1].name.setFocus(Qt.FocusReason.TabFocusReason)


def _swatch(unit: RockUnit) -> QIcon:
    picture = QPixmap(_SWATCH)
    picture.fill(unit.colour)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        draw_pattern(painter, unit.pattern, QRectF(picture.rect()))
    return QIcon(picture)
