"""The model editor: the layers, with the curve type and misfit above them."""

import math

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QVBoxLayout, QWidget

from stratohm.app.analysis import Analysis
from stratohm.app.document import Document
from stratohm.app.model.layer_actions import LayerActions
from stratohm.app.model.layer_rows import LayerRows
from stratohm.app.model.layer_table import LayerTable
from stratohm.app.soundings.selection import Selection
from stratohm.app.widgets.actions import make_toggle, small_toolbar
from stratohm.app.widgets.made_when_shown import MadeWhenShown
from stratohm.app.widgets.tables import RIGHT
from stratohm.app.widgets.text import Note
from stratohm.core.data.messages import worded
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.azimuthal.fabric import main_fabric


class ModelPanel(QWidget):
    def __init__(self, document: Document, analysis: Analysis, selection: Selection) -> None:
        super().__init__()
        self._document, self._analysis = document, analysis
        self.rows = LayerRows(document, analysis)
        self.table = LayerTable(document, self.rows)
        self.layer_actions = LayerActions(document, selection, self)
        self.fabric_editor = MadeWhenShown(self._make_fabric_editor, firm=True)
        self.fabric_editor.hide()
        self.anisotropy = make_toggle(
            self,
            self.tr("Edit Anisotrop&y"),
            self.tr("Give the selected layer fractures or bedding"),
            self.fabric_editor.setVisible,
            icon_name="texture-box",
        )
        self.summary, self.note = QLabel(), Note()
        self.summary.setAlignment(RIGHT)
        self.summary.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.summary.setToolTip(
            self.tr(
                "The curve type, a letter for each three layers: H low in the middle, K high, "
                "A rising, Q falling. RMS is the misfit of the readings in use."
            )
        )
        font = self.summary.font()
        font.setBold(True)
        self.summary.setFont(font)
        self.table.addActions(self.edit_actions)
        top = QHBoxLayout()
        top.addWidget(small_toolbar(*self.edit_actions))
        top.addWidget(self.summary, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 4, 2)
        layout.setSpacing(2)
        layout.addLayout(top)
        layout.addWidget(self.table, 1)
        layout.addWidget(self.note)
        layout.addWidget(self.fabric_editor)
        self.setFocusProxy(self.table)
        self.rows.refused.connect(self._refuse)
        document.sounding_changed.connect(self._refresh)
        document.sounding_changed.connect(self._offer_fabric_editor)
        document.loaded.connect(self._start_over)
        analysis.changed.connect(self._refresh_note)
        self._refusal = ""
        self._shown: tuple[object, bool] = (None, False)
        self._refresh()

    @property
    def edit_actions(self) -> list[QAction]:
        layers, table = self.layer_actions, self.table
        structure = [layers.add, layers.split, layers.merge, layers.remove]
        return [*structure, table.lock, table.bounds, self.anisotropy, layers.final]

    def _make_fabric_editor(self) -> QWidget:
        from stratohm.app.azimuthal.fabric_editor import FabricEditor

        return FabricEditor(self._document)

    def _refresh(self) -> None:
        sounding, model, parts = self._document.current, self._document.model, []
        if sounding and model:
            kind = model.curve_type
            parts = [self.tr("{} type").format(kind)] if 0 < len(kind) <= 6 else []
            if not math.isnan(rms := misfit(model, sounding.readings)):
                parts.append(worded(self.tr("RMS {rms:percent.1f}"), rms=rms))
            if sounding.final:
                parts = [self.tr("Final"), *parts[-1:]]
        self.summary.setText(", ".join(parts))
        self._refusal = ""
        self._refresh_note()

    def _refresh_note(self) -> None:
        text, ranges = "", self.rows.ranges
        if self._document.model is None:
            text = self.tr("Press F5 to interpret the readings, or add layers to type a model.")
        elif ranges and self.rows.ranges_outdated:
            text = self.tr("The 90 % ranges are outdated, and will be computed again.")
        elif ranges:
            lines = [self.tr("Beneath each value is its 90 % range.")]
            if any(each.widened for each in ranges.by_place.values()):
                lines.append(self.tr("* Widened to hold a value that lies outside it."))
            if any(map(ranges.is_doubtful, range(len(ranges.probability)))):
                lines.append(self.tr("? The readings can do without this boundary."))
            text = "\n".join(lines)
        self.note.say(self._refusal or text, "error" if self._refusal else "muted")

    def _refuse(self, sentence: str) -> None:
        self._refusal = sentence
        self._refresh_note()

    def _offer_fabric_editor(self) -> None:
        """Open it, at the layer that matters, when an anisotropic model first comes into view."""
        sounding, model = self._document.current, self._document.model
        shown = sounding and sounding.key, model is not None and model.is_anisotropic
        before, self._shown = self._shown, shown
        if shown == before or (shown[0] == before[0] and self.anisotropy.isChecked()):
            return
        self.anisotropy.setChecked(shown[1])
        self.fabric_editor.setVisible(shown[1])
        if (layer := main_fabric(model)) is not None:
            self._document.select_layer(layer)

    def _start_over(self) -> None:
        self._shown = (None, False)
        self._offer_fabric_editor()
