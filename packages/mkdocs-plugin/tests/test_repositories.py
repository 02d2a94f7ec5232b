"""The translator's commands on the layouts of real repositories."""

import json
import os
import re
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

import pytest
import yaml
from sites import CORE, PLUGIN, Site, i18n

from mkdocs_techdocs_translations import cli
from mkdocs_techdocs_translations.cli import main

Output = pytest.CaptureFixture[str]
DOCS = Path(__file__).parents[3] / "docs"


def status(capsys: Output, *arguments: str) -> dict[str, Any]:
    capsys.readouterr()
    assert main(["status", "--json", *arguments]) == 0
    return json.loads(capsys.readouterr().out)


def listed(report: dict[str, Any]) -> dict[str, str]:
    (language,) = report["languages"]
    return {page["translation"] or page["original"]: page["status"] for page in language["pages"]}


def commit_all(site: Site) -> None:
    site.git("init", "--quiet")
    site.git("add", ".")
    site.git("commit", "--quiet", "--message", "Edit")


def assert_diff_takes_each_path(capsys: Output, *arguments: str) -> None:
    (language,) = status(capsys, *arguments)["languages"]
    paths = [page[side] for page in language["pages"] for side in ("original", "translation")]
    assert paths
    for path in filter(None, paths + language.get("orphans", [])):
        assert main(["diff", path, *arguments]) == 0
        assert path in capsys.readouterr().out


@pytest.mark.parametrize("original", ["../en", "../en/docs", "../en/mkdocs.yml"])
def test_a_site_for_each_language(
    site: Site, capsys: Output, monkeypatch: pytest.MonkeyPatch, original: str
) -> None:
    site.write("en/mkdocs.yml", "site_name: Handbook\nplugins: [macros]\n")
    site.write("de/mkdocs.yml", "INHERIT: ../en/mkdocs.yml\n")
    site.pages("en/docs/index en/docs/faq en/docs/new en/docs/gone")
    site.pages("de/docs/index de/docs/faq de/docs/gone")
    commit_all(site)
    site.write("en/docs/faq.md", "# Page\n\nOther answers.\n")
    (site.root / "docs/en/docs/gone.md").unlink()
    commit_all(site)
    monkeypatch.chdir(site.root / "docs/de")

    report = status(capsys, "--original", original)
    assert listed(report) == {"docs/faq.md": "outdated", "../en/docs/new.md": "missing"}
    assert report["languages"][0]["language"] == "de"
    assert report["languages"][0]["orphans"] == ["docs/gone.md"]
    assert_diff_takes_each_path(capsys, "--original", original)
    assert main(["status"]) == 2
    assert "--original" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("setting", "arguments", "message"),
    [
        ("INHERIT: mkdocs.yml", [], "mkdocs.yml: INHERIT leads round in a circle."),
        ("plugins: 3", [], "mkdocs.yml: plugins must be a list."),
        ("", ["--original", "."], ".: it is the translation's own site."),
    ],
)
def test_what_is_at_fault_is_named(
    site: Site, capsys: Output, setting: str, arguments: list[str], message: str
) -> None:
    site.write("../mkdocs.yml", f"site_name: Handbook\n{setting}\n")
    site.pages("index")
    assert main(["status", *arguments]) == 2
    assert f"error: {message}" in capsys.readouterr().err


def test_a_reader_that_stops_early_is_no_error(site: Site) -> None:
    site.configure(PLUGIN)
    site.pages("a ja/a")
    reading, writing = os.pipe()
    os.close(reading)
    command = [Path(sysconfig.get_path("scripts"), "mkdocs-techdocs-translations"), "status"]
    result = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert result.stderr == b""


def test_a_verdict_is_the_same_whichever_pages_are_asked_about(site: Site, capsys: Output) -> None:
    site.configure(CORE, i18n(), PLUGIN)
    site.pages("index index.ja server server.ja")
    commit_all(site)
    (site.root / "docs/dns").mkdir()
    site.git("mv", "docs/server.md", "docs/server.ja.md", "docs/dns")
    commit_all(site)
    site.write("dns/server.md", "# Page server\n\nOther servers answer.\n")
    commit_all(site)

    assert listed(status(capsys)) == {"docs/dns/server.ja.md": "outdated"}
    assert main(["diff", "docs/dns/server.ja.md"]) == 0
    assert "+Other servers answer." in capsys.readouterr().out
    assert main(["stamp", "docs/index.ja.md"]) == 0
    assert listed(status(capsys)) == {"docs/dns/server.ja.md": "outdated"}


def test_a_monorepo(site: Site, capsys: Output) -> None:
    site.configure(CORE, i18n(), PLUGIN, nav=["index.md", {"API": "!include api/mkdocs.yml"}])
    site.pages("index index.ja ../api/docs/index ../api/docs/index.ja ../api/docs/new")
    site.write("../api/mkdocs.yml", "site_name: api\nnav: [index.md, new.md]\n")
    commit_all(site)
    site.write("../api/docs/index.md", "# Page\n\nOther calls.\n")
    commit_all(site)

    # static-i18n would build a copy of the second, which is no file for a translator to open.
    assert listed(status(capsys)) == {
        "api/docs/index.ja.md": "outdated",
        "api/docs/new.md": "missing",
    }
    assert_diff_takes_each_path(capsys)


@pytest.mark.parametrize(("plugins", "name"), [([PLUGIN], "ja/{}"), ([i18n()], "{}.ja")])
def test_a_translation_whose_original_was_deleted(
    site: Site, capsys: Output, plugins: list[Any], name: str
) -> None:
    site.configure(*plugins)
    site.pages("a b c gone " + " ".join(map(name.format, ["a", "b", "c", "gone", "local"])))
    commit_all(site)
    (site.root / "docs/gone.md").unlink()
    commit_all(site)

    path = f"docs/{name.format('gone')}.md"
    assert status(capsys)["languages"][0]["orphans"] == [path]
    assert main(["status", "--strict"]) == main(["status", "--markdown"]) == 0
    output = capsys.readouterr().out
    assert f"1 without an original\n  orphan    {path}\n" in output
    assert f"- orphan: {path}\n" in output


@pytest.mark.parametrize(("plugins", "name"), [([PLUGIN], "ja/{}"), ([i18n()], "{}.ja")])
def test_two_files_for_one_page(
    site: Site, caplog: pytest.LogCaptureFixture, plugins: list[Any], name: str
) -> None:
    site.configure(*plugins)
    site.pages(f"a {name.format('a')} {name.format('a/index')}")
    assert main(["status"]) == 0
    assert f"{name.format('a')}.md" in caplog.text
    assert f"{name.format('a/index')}.md" in caplog.text
    assert "make one page" in caplog.text


@pytest.mark.parametrize("form", [[], ["--json"], ["--markdown"]])
def test_strict_says_when_nothing_is_known(site: Site, capsys: Output, form: list[str]) -> None:
    site.configure(PLUGIN)
    site.pages("a ja/a")
    assert main(["status", "--strict", *form]) == 0
    assert "git fetch --unshallow" in capsys.readouterr().out


def test_what_another_plugin_prints_is_no_part_of_the_report(
    site: Site, capsys: Output, monkeypatch: pytest.MonkeyPatch
) -> None:
    load = cli.load_languages
    monkeypatch.setattr(cli, "load_languages", lambda file: print("Hello") or load(file))
    site.configure(PLUGIN)
    site.pages("a ja/a")
    assert listed(status(capsys)) == {"docs/ja/a.md": "unknown"}


@pytest.mark.parametrize("is_stamped", [False, True])
def test_stamping_a_folder_names_the_outdated_pages_that_nobody_touched(
    site: Site, capsys: Output, is_stamped: bool
) -> None:
    site.configure(PLUGIN)
    names = ["current", "untouched", "edited", "committed"]
    site.pages(" ".join(f"{name} ja/{name}" for name in names))
    if is_stamped:
        assert main(["stamp", "docs"]) == 0
    commit_all(site)
    for name in names[1:]:
        site.write(f"{name}.md", "# Page\n\nIt is all different now.\n")
    commit_all(site)
    for name in ("committed", "edited"):
        with (site.root / f"docs/ja/{name}.md").open("a", encoding="utf-8") as file:
            file.write("\nすべて変わりました。\n")
        if name == "committed":
            commit_all(site)

    capsys.readouterr()
    assert main(["stamp", "docs/ja"]) == 0
    assert re.findall(r"(\S+) was outdated", capsys.readouterr().err) == ["docs/ja/untouched.md"]


@pytest.fixture
def including(site: Site) -> Site:
    site.configure(CORE, PLUGIN)
    site.pages("terms ja/terms")
    example = "```\noriginal_fingerprint: example\n```\n"
    site.write("all.md", '# All\n\n--8<-- "docs/terms.md"\n')
    site.write("ja/all.md", f'# 全部\n\n--8<-- "docs/ja/terms.md"\n\n{example}')
    return site


def test_no_builder_shows_the_stamp_of_an_included_page(including: Site) -> None:
    assert main(["stamp", "docs/ja"]) == 0
    assert including.status() == {"all/": "t", "terms/": "t"}
    including.configure(CORE)
    including.build()
    for name in ("ja/all/index.html", "ja/terms/index.html", "search/search_index.json"):
        assert "v3-" not in including.built(name)


def test_the_plugin_hides_one_in_front_matter_and_status_reports_it(
    including: Site, caplog: pytest.LogCaptureFixture
) -> None:
    including.write("ja/terms.md", "---\noriginal_fingerprint: v2-aaaa\n---\n\n# 規約\n\n本文。\n")
    including.build()
    page = including.built("ja/all/index.html")
    assert "v2-aaaa" not in page
    assert "<hr" not in page
    assert "original_fingerprint: example" in page
    assert main(["status"]) == 0
    assert "docs/ja/terms.md is included in another page" in caplog.text


def block_of(manual: str, start: str) -> str:
    text = (DOCS / manual).read_text(encoding="utf-8")
    return re.search(rf"```yaml\n({start}.*?)```", text, re.DOTALL)[1]


def run_recipe(site: Site, folder: Path) -> subprocess.CompletedProcess[str]:
    """As GitHub runs its steps, with a gh that notes its arguments. test-install tries pip's."""
    steps = yaml.safe_load(block_of("outdated.md", "translations:"))["translations"]["steps"]
    commands = [step["run"] for step in steps if not step.get("run", "pip").startswith("pip")]
    environment = {
        **os.environ,
        "PATH": f"{sysconfig.get_path('scripts')}{os.pathsep}{os.environ['PATH']}",
        "GITHUB_STEP_SUMMARY": str(site.root / "summary.md"),
        "PR": "7",
    }
    script = "\n".join(['gh() { echo "gh $*"; }', *commands])
    return subprocess.run(
        ["bash", "-ec", script], cwd=folder, env=environment, capture_output=True, text=True
    )


def test_the_manuals_ci_recipe_on_the_manuals_site(site: Site) -> None:
    site.write("../mkdocs.yml", block_of("mkdocs-plugin.md", "site_name: Handbook"))
    site.pages("index index.ja")
    commit_all(site)
    site.write("index.md", "# Page\n\nIt is all different now.\n")
    commit_all(site)

    result = run_recipe(site, site.root)
    assert (result.returncode, result.stdout) == (0, "gh pr comment 7 --body-file status.md\n")
    assert "- outdated: docs/index.ja.md" in (site.root / "summary.md").read_text()

    site.git("clone", "--quiet", "--depth", "1", site.root.as_uri(), "shallow")
    assert run_recipe(site, site.root / "shallow").returncode == 0
    assert "git fetch --unshallow" in (site.root / "summary.md").read_text()

    site.write("../mkdocs.yml", "site_name: [")
    result = run_recipe(site, site.root)
    assert (result.returncode, result.stdout) == (2, "")
    assert "error: mkdocs.yml" in result.stderr
