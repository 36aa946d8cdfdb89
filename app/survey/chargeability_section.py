"""The section with each layer coloured by its chargeability."""

from stratohm.app.survey.colours import ColourScale
from stratohm.app.survey.section_plot import SectionPlot
from stratohm.core.data.arrays import Floats
from stratohm.core.data.chargeability import ChargeabilityUnit
from stratohm.core.interpretation.survey.line import Line
from stratohm.core.interpretation.survey.section import Panel


def common_unit(line: Line) -> ChargeabilityUnit | None:
    """None unless every model has chargeability, in units that convert to one."""
    units = {
        each.readings.chargeability_unit.standard if each.model.has_ip else None
        for each in line.stations
        if each.model
    }
    return units.pop() if len(units) == 1 else None


class ChargeabilitySection(SectionPlot):
    """Of a line that has a `common_unit`."""

    def values_of(self, panel: Panel) -> Floats:
        assert self.line
        unit = self.line.stations[panel.station].readings.chargeability_unit
        return panel.model.chargeability * unit.to_standard

    def scale_for(self, values: Floats) -> ColourScale:
        assert self.line
        label = self.tr("Chargeability ({unit})").format(unit=common_unit(self.line))
        return ColourScale.covering(values, label, log=False)
