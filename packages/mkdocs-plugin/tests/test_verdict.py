import json
from pathlib import Path
from typing import Any

import pytest
from sites import CORE, PLUGIN, Site, i18n

from mkdocs_techdocs_translations.cli import main
from mkdocs_techdocs_translations.digests import v2_digest
from mkdocs_techdocs_translations.document import Document
from mkdocs_techdocs_translations.sections import read_sections

BACKUP = "## Backups\n\nCopy it to `s3` every night.\n"
WHERE = "## Where\n\nKeep it in Oslo, as `region` says.\n"
ORIGINAL = f"# Keys\n\nAn overview.\n\n{BACKUP}\n{WHERE}"
JAPANESE = "# 鍵\n\n概要。\n\n## 予備\n\n毎晩 `s3` へ。\n\n## 場所\n\n`region` はオスロ。\n"
WHERE_CHANGED = [{"kind": "changed", "original": "where", "translation": "_3"}]

Output = pytest.CaptureFixture[str]


def edit(site: Site, name: str, old: str, new: str) -> None:
    text = (site.root / "docs" / name).read_text(encoding="utf-8")
    assert old in text
    site.write(name, text.replace(old, new))
    if (site.root / ".git").exists():
        site.commit()


def changes(site: Site) -> list[dict[str, Any]]:
    """Checked against the page's status."""
    status = site.status()["keys/"]
    pages = json.loads(site.built("techdocs_translations.json"))["pages"]
    found = pages.get("ja/keys/", {}).get("changes", [])
    assert status == ("o" if found else "t")
    return [{key: each[key] for key in each.keys() - {"of", "words"}} for each in found]


@pytest.fixture
def pages(site: Site) -> Site:
    site.configure(CORE, PLUGIN)
    site.write("keys.md", ORIGINAL)
    site.write("ja/keys.md", JAPANESE)
    return site


@pytest.fixture
def repository(pages: Site) -> Site:
    pages.git("init", "--quiet")
    pages.commit()
    return pages


@pytest.fixture(params=["history", "stamp"])
def tracked(request: pytest.FixtureRequest, pages: Site) -> Site:
    if request.param == "history":
        return request.getfixturevalue("repository")
    assert main(["stamp", "docs/ja"]) == 0
    return pages


def test_only_the_changed_section_is_outdated(tracked: Site) -> None:
    edit(tracked, "keys.md", "every night", "*every*\nnight")
    assert changes(tracked) == []
    edit(tracked, "keys.md", "Oslo", "Lisbon")
    edit(tracked, "ja/keys.md", "毎晩", "夜ごとに")
    edit(tracked, "ja/keys.md", "オスロ", "**[オスロ](https://example.com)**")
    assert changes(tracked) == WHERE_CHANGED


def test_a_section_that_was_added_or_removed_counts(tracked: Site) -> None:
    edit(tracked, "keys.md", WHERE, f"## Revoking\n\nRun `revoke`.\n\n{WHERE}")
    assert changes(tracked) == [{"kind": "missing", "original": "revoking"}]
    tracked.write("keys.md", ORIGINAL)
    edit(tracked, "keys.md", BACKUP, "")
    assert changes(tracked) == [{"kind": "removed", "translation": "_2"}]


def test_a_section_of_the_translators_own_does_not(tracked: Site) -> None:
    edit(tracked, "ja/keys.md", "## 場所", "## 東京\n\n窓口は三階です。\n\n## 場所")
    assert changes(tracked) == []


def test_a_snippet_is_part_of_its_page(pages: Site) -> None:
    pages.write("where.txt", "Oslo\n")
    pages.write("keys.md", ORIGINAL + '\n--8<-- "docs/where.txt"\n')
    assert main(["stamp", "docs/ja"]) == 0
    assert changes(pages) == []
    pages.write("where.txt", "Lisbon\n")
    assert changes(pages) == WHERE_CHANGED


def test_history_follows_the_snippets_of_both_sides(pages: Site) -> None:
    for name, text in {"en": "Oslo", "ja": "オスロ"}.items():
        pages.write(f"../parts/{name}.txt", text)
    pages.write("keys.md", ORIGINAL + '\n--8<-- "parts/en.txt"\n')
    pages.write("ja/keys.md", JAPANESE + '\n--8<-- "parts/ja.txt"\n')
    pages.git("init", "--quiet")
    pages.git("add", "parts")
    pages.commit()
    for name, text, expected in [("en", "Lisbon", WHERE_CHANGED), ("ja", "リスボン", [])]:
        pages.write(f"../parts/{name}.txt", text)
        pages.git("add", "parts")
        pages.commit()
        assert changes(pages) == expected


@pytest.mark.parametrize("version", ["none", "v1", "v2", "v3"])
@pytest.mark.parametrize(
    ("old", "new", "of", "words"),
    [
        (
            "in Oslo",
            "far from Oslo",
            "wording",
            {"after": "Where Keep it", "added": "far from", "removed": "in"},
        ),
        (
            "`region`",
            "`zone`",
            "facts",
            {"after": "in Oslo as", "added": "zone", "removed": "region"},
        ),
    ],
)
def test_the_details_have_the_changed_words(
    repository: Site, version: str, old: str, new: str, of: str, words: dict[str, str]
) -> None:
    stamps = {
        "v1": Document.parse(ORIGINAL).fingerprint,
        "v2": "v2-" + "".join(map(v2_digest, read_sections(ORIGINAL))),
    }
    if version in stamps:
        repository.write(
            "ja/keys.md", f"---\noriginal_fingerprint: {stamps[version]}\n---\n{JAPANESE}"
        )
    elif version == "v3":
        assert main(["stamp", "docs/ja"]) == 0
    edit(repository, "keys.md", "Keep it", "*Keep* it")
    edit(repository, "keys.md", old, new)
    repository.build()
    found = json.loads(repository.built("techdocs_translations.json"))["pages"]["ja/keys/"]
    assert found["changes"] == [{**WHERE_CHANGED[0], "of": of, "words": [words]}]


def test_only_a_matching_stamp_of_version_3_vouches(repository: Site) -> None:
    assert "vouched" not in repository.languages()[1]
    repository.pages("other")
    assert main(["stamp", "docs/ja"]) == 0
    assert repository.languages()[1]["vouched"] == "10"
    edit(repository, "keys.md", "Oslo", "Lisbon")
    assert "vouched" not in repository.languages()[1]


def test_diff_shows_no_other_sections_text_as_deleted(repository: Site, capsys: Output) -> None:
    edit(repository, "keys.md", BACKUP, "## Audits\n\nAn auditor visits us yearly.\n")
    assert main(["diff", "docs/ja/keys.md"]) == 0
    assert capsys.readouterr().out.endswith("## Audits: the original has changed\n")


def test_a_move_with_a_mended_link_is_no_translation(repository: Site) -> None:
    edit(repository, "keys.md", "Oslo", "Lisbon")
    for folder in ("docs", "docs/ja"):
        repository.git("mv", f"{folder}/keys.md", f"{folder}/secrets.md")
    edit(repository, "ja/secrets.md", "概要", "[概要](#_1)")
    assert repository.status() == {"secrets/": "o"}


def test_a_reformatted_copy_is_a_copy(pages: Site) -> None:
    pages.write("ja/keys.md", ORIGINAL.replace(" every ", "\n_every_ "))
    assert pages.status() == {"keys/": "c"}


def test_a_page_that_is_only_a_translated_title_is_no_copy(site: Site) -> None:
    site.configure(PLUGIN)
    site.write("keys.md", "---\ntitle: Keys\n---\n")
    site.write("ja/keys.md", "---\ntitle: 鍵\n---\n")
    assert site.status() == {"keys/": "u"}


def test_a_stamp_of_the_first_release_keeps_its_meaning(pages: Site) -> None:
    for name in ("keys.md", "ja/keys.md"):
        pages.write(name, (Path(__file__).parent / "released" / name).read_bytes())
    assert pages.status() == {"keys/": "t"}
    edit(pages, "keys.md", "yearly", "*yearly*")
    assert pages.status() == {"keys/": "o"}


def test_a_stamp_does_not_vouch_for_a_section_that_is_missing(pages: Site, capsys: Output) -> None:
    pages.write("ja/keys.md", JAPANESE.partition("## 場所")[0])
    assert main(["stamp", "docs/ja"]) == 0
    assert "seems to lack 'Where'" in capsys.readouterr().err
    assert changes(pages) == [{"kind": "missing", "original": "where"}]


@pytest.mark.parametrize(
    ("plugins", "folder"), [([], ""), ([i18n(docs_structure="folder")], "en/")]
)
def test_the_details_say_where_to_edit_each_side(
    site: Site, plugins: list[Any], folder: str
) -> None:
    site.configure(CORE, PLUGIN, *plugins, edit_uri="https://git.example.com/edit/")
    site.write(f"{folder}index.md", "# Home")
    site.write(f"{folder}keys.md", ORIGINAL)
    site.write("ja/keys.md", f"---\noriginal_fingerprint: v1-{'0' * 16}\n---\n{JAPANESE}")
    assert site.status()["keys/"] == "o"
    pages = json.loads(site.built("techdocs_translations.json"))["pages"]
    assert pages["keys/"]["editUrl"] == f"https://git.example.com/edit/{folder}keys.md"
    assert pages["ja/keys/"] == {"editUrl": "https://git.example.com/edit/ja/keys.md"}


def test_a_site_of_one_language_records_what_another_build_is_compared_by(site: Site) -> None:
    site.configure(CORE, PLUGIN)
    site.write("../english/keys.md", ORIGINAL)
    site.write("kagi.md", f"---\noriginal_page: keys.md\n---\n{JAPANESE}")
    assert main(["stamp", "docs", "--original", "english"]) == 0
    assert "translations" not in site.build()
    translation = json.loads(site.built("techdocs_translations.json"))["pages"]["kagi/"]

    site.configure(CORE, PLUGIN, docs_dir="english")
    site.build()
    original = json.loads(site.built("techdocs_translations.json"))["pages"]["keys/"]
    assert translation["originalPage"] == original["source"]
    assert [id for id, *_ in original["sections"]] == ["keys", "backups", "where"]
    assert all(digests in translation["stamp"] for _, _, digests in original["sections"])


@pytest.mark.parametrize(
    ("plugins", "original", "translation"),
    [
        ([PLUGIN], "", "fr/{}"),
        ([PLUGIN], "en/", "fr/{}"),
        (
            [
                i18n({"locale": "en", "name": "E", "default": True}, {"locale": "fr", "name": "F"}),
                PLUGIN,
            ],
            "",
            "{}.fr",
        ),
    ],
)
def test_a_translation_may_name_its_original(
    site: Site, plugins: list[Any], original: str, translation: str
) -> None:
    site.configure(*plugins)
    site.pages(f"{original}setup/laptop {original}faq")
    for name, claim in {"portable": "setup/laptop.md", "questions": "./faq.md"}.items():
        site.write(
            f"{translation.format(name)}.md",
            f"---\noriginal_page: {claim}\n---\n# A\nB",
        )

    assert site.languages(strict=False)[1] | {"name": ""} == {
        "language": "fr",
        "folder": "fr",
        "name": "",
        "status": "uu",
        "paths": {"faq/": "questions/", "setup/laptop/": "portable/"},
    }


@pytest.mark.parametrize(
    ("claim", "warning"),
    [("gone.md", "'gone.md', which is no page"), ("keys.md", "docs/ja/keys.md already translates")],
)
def test_a_bad_claim_is_reported_with_its_file(
    pages: Site, caplog: pytest.LogCaptureFixture, claim: str, warning: str
) -> None:
    pages.configure({PLUGIN: {"languages": "en, ja"}})
    pages.write("ja/kagi.md", f"---\noriginal_page: {claim}\n---\n# 鍵\n")

    assert pages.languages(strict=False)[1]["only"] == ["kagi/"]
    assert "docs/ja/kagi.md: " in caplog.text
    assert warning in caplog.text


def test_status_lists_the_work_without_building(repository: Site, capsys: Output) -> None:
    assert main(["status", "--strict"]) == 0
    assert capsys.readouterr().out == "ja: 1 current\n"
    repository.pages("a_b")
    edit(repository, "keys.md", "Oslo", "Lisbon")

    assert main(["status", "--json"]) == 0
    counts = {"current": 0, "outdated": 1, "unknown": 0, "copy": 0, "missing": 1}
    section = {"kind": "changed", "original": "Where", "translation": "場所"}
    pages = [
        {"status": "missing", "original": "docs/a_b.md", "translation": None, "sections": []},
        {
            "status": "outdated",
            "original": "docs/keys.md",
            "translation": "docs/ja/keys.md",
            "sections": [section],
        },
    ]
    assert json.loads(capsys.readouterr().out) == {
        "languages": [{"language": "ja", **counts, "pages": pages}]
    }

    assert main(["status", "--markdown", "--strict"]) == 1
    assert capsys.readouterr().out.endswith(
        "- missing: docs/a\\_b.md\n"
        "- outdated: docs/ja/keys.md\n  - Where: the original has changed\n"
    )
    assert not (repository.root / "site").exists()


def test_diff_shows_what_history_knows_and_a_stamp_names(tracked: Site, capsys: Output) -> None:
    edit(tracked, "keys.md", "Oslo", "Lisbon")
    capsys.readouterr()

    assert main(["diff", "docs/ja/keys.md"]) == 0
    output = capsys.readouterr().out
    assert "## Where: the original has changed" in output
    assert "Backups" not in output
    lines = "-Keep it in Oslo, as `region` says.\n+Keep it in Lisbon, as `region` says."
    assert (lines in output) == (tracked.root / ".git").exists()


def test_diff_says_when_it_cannot_tell(pages: Site, capsys: Output) -> None:
    assert main(["diff", "docs/ja/keys.md"]) == 1
    assert "cannot be compared" in capsys.readouterr().out
