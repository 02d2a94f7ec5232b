from pathlib import Path

import pytest
from sites import CORE, PLUGIN, Site, i18n


@pytest.fixture
def repository(site: Site) -> Site:
    """The home page's translation is current, and the FAQ's is outdated."""
    site.git("init", "--quiet", "--initial-branch", "main")
    site.configure({PLUGIN: {"languages": "en, ja"}})
    site.pages("index faq ja/index ja/faq")
    site.commit()
    site.write("faq.md", "New answers\n")
    site.commit()
    return site


def test_a_translation_is_outdated_until_it_is_edited(repository: Site) -> None:
    assert repository.status() == {"": "t", "faq/": "o"}

    repository.write("ja/faq.md", "新しい答え\n")
    repository.commit()
    assert repository.status() == {"": "t", "faq/": "t"}


def test_finds_history_when_techdocs_core_builds_from_a_copy(repository: Site) -> None:
    repository.configure(CORE, i18n(docs_structure="folder"), PLUGIN, nav=["index.md", "faq.md"])

    assert repository.status() == {"": "t", "faq/": "o"}


@pytest.mark.parametrize("name", ["index.md", "ja/index.md"])
def test_an_uncommitted_edit_is_unknown(repository: Site, name: str) -> None:
    repository.write(name, "Edited")

    assert repository.status() == {"": "u", "faq/": "o"}


def test_an_untracked_translation_is_unknown(repository: Site) -> None:
    repository.pages("new")
    repository.commit()
    repository.pages("ja/new")

    assert repository.status()["new/"] == "u"


def test_a_checkout_with_crlf_is_not_an_edit(repository: Site) -> None:
    repository.write("faq.md", "New answers\r\n")

    assert repository.status()["faq/"] == "o"


@pytest.mark.parametrize(("depth", "status"), [([], "to"), (["--depth", "1"], "uu")])
def test_only_a_complete_clone_counts(repository: Site, depth: list[str], status: str) -> None:
    repository.git("clone", "--quiet", *depth, repository.root.as_uri(), "clone")

    assert Site(repository.root / "clone").languages()[1]["status"] == status


def test_moves_and_modes_are_not_edits(repository: Site) -> None:
    repository.git("mv", "docs/faq.md", "docs/質問.md")
    repository.git("mv", "docs/ja/faq.md", "docs/ja/質問.md")
    (repository.root / "docs/index.md").chmod(0o755)
    repository.commit()

    assert repository.status() == {"": "t", "質問/": "o"}


def test_history_from_outside_the_docs_folder_is_unknown(repository: Site) -> None:
    repository.git("mv", "docs", "manual")
    repository.git("commit", "--quiet", "--message", "Move")
    repository.configure(PLUGIN, docs_dir="manual")

    assert repository.status() == {"": "u", "faq/": "u"}


def test_a_later_translation_on_a_branch_misses_the_change(repository: Site) -> None:
    repository.git("branch", "translation")
    repository.write("index.md", "Changed meanwhile")
    repository.commit()
    repository.git("switch", "--quiet", "translation")
    repository.write("ja/index.md", "改訂")
    repository.write("ja/faq.md", "新しい答え")
    repository.commit()
    repository.git("switch", "--quiet", "main")
    repository.git("merge", "--quiet", "--no-edit", "translation")

    assert repository.status() == {"": "o", "faq/": "t"}


def test_an_edit_made_in_a_merge_counts(repository: Site) -> None:
    repository.git("switch", "--quiet", "--create", "side")
    repository.pages("new")
    repository.commit()
    repository.git("switch", "--quiet", "main")
    repository.git("merge", "--quiet", "--no-ff", "--no-commit", "side")
    repository.write("index.md", "Resolved")
    repository.commit()

    assert repository.status()[""] == "o"


def test_builds_without_git_installed(
    repository: Site, monkeypatch: pytest.MonkeyPatch, tmp_path: Path
) -> None:
    monkeypatch.setenv("PATH", str(tmp_path))

    assert repository.status() == {"": "u", "faq/": "u"}


def test_builds_before_the_first_commit(site: Site) -> None:
    site.git("init", "--quiet")
    site.configure(PLUGIN)
    site.pages("faq ja/faq")

    assert site.status() == {"faq/": "u"}


def test_a_stamp_overrules_history(repository: Site) -> None:
    repository.write("ja/faq.md", "---\noriginal_fingerprint: v1-0000000000000000\n---\n答え\n")
    repository.commit()

    assert repository.status()["faq/"] == "o"
