"""Detects language folders by their names and pages.

The portal has the same rule, and folderCases.json in its common package holds both to it.
"""

import re
from collections.abc import Iterable

from babel import Locale
from babel.core import get_global

from .model import UNKNOWN_LANGUAGE, Language, Page, Pages, pages_under
from .options import comparable, primary
from .renames import claim_of, urls_by_source

LANGUAGE_FOLDER = re.compile(r"([a-z]{2,3})(-[a-z]{4})?(-[a-z]{2}|-\d{3})?")
COUNTRY_SPELLINGS = {"cn": "zh-CN", "jp": "ja", "kr": "ko", "tw": "zh-TW"}
# Language tags that are more often a department or a topic.
COMMON_SECTION_NAME = re.compile(r"ba|bi|cs|hr|id|io|it|ml|ms|os|pa|sa|se|so|ss|tt|ts|[a-z]{3}")
HOME_PAGES = {"", "index.html"}


def detect_languages(pages: Pages, tag: str, declared: bool) -> list[Language]:
    """The original, then its translations. Empty where there are none."""
    candidates = [
        Language(found, folder, pages_under(pages, folder))
        for folder in top_folders(pages)
        if (found := _tag_of(folder))
    ]
    twin = next((each for each in candidates if comparable(each.tag) == comparable(tag)), None)

    root = pages_outside(pages, candidates)
    found_at_root = [each for each in candidates if mirrors(each, root)]
    # A section that is only named like a language belongs to the original.
    original = Language(tag, "", pages_outside(pages, found_at_root))
    if twin and twin in found_at_root:
        if declared or _has_the_same_words(twin.pages, root):
            original.mirror = twin.folder
            found_at_root.remove(twin)
        else:
            original.tag = UNKNOWN_LANGUAGE
    if found_at_root:
        return [original, *found_at_root]

    own = twin or next((each for each in candidates if primary(each.tag) == primary(tag)), None)
    found_beside = [
        each for each in candidates if own and each != own and mirrors(each, own.pages, own.folder)
    ]
    return [own, *found_beside] if own and found_beside else []


def mirrors(language: Language, original: Pages, original_folder: str | None = None) -> bool:
    """Whether most of a folder's pages are the original's too. Any section has an index page."""
    own, known = language.pages.keys() - HOME_PAGES, original.keys() - HOME_PAGES
    is_ambiguous = COMMON_SECTION_NAME.fullmatch(comparable(language.folder or ""))
    shared = len(own & known)
    if claims := {claim_of(language.pages[url]) for url in own - known} - {None}:
        shared += len(claims & urls_by_source(original, original_folder).keys())
    return shared >= (2 if is_ambiguous and len(known) > 1 else 1) and 2 * shared > len(own)


def pages_outside(pages: Pages, languages: Iterable[Language]) -> Pages:
    taken = tuple(f"{language.folder}/" for language in languages)
    return {url: page for url, page in pages.items() if not url.startswith(taken)}


def top_folders(pages: Pages) -> list[str]:
    return sorted({url.partition("/")[0] for url in pages if "/" in url})


def is_language(name: str) -> bool:
    return _tag_of(name) is not None


def _tag_of(folder: str) -> str | None:
    if comparable(folder) in COUNTRY_SPELLINGS:
        return COUNTRY_SPELLINGS[comparable(folder)]
    match = LANGUAGE_FOLDER.fullmatch(comparable(folder))
    if not match:
        return None
    language = get_global("language_aliases").get(match[1], match[1]).partition("_")[0]
    return folder if language in Locale("en").languages else None


def _has_the_same_words(folder: Pages, root: Pages) -> bool:
    """Tells a second copy of the root, even a slightly stale one, from its translation."""
    shared = total = 0
    for url in folder.keys() & root.keys():
        ours, theirs = _words(folder[url]), _words(root[url])
        shared += len(ours & theirs)
        total += max(len(ours), len(theirs))
    return 2 * shared >= total


def _words(page: Page) -> set[str]:
    return {word for section in page.sections for word in section.words if word.isalpha()}
