"""Strike error, coverage of the 90 % ranges and false alarms, on fresh simulated surveys.

Each survey has 12 spacings in 6 directions (12 for pole-dipole), and 2 % noise unless noted.
Give `strike`, `arrays` or `alarms` to run one table; each takes up to three minutes.
"""

import argparse

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.interpretation.azimuthal.fabric import axis_difference
from stratohm.core.interpretation.azimuthal.survey import interpret_azimuthal
from support.azimuthal_surveys import KINDS, isotropic, random_ground, survey

FOUR = (0, 45, 90, 135)
STRIKE_CASES = {
    "Cover over fabric": ("cover", 25, {}),
    "Fabric on resistive basement, ending at AB/2 = 4.5 × cover": ("on basement", 4.5, {}),
    "Fabric between layers": ("between", 25, {}),
    "Two cover layers": ("two covers", 25, {}),
    "Half-space": ("half-space", 25, {}),
}
ARRAY_CASES = {
    "Wenner": ("cover", 17, {"array": Array.WENNER}),
    "Square": ("cover", 17, {"array": Array.SQUARE, "azimuths": np.arange(0, 180, 22.5)}),
    "Pole-dipole": ("cover", 25, {"array": Array.POLE_DIPOLE, "azimuths": np.arange(0, 360, 30)}),
    "Schlumberger, 3 % factor per line": ("cover", 25, {"line_noise": 3}),
    "Schlumberger, lines that wander by 4 %": ("cover", 25, {"wander": 4}),
    "Schlumberger, in 4 directions": ("cover", 25, {"azimuths": FOUR}),
}
ALARM_CASES = {
    "2 % noise": {},
    "6 % noise, stated as 1 %": {"noise": 6, "error": 1},
    "5 % factor per line, error stated as 2 %": {"line_noise": 5, "error": 2},
    "5 % factor per line, in 4 directions": {"line_noise": 5, "azimuths": FOUR},
    "One spacing, 5 % noise stated as 1 %": {"spacings": [20], "noise": 5, "error": 1},
    "Lines that drift apart by 8 %": {"drift": 8},
    "Lines that drift apart by 8 %, in 4 directions": {"drift": 8, "azimuths": FOUR},
    "Lines that wander by 8 %": {"wander": 8},
    "Lines that wander by 8 %, in 4 directions": {"wander": 8, "azimuths": FOUR},
}


def holds(ends, truth):
    return ends[0] <= truth and (ends[1] is None or truth <= ends[1])


def outcome(random, kind, reach, options):
    model, index = random_ground(random, kind)
    fabric, depth = model.layers[index].fabric, model.thickness[:index].sum()
    spacings = np.geomspace(1.5, reach * (depth or 8), 12)
    result = interpret_azimuthal(survey(model, spacings=spacings, seed=random, **options))
    if not result.significant:
        return [np.nan] * 5
    error = axis_difference(fabric.strike, result.strike)
    return [
        abs(error),
        holds(result.strike_range, result.strike + error),
        holds(result.anisotropy_range, fabric.apparent_anisotropy),
        holds(result.depth_range, depth),
        result.rival_strike is not None,
    ]


def strike_table(cases, count, seed):
    print("| Ground | Surveys | Significant | Of those: within 5° | Median error ", end="")
    print("| Range holds strike | N | Depth | Rival strike noted |\n" + "|---" * 9 + "|")
    outcomes = []
    for number, (name, case) in enumerate(cases.items()):
        random = np.random.default_rng([seed, number])
        outcomes += [outcome(random, *case) for _ in range(count)]
        strike_row(name, outcomes[-count:])
    strike_row("All", outcomes)


def strike_row(name, outcomes):
    rows = np.array(outcomes, dtype=float)
    found = rows[~np.isnan(rows[:, 0])]
    shares = " | ".join(f"{share:.0%}" for share in found[:, 1:].mean(axis=0))
    print(
        f"| {name} | {len(rows)} | {len(found) / len(rows):.0%} | {np.mean(found[:, 0] <= 5):.0%} "
        f"| {np.median(found[:, 0]):.1f}° | {shares} |",
        flush=True,
    )


def alarm_table(cases, count, seed):
    print("| Isotropic ground with | Surveys | A strike | A direction |\n|---|---|---|---|")
    for number, (name, options) in enumerate(cases.items()):
        random = np.random.default_rng([seed, 100 + number])
        grounds = (
            isotropic(random_ground(random, KINDS[turn % len(KINDS)])[0]) for turn in range(count)
        )
        found = [
            interpret_azimuthal(survey(each, seed=random, **options)).finding for each in grounds
        ]
        shares = " | ".join(f"{found.count(each) / count:.0%}" for each in ("strike", "direction"))
        print(f"| {name} | {count} | {shares} |", flush=True)


TABLES = {
    "strike": (strike_table, STRIKE_CASES),
    "arrays": (strike_table, ARRAY_CASES),
    "alarms": (alarm_table, ALARM_CASES),
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", nargs="?", default="strike", choices=TABLES)
    parser.add_argument("--surveys", type=int, default=100, help="for each row")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    show, rows = TABLES[arguments.table]
    show(rows, arguments.surveys, arguments.seed)
