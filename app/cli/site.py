"""``stratohm site``: where to drill for water, how deep, and why."""

import argparse
from itertools import zip_longest

from stratohm.app.cli import console
from stratohm.app.cli.fitting import (
    add_arguments_for_unfitted,
    each_or_refusal,
    unfitted_with_settings,
)
from stratohm.app.cli.inputs import read_inputs
from stratohm.app.cli.interpret import (
    Asked,
    Outcome,
    assessed,
    depth_record,
    interpreted,
    outcome_record,
)
from stratohm.app.cli.listing import print_warnings
from stratohm.app.cli.records import Record, all_warnings, print_json
from stratohm.app.cli.saving import check_project_output, save_results
from stratohm.app.cli.setting import add_setting_flag, in_flagged_setting
from stratohm.app.geology.tables import site_table
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.findings import Findings
from stratohm.core.interpretation.siting.assessment import Assessment
from stratohm.core.interpretation.siting.ranking import Site, Siting

_SUMMARY_KEYS = (
    "bedrock_elevation",
    "aquifer_thickness",
    "aquifer_resistivity",
    "conductance",
    "transverse_resistance",
    "reflection",
    "protection",
    "transmissivity",
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_setting_flag(parser)
    add_arguments_for_unfitted(parser)


def run(arguments: argparse.Namespace) -> int:
    check_project_output(arguments)
    inputs = read_inputs(arguments)
    inputs.project = in_flagged_setting(inputs.project, arguments, needed=True)
    soundings = unfitted_with_settings(inputs.project.soundings, arguments)
    outcomes = each_or_refusal(_with_ground, soundings, inputs, arguments.jobs)
    if arguments.output:
        save_results(inputs, (each.sounding for each in outcomes), arguments.output)
    findings = {each.sounding.key: Findings(each.appraisal, each.ground) for each in outcomes}
    project = inputs.project.replacing(each.sounding for each in outcomes)
    assessment = Assessment(project.removing(project.index_of.keys() - findings.keys()), findings)
    siting = assessment.siting
    sites = {site.key: site for site in siting.sites} if siting else {}
    if arguments.json:
        print_json(_record(each, sites[each.sounding.key], assessment) for each in outcomes)
    elif siting and outcomes:
        _show(assessment, siting, {each.sounding.key: each for each in outcomes})
    return inputs.status


def _with_ground(sounding: Sounding) -> Outcome:
    return (assessed if sounding.model else interpreted)(sounding, Asked(ground=True))


def _record(outcome: Outcome, site: Site, assessment: Assessment) -> Record:
    beds, summary = assessment.columns[site.key].beds, assessment.summaries[site.key]
    return outcome_record(outcome) | {
        "rank": site.rank,
        "bedrock_depth": site.bedrock_depth and depth_record(site.bedrock_depth),
        "water_zones": site.water_zones,
        "drilling_depth": site.drilling_depth,
        "reasons": list(map(str, site.reasons)),
        "score": site.score,
        "alike": [assessment.project.sounding(key).name for key in site.alike],
        "units": [bed.unit.name for bed in beds],
        "roles": [bed.unit.role for bed in beds],
        **{key: getattr(summary, key) for key in _SUMMARY_KEYS},
    }


def _show(assessment: Assessment, siting: Siting, outcomes: dict[int, Outcome]) -> None:
    console.print_sentences(map(str, siting.recommendation))
    print()
    table = site_table(assessment)
    console.print_table(dict(zip(table.header, zip_longest(*table.rows), strict=True)))
    console.print_sentences(table.notes)
    told: set[object] = set()
    for site in siting.sites:
        print(f"\n{site.rank}. {console.printable(site.name)}")
        console.print_sentences(map(str, site.reasons), "- ")
        outcome = outcomes[site.key]
        warnings = all_warnings(outcome.sounding, outcome.warnings)
        # What was assumed of a whole file is said once, or it would bury the reasons.
        print_warnings(each for each in warnings if each not in told)
        told.update(outcome.sounding.remarks)
    for sentences in (siting.rule, siting.limits):
        print()
        console.print_sentences(map(str, sentences))
