"""``.sdg`` files and a look-alike: a title, a code, pairs ended by two zeros, then a model."""

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.limits import MAX_LAYERS
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.files.reading.formats.data_file import Contents, DataFile
from stratohm.core.files.reading.formats.instrument import Records
from stratohm.core.files.reading.formats.lines import Lines, model_or_remark, numbers_in
from stratohm.core.files.reading.options import Role
from stratohm.core.files.reading.refusals import array_name

_CODES = {"1": Array.SCHLUMBERGER, "2": Array.WENNER}  # of the look-alike


def read(file: DataFile) -> Contents | None:
    first = file.first_lines
    # The meaning of the 2 in an .sdg is unknown; all that were seen are Schlumberger.
    is_sdg = first[2] == "2" and not any(map(numbers_in, first[:2]))
    if not (is_sdg or (first[1] in _CODES and not numbers_in(first[0]))) or file.options.columns:
        return None
    array = Array.SCHLUMBERGER if is_sdg else _CODES[first[1]]
    lines, records = Lines(file.start.text, 3 if is_sdg else 2), Records()
    for line in lines:
        pair = numbers_in(line.replace(",", " ")) if "." in line else numbers_in(line)
        if not pair or len(pair) != 2:
            return None
        if not any(pair):
            break
        records.add(lines.number, {Role.ARRAY: array, Role.SPACING: pair[0], Role.RHOA: pair[1]})
    else:
        return None
    if not is_sdg:
        # With more after the zeros, it is a plain table of several soundings.
        remark = Message(
            "assumed.array_code", code=first[1], array=array_name(array), flag="--array"
        )
        return None if any(map(numbers_in, lines)) else records.contents(remark)
    model, remarks = model_or_remark(lambda: _model(lines), file.path.name)
    return records.contents(*remarks, model=model)


def _model(lines: Lines) -> Model | None:
    layers = lines.count(MAX_LAYERS, Message("wanted.layer_count"))
    rows = [lines.row(2 - (at == layers - 1), Message("wanted.layers")) for at in range(layers)]
    return lines.model([row[0] for row in rows], [row[1] for row in rows[:-1]]) if layers else None
