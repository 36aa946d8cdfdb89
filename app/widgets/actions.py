"""Actions, each with a tooltip that names its shortcut."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QAbstractItemView, QApplication, QLineEdit, QToolBar, QWidget

from stratohm.app.icons import set_icon

Keys = str | QKeySequence.StandardKey

SECOND_KEYS = {
    "F4": "Ctrl+Shift+K",
    "F5": "Ctrl+I",
    "Shift+F5": "Ctrl+Shift+I",
    "F6": "Ctrl+J",
    "F7": "Ctrl+Shift+F",
    "F8": "Ctrl+Shift+B",
    "F9": "Ctrl+Shift+P",
    "F11": "Ctrl+Shift+W",
    "Ins": "Ctrl+=",
}
"""A laptop may have no Insert, and may need Fn for its F-keys."""


def make_action(
    parent: QObject,
    text: str,
    tip: str,
    slot: Callable[[], object],
    keys: Keys = "",
    icon_name: str = "",
) -> QAction:
    action = _described(parent, text, tip, keys, icon_name)
    action.triggered.connect(finish_typing)
    action.triggered.connect(lambda: slot())
    return action


def make_toggle(
    parent: QObject,
    text: str,
    tip: str,
    slot: Callable[[bool], object],
    checked: bool = False,
    icon_name: str = "",
    keys: Keys = "",
) -> QAction:
    """`slot` is called when the user toggles it, and not when the program does."""
    action = _described(parent, text, tip, keys, icon_name)
    action.setCheckable(True)
    action.setChecked(checked)

    def toggle() -> None:
        # Read first: storing what is being typed may set the tick back.
        wanted = action.isChecked()
        finish_typing()
        slot(wanted)

    action.triggered.connect(toggle)
    return action


def for_widget_only(widget: QWidget, *actions: QAction) -> None:
    """Let the shortcuts work only while `widget` has the focus."""
    for action in actions:
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        widget.addAction(action)


def small_toolbar(*actions: QAction) -> QToolBar:
    bar = QToolBar()
    bar.setIconSize(QSize(16, 16))
    bar.setContentsMargins(0, 0, 0, 0)
    bar.addActions(actions)
    return bar


def finish_typing() -> None:
    """Store what is being typed, so that a shortcut such as Save does not leave it out."""
    editor = QApplication.focusWidget()
    if not isinstance(editor, QLineEdit):
        return
    viewport = editor.parentWidget()
    if viewport and isinstance(view := viewport.parentWidget(), QAbstractItemView):
        view.setFocus()
    elif editor.isModified():
        editor.editingFinished.emit()


def _described(parent: QObject, text: str, tip: str, keys: Keys, icon_name: str) -> QAction:
    action = QAction(text, parent)
    if isinstance(keys, QKeySequence.StandardKey):
        action.setShortcuts(keys)
    else:
        action.setShortcuts([QKeySequence(each) for each in (keys, SECOND_KEYS.get(keys)) if each])
    shortcut = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    action.setToolTip(f"{tip} ({shortcut})" if shortcut else tip)
    action.setStatusTip(tip)
    if icon_name:
        set_icon(action, icon_name)
    return action
