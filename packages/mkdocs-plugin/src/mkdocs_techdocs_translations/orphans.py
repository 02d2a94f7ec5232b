"""Finds the translations whose original has been deleted."""

import os
import subprocess
from pathlib import Path

from .bases import counterpart
from .document import STAMP_KEY
from .git import run
from .model import Language, Page, pair_pages


def find_orphans(original: Language, language: Language) -> list[Page]:
    """A page is left out where history shows it to be the language's own."""
    lone = [page for url, page in sorted(language.pages.items()) if url not in original.pages]
    pairs = (pair.pages for pair in pair_pages(original, language).values())
    names = ([page.sources[0].as_posix() for page in pages] for pages in pairs)
    source, translation = next((each for each in names if each[0] != each[1]), ("", ""))

    def is_orphan(page: Page) -> bool:
        path = source and counterpart(page.sources[0].as_posix(), translation, source)
        return STAMP_KEY in page.document.meta or not path or _may_have_existed(Path(path))

    return [page for page in lone if is_orphan(page)]


def _may_have_existed(path: Path) -> bool:
    folder = next(parent for parent in path.parents if parent.is_dir())
    try:
        is_shallow = run(folder, "rev-parse", "--is-shallow-repository").strip() != "false"
        return is_shallow or bool(run(folder, "rev-list", "-1", "HEAD", "--", os.fspath(path)))
    except (subprocess.CalledProcessError, OSError):
        return True
