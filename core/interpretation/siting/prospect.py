"""What one station offers a driller, judged on its own. `rule_sentences` states the rule."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from operator import itemgetter

from stratohm.core.data.geology import Geology, Role, Setting
from stratohm.core.data.measures import LENGTH
from stratohm.core.data.messages import Message
from stratohm.core.interpretation.geology.column import Bed
from stratohm.core.interpretation.geology.ground import StationGround
from stratohm.core.interpretation.geology.units import unit_for

Zone = tuple[float, float]

# Pumping draws salt water up, so a hole keeps this share of the depth to it clear.
_CLEARANCE = 0.1
# Clay this resistive is as sandy as clay gets. Weathered clay counts by its share of that, and
# never for more than three quarters of its thickness.
_SANDY_CLAY, _BEST_CLAY = 20.0, 0.75
# With no probable ground, a depth is taken to be known to this factor, as it usually is with one.
_USUAL_FACTOR = 1.4
# A range that comes this near the greatest depth that the spread can show is cut short by it.
_NEAR_REACH = 0.9
_DEVIATIONS_IN_RANGE = 3.29  # of a normal distribution, between its 5 and 95 % points


@dataclass(frozen=True)
class Prospect:
    """Lengths are in metres."""

    zones: tuple[Zone, ...] = ()
    drilling_depth: float | None = None
    thickness: float = 0.0
    """Of the ground that may hold water."""
    deviation: float = 0.0
    """The standard deviation of that thickness."""
    counts: int = 0
    """How many things count against the station."""
    reasons: tuple[Message, ...] = ()


def prospect(ground: StationGround, geology: Geology) -> Prospect:
    """The water zones, the greatest depth worth drilling, and the reasons for and against."""
    return _Judgement(ground, geology).prospect()


def depth_step(geology: Geology) -> float:
    """The rule's step in metres; in other units, the nearest that is a round figure."""
    step = geology.rule.depth_step
    shown = LENGTH.shown(step)
    if shown == step or shown == round(shown):
        return step
    return LENGTH.stored(float(f"{shown:.1g}"))


def rule_sentences(geology: Geology) -> tuple[Message, ...]:
    """The rule as a report states it."""
    rule = geology.rule
    if geology.setting is Setting.BASEMENT:
        score = Message("siting.rule_basement", dry=rule.dry_depth)
        depth = Message("siting.rule_into_rock", further=rule.into_bedrock)
    else:
        score = Message("siting.rule_sediment", dry=rule.dry_depth)
        depth = Message(
            "siting.rule_above_floor", clearance=100 * _CLEARANCE, enough=rule.enough_thickness
        )
    return (
        score,
        Message("siting.rule_counts", penalty=rule.penalty, salt=rule.salt_resistivity),
        depth,
        Message(
            "siting.rule_limits",
            step=depth_step(geology),
            deepest=rule.deepest_hole,
            least=rule.least_thickness,
        ),
        Message("siting.rule_alike"),
    )


class _Judgement:
    def __init__(self, ground: StationGround, geology: Geology) -> None:
        self._ground, self._geology, self._rule = ground, geology, geology.rule
        self._beds = ground.beds
        self._is_basement = geology.setting is Setting.BASEMENT

    def prospect(self) -> Prospect:
        rule, against = self._rule, list(self._against())
        depth, why = self._hole()
        zones = self._zones(min(depth, self._wet_limit))
        thickness = self._thickness(min(depth, self._wet_limit))
        facts = [*self._on_bedrock(), *self._on_floor()]
        if not zones or thickness < rule.least_thickness:
            refusal = Message("siting.too_thin", least=rule.least_thickness)
            if not (zones or self._aquifers):
                refusal = Message("siting.no_zone")
            return Prospect(zones, None, thickness, 0, len(against), (refusal, *facts, *against))
        low, high = self._range(self._floor)
        deviation = (high - low) / _DEVIATIONS_IN_RANGE
        depth, why = min((depth, why), (self._depth_for_enough(zones), "enough"), key=itemgetter(0))
        hole = Message(f"siting.hole_{why}", depth=depth)
        zones = tuple((top, min(base, depth)) for top, base in zones if top < depth)
        spans = tuple(Message("siting.zone", top=top, base=base) for top, base in zones)
        found = Message("siting.zones", zones=spans, count=len(spans))
        reasons = (found, *facts, hole, *self._on_clayey_weathering(), *against)
        return Prospect(zones, depth, thickness, deviation, len(against), reasons)

    def _is_salt(self, bed: Bed) -> bool:
        """The user may know that conductive ground holds fresh water, and name it an aquifer."""
        return bed.unit.role is Role.AQUITARD and bed.resistivity < self._rule.salt_resistivity

    def _wet(self, bed: Bed, limit: float = math.inf) -> float:
        return bed.thickness_between(self._rule.dry_depth, min(limit, self._wet_limit))

    @cached_property
    def _wet_limit(self) -> float:
        """No water is looked for below what is seen, or locked, or can be drilled."""
        return min(max(self._ground.seen, self._beds[-1].top), self._rule.deepest_hole)

    @cached_property
    def _aquifers(self) -> list[int]:
        """The beds worth drilling to. None lies under salt that is itself under enough water."""
        found: list[int] = []
        for index, bed in enumerate(self._beds):
            enough = sum(self._wet(self._beds[i]) for i in found) >= self._rule.least_thickness
            if enough and self._is_salt(bed):
                break
            if bed.unit.role is Role.AQUIFER and self._wet(bed) and self._is_credible(index):
                found.append(index)
        return found

    def _is_credible(self, index: int) -> bool:
        """A fit may invent a resistive layer under a conductor, which hides what lies there."""
        ground, bed = self._ground.findings.ground, self._beds[index]
        if not (ground and bed.proposed and any(map(self._is_salt, self._beds[:index]))):
            return True
        found = ground.resistivities(self._ground.column.model)[index]
        return found.low >= self._rule.salt_resistivity

    @cached_property
    def _floor(self) -> int | None:
        """The bed on which the water lies; None if the readings show none."""
        below = self._aquifers[-1] + 1 if self._aquifers else 0
        bedrock = self._ground.bedrock
        if self._is_basement and bedrock is not None and bedrock >= below:
            return bedrock
        return below if 0 < below < len(self._beds) else None

    def _range(self, index: int | None) -> tuple[float, float]:
        """The 5 and 95 % points of a bed's top, or of the limit of what is seen."""
        depth = None if index is None else self._ground.top_of(index)
        if depth and depth.low is not None and depth.high is not None:
            return depth.low, depth.high
        own = self._wet_limit if index is None else self._beds[index].top
        return own / _USUAL_FACTOR, own * _USUAL_FACTOR

    def _hole(self) -> tuple[float, str]:
        """The greatest depth worth drilling, and the code for why."""
        step, floor = depth_step(self._geology), self._floor
        if floor is None or self._beds[floor].unit.role is not Role.BEDROCK:
            depth, why = self._safe_depth()
            depth = step * math.floor(round(depth / step, 9))
        else:
            depth, why = self._beds[floor].top, "to_rock"
            if self._is_basement:
                # Beyond the spread's reach, the range is the prior's and not the readings'.
                ground, high = self._ground.findings.ground, self._range(floor)[1]
                depth = min(high, max(ground.reach, depth)) if ground else high
                depth, why = depth + self._rule.into_bedrock, "into_rock"
            depth = step * math.ceil(round(depth / step, 9))
        if depth > self._rule.deepest_hole:
            depth, why = self._rule.deepest_hole, "deepest"
        return depth, why

    def _safe_depth(self) -> tuple[float, str]:
        """How deep a hole can go and still end in the aquifer, where no bedrock is under that."""
        floor, ground = self._floor, self._ground.findings.ground
        if floor is None:
            if ground and self._aquifers:
                # The fit shows no floor, but other earths that fit as well may.
                band, top = ground.band, self._beds[self._aquifers[-1]].top
                deep = band.depth > 2 * max(top, self._rule.dry_depth)
                risky = band.depth[deep & (band.low < self._rule.salt_resistivity)]
                if len(risky) and risky[0] < self._wet_limit:
                    return float(risky[0]), "as_far_as_seen"
            return self._wet_limit, "as_far_as_seen"
        low = self._range(floor)[0]
        if salt := [i for i in range(floor, len(self._beds)) if self._is_salt(self._beds[i])]:
            return min(low, (1 - _CLEARANCE) * self._range(salt[0])[0]), "above_salt"
        return low, "above_clay"

    def _depth_for_enough(self, zones: tuple[Zone, ...]) -> float:
        """The round depth at which a hole has passed all the aquifer that a well needs."""
        wanted, step = self._rule.enough_thickness, depth_step(self._geology)
        # Over basement the best water is at the foot of the weathering, however deep that is.
        for top, base in () if self._is_basement else zones:
            if base - top >= wanted:
                return step * math.ceil((top + wanted) / step)
            wanted -= base - top
        return math.inf

    def _zones(self, limit: float) -> tuple[Zone, ...]:
        """Beds that touch are one zone. Under clay, the water is in the top of the bedrock."""
        zones: list[Zone] = []
        for bed in (self._beds[index] for index in self._aquifers):
            top, base = max(bed.top, self._rule.dry_depth), min(bed.base, limit)
            if zones and zones[-1][1] == top:
                top = zones.pop()[0]
            if base > top:
                zones.append((top, base))
        if self._clay_on_bedrock and self._floor and self._rule.into_bedrock:
            top = self._beds[self._floor].top
            if top < self._rule.deepest_hole:
                zones.append((top, min(top + self._rule.into_bedrock, self._rule.deepest_hole)))
        return tuple(zones)

    def _thickness(self, limit: float) -> float:
        clay = sum(
            self._wet(bed, limit) * min(bed.resistivity / _SANDY_CLAY, _BEST_CLAY)
            for bed in self._weathered_clay
        )
        own = clay + sum(self._wet(self._beds[index], limit) for index in self._aquifers)
        found = self._ground.bedrock_depth
        if self._floor and self._floor == self._ground.bedrock and found and found.median:
            # The probable depth is nearer the truth than that of one fit among many.
            return own * found.median / self._beds[self._floor].top
        return own

    @cached_property
    def _weathered_clay(self) -> list[Bed]:
        """Over basement, clay stores water for the fractures beneath it."""
        if not self._is_basement or self._floor is None or self._floor != self._ground.bedrock:
            return []
        above = self._beds[: self._floor]
        return [bed for bed in above if bed.unit.role is Role.AQUITARD and self._wet(bed)]

    @property
    def _clay_on_bedrock(self) -> bool:
        return bool(self._floor and self._beds[self._floor - 1] in self._weathered_clay)

    def _against(self) -> Iterator[Message]:
        beds, floor, findings = self._beds, self._floor, self._ground.findings
        # Salt in the top metre or two of the wet ground is cased off with the soil.
        if salt := [bed for bed in beds if self._is_salt(bed) and self._wet(bed) > 1]:
            yield Message("siting.salt", top=salt[0].top, resistivity=salt[0].resistivity)
        elif not self._weathered_clay:
            above = beds[:floor]
            clay = sum(self._wet(bed) for bed in above if bed.unit.role is Role.AQUITARD)
            if clay > sum(self._wet(beds[index]) for index in self._aquifers):
                yield Message("siting.clay", thickness=clay)
        if findings.appraisal and findings.appraisal.verdict == "poor":
            yield Message("siting.poor_fit")
        if floor is None:
            if self._aquifers or (self._is_basement and self._ground.bedrock is None):
                yield Message("siting.short_spread", seen=self._wet_limit)
        elif findings.ground and self._range(floor)[1] > _NEAR_REACH * findings.ground.reach:
            low, high = self._range(floor)
            if low < high:
                yield Message("siting.barely_reached")

    def _on_bedrock(self) -> Iterator[Message]:
        ground, borehole = self._ground, self._ground.sounding.borehole
        if (index := ground.bedrock) is None:
            if self._is_basement:
                yield Message("siting.not_reached")
        elif index == 0:
            yield Message("siting.outcrop")
        elif (
            (found := ground.bedrock_depth) and found.low and found.high and found.low < found.high
        ):
            depth = self._beds[index].top
            yield Message("siting.bedrock", depth=depth, low=found.low, high=found.high)
        else:
            yield Message("siting.bedrock_at", depth=self._beds[index].top)
        for entry in borehole.intervals if borehole else ():
            unit = unit_for(entry.lithology, self._geology.units)
            if borehole and unit and unit.role is Role.BEDROCK:
                yield Message("siting.logged", borehole=borehole.name, depth=entry.top)
                return

    def _on_floor(self) -> Iterator[Message]:
        if self._floor and (bed := self._beds[self._floor]).unit.role is not Role.BEDROCK:
            low, high = self._range(self._floor)
            yield Message("siting.floor", unit=bed.unit.name, depth=bed.top, low=low, high=high)

    def _on_clayey_weathering(self) -> Iterator[Message]:
        if clay := self._weathered_clay:
            yield Message(
                "siting.clayey_weathering",
                thickness=sum(map(self._wet, clay)),
                resistivity=min(bed.resistivity for bed in clay),
            )
