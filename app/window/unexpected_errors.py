"""What happens when the program itself is at fault: log it, show it, and offer to save a copy."""

import sys
import traceback
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from stratohm.app.widgets.dialogs import ask, show_refusal
from stratohm.app.window.recovery import data_folder
from stratohm.core.data.errors import InputError


class ErrorReporter(QObject):
    _raised = Signal(object)

    def __init__(self, window: QWidget, save_copy: Callable[[], object]) -> None:
        super().__init__(window)
        self._window, self._save_copy = window, save_copy
        self._seen: set[str] = set()
        self._showing = False
        self.log_path = data_folder() / "errors.log"
        # Queued, since the fault may lie in a paint event or in another thread.
        self._raised.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def report(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        """A `sys.excepthook`. A fault that repeats, as one in painting does, is told of once."""
        details = "".join(traceback.format_exception(kind, error, trace))
        if isinstance(error, InputError | KeyboardInterrupt):
            self._raised.emit(error)
        elif details not in self._seen:
            self._seen.add(details)
            self._log(details)
            self._raised.emit(error)

    def _log(self, details: str) -> None:
        if sys.stderr is not None:
            sys.stderr.write(details)
        with suppress(OSError):
            self.log_path.parent.mkdir(parents=True, exist_ok=True)
            with self.log_path.open("a", encoding="utf-8", errors="replace") as log:
                log.write(
                    f"{datetime.now().astimezone().isoformat(timespec='seconds')}\n{details}\n"
                )

    def _show(self, error: BaseException) -> None:
        if self._showing:
            return
        self._showing = True
        try:
            if isinstance(error, KeyboardInterrupt):
                self._window.close()
            elif isinstance(error, InputError):
                show_refusal(self._window, str(error))
            else:
                self._offer_copy(error)
        finally:
            self._showing = False

    def _offer_copy(self, error: BaseException) -> None:
        text = self.tr(
            "Something went wrong inside Stratohm. Your work is still open, but it is wise to "
            "save a copy and start again.\n\nThe details are in {}."
        ).format(self.log_path)
        details = "".join(traceback.format_exception(error))
        if ask(self._window, text, [self.tr("&Save a Copy…")], details) == 0:
            self._save_copy()
