"""Warns of pages that static-i18n drops or misplaces without a word."""

from collections import defaultdict
from pathlib import PurePosixPath

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import Files

from .detect import is_language
from .model import log
from .static_i18n import StaticI18n


def warn_of_misread_pages(i18n: StaticI18n, files: Files, config: MkDocsConfig) -> None:
    """Takes the files as they are before static-i18n has sorted them."""
    sources = {file.src_uri for file in files.documentation_pages()}
    _warn_of_dropped(i18n, sources)
    if i18n.uses_folders:
        included = getattr(config.plugins.get("monorepo"), "aliases", {})
        for folder in (f"{site}/{locale}/" for site in included for locale in i18n.locales):
            if any(source.startswith(folder) for source in sources):
                log.warning(
                    f"{folder} is built as ordinary pages, because the i18n plugin knows language "
                    "folders only at the top of the docs. In a site with !include, set "
                    "'docs_structure: suffix' and name the files like page.ja.md."
                )


def _warn_of_dropped(i18n: StaticI18n, sources: set[str]) -> None:
    unlisted = defaultdict(list)
    for source in sorted(sources):
        path = PurePosixPath(source)
        mark = path.parts[0] if i18n.uses_folders else PurePosixPath(path.stem).suffix[1:]
        if mark not in i18n.locales and i18n.takes_for_locale(mark):
            unlisted[mark].append(source)

    # A language can be left off the list on purpose. Its pages then have originals.
    kept = {_original_of(i18n, source) for source in sources.difference(*unlisted.values())}
    for mark, dropped in unlisted.items():
        originals = [_original_of(i18n, source) for source in dropped]
        translated = [name for name in originals if name in kept and name != "index.md"]
        if is_language(mark) and (translated or originals == ["index.md"]):
            continue
        for source in dropped:
            log.warning(
                f"{source} is left out of the site, because the i18n plugin takes '{mark}' for a "
                f"language that is not on its list. {_remedy(i18n, source)}"
            )


def _original_of(i18n: StaticI18n, source: str) -> str:
    path = PurePosixPath(source)
    if i18n.uses_folders:
        return source.partition("/")[2] if i18n.takes_for_locale(path.parts[0]) else source
    stem = PurePosixPath(path.stem)
    return str(path.with_stem(stem.stem)) if i18n.takes_for_locale(stem.suffix[1:]) else source


def _remedy(i18n: StaticI18n, source: str) -> str:
    if i18n.uses_folders:
        return f"Move it to {i18n.default_locale}/{source}, or list that language."
    path = PurePosixPath(source)
    return f"Rename it to {path.stem.replace('.', '-')}{path.suffix}, or list that language."
