"""Paints a layer's value with its lock and its range."""

from functools import cache, lru_cache

from PySide6.QtCore import QAbstractItemModel, QEvent, QRect, QSize, Qt, Signal
from PySide6.QtGui import QFont, QFontMetricsF, QMouseEvent, QPainter, QPixmap
from PySide6.QtWidgets import (
    QAbstractItemView,
    QCompleter,
    QLineEdit,
    QStyleOptionViewItem,
    QWidget,
)

from stratohm.app.icons import icon
from stratohm.app.model.layer_rows import EXISTS, LABEL, LayerRows, ValueCell
from stratohm.app.plots.canvas import pen
from stratohm.app.theme import Theme, current_theme, translucent
from stratohm.app.widgets.tables import RIGHT, Index, TypingDelegate

_ICON = 13
_pen = cache(pen)


class ValueDelegate(TypingDelegate):
    lock_clicked = Signal(int, int)

    def __init__(self, rows: LayerRows, table: QAbstractItemView) -> None:
        super().__init__(table)
        self._rows, self._table = rows, table

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        if (column := index.column()) == LABEL:
            super().paint(painter, option, index)
            return
        # Each is asked for once: a drag paints every cell on every frame.
        theme, rect, font, ranges = current_theme(), option.rect, option.font, self._rows.ranges
        if column == EXISTS:
            if text := ranges.probability_text(row := index.row()):
                colour = theme.warning if ranges.is_doubtful(row) else theme.muted
                self._paint_small(painter, font, rect.adjusted(0, 0, -4, 0), text, colour)
            return
        cell = self._rows.cell(index)
        # `option.state` would load QStyle, which the window starts more quickly without.
        if self._table.selectionModel().isSelected(index):
            painter.fillRect(rect, option.palette.base())
            painter.fillRect(rect, translucent(option.palette.highlight().color(), 0.25))
        if cell is None:
            return
        ratio, (top, bottom) = self._table.devicePixelRatioF(), _halves(rect)
        lock = (
            ("lock", theme.text)
            if cell.constraint.locked
            else ("lock-open-variant-outline", theme.muted)
        )
        left, middle = rect.left() + 3, top.center().y() - _ICON // 2
        painter.drawPixmap(left, middle, _pixmap(*lock, ratio))
        if mark := _mark(cell, theme):
            painter.drawPixmap(left + _ICON + 1, middle, _pixmap(*mark, ratio))
        painter.setFont(font)
        painter.setPen(_pen(theme.warning if cell.on_bound or cell.borrowed else theme.text))
        painter.drawText(top, RIGHT, cell.measure.number(cell.value))
        if cell.range_text:
            colour = theme.warning if cell.widened else theme.muted
            self._paint_small(painter, font, bottom, cell.range_text, colour)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor = super().createEditor(parent, option, index)
        if index.column() == LABEL and isinstance(editor, QLineEdit) and self._rows.unit_names:
            completer = QCompleter(self._rows.unit_names, editor)
            completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
            editor.setCompleter(completer)
        return editor

    def _paint_small(
        self, painter: QPainter, font: QFont, room: QRect, text: str, colour: str
    ) -> None:
        """Smaller still where it must be: a range that lost a digit would be another range."""
        is_struck = self._rows.ranges_outdated
        painter.setFont(_small_font(font.toString(), len(text), room.width(), is_struck))
        painter.setPen(_pen(colour))
        painter.drawText(room, RIGHT, text)

    def editorEvent(
        self, event: QEvent, model: QAbstractItemModel, option: QStyleOptionViewItem, index: Index
    ) -> bool:
        if not isinstance(event, QMouseEvent) or self._rows.cell(index) is None:
            return False
        on_lock = event.position().x() < option.rect.left() + _ICON + 6
        released = event.type() == QEvent.Type.MouseButtonRelease
        if on_lock and released and event.button() == Qt.MouseButton.LeftButton:
            self.lock_clicked.emit(index.row(), index.column())
        return on_lock and event.type() != QEvent.Type.MouseButtonPress


def _mark(cell: ValueCell, theme: Theme) -> tuple[str, str] | None:
    """The icon beside the lock, and its colour."""
    if cell.on_bound:
        return "arrow-collapse-right", theme.warning
    if cell.borrowed:
        return "link-variant", theme.warning
    return ("arrow-expand-horizontal", theme.muted) if cell.bounded else None


@lru_cache(maxsize=64)
def _small_font(description: str, characters: int, width: int, is_struck: bool) -> QFont:
    small = QFont()
    small.fromString(description)
    fitting = width / QFontMetricsF(small).horizontalAdvance("0" * characters)
    small.setPointSizeF(max(min(0.88, fitting), 0.3) * small.pointSizeF())
    small.setStrikeOut(is_struck)
    return small


def _halves(rect: QRect) -> tuple[QRect, QRect]:
    """The value keeps its place whether or not a range stands beneath it."""
    half = rect.height() // 2
    return rect.adjusted(0, 1, -5, -half + 1), rect.adjusted(0, half, -5, -1)


@cache
def _pixmap(name: str, colour: str, ratio: float) -> QPixmap:
    return icon(name, colour).pixmap(QSize(_ICON, _ICON), ratio)
