import json
from itertools import permutations
from typing import Any

import pytest
from sites import CORE, ENGLISH, JAPANESE, PLUGIN, Site, i18n
from techdocs_core.core import TechDocsCore

GERMAN = {"locale": "de", "name": "Deutsch"}


def test_techdocs_core_needs_the_plugin(site: Site) -> None:
    site.configure(CORE, i18n())
    site.pages("index index.ja")

    with pytest.raises(KeyError, match="techdocs-core"):
        site.build()


@pytest.mark.parametrize("plugins", list(permutations([CORE, PLUGIN, i18n(ENGLISH, JAPANESE)])))
def test_builds_in_any_order(site: Site, plugins: tuple[Any, ...]) -> None:
    site.configure(*plugins, nav=[{"Home": "index.md"}])
    site.pages("index")
    site.write("index.ja.md", "~~古い~~")

    assert site.status() == {"": "u"}
    # Strikethrough is one of the extensions that techdocs-core turns on.
    assert "<del>古い</del>" in site.built("ja/index.html")


def test_builds_with_a_techdocs_core_that_can_run_twice(
    site: Site, monkeypatch: pytest.MonkeyPatch
) -> None:
    released = TechDocsCore.on_config

    def on_config(self: TechDocsCore, config: Any) -> Any:
        if getattr(self, "configured", False):
            return config
        self.configured = True
        config = released(self, config)
        dict.__setitem__(config.plugins, CORE, self)
        return config

    monkeypatch.setattr(TechDocsCore, "on_config", on_config)
    site.pages("index index.ja")
    site.configure(CORE, i18n())
    assert "translations" not in site.build()

    site.configure(CORE, i18n(), PLUGIN)
    assert site.status() == {"": "u"}


@pytest.mark.parametrize(
    ("plugins", "theme"),
    [
        ([CORE], "mkdocs"),
        (["search", CORE], "mkdocs"),
        (["search", CORE], "material"),
        ([{CORE: {"use_material_search": True}}, "search"], "material"),
    ],
)
def test_search_lists_each_real_page_once(site: Site, plugins: list[Any], theme: str) -> None:
    site.configure(*plugins, i18n(ENGLISH, JAPANESE, GERMAN), PLUGIN, theme=theme)
    site.pages("index index.ja index.de faq faq.de")
    site.build()

    entries = json.loads(site.built("search/search_index.json"))["docs"]
    pages = sorted(entry["location"] for entry in entries if "#" not in entry["location"])
    assert pages == ["", "de/", "de/faq/", "faq/", "ja/"]
    assert all(entry["title"] and entry["text"] for entry in entries)


def test_builds_sites_included_by_the_monorepo_plugin(site: Site) -> None:
    site.configure(CORE, i18n(), PLUGIN, nav=["index.md", {"API": "!include api/mkdocs.yml"}])
    site.pages("index index.ja ../api/docs/index ../api/docs/index.ja")
    site.write("../api/mkdocs.yml", "site_name: api\nnav: [index.md]\n")

    assert site.status() == {"": "u", "api/": "u"}
    assert "index.ja" in site.built("ja/api/index.html")


@pytest.mark.parametrize(("locale", "labels"), [("zh_CN", "zh"), ("zh_TW", "zh-TW"), ("rw", "en")])
def test_builds_a_locale_that_material_lacks(site: Site, locale: str, labels: str) -> None:
    site.configure(CORE, i18n(ENGLISH, {"locale": locale, "name": locale}), PLUGIN)
    site.pages(f"index index.{locale}")

    assert site.languages()[1]["folder"] == locale
    assert f'<html lang="{labels}"' in site.built(f"{locale}/index.html")
