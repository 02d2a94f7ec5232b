import json
import shutil
import subprocess
from pathlib import Path

import pytest
from sites import CORE, ENGLISH, JAPANESE, PLUGIN, Site, i18n

from mkdocs_techdocs_translations.cli import main

ZENSICAL = Path(__file__).parents[3] / ".toolchain/zensical/bin/zensical"
RECORD = ["techdocs_metadata.json", "techdocs_translations.json"]
EDITABLE = {"repo_url": "https://git.example.com/docs", "edit_uri": "edit/main/docs/"}
LINKED = {"locale": "de", "name": "Deutsch", "build": False, "fixed_link": "https://example.de"}
PLAIN = ("{}.md", "ja/{}.md")


def write_lagging(site: Site, original: str, translation: str) -> None:
    """A current page, an outdated one and one that is not translated."""
    site.write(original.format("index"), "# Home\n\nWelcome.\n")
    site.write(translation.format("index"), "# ホーム\n\nようこそ。\n")
    site.write(original.format("keys"), "# Keys\n\n## Where\n\nIn Oslo.\n")
    site.write(translation.format("keys"), "# 鍵\n\n## 場所 {#place}\n\nオスロです。\n")
    site.write(original.format("guide/README"), "# Guide\n\nAsk us.\n")
    site.git("init", "--quiet")
    site.commit()
    site.write(original.format("keys"), "# Keys\n\n## Where\n\nIn a Lisbon vault.\n")
    site.commit()


def read_record(site: Site) -> list[dict]:
    return [json.loads(site.built(name)) for name in RECORD]


@pytest.mark.parametrize(
    ("plugins", "names"),
    [
        ([], PLAIN),
        ([i18n(ENGLISH, JAPANESE, LINKED)], ("{}.md", "{}.ja.md")),
        ([i18n(fallback_to_default=False)], ("{}.en.md", "{}.ja.md")),
        ([i18n(docs_structure="folder")], ("en/{}.md", "ja/{}.md")),
    ],
)
def test_writes_what_the_plugin_does(site, plugins, names):
    site.configure(CORE, PLUGIN, *plugins, **EDITABLE)
    write_lagging(site, *names)
    site.build()
    expected = read_record(site)
    assert "o" in expected[0]["translations"]["languages"][1]["status"]
    for name in RECORD:
        (site.root / "site" / name).unlink()

    assert main(["record", "site"]) == 0
    metadata, details = read_record(site)
    assert (metadata["translations"], details) == (expected[0]["translations"], expected[1])


@pytest.mark.parametrize("ignored", [[], [i18n(docs_structure="folder")]])
def test_records_a_site_that_zensical_has_built(site, ignored):
    site.configure(CORE, PLUGIN, **EDITABLE)
    write_lagging(site, "en/{}.md", "ja/{}.md")
    site.build()
    expected = read_record(site)
    shutil.rmtree(site.root / "site")

    site.configure(CORE, *ignored, **EDITABLE)
    subprocess.run([ZENSICAL, "build"], check=True, capture_output=True)
    assert main(["record", "site"]) == 0
    metadata, details = read_record(site)
    assert (metadata["translations"], details) == (expected[0]["translations"], expected[1])


def test_keeps_what_the_generator_wrote_and_lists_its_own_file_once(site):
    site.configure(CORE)
    write_lagging(site, *PLAIN)
    generated = {**site.build(), "build_timestamp": 7, "etag": "e", "files": ["index.html"]}
    (site.root / "site" / RECORD[0]).write_text(json.dumps(generated))
    assert [main(["record", "site"]) for _ in range(2)] == [0, 0]
    metadata, _ = read_record(site)
    assert metadata.pop("translations")["languages"][1]["status"] == "tmo"
    assert metadata == {**generated, "files": ["index.html", RECORD[1]]}


def test_the_commands_need_no_theme_plugin_or_hook_of_the_site(site, capsys):
    site.configure(CORE)
    write_lagging(site, *PLAIN)
    site.build()
    (site.root / "mkdocs.yml").write_text(
        """
site_name: Handbook
theme: {name: not-installed, custom_dir: absent}
hooks: [absent.py]
plugins: [macros, {mkdocstrings: {default_handler: python}}]
markdown_extensions:
  - not_installed:
      index: !!python/name:not_installed.index
      slugify: !!python/object/apply:not_installed.slugify {kwds: {case: lower}}
      path: !relative $config_dir
"""
    )
    for command in (["record", "site"], ["diff", "docs/ja/keys.md"], ["status"]):
        assert main(command) == 0
    assert "Lisbon" in capsys.readouterr().out
    assert main(["stamp", "docs/ja/keys.md"]) == 0


@pytest.mark.parametrize(
    ("folder", "message"),
    [
        ("absent", "absent: there is no such folder"),
        ("empty", "empty: it has none of the pages"),
        ("docs", "docs: it has none of the pages"),
        (".", ".: it has none of the pages"),
    ],
)
def test_refuses_a_folder_that_is_not_the_built_site(site, capsys, folder, message):
    site.configure(CORE)
    site.pages("index ja/index")
    (site.root / "empty").mkdir()
    assert main(["record", folder]) == 2
    assert message in capsys.readouterr().err
    assert not list((site.root / "empty").iterdir())


def test_refuses_the_build_of_another_site_and_leaves_its_record(site, capsys):
    site.configure(CORE, PLUGIN)
    site.pages("index ja/index faq ja/faq")
    site.build()
    before = read_record(site)
    for folder in (site.root / "docs", site.root / "docs/ja"):
        (folder / "faq.md").rename(folder / "keys.md")
    assert main(["record", "site"]) == 2
    assert "site: it has other pages in place of keys.md" in capsys.readouterr().err
    assert read_record(site) == before


def test_takes_a_build_that_has_left_pages_out_or_made_more(site):
    site.configure(CORE)
    site.pages("index ja/index a b c")
    site.build()
    for name in "abc":
        (site.root / f"docs/{name}.md").rename(site.root / f"docs/{name}-draft.md")
        shutil.rmtree(site.root / "site" / name)
    assert main(["record", "site"]) == 0
    for name in "abc":
        (site.root / f"docs/{name}-draft.md").unlink()
        (site.root / f"site/{name}.html").write_text("Generated")
    assert main(["record", "site"]) == 0
