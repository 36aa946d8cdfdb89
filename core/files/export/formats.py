"""The formats that soundings can be written in. The menu and the command line both list these."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from stratohm.core.data.messages import Message
from stratohm.core.data.presentation import ENGLISH, presentation, presenting
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.atomic import check_writable
from stratohm.core.files.export import ipi2win, spreadsheets, ves


def _one_file(soundings: Sequence[Sounding], path: Path) -> list[Path]:
    return [path]


@dataclass(frozen=True)
class ExportFormat:
    key: str
    title: Message
    suffix: str
    writer: Callable[[Sequence[Sounding], Path, Progress], list[Message]]
    paths: Callable[[Sequence[Sounding], Path], list[Path]] = _one_file
    """Every file that `write` would write."""

    def write(
        self, soundings: Sequence[Sounding], path: Path, progress: Progress = ignore_progress
    ) -> list[Message]:
        """Returns notes on what was left out or assumed. Raises InputError if nothing fits."""
        check_writable(path)
        # Programs read these files, this one among them, so their headings never change.
        with presenting(presentation().in_language(ENGLISH)):
            return self.writer(soundings, path, progress)


FORMATS = (
    ExportFormat("workbook", Message("export.as_workbook"), ".xlsx", spreadsheets.write_workbook),
    ExportFormat("readings", Message("export.as_readings"), ".csv", spreadsheets.write_readings),
    ExportFormat("models", Message("export.as_models"), ".csv", spreadsheets.write_models),
    ExportFormat("resampled", Message("export.as_resampled"), ".csv", spreadsheets.write_resampled),
    ExportFormat("azimuthal", Message("export.as_azimuthal"), ".csv", spreadsheets.write_azimuthal),
    ExportFormat("ipi2win", Message("export.as_ipi2win"), ".dat", ipi2win.write, ipi2win.paths),
    ExportFormat("ves", Message("export.as_ves"), ".ves", ves.write, ves.paths),
)
