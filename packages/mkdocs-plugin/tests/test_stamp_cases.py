"""The portal's tests judge the same cases, from what is recorded here."""

import json
from pathlib import Path
from typing import Any

import pytest
from sites import PLUGIN, Site

from mkdocs_techdocs_translations.cli import main

COMMON = Path(__file__).parents[3] / "plugins/techdocs-translations-common/src"
TABLE = json.loads((COMMON / "builds/stampCases.json").read_text(encoding="utf-8"))


def test_the_command_writes_the_tables_stamp(site: Site) -> None:
    site.configure(PLUGIN)
    site.write("keys.md", TABLE["original"])
    page = site.write("de/keys.md", TABLE["translation"])
    assert main(["stamp", "docs/de"]) == 0
    assert f"original_fingerprint: {TABLE['stamps']['v3']}\n" in page.read_text(encoding="utf-8")


@pytest.mark.parametrize("case", TABLE["cases"], ids=lambda case: case["name"])
def test_a_stamp_keeps_its_meaning(site: Site, case: dict[str, Any]) -> None:
    site.configure(PLUGIN)
    texts = {
        side: TABLE[side].replace(*case["edits"].get(side, ("", ""))) for side in case["recorded"]
    }
    for version, stamp in TABLE["stamps"].items():
        site.write(f"{version}.md", texts["original"])
        site.write(
            f"de/{version}.md", f"---\noriginal_fingerprint: {stamp}\n---\n{texts['translation']}"
        )
    # Only the site's own language is recorded in full, as the translation's own site would.
    for side, text in texts.items():
        site.write(f"{side}.md", text)

    statuses = site.status()
    assert {version: statuses[f"{version}/"] for version in TABLE["stamps"]} == case["status"]
    pages = json.loads(site.built("techdocs_translations.json"))["pages"]
    for side, recorded in case["recorded"].items():
        page = pages[f"{side}/"]
        sections = " ".join(f"{v2}/{v3}" for _, v2, v3 in page["sections"])
        assert {"prose": page["prose"], "sections": sections} == recorded
