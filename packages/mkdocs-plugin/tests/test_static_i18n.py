import pytest
from sites import CORE, ENGLISH, JAPANESE, PLUGIN, Site, i18n

LAYOUTS = [
    ("suffix", "index faq guide/install index.ja guide/install.ja local.ja"),
    ("suffix", "README.en faq.en guide/install.en README.ja guide/install.ja local.ja"),
    ("folder", "en/index en/faq en/guide/install ja/index ja/guide/install ja/local"),
    ("folder", "index faq guide/install ja/index ja/guide/install ja/local"),
]


@pytest.mark.parametrize(("structure", "pages"), LAYOUTS)
def test_writes_the_stored_format(site: Site, structure: str, pages: str) -> None:
    languages = [
        {**JAPANESE, "site_name": "ハンドブック", "site_description": "説明"},
        ENGLISH,
        {"locale": "de", "name": "Deutsch", "build": False, "fixed_link": "https://example.de/"},
        {"locale": "fr", "name": "Français", "build": False},
        {"locale": "null", "name": "Help translate", "fixed_link": "https://example.com/"},
    ]
    site.configure(
        CORE, i18n(*languages, docs_structure=structure), PLUGIN, site_description="How we work"
    )
    site.pages(pages)
    site.build()

    assert site.built("techdocs_metadata.json") == (
        '{"site_name":"Handbook","site_description":"How we work","translations":{"version":1,'
        '"pages":["","faq/","guide/install/"],"languages":['
        '{"language":"en","folder":"","name":"English","siteName":"Handbook"},'
        '{"language":"ja","folder":"ja","name":"日本語","siteName":"ハンドブック",'
        '"status":"ucu","only":["local/"]},'
        '{"language":"de","name":"Deutsch","fixedLink":"https://example.de/"}]}}'
    )


def test_a_page_is_missing_without_the_fallback(site: Site) -> None:
    site.configure(CORE, i18n(fallback_to_default=False), PLUGIN)
    site.pages("index index.ja faq")

    assert site.status() == {"": "u", "faq/": "m"}
    assert not (site.root / "site/ja/faq").exists()


def test_paths_are_not_escaped_and_drafts_are_left_out(site: Site) -> None:
    site.configure(i18n(), PLUGIN, draft_docs="draft*")
    site.pages("index index.ja 設定 100% draft")
    site.write("設定.ja.md", "# 設定\n\n本文です。")
    site.write("two words.md", "Text")

    assert site.status() == {"": "u", "100%/": "c", "two words/": "c", "設定/": "u"}


def test_paths_follow_use_directory_urls(site: Site) -> None:
    site.configure(i18n(), PLUGIN, use_directory_urls=False)
    site.pages("index index.ja faq")

    assert site.status() == {"faq.html": "c", "index.html": "u"}


@pytest.mark.parametrize("plugin", [i18n(ENGLISH), i18n(build_only_locale="ja")])
def test_one_built_language_gets_no_key(site: Site, plugin: dict[str, object]) -> None:
    site.configure(CORE, plugin, PLUGIN)
    site.pages("index index.ja")

    assert site.build().keys() == {"site_name", "site_description"}


def test_reports_options_that_static_i18n_overrules(
    site: Site, caplog: pytest.LogCaptureFixture
) -> None:
    site.configure(i18n(), {PLUGIN: {"languages": "en, de"}})
    site.pages("index index.ja")

    assert [entry["language"] for entry in site.languages(strict=False)] == ["en", "ja"]
    assert caplog.text.count("no effect beside the i18n plugin") == 1


@pytest.mark.parametrize(
    ("structure", "pages", "warning"),
    [
        ("suffix", "index node.js", "node.js.md is left out"),
        ("suffix", "index node node.js", "Rename it to node-js.md"),
        ("suffix", "index socket.io", "socket.io.md is left out"),
        ("suffix", "index faq index.fr faq.fr", None),
        ("folder", "en/index hr/index hr/leave", "Move it to en/hr/leave.md"),
        ("folder", "en/index en/faq fr/index fr/faq", None),
    ],
)
def test_warns_of_a_page_that_is_taken_for_a_language(
    site: Site, caplog: pytest.LogCaptureFixture, structure: str, pages: str, warning: str | None
) -> None:
    site.configure(PLUGIN, i18n(docs_structure=structure))
    site.pages(pages)
    site.build(strict=warning is None)

    assert warning in caplog.text if warning else "left out" not in caplog.text


def test_warns_of_language_folders_in_an_included_site(
    site: Site, caplog: pytest.LogCaptureFixture
) -> None:
    nav = ["index.md", {"Part": "!include ./part/mkdocs.yml"}]
    site.configure(CORE, PLUGIN, i18n(docs_structure="folder"), nav=nav)
    site.pages("en/index ja/index ../part/docs/en/index ../part/docs/ja/index")
    site.write("../part/mkdocs.yml", "site_name: part\nnav: [index.md]\n")
    site.build(strict=False)

    assert "part/ja/ is built as ordinary pages" in caplog.text
