"""Our RMS on the public field soundings, beside that of a slow many-start search.

An argument sets the number of starts of that search.
"""

import sys
from dataclasses import replace

from stratohm.core.data.sounding import Settings, ShiftRule
from stratohm.core.files.sources import read_soundings
from stratohm.core.interpretation.curve.segments import shifted_segments
from stratohm.core.interpretation.layered.automatic import interpret
from support.paths import FIELD, field_files
from support.slow_search import least_rms


def main(starts=50):
    if not field_files():
        sys.exit(f"There are no soundings in {FIELD}; set STRATOHM_FIELD_DATA.")
    print("RMS in percent, ours / the search's:\n")
    print("| Sounding | Shifts | 3 layers | 4 layers | 5 layers |\n|---|---|---|---|---|")
    met = []
    for sounding in (one for path in field_files() for one in read_soundings(path)):
        for shifts in (False, True) if shifted_segments(sounding.readings) else (False,):
            settings = Settings(shifts=ShiftRule.FITTED if shifts else ShiftRule.NONE)
            asked, cells = replace(sounding, settings=settings), []
            for layers in (3, 4, 5):
                ours = interpret(asked, layers).rms_percent
                best = least_rms(sounding.readings, layers, shifts, starts)
                met.append(ours <= 1.05 * best + 0.1)
                cells.append(f"{ours:.2f} / {best:.2f}{'' if met[-1] else ' ✗'}")
            print(f"| {sounding.name} | {'on' if shifts else 'off'} | {' | '.join(cells)} |")
    print(f"\n{sum(met)} of {len(met)} fits are within 1.05 × the best of {starts} starts + 0.1.")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
