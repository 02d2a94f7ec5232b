"""Pairs the pages of a translation and an original that no one mkdocs.yml describes."""

from pathlib import Path

from mkdocs.structure.files import File

from .detect import is_language
from .model import UNKNOWN_LANGUAGE, Language, Page, Pages
from .renames import follow_claims
from .site import find_configs, load_settings
from .snippets import Snippets
from .stamp import StampError


def languages_apart(translation: Path, original: Path) -> list[Language]:
    """Takes a file or a folder of each. A file goes by its name where its original is a folder."""
    if not original.exists():
        raise StampError(f"{original}: there is no such file or folder. Check the path.")
    if not translation.exists() or translation.samefile(original):
        raise StampError("--original goes with one existing file or folder, its translation.")
    if original.is_file() and not _is_config(original):
        if not translation.is_file():
            raise StampError("--original goes with one existing file or folder, its translation.")
        sides = [{"": _page(file, file.parent)} for file in (original, translation)]
        return [Language(_tag_of(original), "", sides[0]), Language(UNKNOWN_LANGUAGE, "", sides[1])]

    ours, theirs = _docs_of(original), _docs_of(translation)
    if ours.resolve() == theirs.resolve():
        raise StampError(f"{original}: it is the translation's own site. Name its original's.")
    languages = [Language(_tag_of(docs), "", _pages_in(docs)) for docs in (ours, theirs)]
    if languages[0].tag == languages[1].tag:
        languages[1].tag = UNKNOWN_LANGUAGE
    follow_claims(languages[0], languages[1:])
    return languages


def is_page_of(path: Path, site: Path) -> bool:
    is_site = site.is_dir() or _is_config(site)
    return is_site and path.is_file() and path.resolve().is_relative_to(_docs_of(site).resolve())


def _is_config(path: Path) -> bool:
    return path.suffix in (".yml", ".yaml")


def _docs_of(path: Path) -> Path:
    """The folder of pages that a site's folder, its mkdocs.yml or one of its pages stands for."""
    config = path if _is_config(path) else next(iter(find_configs(path)), None)
    if path.is_dir() and not (config and config.parent.samefile(path)):
        return path
    if not config:
        raise StampError(f"{path}: there is no mkdocs.yml above it. Give --original its own file.")
    return Path(load_settings(config).config.docs_dir)


def _tag_of(docs: Path) -> str:
    """The name of the docs' folder or of the one above, and else the theme's language."""
    folder = docs.resolve()
    if name := next(filter(is_language, (folder.name, folder.parent.name)), None):
        return name
    config = next(iter(find_configs(docs)), None)
    try:
        return load_settings(config).theme_language if config else UNKNOWN_LANGUAGE
    except StampError:
        # --original is the way round a mkdocs.yml that cannot be read.
        return UNKNOWN_LANGUAGE


def _pages_in(docs: Path) -> Pages:
    names = (file.relative_to(docs) for file in sorted(docs.rglob("*.md")))
    shown = (name for name in names if not any(part.startswith(".") for part in name.parts))
    return {name.as_posix(): _page(docs / name, docs) for name in shown}


def _page(path: Path, docs: Path) -> Page:
    # techdocs-core has snippets on, starting from the folder of mkdocs.yml.
    config = next(iter(find_configs(path)), None)
    snippets = Snippets({} if config else None, config.parent if config else docs)
    name = path.relative_to(docs).as_posix()
    return Page(File(name, str(docs), "", use_directory_urls=True), path, snippets)
