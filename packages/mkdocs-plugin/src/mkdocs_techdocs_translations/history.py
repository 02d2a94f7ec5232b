"""Opens the git history of pages."""

import os
import subprocess
from collections import defaultdict
from collections.abc import Callable, Iterable
from contextlib import closing
from functools import cache
from pathlib import Path
from typing import TypeVar

from .bases import History
from .git import Repository, run
from .model import Page, Pair, log
from .versions import Versions

Answer = TypeVar("Answer")


def consult(pairs: Iterable[Pair], ask: Callable[[Pair, History], Answer]) -> dict[Pair, Answer]:
    """Asks about each pair whose pages are in one repository that has its whole history."""

    @cache
    def find_root(folder: Path) -> Path | None:
        if (folder / ".git").exists():
            return folder
        return None if folder == folder.parent else find_root(folder.parent)

    repositories: dict[Path, list[Pair]] = defaultdict(list)
    for pair in pairs:
        roots = {find_root(file.parent) for page in pair.pages for file in page.sources}
        if len(roots) == 1 and all(page.path for page in pair.pages) and (root := roots.pop()):
            repositories[root].append(pair)

    answers: dict[Pair, Answer] = {}
    for root, inside in repositories.items():
        try:
            answers |= _consult_one(root, inside, ask)
        except subprocess.CalledProcessError as error:
            log.info(f"git cannot read {root}: {os.fsdecode(error.stderr).strip()}")
        except OSError as error:
            log.info(f"git cannot read {root}: {error}")
    return answers


def _docs_folder_of(page: Page, root: Path) -> Path:
    """In a monorepo, that of the page's own part."""
    folder = page.sources[0].parent
    for name in reversed(page.file.src_uri.split("/")[:-1]):
        if folder == root or folder.name != name:
            break
        folder = folder.parent
    return folder


def _consult_one(
    root: Path, pairs: list[Pair], ask: Callable[[Pair, History], Answer]
) -> dict[Pair, Answer]:
    if run(root, "rev-parse", "--is-shallow-repository").strip() != "false":
        log.info(f"{root} is a shallow clone. Fetch its whole history, or stamp the translations.")
        return {}

    pages = [page for pair in pairs for page in pair.pages]
    # All of the docs, so that a move is followed whichever pages are asked about.
    docs = Path(os.path.commonpath([_docs_folder_of(page, root) for page in pages]))
    apart = {file for page in pages for file in page.sources[1:] if not file.is_relative_to(docs)}
    scope = [os.path.relpath(path, root) for path in (docs, *apart)]
    by_original: dict[Page, list[Pair]] = defaultdict(list)
    for pair in pairs:
        by_original[pair.original].append(pair)
    answers = {}
    with closing(Repository(root, scope)) as repository:
        # The versions of an original are read once for all of its translations.
        for page, group in by_original.items():
            original = Versions(repository, page)
            translations = [Versions(repository, pair.translation) for pair in group]
            repository.read_ahead(
                [blob for each in (original, *translations) for blob in each.recent_blobs]
            )
            for pair, translation in zip(group, translations, strict=True):
                answers[pair] = ask(pair, History(repository, original, translation))
    return answers
