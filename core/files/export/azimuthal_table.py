"""The table of azimuthal results: each spacing's ellipse, beside the layered fit's findings."""

from collections.abc import Sequence

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.parallel import results_of
from stratohm.core.data.progress import Progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.export.model_table import range_ends
from stratohm.core.files.export.readings_tables import NAMING, spacing_header
from stratohm.core.files.export.text_tables import TextTable, Value
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult
from stratohm.core.interpretation.azimuthal.survey import interpret_azimuthal

_ELLIPSE = ("Long axis (°)", "Long axis ±, 90 % (°)", "Ratio", "Ratio ±, 90 %")
_FIT = (
    "Significant",
    "Strike (°)",
    "Strike ±, 90 % (°)",
    "Anisotropy N",
    "N low, 90 %",
    "N high, 90 %",
    "Depth to the layer ({:length})",
    "Depth low, 90 % ({:length})",
    "Depth high, 90 % ({:length})",
    "Fracture porosity (%)",
    "RMS (%)",
    "Isotropic RMS (%)",
    "Cautions",
    "Finding",
    "Direction (°)",
)


def azimuthal_table(
    soundings: Sequence[Sounding], notes: list[Message], progress: Progress
) -> TextTable:
    surveys = [(n, each) for n, each in enumerate(soundings, 1) if each.readings.is_azimuthal]
    results = results_of(_result_or_cause, [each for _, each in surveys], progress)
    rows: list[list[Value]] = []
    for (number, sounding), result in zip(surveys, results, strict=True):
        if not isinstance(result, AzimuthalResult):
            notes.append(Message("export.no_azimuthal", name=sounding.name, cause=result))
            continue
        ellipses: list[list[Value]] = [
            [each.spacing, each.long_axis, each.long_axis_error, each.ratio, each.ratio_error]
            for each in result.ellipses
        ]
        for ellipse in ellipses or [[None] * 5]:
            rows.append([number, sounding.name, *ellipse, *_findings(result)])
    header = [*NAMING, spacing_header([each for _, each in surveys]), *_ELLIPSE, *_FIT]
    return TextTable("Azimuthal", header, rows).in_units()


def _result_or_cause(sounding: Sounding, progress: Progress) -> AzimuthalResult | Message | str:
    try:
        return interpret_azimuthal(sounding, progress)
    except InputError as error:
        return error.message


def _findings(result: AzimuthalResult) -> list[Value]:
    return [
        "yes" if result.significant else "no",
        result.strike,
        result.strike_error,
        result.anisotropy,
        *(range_ends(*result.anisotropy_range) if result.anisotropy_range else [None, None]),
        result.depth,
        *(range_ends(*result.depth_range) if result.depth_range else [None, None]),
        None if result.porosity is None else 100 * result.porosity,
        result.rms_percent,
        result.isotropic_rms_percent,
        " ".join(map(str, result.warnings)),
        str(result.finding),
        result.direction,
    ]
