"""Writes the plugin's record into a site that was built without it, by any engine."""

import os
from pathlib import Path

from mkdocs.structure.files import File, Files, get_files
from mkdocs.structure.pages import Page as BuiltPage

from .config import Settings, read_settings
from .details import FILE_NAME as DETAILS
from .details import write_details
from .i18n_layout import i18n_languages
from .metadata import read_metadata, write_metadata
from .model import Language, files_to_pages
from .renames import follow_claims
from .site import plain_languages, reading
from .stamp import StampError
from .status import judge_languages


def record(config_file: Path, site_dir: Path) -> list[Language]:
    """Returns the languages that it has recorded, the original first."""
    if not site_dir.is_dir():
        raise StampError(f"{site_dir}: there is no such folder. Build the site first.")
    with reading(config_file):
        settings = read_settings(config_file)
        settings.config.site_dir = str(site_dir.resolve())
        files = get_files(settings.config)
        languages = _find_built_languages(files, settings)
    if mismatch := _find_mismatch(files, languages, site_dir):
        raise StampError(
            f"{site_dir}: {mismatch} of {os.path.relpath(config_file)}. "
            "Name the built site's folder, and its own mkdocs.yml with --config-file."
        )
    config = settings.config
    for language in languages:
        for page in language.pages.values():
            # It registers itself with its file, and knows the address to edit that at.
            BuiltPage(None, page.file, config).content = _read_article(page.file)

    follow_claims(languages[0], languages[1:])
    verdicts = judge_languages(languages[0], languages[1:])
    write_details(config, languages, verdicts)
    metadata = read_metadata(config)
    # The generator has listed the site's files already, and the portal goes by that list.
    if isinstance(listed := metadata.get("files"), list) and DETAILS not in listed:
        listed.append(DETAILS)
    write_metadata(config, metadata, languages, verdicts)
    return languages


def _is_built(file: File) -> bool:
    return os.path.isfile(file.abs_dest_path)


def _find_mismatch(files: Files, languages: list[Language], site_dir: Path) -> str | None:
    """Other plugins leave pages out, or make more. Much of both means another site's build."""
    if not languages[0].pages:
        return "it has none of the pages"
    found = [page.file for language in languages for page in language.pages.values()]
    sources = {file.src_uri for file in found}
    others = (file for file in files.documentation_pages() if file.src_uri not in sources)
    lacking = [file.src_uri for file in others if not _is_built(file)]
    further = sum(page.name != "404.html" for page in site_dir.rglob("*.html")) - len(found)
    if min(len(lacking), further) < len(found):
        return None
    return f"it has other pages in place of {lacking[0]} and more"


def _find_built_languages(files: Files, settings: Settings) -> list[Language]:
    # Zensical ignores static-i18n, and Backstage may have taken it out of mkdocs.yml.
    if settings.i18n is not None:
        languages = i18n_languages(files, settings, settings.i18n)
        if _has_their_layout(languages, files):
            for language in languages:
                listed = language.pages.items()
                language.pages = {url: page for url, page in listed if _is_built(page.file)}
            return languages
    built = Files([file for file in files if _is_built(file)])
    pages = files_to_pages(built, settings.config, settings.snippets)
    return plain_languages(built, settings) or [Language(settings.theme_language, "", pages)]


def _has_their_layout(languages: list[Language], files: Files) -> bool:
    """Whether the site was built as these languages, and not with each file at its own path."""
    placed = {page.file.dest_uri: page.file for each in languages for page in each.pages.values()}
    unmoved = [file for file in files.documentation_pages() if file.dest_uri not in placed]
    return any(map(_is_built, placed.values())) and not any(map(_is_built, unmoved))


def _read_article(file: File) -> str:
    html = Path(file.abs_dest_path).read_text(encoding="utf-8", errors="replace")
    return html[max(html.find("<article"), 0) :]
