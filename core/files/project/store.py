"""Saving and opening projects. h5py is imported only then, to keep start-up short."""

import gc
import hashlib
import os
from collections.abc import Iterator
from contextlib import contextmanager
from os import PathLike
from pathlib import Path

from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_FILE_BYTES
from stratohm.core.data.messages import Message
from stratohm.core.data.project import Project
from stratohm.core.files.atomic import system_cause, write_atomically
from stratohm.core.files.project import seal
from stratohm.core.files.project.assemble import assemble
from stratohm.core.files.project.flatten import flatten
from stratohm.core.files.project.schema import Unusable
from stratohm.core.files.project.value_checks import check_values


def save_project(project: Project, path: str | PathLike[str]) -> None:
    """Raises `InputError`, and then a file that was there is as it was."""
    data = project_to_bytes(project)
    if len(data) > MAX_FILE_BYTES:
        raise InputError(
            Message("project.too_large_to_save", file=os.fspath(path), cause=seal.TOO_LARGE)
        )
    write_atomically(path, data)


def load_project(path: str | PathLike[str]) -> Project:
    """Raises `InputError` with one sentence for any file that is not a whole, valid project."""
    name, file = os.fspath(path), Path(path)
    try:
        status = file.stat()
        if not file.is_file():
            raise InputError(Message("file.not_a_file", file=name))
        if status.st_size > MAX_FILE_BYTES:
            raise InputError(Message("project.refused", file=name, cause=seal.TOO_LARGE))
        data = file.read_bytes()
    except OSError as error:
        raise InputError(Message("file.unreadable", file=name, cause=system_cause(error))) from None
    return project_from_bytes(data, name)


def is_project(path: str | PathLike[str]) -> bool:
    """Whether the contents make this a file for `load_project`, be it only to say what is wrong."""
    try:
        if not Path(path).is_file():
            return False
        with Path(path).open("rb") as file:
            if file.read(len(seal.SIGNATURE)) == seal.SIGNATURE:
                return True
            file.seek(-seal.SEAL_BYTES, os.SEEK_END)
            return file.read().startswith(seal.MARK)
    except OSError:
        return False


def fingerprint(path: str | PathLike[str]) -> bytes | None:
    """A value that changes with the file's contents, and only then; None if it cannot be read."""
    try:
        if not Path(path).is_file():
            return None
        with Path(path).open("rb") as file:
            return hashlib.file_digest(file, "sha256").digest()
    except OSError:
        return None


def project_to_bytes(project: Project) -> bytes:
    from stratohm.core.files.project.hdf5 import write_tables

    return seal.sealed(write_tables(flatten(project)))


def project_from_bytes(data: bytes, name: Message | str) -> Project:
    """`name` is what the data are called in an error."""
    from stratohm.core.files.project.hdf5 import read_tables
    from stratohm.core.files.project.trial import hdf5_survives

    try:
        edited = not seal.is_sealed(data)
        if edited and not hdf5_survives(data):
            raise Unusable(seal.DAMAGED)
        tables = read_tables(data)
        with _collector_paused():
            project = assemble(tables)
        # What Stratohm itself saved always opens: no odd value may lock a user out of the readings.
        if edited:
            check_values(tables)
    except Unusable as refusal:
        raise InputError(Message("project.refused", file=name, cause=refusal.cause)) from None
    return project


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A project has no cycles, and searching its many new objects for some doubles the time."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()
