"""Makes the pictures in docs/images, by going through the tutorials in a real window.

cd tests && xvfb-run -a -s "-screen 0 1366x768x24" python -m screenshots
"""

import io
import subprocess
import sys
import tempfile
from pathlib import Path

import xlsxwriter
from PIL import Image
from PySide6.QtCore import QPointF
from PySide6.QtTest import QTest

from stratohm.app.report.write import write_report
from stratohm.app.siting.siting_view import SitingView
from stratohm.core.data.readings import Column
from stratohm.core.examples.aquifer import aquifer_example
from stratohm.core.examples.azimuthal import fractured_bedrock
from stratohm.core.examples.profile import profile_example
from stratohm.core.examples.village import village_example
from support.driver import User, open_private_window, wait_until
from support.paths import ROOT
from support.pdf import pdf_pages
from support.soundings import boundary_point

FOLDER = Path(sys.argv[1]) if sys.argv[1:] else ROOT / "docs" / "images"


def photograph(widget, name):
    QTest.qWait(300)
    path = FOLDER / f"{name}.png"
    widget.grab().save(str(path))
    picture = Image.open(path).convert("RGB")
    picture.quantize(256, Image.Quantize.MAXCOVERAGE, 2, dither=Image.Dither.NONE).save(
        path, optimize=True
    )


def first_sounding(window, user):
    window.document.load(aquifer_example())
    user.wait()
    photograph(window, "workstation")
    curve, start = window.workspace.curve, boundary_point(window.workspace.curve, 2)
    with user.holding(curve, start) as move:
        for step in range(4, 30, 4):
            move(start - QPointF(step, 0))
        photograph(window, "dragging")
        user.press("Esc")
    readings = window.document.current.readings
    user.press("Ctrl+N", "Ctrl+T")
    for row, cells in enumerate(readings.cells[:14]):
        asks_mn = row == 0 or cells[Column.MN2] != readings.mn2[row - 1]
        columns = [Column.SPACING, *[Column.MN2] * int(asks_mn), Column.VOLTAGE, Column.CURRENT]
        keys = "".join(f"{cells[column]:g}\n" for column in columns)
        user.type(keys.replace("24.09", "24.O9"))
    user.wait()
    photograph(window, "typing")


def write_workbook(path):
    """The synthetic profile as a crew might keep it: a title, then the stations side by side."""
    soundings = profile_example().soundings
    with xlsxwriter.Workbook(path) as book:
        sheet, places = book.add_worksheet("Line 1"), book.add_worksheet("Positions")
        sheet.write_column(0, 0, ["Synthetic survey across a valley", "Schlumberger array"])
        sheet.write_column(3, 0, ["AB/2 (m)", *soundings[0].readings.spacing])
        sheet.write_column(3, 1, ["MN (m)", *2 * soundings[0].readings.mn2])
        places.write_row(0, 0, ["Station", "Easting", "Northing", "Elevation"])
        for number, each in enumerate(soundings, 1):
            sheet.write_column(3, number + 1, [each.name, *each.readings.rhoa])
            at = each.station
            places.write_row(number, 0, [each.name, at.easting, at.northing, at.elevation])


def survey(window, user):
    def look_and_accept(preview):
        photograph(preview, "preview")
        user.type("\n")

    with tempfile.TemporaryDirectory() as folder:
        write_workbook(path := Path(folder, "synthetic-valley.xlsx"))
        user.open(path, look_and_accept)
    user.press("Shift+F5")
    user.wait()
    user.press("Ctrl+3", "F8", "Ctrl+PgDown", "Ctrl+PgDown")
    user.wait()
    photograph(window, "survey")
    user.press("Ctrl+7", "Down")
    view = window.findChild(SitingView)
    wait_until(lambda: view.sites.advice.text() and not view.state.text())
    photograph(window, "siting")


def report(window, user):
    """Two pages, side by side. It needs pdftoppm."""
    with tempfile.TemporaryDirectory() as folder:
        write_report(village_example(), path := Path(folder, "report.pdf"))
        texts = [page.text for page in pdf_pages(path)]
        pages = []
        for number in (2, next(n for n, text in enumerate(texts, 1) if "Geological" in text)):
            picture = subprocess.check_output(
                [*f"pdftoppm -png -r 80 -f {number} -l {number}".split(), path]
            )
            pages.append(Image.open(io.BytesIO(picture)))
    summary, section = pages
    both = Image.new("RGB", (summary.width + section.width + 12, section.height + 8), "gray")
    both.paste(summary.crop((0, 0, summary.width, section.height)), (4, 4))
    both.paste(section, (summary.width + 8, 4))
    both.quantize(256).save(FOLDER / "report.png", optimize=True)


def strike(window, user):
    window.document.load(fractured_bedrock())
    user.press("F5")
    user.wait()
    photograph(window, "strike")


if __name__ == "__main__":
    for tutorial in (first_sounding, survey, strike, report):
        with open_private_window() as window:
            tutorial(window, User(window))
