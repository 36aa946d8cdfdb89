"""Synthetic field sheets, composed from independent choices, with the readings that they hold."""

import csv
import io
from dataclasses import dataclass

import numpy as np
import xlsxwriter

from stratohm.core.data.earth import Earth
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.files.reading.reader import read_data_file
from stratohm.core.forward.response import apparent_resistivity

# Spacing, ρa, R, V, I and K. The reader knows no word of the last five languages.
LANGUAGES = {
    "symbols": ("a", "ρa", "R", "V", "I", "K"),
    "English": (
        "Spacing a",
        "Apparent resistivity",
        "Resistance",
        "Voltage",
        "Current",
        "K factor",
    ),
    "French": ("Écartement a", "Résistivité", "Résistance", "Tension", "Courant", "Coefficient K"),
    "Spanish": ("Separación a", "Resistividad", "Resistencia", "Voltaje", "Corriente", "Constante"),
    "Russian": ("Разнос а", "ρк", "Сопротивление", "ΔU", "Ток", "К"),
    "Chinese": ("极距 a", "视电阻率", "电阻", "电压", "电流", "装置系数"),
    "Finnish": ("Väli", "Ominaisvastus", "Vastus", "Jännite", "Virta", "Kerroin"),
    "Swahili": ("Umbali", "Ukinzani dhahiri", "Ukinzani", "Volteji", "Mkondo", "Kigezo"),
    "Dutch": ("Afstand", "Soortelijke weerstand", "Weerstand", "Spanning", "Stroom", "Meetgetal"),
    "Hindi": ("दूरी", "प्रतिरोधकता", "प्रतिरोध", "विभव", "धारा", "गुणांक"),
    "Estonian": ("Vahekaugus", "Näiveritakistus", "Takistus", "Pinge", "Vool", "Tegur"),
}
MEASURED = ("rho", "rho", "r", "v i", "k v i rho", "k r rho", "v i r rho", "k v i")
CONTAINERS = ("comma", "semicolon", "tab", "utf-16", "xlsx", "xlsx with a cover")
CAPTIONS = (
    [],
    [["Geophysical survey"], []],
    [["Client:", "District water office"], ["Date:", "12/03/2024"], ["Operator:", "Crew 2"], []],
    [["Station: VES 7"], ["X = 410200", "Y = 877100"], []],
)
NEIGHBOURS = {
    "none": [],
    "model": [["Layer", "Resistivity", "Thickness"], [1, 180, 2.1], [2, 35, 11.4], [3, 900]],
    "traverse": [
        ["Pk", "X", "Y", "Rho"],
        *([10 * n, 410200 + 7 * n, 877100 + 7 * n, 300 - 23 * n + 2 * n * n] for n in range(9)),
    ],
    "notes": [["Weather", "dry"], ["Battery", 12.4]],
}
SCHEDULES = (
    ([1.5, 2, 3, 5, 7, 10, 7, 10, 15, 20, 30, 50, 30, 50, 70, 100], [0.5] * 6 + [2] * 6 + [10] * 4),
    ([1, 2, 3, 4, 6, 8, 12, 15, 15, 25, 32, 40, 40, 65, 100], [0.25] * 8 + [1] * 4 + [5] * 3),
    ([3, 5, 8, 12, 20, 30, 45, 60, 90, 120, 200], [1] * 5 + [5] * 4 + [20] * 2),
)
WENNER_SCHEDULES = ([1, 2, 3, 5, 8, 12, 20, 30, 50], [0.5, 1, 2, 4, 8, 16, 32])


@dataclass
class Sheet:
    rows: list
    container: str
    choices: dict
    ab2: np.ndarray
    mn2: np.ndarray
    rhoa: np.ndarray


def composed(seed):
    random = np.random.default_rng(seed)
    choices = {}

    def choose(name, options):
        choices[name] = list(options)[random.integers(len(options))]
        return choices[name]

    is_wenner = choose("array", ("Schlumberger",) * 3 + ("Wenner",)) == "Wenner"
    spacing, mn2 = map(np.array, choose("schedule", SCHEDULES))
    if is_wenner:
        spacing = np.array(choose("schedule", WENNER_SCHEDULES), float)
        mn2 = spacing / 2
    array = Array.WENNER if is_wenner else Array.SCHLUMBERGER
    earth = Earth(np.exp(random.uniform(2, 7.5, 3)), np.exp(random.uniform((0, 1.5), (1.2, 3.3))))
    rhoa = apparent_resistivity(earth, array.spread(spacing, mn2, np.zeros(len(mn2))))
    rhoa = rhoa * np.exp(random.normal(0, 0.03, len(rhoa)))
    factor, current = array.geometric_factor(spacing, mn2), random.integers(20, 400, len(rhoa))

    words = dict(
        zip(("a", "rho", "r", "v", "i", "k"), LANGUAGES[choose("language", LANGUAGES)], strict=True)
    )
    # Where no unit is written, the values are in the usual ones.
    style = choose("units", ("{} ({})", "{} ({})", "{} [{}]", "{}, {}", "row", "none"))

    def unit(name, sizes):
        symbol = choose(name, sizes) if style != "none" else next(iter(sizes))
        return symbol, sizes[symbol]

    length, size = unit("length", {"m": 1, "m ": 1, " m": 1, "ft": 0.3048})
    spacing, mn2, factor = size * spacing, size * mn2, size * factor
    if is_wenner:
        geometry = [(words["a"], length, spacing / size)]
    else:
        outer, inner = choose("halves", ((1, 1), (1, 1), (1, 2), (2, 2)))
        geometry = [
            ("AB/2" if outer == 1 else "AB", length, outer * spacing / size),
            ("MN/2" if inner == 1 else "MN", length, inner * mn2 / size),
        ]
    values = {
        "rho": (unit("rho", {"Ω·m": 1, "ohm-m": 1, "Ohm.m": 1, "ohm-cm": 0.01}), rhoa),
        "r": (unit("r", {"Ω": 1, "ohm": 1}), rhoa / factor),
        "v": (unit("v", {"mV": 1, "V": 1000}), rhoa / factor * current),
        "i": (unit("i", {"mA": 1, "A": 1000}), current),
        "k": (("", size), factor),
    }
    measured = [
        (words[name], values[name][0][0], values[name][1] / values[name][0][1])
        for name in choose("measured", MEASURED).split()
    ]
    extras = {
        "none": [],
        "counter": [(choose("counter", ("No.", "ID", "#")), "", np.arange(1, len(rhoa) + 1))],
        "SP": [("SP", "mV", random.normal(0, 30, len(rhoa)).round(1))],
    }[choose("extra", ("none", "counter", "SP"))]
    columns = (
        [*extras, *geometry, *measured]
        if choices["extra"] == "counter"
        else [*geometry, *measured, *extras]
    )
    if choose("order", ("usual", "usual", "shuffled")) == "shuffled":
        columns = [columns[at] for at in random.permutation(len(columns))]

    header = [
        [
            name if style in ("row", "none") or not symbol else style.format(name, symbol.strip())
            for name, symbol, _ in columns
        ]
    ]
    header += [[symbol.strip() for _, symbol, _ in columns]] * (style == "row")
    body = [[float(f"{each[row]:.5g}") for *_, each in columns] for row in range(len(rhoa))]
    rows = [*header, *body]
    neighbour = NEIGHBOURS[choose("neighbour", NEIGHBOURS)]
    if choose("neighbour's place", ("beside", "below")) == "below":
        rows += [[], [], *neighbour]
    else:
        rows += [[""] * len(columns)] * (len(neighbour) - len(rows))
        rows = [[*row, "", *other] for row, other in zip(rows, neighbour, strict=False)] + rows[
            len(neighbour) :
        ]
    rows = [
        *CAPTIONS[choose("captions", range(len(CAPTIONS)))],
        *[["Wenner array"], []] * is_wenner,
        *rows,
    ]
    margin = [""] * choose("margin", (0, 0, 1))
    container = choose("container", CONTAINERS)
    ab2 = 1.5 * spacing if is_wenner else spacing
    return Sheet([[*margin, *row] for row in rows], container, choices, ab2, mn2, rhoa)


def written(sheet, folder):
    if sheet.container.startswith("xlsx"):
        with xlsxwriter.Workbook(path := folder / "sheet.xlsx") as workbook:
            if "cover" in sheet.container:
                workbook.add_worksheet("Cover").write_column(0, 0, ["Borehole siting", "Phase", 2])
            page = workbook.add_worksheet("Field")
            for at, row in enumerate(sheet.rows):
                page.write_row(at, 0, row)
        return path
    separator = {"comma": ",", "semicolon": ";"}.get(sheet.container, "\t")
    mark, text = "," if separator == ";" else ".", io.StringIO()
    csv.writer(text, delimiter=separator).writerows(
        [cell if isinstance(cell, str) else f"{cell:.7g}".replace(".", mark) for cell in row]
        for row in sheet.rows
    )
    path = folder / "sheet.txt"
    path.write_bytes(text.getvalue().encode("utf-16" if sheet.container == "utf-16" else "utf-8"))
    return path


def outcome(seed, folder):
    """“right”, “refused” or “misread”, with what was said."""
    sheet = composed(seed)
    try:
        soundings = read_data_file(written(sheet, folder))
    except InputError as refusal:
        return "refused", str(refusal)
    readings = soundings[0].readings
    is_right = (
        len(soundings) == 1
        and len(readings) == len(sheet.rhoa)
        and np.allclose(
            [readings.ab2, readings.mn2, readings.rhoa],
            [sheet.ab2, sheet.mn2, sheet.rhoa],
            rtol=1e-3,
        )
    )
    return "right" if is_right else "misread", " ".join(map(str, soundings[0].remarks))
