"""A soil study as texts. The command prints them too, with no Qt."""

from stratohm.core.data.measures import LENGTH, PLAIN, RESISTIVITY, Measure
from stratohm.core.data.messages import Message
from stratohm.core.interpretation.soil.corrosivity import SCALE
from stratohm.core.interpretation.soil.study import SoilStudy


def two_layer_sentences(study: SoilStudy) -> list[Message]:
    if (soil := study.two_layers) is None:
        return []
    upper, lower, thickness = soil.values
    said = Message(
        "soil.two_layers",
        upper=upper,
        lower=lower,
        thickness=thickness,
        k=soil.reflection,
        rms=soil.rms_percent,
    )
    if study.objections or not soil.is_resolved:
        return [said]
    upper_span, lower_span, span = (
        measure.with_symbol(each.text(measure))
        for each, measure in zip(soil.ranges, (RESISTIVITY, RESISTIVITY, LENGTH), strict=True)
    )
    return [said, Message("soil.ranges", upper=upper_span, lower=lower_span, thickness=span)]


def slice_table(study: SoilStudy) -> dict[str, list[str]]:
    """By heading: the Barnes layers beside the fitted ones, and the class of the fitted."""
    slices = study.barnes
    fitted = [study.fitted_resistivity(each.top, each.base) for each in slices]
    barnes = (each.resistivity for each in slices)
    return {
        _heading("top", LENGTH): [LENGTH.number(each.top) for each in slices],
        _heading("base", LENGTH): [LENGTH.number(each.base) for each in slices],
        _heading("barnes", RESISTIVITY): [RESISTIVITY.number(v) if v else "–" for v in barnes],
        _heading("fitted", RESISTIVITY): list(map(RESISTIVITY.number, fitted)),
        _heading("kind"): [str(SCALE.class_of(each).words) for each in fitted],
    }


def _heading(code: str, measure: Measure = PLAIN) -> str:
    return measure.heading(str(Message(f"soil.heading_{code}")))
