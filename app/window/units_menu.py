"""The menu that chooses the units of the project."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu, QWidget

from stratohm.app.document import Document
from stratohm.app.widgets.actions import make_action
from stratohm.core.data.units import LengthUnit, ResistivityUnit


class UnitsMenu(QMenu):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setTitle(self.tr("U&nits"))
        self._document = document
        self.choices: dict[LengthUnit | ResistivityUnit, QAction] = {}
        lengths = {LengthUnit.METRES: self.tr("&Metres"), LengthUnit.FEET: self.tr("&Feet")}
        self._add_group("length_unit", lengths, self.tr("Show and type lengths in this unit"))
        self.addSeparator()
        self._add_group(
            "resistivity_unit",
            {each: each.unit.symbol for each in ResistivityUnit},
            self.tr("Show and type resistivities in this unit"),
        )
        document.units_changed.connect(self._tick)
        self._tick()

    def _add_group(self, field: str, titles: dict[Any, str], tip: str) -> None:
        group = QActionGroup(self)
        for unit, title in titles.items():
            # Not a toggle: what is being typed must first be stored, in the units it was typed in.
            action = make_action(group, title, tip, partial(self._choose, field, unit))
            action.setCheckable(True)
            self.addAction(group.addAction(action))
            self.choices[unit] = action

    def _choose(self, field: str, unit: Any) -> None:
        project = self._document.settled_project
        if getattr(project, field) != unit:
            self._document.edit(self.tr("change units"), replace(project, **{field: unit}))

    def _tick(self) -> None:
        project = self._document.project
        for unit in (project.length_unit, project.resistivity_unit):
            self.choices[unit].setChecked(True)
