"""Synthetic field sheets, written from templates, and the readings that they must give."""

import numpy as np

from stratohm.core.data.earth import Earth
from stratohm.core.data.spread import Spread
from stratohm.core.files.reading.reader import examine_text
from stratohm.core.forward.response import apparent_resistivity

AB2 = np.array([1.5, 2, 3, 5, 7, 10, 7, 10, 15, 20, 30, 50, 30, 50, 70, 100, 150])
MN2 = np.repeat([0.5, 2, 10], [6, 6, 5])
K = np.pi * (AB2**2 - MN2**2) / (2 * MN2)
A = np.array([1.0, 2, 3, 5, 8, 12, 20, 30, 50])
_EARTHS = Earth([180, 35, 900], [2, 11]), Earth([60, 420, 25], [1.5, 9])
RHO, RHO2 = (apparent_resistivity(earth, Spread.schlumberger(AB2, MN2)) for earth in _EARTHS)
WENNER = apparent_resistivity(_EARTHS[0], Spread.wenner(A))
ALL = slice(None)
SEGMENTS = slice(0, 6), slice(6, 12), slice(12, 17)


def lines(template, rows=ALL, **more):
    """A line for each row. Names in braces are expressions over the Schlumberger sounding."""
    values = {"s": AB2, "b": MN2, "k": K, "rho": RHO, "rho2": RHO2, "r": RHO / K}
    values |= {"i": 100.0 + 5 * np.arange(17), "n": np.arange(1, 18)}
    values["v"] = values["r"] * values["i"]
    return _filled(template, values | more, np.arange(17)[rows])


def wenner_lines(template):
    values = {"a": A, "k": 2 * np.pi * A, "rho": WENNER, "r": WENNER / (2 * np.pi * A)}
    return _filled(template, values, range(len(A)))


def across(label, values, separator=","):
    return separator.join([label, *(f"{value:.6g}" for value in values)]) + "\n"


def read_pasted(text, *options):
    return examine_text(text, "Pasted", *options).accepted()


def read_one(text, *options):
    [sounding] = read_pasted(text, *options)
    return sounding


def assert_readings(sounding, array="schlumberger", spacing=AB2, mn2=MN2, rhoa=RHO, azimuth=np.nan):
    readings = sounding.readings
    assert readings.array == array
    assert len(readings) == len(spacing)
    np.testing.assert_allclose(readings.spacing, spacing, rtol=1e-4)
    np.testing.assert_allclose(readings.mn2, mn2, rtol=1e-4)
    np.testing.assert_allclose(readings.rhoa, rhoa, rtol=1e-3)
    np.testing.assert_allclose(readings.azimuth, azimuth)


def says(sounding, words):
    return any(words in str(remark) for remark in sounding.remarks)


def write_workbook(path, sheets):
    """`sheets` are comma-separated texts by name; numbers are stored as numbers."""
    import xlsxwriter

    with xlsxwriter.Workbook(path, {"strings_to_numbers": True}) as workbook:
        for name, text in sheets.items():
            sheet = workbook.add_worksheet(name)
            for row, line in enumerate(text.splitlines()):
                sheet.write_row(row, 0, line.split(","))
    return path


def _filled(template, columns, rows):
    parts = template.replace("}", "{").split("{")
    for index in range(1, len(parts), 2):
        parts[index] = [f"{value:.6g}" for value in eval(parts[index], {}, columns)]
    return "".join(
        "".join(part[row] if index % 2 else part for index, part in enumerate(parts)) + "\n"
        for row in rows
    )


# The plain header, and the rows of the first sounding, of the second, and of both side by side.
HEAD = "AB/2,MN/2,rhoa\n"
ONE, TWO = lines("{s},{b},{rho}"), lines("{s},{b},{rho2}")
BOTH = lines("{s},{b},{rho},{rho2}")
