"""The stamp command: stamps translations, and says what a stamp cannot or should not vouch for."""

import os
import sys
from pathlib import Path

from .bases import History
from .digests import to_stamp
from .document import HIDDEN_STAMP, STAMP_KEY
from .history import consult
from .model import Language, Pair, log
from .stamp import StampError, stamped
from .status import Status, Verdict, find_stubs, judge, judge_by_history


def find_included(languages: list[Language]) -> set[Path]:
    pages = (page for language in languages for page in language.pages.values())
    return {file for page in pages for file in page.sources[1:]}


def warn_of_shown_stamps(languages: list[Language]) -> None:
    included = find_included(languages)
    for page in (page for language in languages for page in language.pages.values()):
        is_stamped = STAMP_KEY in page.document.meta and page.sources[0] in included
        if is_stamped and not HIDDEN_STAMP.search(_read(page.sources[0])):
            log.warning(
                f"{page.name} is included in another page, where a build without this plugin shows "
                f"its stamp. To hide it, run: mkdocs-techdocs-translations stamp {page.name}"
            )


def stamp_pairs(pairs: list[Pair], included: set[Path], in_folder: set[Pair]) -> list[str]:
    """Returns the errors. Pairs `in_folder` were not named one by one."""
    verdicts = judge(pairs)
    outdated = [pair for pair in in_folder if verdicts[pair].status is Status.OUTDATED]
    is_touched = consult(outdated, _is_touched)
    errors = []
    for pair in pairs:
        try:
            _stamp(pair, is_included=pair.translation.sources[0] in included)
        except (StampError, OSError) as error:
            errors.append(f"{pair.translation.name}: {error}")
            continue
        if verdicts[pair].status is Status.COPY:
            _warn(pair, "is still its original's text, and stays a copy.")
        elif pair in outdated and not is_touched.get(pair):
            _warn_of_cleared(pair, verdicts[pair])
    return errors


def _is_touched(pair: Pair, history: History) -> bool:
    if not history.translation.is_committed:
        return True
    verdict = judge_by_history(pair, history)
    return verdict is not None and verdict.status is Status.CURRENT


def _warn(pair: Pair, problem: str) -> None:
    print(f"warning: {pair.translation.name} {problem}", file=sys.stderr)


def _warn_of_cleared(pair: Pair, verdict: Verdict) -> None:
    if verdict.changes and all(change.kind == "missing" for change in verdict.changes):
        return
    _warn(
        pair,
        "was outdated, and nothing shows that it has been updated. "
        "Undo its stamp unless it needed no change.",
    )


def _stamp(pair: Pair, is_included: bool) -> None:
    original, translation = pair.pages
    text = _read(translation.sources[0])
    _read(original.sources[0])
    # A stamp vouches only for the sections that the translation has.
    translated = sorted(pair.partners.keys() - find_stubs(pair))
    stamp = to_stamp(
        (original.sections[i], translation.sections[pair.partners[i]]) for i in translated
    )
    result = stamped(text, stamp, is_included)
    if result != text:
        translation.sources[0].write_bytes(result.encode())
    print(f"{'stamped' if result != text else 'unchanged'} {translation.name}")
    for position, section in enumerate(original.sections):
        name = repr(section.title or "the top")
        if position not in pair.partners:
            advice = (
                "If it is there, look for a code fence above it that is not closed, "
                "or give both headings the same {#id}."
            )
            _warn(pair, f"seems to lack {name}, and stays outdated. {advice}")
        elif position not in translated:
            _warn(pair, f"lacks the text of {name}, and stays outdated.")


def _read(path: Path) -> str:
    try:
        return path.read_bytes().decode()
    except UnicodeDecodeError as error:
        raise StampError(
            f"byte {error.start} of {os.path.relpath(path)} is not UTF-8. Save the file as UTF-8."
        ) from error
