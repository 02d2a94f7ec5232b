"""Finds the languages of a site that keeps them in plain folders, without static-i18n."""

from .detect import detect_languages, pages_outside, top_folders
from .model import Language, Pages, log, pages_under
from .options import Listed, Options, comparable, primary


def folder_languages(pages: Pages, options: Options, theme_language: str) -> list[Language]:
    """The original, then its translations."""
    site_language = options.original_language or theme_language
    # Every theme says English unless it is told otherwise.
    declared = bool(options.languages or options.original_language) or theme_language != "en"
    if options.languages is None:
        languages = detect_languages(pages, site_language, declared)
    else:
        languages = _from_list(pages, options.languages, site_language) if options.languages else []
    if languages:
        languages[0].declared = declared
    return languages


def _from_list(pages: Pages, listed: list[Listed], site_language: str) -> list[Language]:
    translations = []
    for entry in listed[1:]:
        folder = _folder_of(entry, pages)
        if own_pages := pages_under(pages, folder):
            translations.append(Language(entry.tag, folder, own_pages))
        else:
            _report_empty(entry.tag, folder)

    original = listed[0]
    if original.folder and not pages_under(pages, original.folder):
        _report_empty(original.tag, original.folder)
        return []
    placed = _place_original(original, pages, translations)
    # People list only their translations, and the root is then no copy of the first.
    if placed.mirror and primary(site_language) not in {primary(entry.tag) for entry in listed}:
        log.warning(
            f"The option 'languages' starts with {original.tag}, but the root of the docs has the "
            f"same pages as {placed.mirror}/. List the root's language first, or set "
            f"'original_language: {original.tag}' if that is its language."
        )
        return []
    return [placed, *translations]


def _report_empty(tag: str, folder: str) -> None:
    log.warning(
        f"The option 'languages' lists {tag}, but the docs have no page in {folder}/. "
        f"Add its pages, name its folder ({tag}=folder), or take it off the list."
    )


def _place_original(original: Listed, pages: Pages, translations: list[Language]) -> Language:
    """Decides whether the original is at the root, in its own folder, or in both."""
    folder = _folder_of(original, pages)
    own = pages_under(pages, folder) if folder else {}
    root = pages_outside(pages, translations)
    if not own:
        return Language(original.tag, "", root)

    beside = {url: page for url, page in root.items() if not url.startswith(f"{folder}/")}
    translated = [url for language in translations for url in language.pages]
    in_own = sum(url in own for url in translated)
    in_root = sum(url in beside for url in translated)
    if in_root >= in_own and _mostly_in(set(own), beside):
        return Language(original.tag, "", beside, mirror=folder)
    if in_root > in_own and original.folder is None:
        return Language(original.tag, "", root)
    return Language(original.tag, folder, own)


def _folder_of(entry: Listed, pages: Pages) -> str:
    if entry.folder is not None:
        return entry.folder
    spellings = [name for name in top_folders(pages) if comparable(name) == comparable(entry.tag)]
    return spellings[0] if spellings and entry.tag not in spellings else entry.tag


def _mostly_in(urls: set[str], pages: Pages) -> bool:
    return 2 * len(urls & pages.keys()) > len(urls)
