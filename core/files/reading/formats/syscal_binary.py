"""The ``.bin`` memory dump of an IRIS Syscal: little-endian and unpadded."""

import struct

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.files.reading.formats.data_file import Contents, DataFile
from stratohm.core.files.reading.formats.instrument import Records
from stratohm.core.files.reading.grid.cells import Cell
from stratohm.core.files.reading.options import Role

_START = struct.Struct("<IB1024x")  # version, model, comment
# Variant; x, y and z of A, B, M and N; SP, V, I, ρa, chargeability, scatter; name; position.
_RECORD = struct.Struct("<2xh12x12f6f164x12s2f32x")
_VERSION, _MODELS, _VARIANT = 0x80000002, (8, 9), 3


def read(file: DataFile) -> Contents | None:
    if file.head[1:4] != b"\0\0\x80" or len(file.head) < _START.size:
        return None
    version, model = _START.unpack_from(file.head)
    if version != _VERSION or model not in _MODELS:
        raise InputError(Message("format.syscal_version"))
    body, records = file.head[_START.size :], Records()
    whole = len(body) - len(body) % _RECORD.size
    for number, (variant, *stored) in enumerate(_RECORD.iter_unpack(body[:whole]), 1):
        if variant != _VARIANT:
            raise InputError(Message("format.syscal_version"))
        name = stored.pop(18).partition(b"\0")[0].decode("cp1252", "replace").strip()
        # Seven digits are all that single precision holds.
        numbers = [float(f"{value:.7g}") for value in stored]
        roles = (Role.VOLTAGE, Role.CURRENT, Role.RHOA, Role.CHARGEABILITY, Role.ERROR)
        values: dict[Role, Cell] = dict(
            zip((*roles, Role.LATITUDE, Role.LONGITUDE), numbers[13:], strict=True)
        )
        records.add(number, values | {Role.STATION: name}, [numbers[at:12:4] for at in range(4)])
    is_cut = whole < len(body)
    return records.contents(*[Message("unused.cut_record")] * is_cut)
