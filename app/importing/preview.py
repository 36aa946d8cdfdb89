"""The dialog that shows how files were read, and lets the user correct it before they are added."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QListWidget,
    QProgressBar,
    QSplitter,
    QTabBar,
    QVBoxLayout,
    QWidget,
)

from stratohm.app.icons import icon
from stratohm.app.importing.choices import FileChoices
from stratohm.app.importing.outcome import Outcome
from stratohm.app.importing.question import QuestionBar
from stratohm.app.importing.sheet_view import SheetView
from stratohm.app.importing.sources import Source, Sources
from stratohm.app.theme import current_theme
from stratohm.app.widgets.text import Note, plain_menu_text, plain_tooltip
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.reading.options import AUTOMATIC, ReadOptions, Role
from stratohm.core.files.reading.reader import examine_file, examine_text
from stratohm.core.files.reading.soundings.workbooks import SheetReading


def preview_files(parent: QWidget, paths: Sequence[Path]) -> list[Sounding]:
    """The soundings that the user accepts; none if the dialog is cancelled."""
    return _run(parent, [Source(path.name, partial(examine_file, path)) for path in paths])


def preview_text(parent: QWidget, text: str) -> list[Sounding]:
    name = parent.tr("Pasted")
    return _run(parent, [Source(name, partial(examine_text, text, name))])


def _run(parent: QWidget, sources: list[Source]) -> list[Sounding]:
    if not sources:
        return []
    dialog = PreviewDialog(parent, sources)
    try:
        return dialog.sources.soundings if dialog.exec() else []
    finally:
        dialog.sources.shut_down()
        dialog.deleteLater()


class PreviewDialog(QDialog):
    def __init__(self, parent: QWidget, sources: Sequence[Source]) -> None:
        super().__init__(parent)
        self.sources = Sources(sources, self)
        self._accept_when_read = False
        self.files = QListWidget()
        self.files.addItems([source.name for source in sources])
        self.files.setCurrentRow(0)
        # The files of one survey differ at the end of their names.
        self.files.setTextElideMode(Qt.TextElideMode.ElideLeft)
        self.files.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.choices, self.sheet_view, self.outcome = FileChoices(), SheetView(), Outcome()
        self.tabs = QTabBar(expanding=False, shape=QTabBar.Shape.RoundedSouth)
        self.question, self.status = QuestionBar(), Note()
        self._bar = QProgressBar(textVisible=False)
        self._bar.setMaximumWidth(160)
        self._ticks = QTimer(self, interval=100)
        self._make_buttons()
        self._arrange()
        one, many = self.tr("Import {}"), self.tr("Import {} files")
        self.setWindowTitle(
            many.format(len(sources)) if sources[1:] else one.format(sources[0].name)
        )

        self.files.currentRowChanged.connect(self._show_source)
        self.tabs.currentChanged.connect(self._show_sheet)
        self.choices.changed.connect(self._read_again)
        self.sheet_view.column_chosen.connect(self._choose_column)
        self.question.answered.connect(self._answer)
        self.sheet_view.table.selectionModel().selectionChanged.connect(self._offer_cells)
        self.sources.changed.connect(self._source_changed)
        self._ticks.timeout.connect(self._show_progress)
        self._ticks.start()
        for index in range(len(sources)):
            self.sources.read(index, AUTOMATIC)
        self.import_button.setFocus()

    def accept(self) -> None:
        """Enter may come before the reading ends. It then holds, unless a file is refused."""
        self._accept_when_read = self.sources.is_busy
        if not self.sources.is_busy and self.sources.soundings:
            super().accept()

    @property
    def _source(self) -> Source:
        return self.sources.all[self.files.currentRow()]

    @property
    def _sheet(self) -> SheetReading | None:
        sheets = self._source.found.sheets if self._source.found else []
        return sheets[self.tabs.currentIndex()] if sheets else None

    def _make_buttons(self) -> None:
        roles = QDialogButtonBox.ButtonRole
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, self)
        self.import_button = self._buttons.addButton(self.tr("Import"), roles.AcceptRole)
        self.reset_button = self._buttons.addButton(self.tr("Re&set"), roles.ResetRole)
        self.reset_button.setToolTip(self.tr("Forget your choices for this file"))
        self.share_button = self._buttons.addButton(self.tr("Use for All &Files"), roles.ResetRole)
        self.share_button.setToolTip(self.tr("Read every file with your choices for this one"))
        self.share_button.setVisible(len(self.sources.all) > 1)
        self.cells_button = self._buttons.addButton(
            self.tr("Read &Only These Cells"), roles.ResetRole
        )
        self.cells_button.setToolTip(
            self.tr("Select the cells of one table, with its header, and pass over all others")
        )
        self.cells_button.clicked.connect(self._read_cells)
        for button in (self.reset_button, self.share_button, self.cells_button):
            button.setAutoDefault(False)
        self.import_button.setDefault(True)
        self.reset_button.clicked.connect(lambda: self._read_again(AUTOMATIC))
        self.share_button.clicked.connect(self._share_options)
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)

    def _arrange(self) -> None:
        middle = QWidget()
        column = QVBoxLayout(middle)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.choices)
        column.addWidget(self.question)
        column.addWidget(self.sheet_view, 1)
        column.addWidget(self.tabs)
        column.addStretch()
        splitter = QSplitter(childrenCollapsible=False, handleWidth=10)
        for widget in (self.files, middle, self.outcome):
            splitter.addWidget(widget)
        splitter.setSizes([200, 670, 370])
        splitter.setStretchFactor(1, 1)
        self.files.setVisible(len(self.sources.all) > 1)
        footer, layout = QHBoxLayout(), QVBoxLayout(self)
        footer.addWidget(self._bar)
        footer.addWidget(self.status, 1)
        footer.addStretch()
        footer.addWidget(self._buttons)
        layout.addWidget(splitter, 1)
        layout.addLayout(footer)
        room = self.screen().availableSize()
        self.resize(min(1260, room.width() - 40), min(660, room.height() - 60))

    def _read_again(self, options: ReadOptions) -> None:
        self._accept_when_read = False
        self.sources.read(self.files.currentRow(), options)

    def _choose_column(self, column: int, role: Role, unit: str | None) -> None:
        if sheet := self._sheet:
            self._read_again(self._source.choosing(sheet, column, Role(role), unit))

    def _answer(self, settled: ReadOptions) -> None:
        self._read_again(self._source.options.with_choices_of(settled))

    def _offer_cells(self) -> None:
        self.cells_button.setEnabled(self.sheet_view.selected_cells is not None)

    def _read_cells(self) -> None:
        if sheet := self._sheet:
            cells, name = self.sheet_view.selected_cells, sheet.grid.name or None
            self._read_again(replace(self._source.options, cells=cells, sheet=name))

    def _share_options(self) -> None:
        for index, source in enumerate(self.sources.all):
            if source is not self._source:
                self.sources.read(index, self._source.options)

    def _source_changed(self, index: int) -> None:
        source, item, theme = self.sources.all[index], self.files.item(index), current_theme()
        if source.found and not source.job:
            refusal = source.found.fault
            item.setIcon(
                icon("alert-circle", theme.error) if refusal else icon("check", theme.good)
            )
            item.setToolTip(plain_tooltip(str(refusal or source.name)))
            self._accept_when_read &= not refusal
        if source is self._source:
            # While it is read again, the last result stays in view.
            show = self._show_options if source.job and source.found else self._show_source
            show()
        self._show_status()
        if self._accept_when_read:
            self.accept()

    def _show_options(self) -> None:
        found, options = self._source.found, self._source.options
        is_workbook = bool(found and any(sheet.grid.name for sheet in found.sheets))
        self.choices.show_options(options, is_text=not is_workbook)
        for button in (self.reset_button, self.share_button):
            button.setEnabled(options != AUTOMATIC)

    def _show_source(self) -> None:
        found = self._source.found
        sheets = found.sheets if found else []
        self._show_options()
        self._show_tabs(sheets)
        self._show_sheet()
        self.outcome.show_soundings(self._source.soundings)
        self.question.show_fault(found.fault if found else None)
        if found and not (found.fault or sheets):
            self.question.message.say(self.tr("This format leaves no columns to choose."), "muted")

    def _show_tabs(self, sheets: list[SheetReading]) -> None:
        names = [plain_menu_text(sheet.grid.name) for sheet in sheets]
        if names != [self.tabs.tabText(index) for index in range(self.tabs.count())]:
            self.tabs.blockSignals(True)
            while self.tabs.count():
                self.tabs.removeTab(0)
            for name in names:
                self.tabs.addTab(name)
            ranks = [(each.is_at_fault, each.has_soundings) for each in sheets]
            self.tabs.setCurrentIndex(ranks.index(max(ranks)) if ranks else 0)
            self.tabs.blockSignals(False)
        self.tabs.setVisible(len(names) > 1)

    def _show_sheet(self) -> None:
        self.sheet_view.show_sheet(self._sheet)
        self.sheet_view.setVisible(self._sheet is not None)
        self._offer_cells()

    def _show_status(self) -> None:
        is_busy = self.sources.is_busy
        count = sum(len(source.soundings) for source in self.sources.all)
        refused = [each.name for each in self.sources.all if each.found and each.found.fault]

        self._bar.setVisible(is_busy)
        if not (is_busy or count) and self.import_button.hasFocus():
            self.sheet_view.table.setFocus()  # Else it falls to Cancel, which Enter would press.
        self.import_button.setEnabled(is_busy or count > 0)
        title = self.tr("Import {:,} Soundings").format(count)
        self.import_button.setText(title if count > 1 else self.tr("Import"))
        if is_busy:
            self.status.say(self.tr("Reading…"), "muted")
        elif refused and count:
            names = ", ".join([*refused[:3], "…"] if refused[3:] else refused)
            self.status.say(
                self.tr("Cannot be read, and will be left out: {}").format(names), "warning"
            )
        else:
            self.status.say("")

    def _show_progress(self) -> None:
        self._bar.setValue(round(100 * self.sources.fraction_done))
