"""The three pages of the report's dialog. Each gives its fields by their names in the project."""

import datetime
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QLocale, QSize, Qt, Signal
from PySide6.QtGui import QImage, QPixmap
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QListWidget,
    QPlainTextEdit,
    QPushButton,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from stratohm.app.report.logo import logo_image, read_logo
from stratohm.app.report.wording import default_title, long_date
from stratohm.app.widgets.dialogs import ask_open_paths
from stratohm.app.widgets.text import Note
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.project import Project
from stratohm.core.data.report_choices import Attachment, PageSize, ReportChoices

_THUMBNAIL = QSize(200, 90)
_LETTER_COUNTRIES = (QLocale.Country.UnitedStates, QLocale.Country.Canada)


class AttachmentField(QWidget):
    """A file that is refused leaves the one before it in place."""

    changed = Signal()

    def __init__(
        self, attachment: Attachment, read: Callable[[Path], Attachment], title: str, kinds: str
    ) -> None:
        super().__init__()
        self._read, self._title, self._kinds = read, title, kinds
        self.choose = QPushButton(self.tr("Choose…"), autoDefault=False)
        self.remove = QPushButton(self.tr("Remove"), autoDefault=False)
        self.name, self.refusal = Note(tone="text"), Note(tone="error")
        self.choose.clicked.connect(self._ask)
        self.remove.clicked.connect(lambda: self._hold(Attachment()))
        self.setFocusProxy(self.choose)
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for column, widget in enumerate((self.choose, self.remove, self.name)):
            layout.addWidget(widget, 0, column)
        layout.addWidget(self.refusal, 1, 0, 1, 3)
        layout.setColumnStretch(2, 1)
        self._hold(attachment)

    def _ask(self) -> None:
        for path in ask_open_paths(self, self._title, [self._kinds, self.tr("All files (*)")])[:1]:
            try:
                self._hold(self._read(path))
            except InputError as error:
                self.refusal.say(str(error))

    def _hold(self, attachment: Attachment) -> None:
        self.attachment = attachment
        self.name.say(attachment.name)
        self.refusal.say("")
        self.remove.setEnabled(bool(attachment))
        self.changed.emit()


class CoverPage(QWidget):
    def __init__(self, project: Project) -> None:
        super().__init__()
        choices = project.report
        self.title = QLineEdit(project.title, placeholderText=default_title())
        self.client, self.place = QLineEdit(project.client), QLineEdit(choices.place)
        self.author, self.firm = QLineEdit(project.author), QLineEdit(choices.firm)
        self.date = QLineEdit(choices.date, placeholderText=long_date(datetime.date.today()))
        kinds = self.tr("Pictures (*.png *.jpg *.jpeg *.bmp)")
        self.logo = AttachmentField(choices.logo, read_logo, self.tr("Choose a logo"), kinds)
        self._thumbnail = QLabel()
        form = QFormLayout(self)
        form.addRow(self.tr("&Title:"), self.title)
        form.addRow(self.tr("C&lient:"), self.client)
        form.addRow(self.tr("Plac&e:"), self.place)
        form.addRow(self.tr("&Author:"), self.author)
        form.addRow(self.tr("&Firm:"), self.firm)
        form.addRow(self.tr("&Date:"), self.date)
        form.addRow(self.tr("Lo&go:"), self.logo)
        form.addRow("", self._thumbnail)
        self.logo.changed.connect(self._show_logo)
        self._show_logo()

    def title_block(self) -> dict[str, Any]:
        return self._texts("title", "client", "author")

    def choices(self) -> dict[str, Any]:
        return self._texts("place", "firm", "date") | {"logo": self.logo.attachment}

    def _texts(self, *names: str) -> dict[str, Any]:
        return {name: getattr(self, name).text().strip() for name in names}

    def _show_logo(self) -> None:
        try:
            image = logo_image(self.logo.attachment)
        except InputError as error:
            image = QImage()
            self.logo.refusal.say(str(error))
        if not image.isNull():
            ratio, smooth = self.devicePixelRatioF(), Qt.TransformationMode.SmoothTransformation
            image = image.scaled(_THUMBNAIL * ratio, Qt.AspectRatioMode.KeepAspectRatio, smooth)
            image.setDevicePixelRatio(ratio)
        self._thumbnail.setPixmap(QPixmap.fromImage(image))


class TextPage(QWidget):
    def __init__(self, project: Project) -> None:
        super().__init__()
        parts = {
            "summary": (self.tr("Summary"), self.tr("A few lines of your own for the summary.")),
            "introduction": (self.tr("Introduction"), self.tr("Who asked for what, and why.")),
            "setting": (self.tr("Setting"), self.tr("The geology and the groundwater.")),
            "field_work": (
                self.tr("Field work"),
                self.tr("The instrument, the crew, and why each point was chosen."),
            ),
            "conclusions": (
                self.tr("Conclusions"),
                self.tr("Your own conclusions, which come ahead of the program's."),
            ),
        }
        self.parts, stack = QListWidget(), QStackedWidget()
        self.parts.setAccessibleName(self.tr("Part of the report"))
        self.editors: dict[str, QPlainTextEdit] = {}
        for name, (title, hint) in parts.items():
            editor = QPlainTextEdit(getattr(project.report, name), placeholderText=hint)
            editor.setTabChangesFocus(True)
            editor.setAccessibleName(title)
            self.editors[name] = editor
            self.parts.addItem(title)
            stack.addWidget(editor)
        self.parts.currentRowChanged.connect(stack.setCurrentIndex)
        self.parts.itemClicked.connect(lambda: (stack.currentWidget() or stack).setFocus())
        self.parts.setCurrentRow(0)
        self.parts.setFixedWidth(self.parts.sizeHintForColumn(0) + 30)
        row = QHBoxLayout()
        row.addWidget(self.parts)
        row.addWidget(stack)
        layout = QVBoxLayout(self)
        layout.addLayout(row)
        hint = self.tr(
            "Each line is a paragraph, and one that starts with a dash is an item of a list. "
            "What you leave empty is left out."
        )
        layout.addWidget(Note(hint))

    def choices(self) -> dict[str, Any]:
        # The editor's plain text turns a no-break space into an ordinary one, and French needs it.
        return {
            name: editor.document().toRawText().replace("\u2029", "\n")
            for name, editor in self.editors.items()
            if editor.document().isModified()
        }


class LayoutPage(QWidget):
    def __init__(self, project: Project) -> None:
        super().__init__()
        choices = project.report
        self._usual = PageSize.LETTER if QLocale().territory() in _LETTER_COUNTRIES else PageSize.A4
        self.page_size = QComboBox()
        self.page_size.addItems([PageSize.A4, PageSize.LETTER])
        self.page_size.setCurrentText(choices.page_size or self._usual)
        kinds = self.tr("Word files (*.docx *.dotx)")
        title = self.tr("Choose your firm's Word file")
        self.template = AttachmentField(choices.template, _read_template, title, kinds)
        self.switches = {
            name: QCheckBox(text)
            for name, text in {
                "landscape_sections": self.tr("Each section fills a &landscape page"),
                "one_scale": self.tr("All curves share one &scale"),
                "monochrome": self.tr("&Black and white"),
                "appendix": self.tr("The &readings"),
                "import_notes": self.tr("With the import &notes and working remarks"),
                "soil": self.tr("Give the s&oil at each, unless the project is about drilling"),
            }.items()
        }
        for name, switch in self.switches.items():
            switch.setChecked(getattr(choices, name))
        landscape, one_scale, monochrome, appendix, notes, soil = self.switches.values()
        notes.setEnabled(choices.appendix)
        appendix.toggled.connect(notes.setEnabled)
        template_hint = self.tr(
            "A Word report takes this file's page, styles, header and footer, and none of its text."
        )
        figure_hint = self.tr(
            "For the limits, title or size of a kind of figure, right-click it in the window and "
            "choose Figure Options."
        )
        form = QFormLayout(self)
        form.addRow(self.tr("P&age size:"), self.page_size)
        form.addRow(self.tr("&Template:"), self.template)
        form.addRow("", Note(template_hint))
        form.addRow(self.tr("Figures:"), landscape)
        for widget in (one_scale, monochrome, Note(figure_hint)):
            form.addRow("", widget)
        form.addRow(self.tr("Appendix:"), appendix)
        form.addRow("", notes)
        if any(each.readings.array is Array.WENNER for each in project.soundings):
            form.addRow(self.tr("Wenner soundings:"), soil)

    def choices(self) -> dict[str, Any]:
        switches = {name: switch.isChecked() for name, switch in self.switches.items()}
        return switches | {"template": self.template.attachment}

    def settled(self, choices: ReportChoices, is_written: bool) -> ReportChoices:
        """With the page size. The region's own is no edit until a report is written on it."""
        size = PageSize(self.page_size.currentText())
        is_implied = size is self._usual and (size is PageSize.A4 or not is_written)
        return choices if is_implied and not choices.page_size else replace(choices, page_size=size)


def _read_template(path: Path) -> Attachment:
    # python-docx is slow to import.
    from stratohm.app.report.template import read_template

    return read_template(path)
