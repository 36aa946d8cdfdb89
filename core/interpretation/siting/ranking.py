"""The stations in order of preference, and the recommendation that follows."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from stratohm.core.data.geology import Setting
from stratohm.core.data.messages import Message
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.geology.ground import StationGround
from stratohm.core.interpretation.probable.ground import Depth
from stratohm.core.interpretation.siting.prospect import Prospect, Zone, prospect, rule_sentences

# One station is told from another if it is the thicker nine times in ten: so many deviations.
_TOLD_APART = 1.28
# Likeness is looked for among so many ranks each way; a longer list would not be read.
_RANKS_COMPARED = 12
# A contract usually asks for a site and two in reserve.
_RESERVES = 2


@dataclass(frozen=True)
class Site:
    """Lengths are in metres."""

    key: int
    name: str
    rank: int
    bedrock_depth: Depth | None
    """From the probable ground; None if bedrock is not reached."""
    water_zones: tuple[Zone, ...]
    drilling_depth: float | None
    """The greatest depth worth drilling; None where no hole is advised."""
    reasons: tuple[Message, ...]
    alike: tuple[int, ...]
    """The keys of the stations near it in rank that the readings cannot tell from it."""
    score: float
    rank_is_chosen: bool = False
    depth_is_chosen: bool = False
    """By the user, in place of the rule."""


@dataclass(frozen=True)
class Siting:
    """The advice for a whole survey."""

    sites: tuple[Site, ...]
    """The best first. Stations with no model are left out."""
    recommendation: tuple[Message, ...]
    rule: tuple[Message, ...]
    limits: tuple[Message, ...]


def rank_sites(project: Project, grounds: Mapping[int, StationGround]) -> Siting:
    """By score: the thickness that may hold water, less the rule's penalty for each count against.

    Stations with no hole come last. A rank or a depth that the user has chosen stands.
    """
    geology = project.geology
    prospects = {key: prospect(ground, geology) for key, ground in grounds.items()}
    kept = 1 - geology.rule.penalty / 100
    scores = {key: each.thickness * kept**each.counts for key, each in prospects.items()}
    depths = {key: _depth(project.sounding(key), each) for key, each in prospects.items()}
    by_rule = sorted(prospects, key=lambda key: (depths[key] is None, -scores[key]))
    order = _with_chosen_ranks([project.sounding(key) for key in by_rule])
    sites = []
    for place, sounding in enumerate(order):
        key, choice = sounding.key, sounding.site
        near = order[max(place - _RANKS_COMPARED, 0) : place + _RANKS_COMPARED + 1]
        alike = [
            other
            for other in near
            if other is not sounding and _are_alike(prospects[key], prospects[other.key])
        ]
        reasons = [*_on_choices(sounding), *prospects[key].reasons]
        if alike:
            reasons.append(Message("siting.alike", names=tuple(each.name for each in alike)))
        sites.append(
            Site(
                key,
                sounding.name,
                place + 1,
                grounds[key].bedrock_depth,
                prospects[key].zones,
                depths[key],
                tuple(reasons),
                tuple(each.key for each in alike),
                scores[key],
                choice.rank is not None,
                choice.drilling_depth is not None,
            )
        )
    limits = [Message("siting.no_promise")]
    if geology.setting is Setting.BASEMENT:
        limits.append(Message("siting.rock_may_be_higher"))
    if any(bed.proposed for ground in grounds.values() for bed in ground.beds):
        limits.append(Message("siting.from_proposals"))
    advice = _recommendation(project, sites, prospects)
    return Siting(tuple(sites), advice, rule_sentences(geology), tuple(limits))


def _depth(sounding: Sounding, found: Prospect) -> float | None:
    chosen = sounding.site.drilling_depth
    return found.drilling_depth if chosen is None else chosen or None


def _with_chosen_ranks(by_rule: list[Sounding]) -> list[Sounding]:
    """Each chosen rank is taken, or the next that is free; the others keep their order."""
    chosen = sorted((each for each in by_rule if each.site.rank), key=lambda s: s.site.rank or 0)
    order, last = [each for each in by_rule if not each.site.rank], -1
    for each in chosen:
        last = max((each.site.rank or 0) - 1, last + 1)
        order.insert(last, each)
    return order


def _are_alike(one: Prospect, other: Prospect) -> bool:
    if one.drilling_depth is None or other.drilling_depth is None:
        return False
    apart = _TOLD_APART * math.hypot(one.deviation, other.deviation)
    return abs(one.thickness - other.thickness) <= apart


def _on_choices(sounding: Sounding) -> list[Message]:
    choice, said = sounding.site, []
    if choice.rank is not None:
        said.append(Message("siting.chosen_rank"))
    if choice.drilling_depth:
        said.append(Message("siting.chosen_depth", depth=choice.drilling_depth))
    elif choice.drilling_depth == 0:
        said.append(Message("siting.chosen_no_hole"))
    if choice.reason:
        said.append(Message("remark.verbatim", text=choice.reason))
    return said


def _recommendation(
    project: Project, sites: Sequence[Site], prospects: Mapping[int, Prospect]
) -> tuple[Message, ...]:
    holes = [(site, site.drilling_depth) for site in sites if site.drilling_depth]
    if not sites:
        return (Message("siting.no_models"),)
    if not holes:
        return (Message("siting.no_hole_anywhere"),)
    (best, depth), reserves = holes[0], holes[1 : 1 + _RESERVES]
    station = project.sounding(best.key).station
    said = [Message("siting.drill", name=best.name, depth=depth)]
    if station.easting is not None and station.northing is not None:
        said.append(Message("siting.position", easting=station.easting, northing=station.northing))
    if prospects[best.key].counts:
        said.append(Message("siting.with_doubts"))
    if reserves:
        named = tuple(Message("siting.reserve", name=site.name, depth=to) for site, to in reserves)
        said.append(Message("siting.reserves", sites=named, count=len(named)))
    counts = prospects[best.key].counts
    equals = [
        site.name
        for site, _ in holes
        if site.key in best.alike and prospects[site.key].counts <= counts
    ]
    if equals:
        said.append(Message("siting.free_choice", name=best.name, names=tuple(equals)))
    if missing := tuple(each.name for each in project.soundings if each.key not in prospects):
        said.append(Message("siting.left_out", names=missing, count=len(missing)))
    return tuple(said)
