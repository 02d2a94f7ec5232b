import json
from pathlib import Path
from typing import Any

import pytest
from babel.core import get_global
from mkdocs.exceptions import Abort
from sites import CORE, PLUGIN, Site

COMMON = Path(__file__).parents[3] / "plugins/techdocs-translations-common/src"
CASES = json.loads((COMMON / "builds/folderCases.json").read_text(encoding="utf-8"))


def folders(site: Site, strict: bool = True) -> list[tuple[str, str]]:
    return [(entry["language"], entry["folder"]) for entry in site.languages(strict)]


def test_records_status_beside_techdocs_core(site: Site) -> None:
    site.configure(CORE, PLUGIN, site_description="How we work")
    site.pages("index faq install hr/index ja/index ja/install ja/local")
    site.write("ja/faq.md", "---\ntitle: 質問\n---\n\n# Page faq\r\n\r\nText of faq.")

    assert site.build() == {
        "site_name": "Handbook",
        "site_description": "How we work",
        "translations": {
            "version": 1,
            "pages": ["", "faq/", "hr/", "install/"],
            "languages": [
                {"language": "en", "folder": "", "siteName": "Handbook"},
                {"language": "ja", "folder": "ja", "status": "ucmu", "only": ["local/"]},
            ],
        },
    }


@pytest.mark.parametrize("options", [{}, {"languages": "en, ja"}])
@pytest.mark.parametrize(
    ("pages", "place"),
    [
        ("index faq", {"folder": ""}),
        ("en/index en/faq", {"folder": "en"}),
        ("index en/index en/faq", {"folder": "en"}),
        ("index faq en/index en/faq", {"folder": "", "mirror": "en"}),
    ],
)
def test_places_the_original(
    site: Site, options: dict[str, str], pages: str, place: dict[str, str]
) -> None:
    site.configure({PLUGIN: options})
    site.pages(f"{pages} ja/index ja/faq")

    translations = site.build()["translations"]
    assert translations["pages"] == ["", "faq/"]
    assert translations["languages"][0] == {"language": "en", "siteName": "Handbook", **place} | (
        {"declared": True} if options else {}
    )


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_detects_what_the_portal_detects(site: Site, case: dict[str, Any]) -> None:
    def spell(tag: str, folder: str) -> str:
        # The portal makes a recorded tag canonical when it reads it.
        tag = get_global("language_aliases").get(tag, tag) if len(tag) == 2 else tag
        return f"{tag.lower().replace('_', '-')}={folder}"

    site.configure({PLUGIN: {"original_language": case.get("language")}})
    site.pages(case["pages"])
    languages = site.languages()

    found = {spell(entry["language"], entry["folder"]) for entry in languages}
    found |= {f"+{entry['mirror']}" for entry in languages if "mirror" in entry}
    expected = (case["layout"] or "").split()
    assert found == {spell(*part.split("=")) if "=" in part else part for part in expected}
    assert [entry["folder"] for entry in languages[:1]] == [
        part.partition("=")[2] for part in expected[:1]
    ]


def test_an_english_folder_that_differs_from_the_root_is_its_translation(site: Site) -> None:
    site.configure(PLUGIN)
    site.write("vpn.md", "# Zugang\n\nSo melden Sie sich an.\n\n```\nvpn up --fast --now\n```")
    site.write("en/vpn.md", "# Access\n\nThis is how to sign in.\n\n```\nvpn up --fast --now\n```")

    assert folders(site) == [("und", ""), ("en", "en")]


@pytest.mark.parametrize(
    ("options", "theme"),
    [
        ({"original_language": "ja"}, "mkdocs"),
        ({}, {"name": "material", "language": "ja"}),
        ({}, {"name": "mkdocs", "locale": "ja"}),
    ],
)
def test_the_original_need_not_be_english(site: Site, options: Any, theme: Any) -> None:
    site.configure(CORE, {PLUGIN: options}, theme=theme)
    site.pages("index faq en/index en/faq")

    assert folders(site) == [("ja", ""), ("en", "en")]


@pytest.mark.parametrize(
    "languages",
    ["en, zh-Hant=tw, pt-BR, de=i18n/de,", ["en=.", "zh-Hant = tw", "pt-BR, de=i18n/de/"]],
)
def test_the_option_settles_the_languages(site: Site, languages: Any) -> None:
    site.configure({PLUGIN: {"languages": languages}})
    site.pages("index faq tw/index pt_br/index i18n/de/index it/index it/faq")

    assert folders(site) == [("en", ""), ("zh-Hant", "tw"), ("pt-BR", "pt_br"), ("de", "i18n/de")]


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("Japanese", "'Japanese' is not a language tag"),
        (False, "put it in quotes"),
        ("de=", "names no folder"),
        ("JA", "repeats a language"),
        ("de=ja", "shares its folder with ja"),
        ("de", "lists de, but the docs have no page in de/"),
    ],
)
def test_a_bad_entry_is_reported_and_the_rest_works(
    site: Site, caplog: pytest.LogCaptureFixture, entry: Any, message: str
) -> None:
    site.configure({PLUGIN: {"languages": ["en", "ja", entry]}})
    site.pages("index ja/index")

    assert folders(site, strict=False) == [("en", ""), ("ja", "ja")]
    assert message in caplog.text
    with pytest.raises(Abort):
        site.build(strict=True)


@pytest.mark.parametrize("original", ["English", "en=absent"])
def test_a_bad_original_is_not_replaced_by_a_translation(
    site: Site, caplog: pytest.LogCaptureFixture, original: str
) -> None:
    site.configure({PLUGIN: {"languages": [original, "ja", "de"]}})
    site.pages("index ja/index de/index")

    assert folders(site, strict=False) == []
    assert original.removeprefix("en=") in caplog.text


def test_the_root_is_not_passed_off_as_the_first_translation(
    site: Site, caplog: pytest.LogCaptureFixture
) -> None:
    site.pages("index faq ja/index ja/faq es/index es/faq")

    site.configure({PLUGIN: {"languages": "ja, es"}})
    assert folders(site, strict=False) == []
    assert "List the root's language first" in caplog.text

    site.configure({PLUGIN: {"languages": "ja, es", "original_language": "ja"}})
    assert folders(site) == [("ja", ""), ("es", "es")]
