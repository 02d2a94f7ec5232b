import os
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

import pytest
from sites import CORE, PLUGIN, Site, i18n

from mkdocs_techdocs_translations.cli import main

Output = pytest.CaptureFixture[str]


@pytest.mark.parametrize(
    ("plugins", "original", "translation"),
    [
        ([CORE, i18n(), PLUGIN], "index", "index.ja"),
        ([i18n(docs_structure="folder"), PLUGIN], "en/index", "ja/index"),
        ([{PLUGIN: {"languages": "en, zh-Hant=tw"}}], "index", "tw/index"),
    ],
)
def test_a_stamp_holds_until_the_original_changes(
    site: Site, plugins: list[Any], original: str, translation: str
) -> None:
    site.configure(*plugins, nav=["index.md"])
    site.pages(f"{original} {translation}")

    assert main(["stamp", f"docs/{translation}.md"]) == 0
    assert site.status() == {"": "t"}
    site.write(f"{original}.md", "Changed")
    assert site.status() == {"": "o"}
    assert main(["stamp", f"docs/{translation}.md"]) == 0
    assert site.status() == {"": "t"}


def test_a_folder_stands_for_its_translations(site: Site, capsys: Output) -> None:
    site.configure(i18n())
    site.pages("index index.ja faq local.ja")

    assert main(["stamp", "docs"]) == main(["stamp", "docs"]) == 0
    assert capsys.readouterr().out == "stamped docs/index.ja.md\nunchanged docs/index.ja.md\n"


def test_the_installed_command_needs_no_site_given_the_original(site: Site) -> None:
    site.pages("a")
    path = site.write("b.md", b"\xef\xbb\xbfText\r\n")
    command = Path(sysconfig.get_path("scripts"), "mkdocs-techdocs-translations")

    subprocess.run([command, "stamp", "docs/b.md", "--original", "docs/a.md"], check=True)
    assert path.read_bytes().startswith(b"\xef\xbb\xbf---\r\noriginal_fingerprint: v3-")
    assert path.read_bytes().endswith(b"\r\n---\r\n\r\nText\r\n")


@pytest.mark.parametrize(
    ("path", "message"),
    [
        ("docs/absent.md", "docs/absent.md: there is no such file"),
        ("docs/faq.md", "docs/faq.md: it is not a translation"),
        ("docs/ja/latin.md", "byte 3 of docs/ja/latin.md is not UTF-8"),
        ("docs/ja/broken.md", "docs/ja/broken.md: its front matter is not valid YAML"),
    ],
)
def test_one_bad_file_does_not_stop_the_others(
    site: Site, capsys: Output, path: str, message: str
) -> None:
    site.configure()
    site.pages("faq latin broken ja/faq")
    site.write("ja/latin.md", b"caf\xe9")
    site.write("ja/broken.md", "---\ntitle: [\n---\nText")

    assert main(["stamp", path, "docs/ja/faq.md"]) == 1
    output = capsys.readouterr()
    assert message in output.err
    assert output.out == "stamped docs/ja/faq.md\n"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "there is no mkdocs.yml above it"),
        (["-f", "absent.yml"], "absent.yml: there is no such file"),
        (["-f", "docs/faq.md"], "docs/faq.md: it is not a map of MkDocs' settings"),
        (["--original", "docs/ja/faq.md"], "--original goes with one existing file"),
    ],
)
def test_bad_arguments_exit_with_2(
    site: Site, capsys: Output, arguments: list[str], message: str
) -> None:
    site.pages("faq ja/faq")

    assert main(["stamp", "docs/ja/faq.md", *arguments]) == 2
    assert message in capsys.readouterr().err


@pytest.mark.parametrize("stamp", ["v2-0123456789abcdef", "12", ""])
def test_a_build_reports_an_unreadable_stamp(
    site: Site, caplog: pytest.LogCaptureFixture, stamp: str
) -> None:
    site.configure(PLUGIN)
    site.pages("faq")
    site.write("ja/faq.md", f"---\noriginal_fingerprint: {stamp}\n---\n答え\n")

    assert site.status(strict=False) == {"faq/": "u"}
    assert "run: mkdocs-techdocs-translations stamp docs/ja/faq.md" in caplog.text


def test_status_writes_utf8_anywhere_and_names_a_file_that_is_not(site: Site) -> None:
    site.configure(i18n())
    site.pages("index index.ja 鍵")
    site.write("index.ja.md", "# 保管場所".encode("cp932"))
    command = Path(sysconfig.get_path("scripts"), "mkdocs-techdocs-translations")

    result = subprocess.run(
        [command, "status"],
        env={**os.environ, "PYTHONIOENCODING": "cp1252"},
        capture_output=True,
        check=True,
    )
    assert "docs/鍵.md" in result.stdout.decode()
    assert b"docs/index.ja.md is not UTF-8" in result.stderr
