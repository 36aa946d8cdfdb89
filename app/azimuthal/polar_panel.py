"""The polar dock: the plot, its companion, the findings in words, and survey design."""

import html
from enum import IntEnum

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import (
    QComboBox,
    QGridLayout,
    QHBoxLayout,
    QMenu,
    QTabBar,
    QTextBrowser,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from stratohm.app.analysis import Analysis
from stratohm.app.azimuthal.design_view import DesignView
from stratohm.app.azimuthal.polar_view import PolarView
from stratohm.app.azimuthal.traces import Radius
from stratohm.app.azimuthal.trend_view import TrendView
from stratohm.app.document import Document
from stratohm.app.widgets.text import Note
from stratohm.core.data.errors import InputError
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal.findings import summary
from stratohm.core.interpretation.azimuthal.grouping import require_directions
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult

# From this size the findings are shown beside the plots.
_ROOMY = QSize(760, 440)


class Page(IntEnum):
    POLAR = 0
    FINDINGS = 1
    DESIGN = 2


class PolarPanel(QWidget):
    """Only what can be seen is kept up to date, because a drag refreshes it on every frame."""

    def __init__(
        self, document: Document, analysis: Analysis, parent: QWidget | None = None
    ) -> None:
        super().__init__(parent)
        self._document, self._analysis = document, analysis
        self._findings_html = ""
        self.polar = PolarView(document)
        self.trend = TrendView(self.polar)
        self.findings = QTextBrowser()
        self.findings.setAccessibleName(self.tr("Findings"))
        self.design = DesignView(document)
        self.hint = Note()
        self.hint.setContentsMargins(4, 0, 4, 2)
        self.pages, self.radius = self._page_tabs(), self._radius_choice()
        self.stepper = self._spacing_bar()
        self._grid = QGridLayout()
        self._assemble()
        self.pages.currentChanged.connect(self._arrange)
        self.radius.currentIndexChanged.connect(self._show_radius)
        for signal in (
            document.sounding_changed,
            document.layer_selected,
            analysis.changed,
            self.polar.chosen,
        ):
            signal.connect(self._refresh)
        self._arrange()

    def sizeHint(self) -> QSize:
        return QSize(380, 280)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _page_tabs(self) -> QTabBar:
        tabs = QTabBar()
        tabs.setDocumentMode(True)
        tabs.setDrawBase(False)
        tabs.setExpanding(False)
        for title, tip in (
            (self.tr("Plots"), self.tr("Readings and model against azimuth")),
            (self.tr("Findings"), self.tr("The azimuthal interpretation in words")),
            (self.tr("Design"), self.tr("Which spacings would show the model's anisotropy")),
        ):
            tabs.setTabToolTip(tabs.addTab(title), tip)
        return tabs

    def _spacing_bar(self) -> QWidget:
        self.shorter, self.spacings, self.longer = (QToolButton(autoRaise=True) for _ in range(3))
        for button, step, arrow, tip in (
            (self.shorter, -1, Qt.ArrowType.LeftArrow, self.tr("The next shorter spacing (Left)")),
            (self.longer, 1, Qt.ArrowType.RightArrow, self.tr("The next longer spacing (Right)")),
        ):
            button.setArrowType(arrow)
            button.setToolTip(tip)
            button.clicked.connect(lambda _=False, step=step: self.polar.step(step))
        menu = QMenu(self)
        menu.aboutToShow.connect(lambda: self.polar.fill_spacings(menu))
        self.spacings.setText(self.tr("Spacings"))
        self.spacings.setToolTip(
            self.tr("Choose the spacings, or click them in the plot on the right")
        )
        self.spacings.setMenu(menu)
        self.spacings.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        bar = QWidget()
        row = QHBoxLayout(bar)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        for button in (self.shorter, self.spacings, self.longer):
            row.addWidget(button)
        return bar

    def _radius_choice(self) -> QComboBox:
        choice = QComboBox()
        choice.setAccessibleName(self.tr("What the radius shows"))
        choice.setToolTip(choice.accessibleName())
        field = self.tr("The model's magnetic field around one electrode, without the cable's")
        for radius, title, tip in (
            (Radius.RESISTIVITY, "ρa", self.tr("Apparent resistivity")),
            (Radius.OVER_MEAN, "ρa / ρM", self.tr("Over ρM of the anisotropic layer")),
            (Radius.SHAPE, self.tr("Shape"), self.tr("Each spacing over its own ρM")),
            (Radius.HORIZONTAL_FIELD, self.tr("Magnetic, horiz."), field),
            (Radius.VERTICAL_FIELD, self.tr("Magnetic, vert."), field),
        ):
            choice.addItem(title, radius)
            choice.setItemData(choice.count() - 1, tip, Qt.ItemDataRole.ToolTipRole)
        return choice

    def _assemble(self) -> None:
        bar = QHBoxLayout()
        bar.addWidget(self.pages, 1)
        bar.addWidget(self.stepper)
        bar.addWidget(self.radius)
        self._grid.addWidget(self.polar, 0, 0, 2, 1)
        self._grid.addWidget(self.design, 0, 0, 2, 1)
        self._grid.addWidget(self.trend, 0, 1)
        self._grid.addWidget(self.findings, 1, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(1)
        column.addLayout(bar)
        column.addLayout(self._grid, 1)
        column.addWidget(self.hint)

    def _arrange(self) -> None:
        page = Page(self.pages.currentIndex())
        roomy = self.size().expandedTo(_ROOMY) == self.size() and page is Page.POLAR
        trend, findings = page is Page.POLAR, roomy or page is Page.FINDINGS
        left = page in (Page.POLAR, Page.DESIGN)
        self.polar.setVisible(page is Page.POLAR)
        for control in (self.radius, self.stepper):
            control.setEnabled(page is Page.POLAR)
        self.design.setVisible(page is Page.DESIGN)
        self.trend.setVisible(trend)
        self.findings.setVisible(findings)
        self._grid.setColumnStretch(0, 4 * left)
        self._grid.setColumnStretch(1, 3 * (trend or findings))
        self._grid.setRowStretch(0, 2 * left)
        self._grid.setRowStretch(1, findings)
        self._refresh()

    def _show_radius(self) -> None:
        self.polar.show_radius(self.radius.currentData())

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        sounding, result = self._document.current, self._analysis.findings.azimuthal
        if sounding is None or not sounding.readings.is_azimuthal:
            result = None
        if self.polar.isVisible():
            self.polar.show_result(result)
        if self.design.isVisible():
            self.design.refresh()
        if self.trend.isVisible():
            self.trend.show_result(sounding or Sounding(""), result)
        if self.findings.isVisible():
            self._show_findings(sounding, result)
        hint = self._obstacle(sounding) if self.polar.isVisible() else ""
        if hint != self.hint.text():
            self.hint.say(hint)

    def _show_findings(self, sounding: Sounding | None, result: AzimuthalResult | None) -> None:
        if result is None:
            text = f"<p>{html.escape(self._obstacle(sounding) or self._why_no_result())}</p>"
        else:
            first, *others = (html.escape(str(each)) for each in summary(result))
            cautions = "".join(f"<li>{html.escape(str(each))}</li>" for each in result.warnings)
            text = (
                f"<p><b>{first}</b><br>{' '.join(others)}</p>"
                f'<ul style="margin-left: 14px; -qt-list-indent: 0">{cautions}</ul>'
            )
            if self._analysis.is_outdated("azimuthal"):
                text = f"<p><i>{self.tr('Outdated: being computed again…')}</i></p>{text}"
        if text != self._findings_html:
            self._findings_html = text
            self.findings.setHtml(text)

    def _why_no_result(self) -> str:
        if self._analysis.is_outdated("azimuthal"):
            return self.tr("Fitting anisotropic layers…")
        advice = self.tr("Choose Interpret to fit anisotropic layers and find the strike.")
        return self._analysis.refusals.get("azimuthal") or advice

    def _obstacle(self, sounding: Sounding | None) -> str:
        """Why these readings can give no strike; empty if they can."""
        if sounding is None or not sounding.readings.is_azimuthal:
            return self.tr("To find a fracture strike: Sounding > Repeat at Azimuths…")
        try:
            require_directions(sounding.readings)
        except InputError as error:
            return str(error)
        return ""
