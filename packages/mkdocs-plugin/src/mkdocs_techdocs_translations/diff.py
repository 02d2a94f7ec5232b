"""What the diff command prints."""

from collections.abc import Iterator
from difflib import unified_diff

from .model import Language, Page, Pair
from .report import UNKNOWN_REMEDY, describe_change, section_line
from .sections import Section
from .status import Status, Verdict


def as_diff(pair: Pair, verdict: Verdict) -> str:
    original, translation = pair.pages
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
        lines = [f"## {section_line(describe_change(change, original, translation))}"]
        if change.before or change.kind == "missing":
            changed = list(unified_diff(_lines(change.before), _lines(now), n=1, lineterm=""))[3:]
            lines += changed or ["It has moved."]
        blocks.append("\n".join("..." if line.startswith("@@") else line for line in lines))
    return "\n\n".join(blocks)


def describe_lone_pages(languages: list[Language]) -> Iterator[tuple[Page, str]]:
    """Each page that one side lacks, with what to say of it."""
    for language in languages[1:]:
        for url, page in languages[0].pages.items():
            if language.folder is not None and url not in language.pages:
                yield (
                    page,
                    f"{page.name} is missing in {language.tag}, so all of it needs translating.",
                )
        for url, page in language.pages.items():
            if url not in languages[0].pages:
                yield page, f"{page.name} has no original. Delete it, or name one in original_page."


def _lines(section: Section | None) -> list[str]:
    if not section:
        return []
    definitions = (f"[{label}]: {target}" for label, target in section.references)
    return "\n".join([section.above, *section.parts, *definitions]).strip().split("\n")
