"""How much of a column the readings bear out."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from stratohm.core.data.geology import Role
from stratohm.core.data.model import Quantity
from stratohm.core.data.model_edits import remove
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.findings import Findings
from stratohm.core.interpretation.geology.column import Bed, Column
from stratohm.core.interpretation.lateral.borrowed import borrowed_boundaries
from stratohm.core.interpretation.probable.ground import Depth


@dataclass(frozen=True, eq=False)
class StationGround:
    """A station's column with its findings. Those that are not known yet limit nothing."""

    sounding: Sounding
    column: Column
    findings: Findings

    @cached_property
    def seen(self) -> float:
        """The depth in metres below which the readings say nothing."""
        appraisal, ground = self.findings.appraisal, self.findings.ground
        limits = [math.inf]
        if appraisal and appraisal.depth_of_investigation:
            limits.append(appraisal.depth_of_investigation)
        if ground:
            limits.append(ground.reach)
        elif (readings := self.sounding.readings).used.any():
            limits.append(float(readings.spacing[readings.used].max()))
        return min(limits)

    @cached_property
    def beds(self) -> tuple[Bed, ...]:
        """Those whose tops are measured here, or locked. The last is endless."""
        model, beds = self.column.model, self.column.beds
        borrowed = borrowed_boundaries(self.sounding, model)
        known = [
            index + 1
            for index, layer in enumerate(model.layers[:-1])
            if layer.constraint(Quantity.DEPTH).locked
            or (beds[index].base <= self.seen and index not in borrowed)
        ]
        last = max(known, default=0)
        return (*beds[:last], replace(beds[last], base=math.inf))

    @property
    def bedrock(self) -> int | None:
        """The index of the first bed of bedrock; None if that is not reached."""
        index = self.column.bedrock
        return index if index is not None and index < len(self.beds) else None

    @cached_property
    def bedrock_depth(self) -> Depth | None:
        """None if it is not reached, or there is no probable ground."""
        return None if self.bedrock is None else self.top_of(self.bedrock)

    def top_of(self, index: int) -> Depth | None:
        """The range of a bed's top from the probable ground, if there is one.

        A fit draws a graded boundary as a flight of steps, and the readings place none of them. So
        the steps that lead up, or down, to the bed are taken as one boundary.
        """
        if index == 0:
            return Depth(0.0, 0.0, 0.0, 1.0)
        if self.findings.ground is None:
            return None
        model = self.column.model
        while index > 1 and _is_step(model.resistivity[index - 2 : index + 1].tolist()):
            if self.column.beds[index - 2].unit.role is Role.COVER:
                break
            model, index = remove(model, index - 1), index - 1
        return self.findings.ground.boundaries(model)[index - 1]


def _is_step(resistivities: list[float]) -> bool:
    above, own, below = resistivities
    return above < own < below or above > own > below
