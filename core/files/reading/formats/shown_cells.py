"""Cells that show something other than they hold: 3% for 0.03, and a formula's error.

Calamine gives the first as a bare number and the second as a blank, so both are made text first.
"""

import re

_BUILT_IN_PERCENTS = {b"9", b"10"}
_FORMAT = re.compile(rb"<(?:\w+:)?numFmt\s[^<>]*>")
_CELL_STYLES = re.compile(rb"<(?:\w+:)?cellXfs\b(.*?)cellXfs>", re.DOTALL)
_STYLE = re.compile(rb"<(?:\w+:)?xf\b[^<>]*>")
_ODS_PERCENT = re.compile(rb'office:value-type="percentage" office:value="([-+.\deE]+)"')


def shows_percent(format_code: str) -> bool:
    """A percent sign in quotes, or behind a backslash, is only a label."""
    return "%" in re.sub(r'"[^"]*"|\\.', "", format_code.replace("&quot;", '"'))


def as_percent(fraction: float | bytes) -> str:
    return f"{100 * float(fraction):.10g}%"


def with_cells_as_shown(parts: dict[str, bytes]) -> dict[str, bytes]:
    """The parts of an xlsx or ods file, changed in place."""
    if "content.xml" in parts:
        text = b'office:value-type="string" office:string-value="%s"'
        shown = _ODS_PERCENT.sub(
            lambda cell: text % as_percent(cell[1]).encode(), parts["content.xml"]
        )
        parts["content.xml"] = shown.replace(
            b'office:string-value="" calcext:value-type="error"', b""
        )
    styles = b"|".join(_percent_styles(parts.get("xl/styles.xml", b"")))
    percent = re.compile(
        rb'<c( r="\w+")? s="(?:%s)"(?: t="n")?>(?:<f\b[^<>]*(?:/>|>[^<>]*</f>))?<v>([-+.\deE]+)<'
        % styles
    )
    for name in (name for name in parts if name.startswith("xl/worksheets/")):
        parts[name] = parts[name].replace(b' t="e"', b' t="str"')
        if styles:
            parts[name] = percent.sub(
                lambda cell: (
                    b'<c%s t="str"><v>%s<' % (cell[1] or b"", as_percent(cell[2]).encode())
                ),
                parts[name],
            )
    return parts


def _percent_styles(styles: bytes) -> list[bytes]:
    def attribute(tag: bytes, name: bytes) -> bytes:
        found = re.search(rb'\s%s="([^"]*)"' % name, tag)
        return found[1] if found else b""

    formats = _BUILT_IN_PERCENTS | {
        attribute(tag, b"numFmtId")
        for tag in _FORMAT.findall(styles)
        if shows_percent(attribute(tag, b"formatCode").decode("latin-1"))
    }
    tags = _STYLE.findall(b"".join(_CELL_STYLES.findall(styles)[:1]))
    return [b"%d" % at for at, tag in enumerate(tags) if attribute(tag, b"numFmtId") in formats]
