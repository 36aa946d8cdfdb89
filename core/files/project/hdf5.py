"""Tables to and from the bytes of an HDF5 file. Nothing here touches the disk."""

import io
import re
from collections.abc import Mapping
from typing import Any

import h5py
import numpy as np
from numpy.typing import NDArray

from stratohm.core.data.limits import MAX_FILE_BYTES, MAX_SOUNDINGS
from stratohm.core.data.messages import Message
from stratohm.core.files.project.migrations import stored_schema, up_to_date
from stratohm.core.files.project.schema import (
    FLAG,
    FORMAT,
    INTEGER,
    REAL,
    SCHEMA,
    TEXT,
    VERSION,
    Field,
    Invalid,
    Kind,
    Schema,
    Tables,
    Unusable,
)
from stratohm.core.files.project.seal import DAMAGED, FOREIGN, TOO_LARGE

_CHUNK_ROWS = 16_384
# Any other filter is a plug-in, which HDF5 would load and run.
_BUILT_IN_FILTERS = {h5py.h5z.FILTER_FLETCHER32, h5py.h5z.FILTER_SHUFFLE, h5py.h5z.FILTER_DEFLATE}
_NUMPY_KINDS = {REAL: "fiu", INTEGER: "iu", FLAG: "biu"}
# HDF5 text is UTF-8 that ends at a NUL. What it cannot hold follows U+FFFF as four hex digits.
_UNSTORABLE = re.compile("[\0\ud800-\udfff\uffff]")
_ESCAPE = re.compile("\uffff([0-9a-f]{4})")


def write_tables(tables: Tables) -> bytes:
    image = io.BytesIO()
    # From this version of the layout on, HDF5 checksums its own indexes and headers.
    with h5py.File(image, "w", libver=("v110", "v110")) as file:
        file.attrs["format"] = np.bytes_(FORMAT)
        file.attrs["format_version"] = VERSION
        for name, columns in SCHEMA.items():
            group = file.create_group(name)
            for column, field in columns.items():
                values = tables[name][column]
                # Most sheets use few of the columns that there are.
                if not (name == "readings" and field.since > 1 and np.isnan(values).all()):
                    _write_column(group, column, field.kind, values)
    return image.getvalue()


def read_tables(image: bytes) -> Tables:
    """In the present version, whichever the file has. Raises `Unusable`.

    Every link, type and size is checked before any value is read.
    """
    try:
        with h5py.File(io.BytesIO(image), "r") as file:
            version = _version(file)
            schema = stored_schema(version)
            datasets = {name: _datasets(file, name, fields) for name, fields in schema.items()}
            _check_sizes(datasets, schema)
            stored = {
                name: {
                    column: _read_column(dataset, schema[name][column].kind)
                    for column, dataset in table.items()
                }
                for name, table in datasets.items()
            }
    except UnicodeDecodeError:
        raise Invalid(Message("project.not_utf8")) from None
    except (OSError, KeyError, ValueError, TypeError, RuntimeError, OverflowError, MemoryError):
        # h5py reports a fault in the file as any of these.
        raise Unusable(DAMAGED) from None
    return up_to_date(stored, version)


def _write_column(group: h5py.Group, column: str, kind: Kind, values: NDArray[Any]) -> None:
    if kind is TEXT:
        if _UNSTORABLE.search("".join(values)):
            escaped = [_UNSTORABLE.sub(lambda m: f"\uffff{ord(m[0]):04x}", text) for text in values]
            values = np.array(escaped, dtype=object)
        group.create_dataset(column, data=values, dtype=h5py.string_dtype())
    elif len(values):
        # Equal chunks, since a chunk takes its full room however little is in it.
        chunk = -(-len(values) // -(-len(values) // _CHUNK_ROWS))
        group.create_dataset(column, data=values, chunks=(chunk,), fletcher32=True)
    else:
        group.create_dataset(column, data=values)


def _read_column(dataset: h5py.Dataset, kind: Kind) -> NDArray[Any]:
    if kind is not TEXT:
        with np.errstate(all="ignore"):
            return np.asarray(dataset[()], dtype=kind.value)
    texts = [stored.decode() for stored in dataset[()].tolist()]
    if "\uffff" in "".join(texts):
        texts = [_ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) for text in texts]
    return np.array(texts, dtype=object)


def _version(file: h5py.File) -> int:
    name = file.attrs.get("format")
    if not isinstance(name, str | bytes) or name not in (FORMAT, FORMAT.encode()):
        raise Unusable(FOREIGN)
    version = file.attrs.get("format_version")
    if not isinstance(version, np.integer) or version < 1:
        raise Invalid(Message("project.bad_version"))
    if version > VERSION:
        raise Unusable(Message("project.newer", version=int(version), known=VERSION))
    return int(version)


def _datasets(file: h5py.File, name: str, fields: Mapping[str, Field]) -> dict[str, h5py.Dataset]:
    """A column with a default may be missing, and so may a table of none but those."""
    if all(field.default is not None for field in fields.values()) and not _has(file, name):
        return {}
    group = _member(file, name, name, h5py.Group)
    datasets = {}
    for column, field in fields.items():
        if field.default is None or _has(group, column):
            place = f"{name}/{column}"
            datasets[column] = _member(group, column, place, h5py.Dataset)
            _check_dataset(datasets[column], place, field.kind)
    if len({dataset.shape for dataset in datasets.values()}) > 1:
        raise Invalid(Message("project.ragged", table=name))
    return datasets


def _has(group: h5py.Group, name: str) -> bool:
    return bool(group.id.links.exists(name.encode()))


def _member(group: h5py.Group, name: str, place: str, expected: type) -> Any:
    if not _has(group, name):
        raise Invalid(Message("project.missing", place=place))
    if group.id.links.get_info(name.encode()).type != h5py.h5l.TYPE_HARD:
        raise Invalid(Message("project.link", place=place))
    # group[name] is slower: it asks the file for its mode each time.
    member = h5py.h5o.open(group.id, name.encode())
    if expected is h5py.Dataset and isinstance(member, h5py.h5d.DatasetID):
        return h5py.Dataset(member, readonly=True)
    if expected is h5py.Group and isinstance(member, h5py.h5g.GroupID):
        return h5py.Group(member)
    raise Invalid(Message("project.wrong_object", place=place, kind=expected.__name__.lower()))


def _check_dataset(dataset: h5py.Dataset, place: str, kind: Kind) -> None:
    # Storage comes first: even the shape of a virtual dataset can be looked up in other files.
    storage = dataset.id.get_create_plist()
    if storage.get_layout() == h5py.h5d.VIRTUAL or storage.get_external_count():
        raise Invalid(Message("project.external", place=place))
    filters = {storage.get_filter(index)[0] for index in range(storage.get_nfilters())}
    if not filters <= _BUILT_IN_FILTERS:
        raise Invalid(Message("project.packed", place=place))
    if kind is TEXT:
        right_type = h5py.check_string_dtype(dataset.dtype) is not None
    else:
        right_type = dataset.dtype.kind in _NUMPY_KINDS[kind]
    if not right_type or dataset.shape is None or len(dataset.shape) != 1:
        raise Invalid(Message("project.wrong_type", place=place, kind=kind.name.lower()))


def _check_sizes(datasets: dict[str, dict[str, h5py.Dataset]], schema: Schema) -> None:
    if datasets["soundings"]["key"].shape[0] > MAX_SOUNDINGS:
        raise Unusable(Message("project.many_soundings", most=MAX_SOUNDINGS))
    unpacked = sum(
        max(dataset.shape + (dataset.chunks or ()))
        * max(dataset.dtype.itemsize, np.dtype(schema[name][column].kind.value).itemsize)
        for name, table in datasets.items()
        for column, dataset in table.items()
    )
    if unpacked > MAX_FILE_BYTES:
        raise Unusable(Message("project.unpacked", cause=TOO_LARGE))
