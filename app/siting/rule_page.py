"""The figures of the siting rule, the rule in words, and the pumping test."""

from dataclasses import replace

from PySide6.QtWidgets import QFormLayout, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from stratohm.app.document import Document
from stratohm.app.widgets.fields import NumberField
from stratohm.app.widgets.text import Note
from stratohm.core.data import measures
from stratohm.core.data.errors import InputError
from stratohm.core.data.geology import Calibration, SitingRule
from stratohm.core.interpretation.siting.prospect import rule_sentences

_TESTED = ("transmissivity", "transverse_resistance")


class RulePage(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._shown = document, object()
        length = measures.LENGTH
        entries = {
            "dry_depth": (self.tr("Dry ground, down to"), 0, 1e4, length),
            "least_thickness": (self.tr("Least water zone worth a hole"), 0, 1e4, length),
            "enough_thickness": (self.tr("Enough aquifer, in sediments"), 0.1, 1e4, length),
            "salt_resistivity": (
                self.tr("Salt water or heavy clay, below"),
                0.01,
                1e4,
                measures.RESISTIVITY,
            ),
            "into_bedrock": (self.tr("Drill into bedrock for"), 0, 1e4, length),
            "depth_step": (self.tr("Round depths to"), 0.1, 1e4, length),
            "deepest_hole": (self.tr("Deepest hole"), 0.1, 1e4, length),
            "penalty": (self.tr("Loss for each count against"), 0, 100, measures.PERCENT),
            "transmissivity": (
                self.tr("Transmissivity from a pumping test"),
                1e-6,
                1e6,
                measures.TRANSMISSIVITY,
            ),
            "transverse_resistance": (
                self.tr("T of the aquifer at that well"),
                1e-3,
                1e9,
                measures.TRANSVERSE_RESISTANCE,
            ),
        }
        self._form, self.fields = QFormLayout(), dict[str, NumberField]()
        for name, (title, low, high, measure) in entries.items():
            blank = self.tr("none") if name in _TESTED else ""
            self.fields[name] = field = NumberField(title, low, high, None, blank, measure)
            field.setMaximumWidth(120)
            field.editingFinished.connect(self._keep)
            self._form.addRow(title, field)
        self.refusal, self.words = Note(tone="error"), Note(tone="text")
        self._form.addRow(self.refusal)
        beside = QVBoxLayout()
        beside.addWidget(self.words)
        beside.addStretch()
        layout = QHBoxLayout(self)
        layout.setSpacing(30)
        layout.addLayout(self._form)
        layout.addLayout(beside, 1)

    def refresh(self) -> None:
        project = self._document.project
        geology = project.geology
        # What is half typed stays, as findings arrive.
        if (shown := (geology, project.presentation)) == self._shown:
            return
        self._shown = shown
        for name, field in self.fields.items():
            field.set_value(
                getattr(geology.calibration if name in _TESTED else geology.rule, name, None)
            )
            if isinstance(label := self._form.labelForField(field), QLabel):
                label.setText(field.measure.heading(field.accessibleName()))
        self.words.say("\n\n".join(map(str, rule_sentences(geology))))

    def _keep(self) -> None:
        """An empty field of the rule goes back to its usual figure."""
        if not any(field.isModified() for field in self.fields.values()):
            return
        project = self._document.project
        geology = project.geology
        try:
            typed = {
                name: f.value()
                for name, f in self.fields.items()
                if f.isModified() or name in _TESTED
            }
        except InputError as error:
            self.refusal.say(str(error))
            return
        tested, resistance = (typed.pop(name) for name in _TESTED)
        usual = SitingRule()
        figures = {
            name: getattr(usual, name) if value is None else value for name, value in typed.items()
        }
        calibration = Calibration(tested, resistance) if tested and resistance else None
        is_half = bool(tested) != bool(resistance)
        self.refusal.say(self.tr("A pumping test needs both figures.") if is_half else "")
        changed = replace(
            geology,
            rule=replace(geology.rule, **figures),
            calibration=geology.calibration if is_half else calibration,
        )
        if changed != geology:
            self._document.edit(self.tr("siting rule"), replace(project, geology=changed))
