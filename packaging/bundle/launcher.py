"""What the bundled program runs in place of the ``stratohm`` script."""

import multiprocessing
import sys

if __name__ == "__main__":
    multiprocessing.freeze_support()
    # Here the program is its own interpreter, so it must answer when asked to run this module.
    if sys.argv[1:] == ["-P", "-m", "stratohm.core.files.project.trial"]:
        from stratohm.core.files.project import trial

        trial.main()
    else:
        from stratohm.app.cli.main import main

        sys.exit(main())
