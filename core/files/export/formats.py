"""The formats that soundings can be written in. The menu and the command line both list these."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.atomic import check_writable
from stratohm.core.files.export import ipi2win, spreadsheets, ves


def _one_file(soundings: Sequence[Sounding], path: Path) -> list[Path]:
    return [path]


@dataclass(frozen=True)
class ExportFormat:
    key: str
    title: str
    suffix: str
    writer: Callable[[Sequence[Sounding], Path, Progress], list[str]]
    paths: Callable[[Sequence[Sounding], Path], list[Path]] = _one_file
    """Every file that `write` would write."""

    def write(
        self, soundings: Sequence[Sounding], path: Path, progress: Progress = ignore_progress
    ) -> list[str]:
        """Returns notes on what was left out or assumed. Raises InputError if nothing fits."""
        check_writable(path)
        return self.writer(soundings, path, progress)


FORMATS = (
    ExportFormat("workbook", "Workbook of all tables", ".xlsx", spreadsheets.write_workbook),
    ExportFormat("readings", "Readings and residuals", ".csv", spreadsheets.write_readings),
    ExportFormat("models", "Models with ranges", ".csv", spreadsheets.write_models),
    ExportFormat("resampled", "Resampled curves", ".csv", spreadsheets.write_resampled),
    ExportFormat("azimuthal", "Azimuthal results", ".csv", spreadsheets.write_azimuthal),
    ExportFormat("ipi2win", "IPI2Win curves and models", ".dat", ipi2win.write, ipi2win.paths),
    ExportFormat("ves", "pyGIMLi soundings", ".ves", ves.write, ves.paths),
)
