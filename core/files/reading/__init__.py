"""From a data file to soundings. Data passes through the stages once, forwards:

    formats/     bytes to grids of cells; one module for each format, listed in ``registry.py``
    grid/        which cells are numbers
    layout/      where the tables are, and which of them are not soundings
    roles/       what each column holds, and why; ``rule.py`` states the rule
    soundings/   rows to curves, and curves to named soundings

``words/`` says what a text means and ``shapes.py`` what a run of numbers looks like, for every
stage. ``reader.py`` runs the stages.
"""
