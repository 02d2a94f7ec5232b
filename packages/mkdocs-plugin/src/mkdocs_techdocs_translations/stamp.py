"""Puts a fingerprint in a page's front matter and changes nothing else."""

import re

from .document import HIDDEN_STAMP, STAMP_KEY, Document

_LINE_END = r"(?:\r\n|\r(?!\n)|\n)"
_FRONT_MATTER = re.compile(
    rf"---[ \t]*{_LINE_END}(?P<yaml>(?:[^\r\n]*{_LINE_END})*?)(?:---|\.\.\.)[ \t]*{_LINE_END}"
)
_STAMP_LINE = re.compile(rf"(?<![^\r\n]) *[\"']?{STAMP_KEY}[\"']?[ \t]*:[^\r\n]*{_LINE_END}")
_FIRST_INDENT = re.compile(r"^ *(?=[^\s#])", re.MULTILINE)


class StampError(Exception):
    """A problem that the user can mend, worded for them."""


def stamped(text: str, fingerprint: str, is_included: bool = False) -> str:
    """The text with its stamp added or refreshed. An included page has it on its last line."""
    bom = "\ufeff" if text.startswith("\ufeff") else ""
    page = text.removeprefix(bom)
    line_end = re.search(_LINE_END, page)
    newline = line_end[0] if line_end else "\n"
    line = f"{STAMP_KEY}: {fingerprint}{newline}"
    before = Document.parse(page)

    if is_included or HIDDEN_STAMP.search(page):
        result = _stamp_last_line(page, fingerprint, newline)
    elif block := _FRONT_MATTER.match(page):
        first_key = _FIRST_INDENT.search(block["yaml"])
        indent = first_key[0] if first_key else ""
        yaml = _refresh(block["yaml"], indent, fingerprint) or block["yaml"] + indent + line
        result = page[: block.start("yaml")] + yaml + page[block.end("yaml") :]
    elif STAMP_KEY in before.meta:
        result = _refresh(page, "", fingerprint) or page
    elif before.meta:
        # MkDocs also reads bare `Key: value` lines, which a YAML block above would turn into text.
        result = line + page
    else:
        result = f"---{newline}{line}---{newline}{newline}{page}"

    if Document.parse(result).meta != {**before.meta, STAMP_KEY: fingerprint}:
        raise StampError(
            "its front matter is not valid YAML with one key per line. "
            f"Mend it and try again, or add this yourself: {line.strip()}"
        )
    return bom + result


def _stamp_last_line(page: str, fingerprint: str, newline: str) -> str:
    if hidden := HIDDEN_STAMP.search(page):
        return page[: hidden.start("value")] + fingerprint + page[hidden.end("value") :]
    if STAMP_KEY in Document.parse(page).meta:
        page = _STAMP_LINE.sub("", page, count=1)
        if (block := _FRONT_MATTER.match(page)) and not block["yaml"].strip():
            page = page[block.end() :].lstrip("\r\n")
    gap = newline if page.endswith(("\r", "\n")) else newline * 2
    return f"{page}{gap}[{STAMP_KEY}]: {fingerprint}{newline}"


def _refresh(lines: str, indent: str, fingerprint: str) -> str | None:
    """Replaces the value alone, so that quotes and a comment stay."""
    key = rf"(?<![^\r\n]){indent}[\"']?{STAMP_KEY}[\"']?[ \t]*:"
    match = re.search(rf"{key}(?:[ \t]+[\"']?(?P<value>[^\s\"'#]+))?", lines)
    if match is None:
        return None
    if match["value"] is None:
        return f"{lines[: match.end()]} {fingerprint}{lines[match.end() :]}"
    return lines[: match.start("value")] + fingerprint + lines[match.end() :]
