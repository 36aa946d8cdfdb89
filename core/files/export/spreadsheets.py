"""Writing the tables, one to a CSV file or all to a workbook."""

from collections.abc import Sequence
from pathlib import Path

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.progress import Progress, part_of
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.atomic import write_atomically
from stratohm.core.files.export.azimuthal_table import azimuthal_table
from stratohm.core.files.export.model_table import model_table
from stratohm.core.files.export.omissions import left_out
from stratohm.core.files.export.readings_tables import readings_table, resampled_table
from stratohm.core.files.export.text_tables import TextTable, csv_bytes, xlsx_bytes


def write_workbook(soundings: Sequence[Sounding], path: Path, progress: Progress) -> list[Message]:
    notes: list[Message] = []
    tables = [
        readings_table(soundings),
        model_table(soundings, notes, part_of(progress, 0, 2)),
        resampled_table(soundings),
        azimuthal_table(soundings, notes, part_of(progress, 1, 2)),
    ]
    if not any(table.rows for table in tables):
        raise InputError(Message("export.nothing"))
    write_atomically(path, xlsx_bytes([table for table in tables if table.rows]))
    return notes


def write_readings(soundings: Sequence[Sounding], path: Path, progress: Progress) -> list[Message]:
    _write(readings_table(soundings), path, Message("export.nothing_read"))
    return left_out(
        [each for each in soundings if not len(each.readings)], Message("export.no_readings")
    )


def write_resampled(soundings: Sequence[Sounding], path: Path, progress: Progress) -> list[Message]:
    _write(resampled_table(soundings), path, Message("export.nothing_to_resample"))
    azimuthal = [each for each in soundings if each.readings.is_azimuthal]
    empty = [each for each in soundings if not each.readings.used.any()]
    return left_out(azimuthal, Message("export.several_azimuths")) + left_out(
        empty, Message("export.none_in_use")
    )


def write_models(soundings: Sequence[Sounding], path: Path, progress: Progress) -> list[Message]:
    notes = left_out([each for each in soundings if not each.model], Message("export.no_model"))
    _write(model_table(soundings, notes, progress), path, Message("export.nothing_interpreted"))
    return notes


def write_azimuthal(soundings: Sequence[Sounding], path: Path, progress: Progress) -> list[Message]:
    notes: list[Message] = []
    table = azimuthal_table(soundings, notes, progress)
    _write(table, path, notes[0] if notes else Message("export.nothing_azimuthal"))
    return notes


def _write(table: TextTable, path: Path, if_empty: Message) -> None:
    if not table.rows:
        raise InputError(if_empty)
    write_atomically(path, csv_bytes(table))
