"""What the status and diff commands print."""

import json
import re
from collections import Counter
from typing import Any

from .changes import Change
from .model import Language, Page
from .orphans import find_orphans
from .status import Status, Verdict, judge_languages

NEEDS_WORK = (Status.OUTDATED, Status.COPY, Status.MISSING)
# GitHub takes 65,536 characters in a comment.
MARKDOWN_LIMIT = 60_000
WORDING = {
    "changed": "the original has changed",
    "missing": "not in the translation",
    "removed": "no longer in the original",
}
UNKNOWN_REMEDY = "Commit both files in a clone with its whole history, or stamp the translation."
NOTHING_CHECKED = (
    "No page could be shown to be current: their statuses are unknown. In a shallow clone, fetch "
    "the whole history (git fetch --unshallow). Otherwise commit the files, or stamp them."
)

Report = list[dict[str, Any]]


def make_report(languages: list[Language]) -> Report:
    original, *others = languages
    built = [language for language in others if language.folder is not None]
    report = []
    for language, verdicts in zip(built, judge_languages(original, built), strict=True):
        counts = Counter(verdict.status for verdict in verdicts.values())
        pages = [
            _describe(original.pages[url], language.pages.get(url), verdict)
            for url, verdict in sorted(verdicts.items())
            if verdict.status is not Status.CURRENT
        ]
        named = {status.name.lower(): counts[status] for status in Status}
        entry = {"language": language.tag, **named, "pages": pages}
        if orphans := find_orphans(original, language):
            entry["orphans"] = [page.name for page in orphans]
        report.append(entry)
    return report


def needs_work(report: Report) -> bool:
    return any(entry[status.name.lower()] for entry in report for status in NEEDS_WORK)


def find_warning(report: Report) -> str | None:
    """Unknown pages fail no check, so nobody should take a pass for their being current."""
    if not any(entry["unknown"] for entry in report):
        return None
    if any(entry["current"] for entry in report):
        return f"Some statuses are unknown. {UNKNOWN_REMEDY}"
    return NOTHING_CHECKED


def as_json(report: Report) -> str:
    warning = {"warning": text} if (text := find_warning(report)) else {}
    return json.dumps({"languages": report, **warning}, ensure_ascii=False)


def as_text(report: Report) -> str:
    lines = []
    for entry in report:
        lines.append(f"{entry['language']}: {_counts(entry)}")
        for page in entry["pages"]:
            lines.append(f"  {page['status']:8}  {page['translation'] or page['original']}")
            lines += [f"{'':14}{section_line(section)}" for section in page["sections"]]
        lines += [f"  orphan    {name}" for name in entry.get("orphans", [])]
    if warning := find_warning(report):
        lines.append(warning)
    return "\n".join(lines)


def as_markdown(report: Report) -> str:
    blocks = ["### Translations", *filter(None, [find_warning(report)])]
    share = MARKDOWN_LIMIT // len(report)
    for entry in report:
        block = f"**{_escape(entry['language'])}**: {_counts(entry)}\n"
        items = [_markdown_item(page) for page in entry["pages"]]
        items += [f"\n- orphan: {_escape(name)}" for name in entry.get("orphans", [])]
        for shown, item in enumerate(items):
            if len(block) + len(item) > share:
                block += f"\n- and {len(items) - shown} more"
                break
            block += item
        blocks.append(block.rstrip())
    return "\n\n".join(blocks)


def _markdown_item(page: dict[str, Any]) -> str:
    sections = "".join(f"\n  - {_escape(section_line(each))}" for each in page["sections"])
    return f"\n- {page['status']}: {_escape(page['translation'] or page['original'])}{sections}"


def _describe(original: Page, page: Page | None, verdict: Verdict) -> dict[str, Any]:
    return {
        "status": verdict.status.name.lower(),
        "original": original.name,
        "translation": page.name if page else None,
        "sections": [describe_change(each, original, page) for each in verdict.changes if page],
    }


def describe_change(change: Change, original: Page, translation: Page) -> dict[str, Any]:
    def title(page: Page, position: int | None) -> str | None:
        return None if position is None else page.sections[position].title

    return {
        "kind": change.kind,
        "original": title(original, change.original),
        "translation": title(translation, change.translation),
    }


def section_line(section: dict[str, Any]) -> str:
    title = section["translation"] if section["original"] is None else section["original"]
    name = "A section" if title is None else title or "The top of the page"
    return f"{name}: {WORDING[section['kind']]}"


def _counts(entry: dict[str, Any]) -> str:
    names = [status.name.lower() for status in Status]
    counts = [f"{entry[name]} {name}" for name in names if entry[name]]
    if "orphans" in entry:
        counts.append(f"{len(entry['orphans'])} without an original")
    return ", ".join(counts) or "no pages"


def _escape(text: str) -> str:
    # A zero-width space keeps a heading's @name from notifying anyone.
    return re.sub(r"([\\`*_\[\]<>|&~#!])", r"\\\1", text).replace("@", "@\u200b")
