"""Thousands of random actions in the window, with the memory in use along the way (on Linux).

The arguments are the number of actions and the seed.
"""

import gc
import os
import sys
import traceback
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from PySide6.QtCore import QObject

from support.driver import open_private_window
from support.random_actions import RandomUser

ROUNDS = 8


def main(actions=4000, seed=7):
    print("| Actions | Exceptions | Memory (MB) | Qt objects |\n|---|---|---|---|")
    with open_private_window() as window:
        user = RandomUser(window, seed)
        for done in range(1, ROUNDS + 1):
            user.act(actions // ROUNDS)
            gc.collect()
            pages = int(Path("/proc/self/statm").read_text().split()[1])
            memory, objects = pages * os.sysconf("SC_PAGE_SIZE") / 1e6, window.findChildren(QObject)
            row = done * (actions // ROUNDS), len(user.faults), round(memory), len(objects)
            print("| {} | {} | {} | {} |".format(*row), flush=True)
    for text in {"".join(traceback.format_exception(fault)) for fault in user.faults}:
        print(text, file=sys.stderr)
    return bool(user.faults)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
