"""The title, limits, size and colour of one kind of figure, which the project remembers."""

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLineEdit, QWidget

from stratohm.app.document import Document
from stratohm.app.plots.export import figure_kind
from stratohm.app.plots.plot import Plot
from stratohm.app.widgets.fields import FormDialog, NumberField
from stratohm.core.data.errors import InputError
from stratohm.core.data.report_choices import FIGURE_MILLIMETRES, FigureOptions

_FARTHEST = 1e9


def ask_figure_options(parent: QWidget, document: Document, plot: Plot) -> None:
    dialog = FigureDialog(parent, plot, document.project.report.figure(figure_kind(plot)))
    if dialog.exec():
        project = document.project
        if (report := project.report.with_figure(dialog.check())) != project.report:
            document.edit(dialog.tr("figure options"), replace(project, report=report))
    dialog.deleteLater()


class FigureDialog(FormDialog):
    def __init__(self, parent: QWidget, plot: Plot, options: FigureOptions) -> None:
        about = parent.tr(
            "These hold for every figure of this kind that is copied, exported or in the report."
        )
        super().__init__(parent.tr("Figure Options"), parent, about)
        self._options, automatic = options, self.tr("automatic")
        self.title = QLineEdit(options.title)
        self.form.addRow(self.tr("&Title"), self.title)
        self.fields: dict[str, NumberField] = {}
        for name, axis in (("x", plot.x_axis), ("y", plot.y_axis)) if plot.has_axes else ():
            row, least = QHBoxLayout(), 1 / _FARTHEST if axis.log else -_FARTHEST
            for end, title in (
                (f"{name}_low", self.tr("The lower bound")),
                (f"{name}_high", self.tr("The upper bound")),
            ):
                self.fields[end] = NumberField(
                    title, least, _FARTHEST, getattr(options, end), automatic, axis.measure
                )
                row.addWidget(self.fields[end])
            self.form.addRow(axis.title.replace("&", "&&"), row)
        for name, title in (("width", self.tr("Width (mm)")), ("height", self.tr("Height (mm)"))):
            self.fields[name] = NumberField(
                title, *FIGURE_MILLIMETRES, getattr(options, name), automatic
            )
            self.form.addRow(title, self.fields[name])
        self.monochrome = QCheckBox(self.tr("&Black and white"))
        self.monochrome.setChecked(options.monochrome)
        self.form.addRow("", self.monochrome)

    def check(self) -> FigureOptions:
        values = {name: field.value() for name, field in self.fields.items()}
        for low, high in ((values.get(f"{n}_low"), values.get(f"{n}_high")) for n in "xy"):
            if low is not None and high is not None and low >= high:
                raise InputError(
                    self.tr("The first limit of an axis must be less than the second.")
                )
        title, monochrome = self.title.text().strip(), self.monochrome.isChecked()
        return replace(self._options, title=title, monochrome=monochrome, **values)  # type: ignore[arg-type]
