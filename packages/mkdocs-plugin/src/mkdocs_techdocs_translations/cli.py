"""The mkdocs-techdocs-translations command."""

import io
import logging
import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from contextlib import redirect_stdout
from pathlib import Path

from . import report
from .apart import is_page_of, languages_apart
from .arguments import make_parser
from .diff import as_diff, describe_lone_pages
from .model import Language, Page
from .record import record
from .site import find_configs, load_languages, pairs_in
from .stamp import StampError
from .stamping import find_included, stamp_pairs, warn_of_shown_stamps
from .status import Status, judge


def main(argv: Sequence[str] | None = None) -> int:
    arguments = make_parser().parse_args(argv)
    # A pipe on Windows has a code page that lacks most languages' headings.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    logging.basicConfig(format="warning: %(message)s")
    commands = {"stamp": _stamp, "status": _status, "diff": _diff, "record": _record}
    try:
        has_failed = commands[arguments.command](arguments)
        sys.stdout.flush()
        return int(has_failed)
    except BrokenPipeError:
        # As after "| head". Python would flush once more when it exits, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 2
    except (StampError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


def _config_files(given: Path | None, near: Path) -> list[Path]:
    """The one that status would take comes first, since a monorepo's parts have their own."""
    if given:
        if not given.is_file():
            raise StampError(f"{given}: there is no such file. Check the path.")
        return [given]
    above, here = find_configs(near), find_configs(Path.cwd())[:1]
    ordered = [*(each for each in here if each in above), *above, *here]
    if not ordered:
        raise StampError(f"{near}: there is no mkdocs.yml above it. Name one with --config-file.")
    return list(dict.fromkeys(ordered))


def _is_within(page: Page, path: Path) -> bool:
    return page.sources[0].is_relative_to(path.resolve())


def _find_languages(arguments: Namespace) -> list[Language]:
    """Of the site that the first path is a page of."""
    path = arguments.paths[0]
    if arguments.original:
        if len(arguments.paths) > 1:
            raise StampError("--original goes with one existing file or folder, its translation.")
        # diff takes a page of the original too, and the translation is then the site at hand.
        is_original = is_page_of(path, arguments.original)
        own = _config_files(arguments.config_file, Path.cwd())[0] if is_original else path
        return languages_apart(own, arguments.original)
    errors = []
    for config in _config_files(arguments.config_file, path):
        try:
            languages = load_languages(config)
        except StampError as error:
            errors.append(error)
            continue
        pages = (page for language in languages for page in language.pages.values())
        if any(_is_within(page, each) for page in pages for each in arguments.paths):
            return languages
    if errors:
        raise errors[0]
    return []


def _why_no_translation(path: Path) -> str:
    if not path.exists():
        return f"{path}: there is no such file or folder. Check the path."
    return (
        f"{path}: it {'holds no' if path.is_dir() else 'is not a'} translation of a page of this "
        "site. Check the languages in mkdocs.yml, or name the original with --original."
    )


def _status(arguments: Namespace) -> bool:
    config = _config_files(arguments.config_file, Path.cwd())[0]
    # Whatever a plugin or an extension prints is no part of the report.
    with redirect_stdout(sys.stderr):
        original = arguments.original
        languages = languages_apart(config, original) if original else load_languages(config)
        found = report.make_report(languages) if languages else []
    if not found:
        raise StampError(
            f"{os.path.relpath(config)}: the site has no translations. Name its language folders "
            "in the plugin's option 'languages', or the site that it translates with --original."
        )
    warn_of_shown_stamps(languages)
    if arguments.json:
        print(report.as_json(found))
    else:
        print(report.as_markdown(found) if arguments.markdown else report.as_text(found))
    is_text = not (arguments.json or arguments.markdown)
    if arguments.strict and not is_text and (warning := report.find_warning(found)):
        print(f"warning: {warning}", file=sys.stderr)
    return bool(arguments.strict) and report.needs_work(found)


def _record(arguments: Namespace) -> bool:
    languages = record(_config_files(arguments.config_file, Path.cwd())[0], arguments.site_dir)
    warn_of_shown_stamps(languages)
    counts = ", ".join(f"{each.tag} ({len(each.pages)})" for each in languages if each.pages)
    print(f"Recorded the pages of {counts} in {arguments.site_dir}.")
    return False


def _diff(arguments: Namespace) -> bool:
    (path,) = arguments.paths
    languages = _find_languages(arguments)

    def is_meant(page: Page) -> bool:
        return _is_within(page, path)

    pairs = [pair for pair in pairs_in(languages) if any(map(is_meant, pair.pages))]
    verdicts = judge(sorted(pairs, key=lambda pair: pair.translation.name))
    blocks = [as_diff(pair, verdict) for pair, verdict in verdicts.items()]
    blocks += [line for page, line in describe_lone_pages(languages) if is_meant(page)]
    if not blocks:
        raise StampError(_why_no_translation(path))
    print("\n\n".join(blocks))
    return any(verdict.status is Status.UNKNOWN for verdict in verdicts.values())


def _stamp(arguments: Namespace) -> bool:
    languages = _find_languages(arguments)
    pairs = sorted(pairs_in(languages), key=lambda pair: pair.translation.name)
    by_path = {
        path: [pair for pair in pairs if _is_within(pair.translation, path)]
        for path in arguments.paths
    }
    errors = [_why_no_translation(path) for path, inside in by_path.items() if not inside]
    chosen = list(dict.fromkeys(pair for inside in by_path.values() for pair in inside))
    named = {pair for path, inside in by_path.items() if path.is_file() for pair in inside}
    errors += stamp_pairs(chosen, find_included(languages), set(chosen) - named)
    for message in errors:
        print(f"error: {message}", file=sys.stderr)
    return bool(errors)
