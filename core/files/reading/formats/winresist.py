"""The ``.RST`` of WinResist: the array, a name, a model with its bounds, and the readings."""

from stratohm.core.data.limits import MAX_LAYERS
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.files.reading.formats.data_file import Contents, DataFile
from stratohm.core.files.reading.formats.instrument import Records
from stratohm.core.files.reading.formats.lines import Lines, model_or_remark
from stratohm.core.files.reading.options import Role
from stratohm.core.files.reading.refusals import array_question
from stratohm.core.files.reading.words.vocabulary import arrays_named


def read(file: DataFile) -> Contents | None:
    if not file.first_lines[3].startswith("Thick+Res"):
        return None
    title, name = file.first_lines[:2]
    if len(arrays_named(title)) != 1 and not file.options.array:
        raise array_question(Message("question.array_word", word=title[:40]))
    model, remarks = model_or_remark(lambda: _model(Lines(file.start.text, 2)), file.path.name)
    lines, records = Lines(file.start.text, 4), Records()
    any(line.startswith("Raw Dist") for line in lines)
    for _ in lines:
        # The other columns have the repeats averaged, and a weight.
        spacing, rhoa = lines.this_row(2, Message("wanted.readings"))[:2]
        records.add(
            lines.number,
            {Role.STATION: name, Role.ARRAY: title, Role.SPACING: spacing, Role.RHOA: rhoa},
        )
    return records.contents(*file.start.remarks, *remarks, model=model)


def _model(lines: Lines) -> Model | None:
    layers = lines.count(MAX_LAYERS, Message("wanted.layer_count"))
    lines.skip()
    values = [lines.row(1, Message("wanted.layers"))[0] for _ in range(2 * layers - 1)]
    return lines.model(values[layers - 1 :], values[: layers - 1]) if layers else None
