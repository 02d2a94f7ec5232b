"""The mkdocs-techdocs-translations command."""

import argparse
import io
import logging
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from . import report
from .fingerprint import STAMP_KEY, to_stamp
from .history import Pair
from .pairing import pair_sections
from .record import record
from .site import find_config, load_languages, pairs_apart, pairs_in
from .stamp import StampError, stamped
from .status import Status, judge


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _parser().parse_args(argv)
    # A pipe on Windows has a code page that lacks most languages' headings.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    logging.basicConfig(format="warning: %(message)s")
    try:
        return int(arguments.run(arguments))
    except (StampError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="mkdocs-techdocs-translations", description="Keeps track of translated MkDocs pages."
    )
    commands = parser.add_subparsers(dest="command", required=True)
    at_fault = "2 if the arguments or mkdocs.yml are at fault."

    stamp = commands.add_parser(
        "stamp",
        help="mark translations as up to date with their originals",
        description=f"Writes the original's fingerprint to {STAMP_KEY} in each translation's front "
        "matter. A section counts as outdated once its original changes.",
        epilog="Exit status: 0 on success, 1 if a file could not be stamped (the others are), "
        + at_fault,
    )
    stamp.add_argument(
        "paths", nargs="+", type=Path, metavar="PATH", help="a translation, or a folder of them"
    )
    stamp.set_defaults(run=_stamp_all)

    status = commands.add_parser(
        "status",
        help="list what is outdated or missing, by language",
        epilog=f"Exit status: 0 on success, 1 if --strict finds work, {at_fault}",
    )
    form = status.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help="print the list as JSON")
    form.add_argument("--markdown", action="store_true", help="print a pull request's comment")
    status.add_argument("--strict", action="store_true", help="fail on an outdated or missing page")
    status.set_defaults(run=_status)

    diff = commands.add_parser(
        "diff",
        help="print what changed in the original since a translation, by section",
        epilog=f"Exit status: 0 on success, 1 if it cannot be told, {at_fault}",
    )
    diff.add_argument("paths", nargs=1, type=Path, metavar="FILE", help="a translation")
    diff.set_defaults(run=_diff)

    recorder = commands.add_parser(
        "record",
        help="write each page's status into a site that is already built",
        description="Writes what the MkDocs plugin would have recorded. Run it between building "
        "and publishing, in a clone with its whole history.",
        epilog=f"Exit status: 0 on success, {at_fault}",
    )
    recorder.add_argument("site_dir", type=Path, metavar="SITE_DIR", help="the built site")
    recorder.set_defaults(run=_record)

    for command in (stamp, status, diff, recorder):
        source = command.add_mutually_exclusive_group()
        source.add_argument(
            "-f",
            "--config-file",
            type=Path,
            metavar="FILE",
            help="the site's mkdocs.yml (default: the nearest one)",
        )
        if command in (stamp, diff):
            source.add_argument(
                "--original",
                type=Path,
                metavar="PATH",
                help="the original file or folder, where it is in another site",
            )
    return parser


def _config_file(given: Path | None, near: Path) -> Path:
    if given and not given.is_file():
        raise StampError(f"{given}: there is no such file. Check the path.")
    if config := given or find_config(near):
        return config
    raise StampError(f"{near}: there is no mkdocs.yml above it. Name one with --config-file.")


def _find_pairs(arguments: argparse.Namespace) -> list[Pair]:
    path, original = arguments.paths[0], arguments.original
    if not original:
        return pairs_in(load_languages(_config_file(arguments.config_file, path)))
    if not original.exists():
        raise StampError(f"{original}: there is no such file. Check the path.")
    is_alike = path.exists() and path.is_file() == original.is_file()
    if len(arguments.paths) > 1 or not is_alike or path.samefile(original):
        raise StampError("--original goes with one existing file or folder, its translation.")
    return pairs_apart(path, original)


def _within(pairs: list[Pair], path: Path) -> list[Pair]:
    inside = (pair for pair in pairs if pair.translation.sources[0].is_relative_to(path.resolve()))
    return sorted(inside, key=lambda pair: pair.translation.name)


def _why_no_translation(path: Path) -> str:
    if not path.exists():
        return f"{path}: there is no such file or folder. Check the path."
    return (
        f"{path}: it {'holds no' if path.is_dir() else 'is not a'} translation of a page of this "
        "site. Check the languages in mkdocs.yml, or name the original with --original."
    )


def _status(arguments: argparse.Namespace) -> bool:
    config = _config_file(arguments.config_file, Path.cwd())
    languages = load_languages(config)
    found = report.make_report(languages) if languages else []
    if not found:
        raise StampError(
            f"{os.path.relpath(config)}: the site has no translations. "
            "Name its language folders in the plugin's option 'languages'."
        )
    if arguments.json:
        print(report.as_json(found))
    else:
        print(report.as_markdown(found) if arguments.markdown else report.as_text(found))
    return bool(arguments.strict) and report.needs_work(found)


def _record(arguments: argparse.Namespace) -> bool:
    languages = record(_config_file(arguments.config_file, Path.cwd()), arguments.site_dir)
    counts = ", ".join(f"{each.tag} ({len(each.pages)})" for each in languages if each.pages)
    print(f"Recorded the pages of {counts} in {arguments.site_dir}.")
    return False


def _diff(arguments: argparse.Namespace) -> bool:
    pairs = _within(_find_pairs(arguments), arguments.paths[0])
    if not pairs:
        raise StampError(_why_no_translation(arguments.paths[0]))
    verdicts = judge(pairs)
    print("\n\n".join(report.as_diff(pair, verdict) for pair, verdict in verdicts.items()))
    return any(verdict.status is Status.UNKNOWN for verdict in verdicts.values())


def _stamp_all(arguments: argparse.Namespace) -> bool:
    pairs = _find_pairs(arguments)
    errors = []
    for path in arguments.paths:
        inside = _within(pairs, path)
        if not inside:
            errors.append(_why_no_translation(path))
        for pair in inside:
            try:
                _stamp(pair)
            except (StampError, OSError) as error:
                errors.append(f"{pair.translation.name}: {error}")
    for message in errors:
        print(f"error: {message}", file=sys.stderr)
    return bool(errors)


def _stamp(pair: Pair) -> None:
    original, translation = pair
    text = _read(translation.sources[0])
    _read(original.sources[0])
    # A stamp vouches only for the sections that the translation has.
    paired = pair_sections(original.sections, translation.sections)
    result = stamped(text, to_stamp(original.sections[i].digest for i in sorted(paired)))
    if result != text:
        translation.sources[0].write_bytes(result.encode())
    print(f"{'stamped' if result != text else 'unchanged'} {translation.name}")
    for position, section in enumerate(original.sections):
        if position not in paired:
            print(
                f"warning: {translation.name} seems to lack {section.title or 'the top'!r}, and "
                "stays outdated. If it is there, give both headings the same {#id}.",
                file=sys.stderr,
            )


def _read(path: Path) -> str:
    try:
        return path.read_bytes().decode()
    except UnicodeDecodeError as error:
        raise StampError(
            f"byte {error.start} of {os.path.relpath(path)} is not UTF-8. Save the file as UTF-8."
        ) from error
