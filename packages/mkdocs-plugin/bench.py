"""Prints the plugin's share of a build: the time inside its hooks against the rest of the build.

The site uses techdocs-core and static-i18n. Every page is translated and committed and none is
stamped, and each further commit rewords one page. That is the slowest case: all of the history
is read, and every version of every translation.
"""

import argparse
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from mkdocs.commands.build import build
from mkdocs.config import load_config

LOCALES = ["en", "ja", "de", "fr", "es", "it", "ko", "nl", "pt", "ru", "sv", "tr"]
PAGES_PER_SECTION = 25


def write_site(root: Path, pages: int, locales: list[str], commits: int) -> None:
    entries = "".join(
        f"        - {{locale: {locale}, name: {locale}, default: {locale == locales[0]}}}\n"
        for locale in locales
    )
    (root / "mkdocs.yml").write_text(
        "site_name: Bench\nplugins:\n  - techdocs-core\n  - techdocs-translations\n"
        f"  - i18n:\n      docs_structure: folder\n      languages:\n{entries}"
    )
    names = [
        f"docs/{locale}/" + (f"section-{n // PAGES_PER_SECTION}/page-{n}" if n else "index") + ".md"
        for locale in locales
        for n in range(pages)
    ]

    def file(name: str, edit: int) -> bytes:
        # Each language has words of its own, or its pages would be copies.
        locale = name.split("/")[1]
        prose = f"Some{locale} *words* in{locale} `code` about {Path(name).stem}. " * 20
        word = "".join(chr(ord("a") + int(digit)) for digit in str(edit))
        page = f"---\ntitle: A page\n---\n\n{prose}\n\n## More\n\n{prose}Edit {word}.\n"
        text = page.encode()
        return b"M 644 inline %b\ndata %d\n%b\n" % (name.encode(), len(text), text)

    start = b"commit refs/heads/main\ncommitter bench <bench@example.com> 0 +0000\ndata 0\n"
    stream = [start, *(file(name, 0) for name in names)]
    for edit in range(1, commits):
        stream += [start, file(names[edit * 7919 % len(names)], edit)]
    for command in ("init --quiet --initial-branch main", "fast-import --quiet", "reset -q --hard"):
        subprocess.run(["git", *command.split()], cwd=root, input=b"".join(stream), check=True)


def measure(config_file: Path) -> tuple[float, float]:
    """Seconds in the plugin's hooks, and in the whole build."""
    config = load_config(str(config_file))
    plugin = config.plugins["techdocs-translations"]
    spent: list[float] = []

    def timed(handler: Callable[..., Any]) -> Callable[..., Any]:
        def run(*args: Any, **kwargs: Any) -> Any:
            start = time.perf_counter()
            result = handler(*args, **kwargs)
            spent.append(time.perf_counter() - start)
            return result

        # MkDocs reads the priority again when techdocs-core registers further plugins.
        vars(run)["mkdocs_priority"] = getattr(handler, "mkdocs_priority", 0)
        return run

    for handlers in config.plugins.events.values():
        handlers[:] = [timed(h) if getattr(h, "__self__", None) is plugin else h for h in handlers]

    start = time.perf_counter()
    build(config)
    return sum(spent), time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pages", type=int, default=50, help="per language (default: 50)")
    parser.add_argument(
        "--languages", type=int, default=4, choices=range(2, len(LOCALES) + 1), help="default: 4"
    )
    parser.add_argument("--commits", type=int, default=100, help="default: 100")
    arguments = parser.parse_args()
    if arguments.pages < 1:
        parser.error("--pages must be at least 1")

    with tempfile.TemporaryDirectory() as folder:
        write_site(Path(folder), arguments.pages, LOCALES[: arguments.languages], arguments.commits)
        inside, whole = measure(Path(folder, "mkdocs.yml"))

    baseline = whole - inside
    print(
        f"| The MkDocs plugin, {arguments.pages} pages in each of {arguments.languages} languages "
        f"and {arguments.commits:,} commits "
        f"| {inside:.2f} s (+{inside / baseline:.2%}) | the rest of the build: {baseline:.1f} s "
        f"| at most 5% | {'met' if inside <= 0.05 * baseline else 'missed'} |"
    )


if __name__ == "__main__":
    main()
