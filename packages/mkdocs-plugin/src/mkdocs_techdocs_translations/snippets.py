"""Includes a page's snippets as pymdownx.snippets does, from the files of any version."""

import os
import tempfile
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any

from mkdocs.config.defaults import MkDocsConfig

from .included_stamps import without_stamps

EXTENSION = "pymdownx.snippets"

Read = Callable[[Path], bytes | None]


def read_file(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() else None


class Snippets:
    def __init__(self, options: dict[str, Any] | None, folder: Path) -> None:
        """Without options, the extension is off. Its paths start from the folder."""
        self._options = options
        self._folder = folder

    @classmethod
    def of_site(cls, config: MkDocsConfig, folder: Path) -> "Snippets":
        is_on = EXTENSION in config.markdown_extensions
        return cls(config.mdx_configs.get(EXTENSION, {}) if is_on else None, folder)

    def include(self, body: str, read: Read = read_file) -> tuple[str, list[Path]]:
        """The text with its snippets, and the files that those came from."""
        if self._options is None or "8<" not in body:
            return body, []
        module = import_module(EXTENSION)
        options = module.SnippetExtension(**self._options).getConfigs()
        # What is appended to every page is no page's own, and nothing is downloaded twice.
        options |= {"auto_append": [], "url_download": False, "check_paths": False}
        listed = options["base_path"]
        names = [listed] if isinstance(listed, str | os.PathLike) else listed
        bases = [(self._folder / name).resolve() for name in names]
        copies: dict[Path, Path] = {}

        with tempfile.TemporaryDirectory() as scratch:

            def find(name: str) -> str | None:
                for base in bases:
                    path = Path(os.path.normpath((base.parent if base.is_file() else base) / name))
                    if options["restrict_base_path"] and not path.is_relative_to(base):
                        continue
                    if path not in copies and (content := read(path)) is not None:
                        copies[path] = Path(scratch, str(len(copies)))
                        copies[path].write_bytes(content)
                    if path in copies:
                        return str(copies[path])
                return None

            preprocessor = module.SnippetPreprocessor(options, import_module("markdown").Markdown())
            preprocessor.get_snippet_path = find
            try:
                lines = without_stamps(preprocessor.run(body.split("\n")), body.split("\n"))
                return "\n".join(lines), list(copies)
            except UnicodeDecodeError:
                return body, []
