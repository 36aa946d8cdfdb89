"""Files of which a project keeps a copy."""

from pathlib import Path

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.report_choices import Attachment
from stratohm.core.files.atomic import system_cause


def read_attachment(path: Path, most_megabytes: int) -> Attachment:
    """Raises `InputError` for a file that is unreadable, empty or larger than that."""
    name = str(path)
    try:
        size = path.stat().st_size
        if not path.is_file():
            raise InputError(Message("file.not_a_file", file=name))
        if size > most_megabytes * 1e6:
            raise InputError(
                Message("report.file_huge", file=name, size=size / 1e6, most=most_megabytes)
            )
        content = path.read_bytes()
    except OSError as error:
        raise InputError(Message("file.unreadable", file=name, cause=system_cause(error))) from None
    if not content:
        raise InputError(Message("report.file_empty", file=name))
    return Attachment(name, content)
