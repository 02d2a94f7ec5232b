"""The arguments of the mkdocs-techdocs-translations command."""

import argparse
from pathlib import Path

from .document import STAMP_KEY


def make_parser() -> argparse.ArgumentParser:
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

    status = commands.add_parser(
        "status",
        help="list what is outdated or missing, by language",
        epilog=f"Exit status: 0 on success, 1 if --strict finds work, {at_fault}",
    )
    form = status.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help="print the list as JSON")
    form.add_argument("--markdown", action="store_true", help="print a pull request's comment")
    status.add_argument("--strict", action="store_true", help="fail on an outdated or missing page")

    diff = commands.add_parser(
        "diff",
        help="print what changed in the original since a translation, by section",
        epilog=f"Exit status: 0 on success, 1 if it cannot be told, {at_fault}",
    )
    diff.add_argument("paths", nargs=1, type=Path, metavar="FILE", help="a file that status lists")

    recorder = commands.add_parser(
        "record",
        help="write each page's status into a site that is already built",
        description="Writes what the MkDocs plugin would have recorded. Run it between building "
        "and publishing, in a clone with its whole history.",
        epilog=f"Exit status: 0 on success, {at_fault}",
    )
    recorder.add_argument("site_dir", type=Path, metavar="SITE_DIR", help="the built site")

    for command in (stamp, status, diff, recorder):
        command.add_argument(
            "-f",
            "--config-file",
            type=Path,
            metavar="FILE",
            help="the site's mkdocs.yml (default: the nearest one)",
        )
    for command in (stamp, status, diff):
        command.add_argument(
            "--original",
            type=Path,
            metavar="DIR" if command is status else "PATH",
            help="the original, where it is in another site",
        )
    return parser
