"""Work that the user has to wait for, such as saving, without a frozen window."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

from PySide6.QtCore import QCoreApplication, QEventLoop
from PySide6.QtWidgets import QProgressDialog, QWidget

Result = TypeVar("Result")

_UNNOTICED_SECONDS = 0.4


def wait_for(parent: QWidget, label: str, work: Callable[[], Result]) -> Result:
    """The result of `work`, or its exception. Input waits meanwhile, and the window is redrawn."""
    with ThreadPoolExecutor(1, "stratohm-wait") as pool:
        future = pool.submit(work)
        if not wait([future], _UNNOTICED_SECONDS).done:
            dialog = QProgressDialog(label, "", 0, 0, parent)
            dialog.setCancelButton(None)
            dialog.setWindowTitle("Stratohm")
            dialog.setModal(True)
            dialog.show()
            while not wait([future], 0.03).done:
                QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            dialog.hide()
            dialog.deleteLater()
        return future.result()
