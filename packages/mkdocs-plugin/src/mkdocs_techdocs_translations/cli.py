"""The mkdocs-techdocs-translations command."""

import argparse
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from .fingerprint import STAMP_KEY, Document
from .originals import find_originals
from .stamp import StampError, stamped


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _parser().parse_args(argv)
    try:
        originals = _originals(arguments.paths, arguments.original, arguments.config_file)
    except StampError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2

    failed = False
    for path in arguments.paths:
        translations = sorted(file for file in originals if file.is_relative_to(path.resolve()))
        if not translations:
            failed = True
            print(f"error: {path}: {_why_no_translation(path)}", file=sys.stderr)
        for translation in translations:
            name = os.path.relpath(translation)
            try:
                changed = _stamp(translation, originals[translation])
                print(f"{'stamped' if changed else 'unchanged'} {name}")
            except (StampError, OSError) as error:
                failed = True
                print(f"error: {name}: {error}", file=sys.stderr)
    return 1 if failed else 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="mkdocs-techdocs-translations", description="Keeps track of translated MkDocs pages."
    )
    stamp = parser.add_subparsers(dest="command", required=True).add_parser(
        "stamp",
        help="mark translations as up to date with their originals",
        description=f"Writes the original's fingerprint to {STAMP_KEY} in each translation's front "
        "matter. The translation counts as outdated once the original changes.",
        epilog="Exit status: 0 on success, 1 if a file could not be stamped (the others are), "
        "2 if the arguments or mkdocs.yml are at fault.",
    )
    stamp.add_argument(
        "paths", nargs="+", type=Path, metavar="PATH", help="a translation, or a folder of them"
    )
    source = stamp.add_mutually_exclusive_group()
    source.add_argument(
        "-f",
        "--config-file",
        type=Path,
        metavar="FILE",
        help="the site's mkdocs.yml (default: the nearest one above the first PATH)",
    )
    source.add_argument(
        "--original",
        type=Path,
        metavar="FILE",
        help="the original of a single translation; mkdocs.yml is then not read",
    )
    return parser


def _originals(paths: list[Path], original: Path | None, config: Path | None) -> dict[Path, Path]:
    for given in (original, config):
        if given and not given.is_file():
            raise StampError(f"{given}: there is no such file. Check the path.")
    if original:
        if len(paths) > 1 or not paths[0].is_file() or paths[0].samefile(original):
            raise StampError("--original goes with one existing file, its translation.")
        return {paths[0].resolve(): original}

    config = config or _nearest_config(paths[0])
    try:
        return find_originals(config)
    except Exception as error:
        # Loading a site runs its plugins, which may raise anything.
        raise StampError(
            f"{os.path.relpath(config)}: {error}\n"
            "Make `mkdocs build` work, or name the original with --original."
        ) from error


def _nearest_config(path: Path) -> Path:
    start = Path(os.path.abspath(path))
    for folder in (start, *start.parents, Path.cwd()):
        for name in ("mkdocs.yml", "mkdocs.yaml"):
            if (folder / name).is_file():
                return folder / name
    raise StampError(f"{path}: there is no mkdocs.yml above it. Name one with --config-file.")


def _why_no_translation(path: Path) -> str:
    if not path.exists():
        return "there is no such file or folder. Check the path."
    return (
        f"it {'holds no' if path.is_dir() else 'is not a'} translation of a page of this site. "
        "Check the languages in mkdocs.yml, or name the original with --original."
    )


def _stamp(translation: Path, original: Path) -> bool:
    text = _read(translation)
    result = stamped(text, Document.parse(_read(original)).fingerprint)
    if result != text:
        translation.write_bytes(result.encode())
    return result != text


def _read(path: Path) -> str:
    try:
        return path.read_bytes().decode()
    except UnicodeDecodeError as error:
        raise StampError(
            f"byte {error.start} of {os.path.relpath(path)} is not UTF-8. Save the file as UTF-8."
        ) from error
