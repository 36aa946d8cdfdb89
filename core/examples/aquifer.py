"""Three synthetic Schlumberger soundings, as they ship in a CSV file."""

from dataclasses import replace

from stratohm.core.data.messages import Message
from stratohm.core.data.project import Project
from stratohm.core.files.reading.reader import read_data_file
from stratohm.core.interpretation.any_model import interpret_any
from stratohm.resources import resource_path


def aquifer_example() -> Project:
    """The first is interpreted; the others are left for the user to try."""
    notes = str(Message("example.computed", noise=2))
    first, *others = (
        replace(sounding, station=replace(sounding.station, notes=notes), remarks=())
        for sounding in read_data_file(resource_path("examples/synthetic-aquifer.csv"))
    )
    project = Project(title=str(Message("example.aquifer")))
    return project.adding([interpret_any(first), *others])
