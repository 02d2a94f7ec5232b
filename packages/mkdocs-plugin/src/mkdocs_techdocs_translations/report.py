"""What the status and diff commands print."""

import json
import re
from collections import Counter
from difflib import unified_diff
from typing import Any

from .changes import Change
from .history import Pair
from .model import Language, Page
from .sections import Section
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
        report.append({"language": language.tag, **named, "pages": pages})
    return report


def needs_work(report: Report) -> bool:
    return any(entry[status.name.lower()] for entry in report for status in NEEDS_WORK)


def as_json(report: Report) -> str:
    return json.dumps({"languages": report}, ensure_ascii=False)


def as_text(report: Report) -> str:
    lines = []
    for entry in report:
        lines.append(f"{entry['language']}: {_counts(entry)}")
        for page in entry["pages"]:
            lines.append(f"  {page['status']:8}  {page['translation'] or page['original']}")
            lines += [f"{'':14}{_section_line(section)}" for section in page["sections"]]
    if any(entry["unknown"] for entry in report):
        lines.append(f"Some statuses are unknown. {UNKNOWN_REMEDY}")
    return "\n".join(lines)


def as_markdown(report: Report) -> str:
    blocks = ["### Translations"]
    share = MARKDOWN_LIMIT // len(report)
    for entry in report:
        block = f"**{_escape(entry['language'])}**: {_counts(entry)}\n"
        for shown, page in enumerate(entry["pages"]):
            item = f"\n- {page['status']}: {_escape(page['translation'] or page['original'])}"
            item += "".join(f"\n  - {_escape(_section_line(each))}" for each in page["sections"])
            if len(block) + len(item) > share:
                block += f"\n- and {len(entry['pages']) - shown} more"
                break
            block += item
        blocks.append(block.rstrip())
    return "\n\n".join(blocks)


def as_diff(pair: Pair, verdict: Verdict) -> str:
    original, translation = pair
    if not verdict.changes:
        return (
            f"{translation.name} "
            + {
                Status.CURRENT: f"is up to date with {original.name}.",
                Status.COPY: f"is a copy of {original.name}, so all of it needs translating.",
                Status.UNKNOWN: f"cannot be compared with {original.name}. {UNKNOWN_REMEDY}",
                Status.OUTDATED: f"is behind {original.name}. Its v1 stamp does not say where.",
            }[verdict.status]
        )

    blocks = [f"{translation.name} is behind {original.name}."]
    for change in verdict.changes:
        now = None if change.original is None else original.sections[change.original]
        lines = [f"## {_section_line(_describe_change(change, original, translation))}"]
        if change.before or change.kind == "missing":
            lines += list(unified_diff(_lines(change.before), _lines(now), n=1, lineterm=""))[3:]
        blocks.append("\n".join("..." if line.startswith("@@") else line for line in lines))
    return "\n\n".join(blocks)


def _lines(section: Section | None) -> list[str]:
    return "\n".join(section.parts).strip().split("\n") if section else []


def _describe(original: Page, page: Page | None, verdict: Verdict) -> dict[str, Any]:
    return {
        "status": verdict.status.name.lower(),
        "original": original.name,
        "translation": page.name if page and page.path != original.path else None,
        "sections": [_describe_change(each, original, page) for each in verdict.changes if page],
    }


def _describe_change(change: Change, original: Page, translation: Page) -> dict[str, Any]:
    def title(page: Page, position: int | None) -> str | None:
        return None if position is None else page.sections[position].title

    return {
        "kind": change.kind,
        "original": title(original, change.original),
        "translation": title(translation, change.translation),
    }


def _section_line(section: dict[str, Any]) -> str:
    title = section["translation"] if section["original"] is None else section["original"]
    name = "A section" if title is None else title or "The top of the page"
    return f"{name}: {WORDING[section['kind']]}"


def _counts(entry: dict[str, Any]) -> str:
    names = [status.name.lower() for status in Status]
    return ", ".join(f"{entry[name]} {name}" for name in names if entry[name]) or "no pages"


def _escape(text: str) -> str:
    # A zero-width space keeps a heading's @name from notifying anyone.
    return re.sub(r"([\\`*_\[\]<>|&~#!])", r"\\\1", text).replace("@", "@\u200b")
