import pytest

from mkdocs_techdocs_translations.document import Document
from mkdocs_techdocs_translations.stamp import StampError, stamped

NEW = "v1-0123456789abcdef"
KEY = "original_fingerprint"
LINE = f"{KEY}: {NEW}"
PAGE = "---\ntitle: Install\n---\n\n# Install\n\nRun it.\n"


def test_version_1_never_changes() -> None:
    assert Document.parse(PAGE).fingerprint == "v1-5104c194857e285c"


@pytest.mark.parametrize(
    ("text", "same"),
    [
        (PAGE.replace("\n", "\r\n"), True),
        (f"\ufeff{PAGE}", True),
        (PAGE.rstrip(), True),
        (PAGE.replace("title:", "tags: [ops]\ntitle:"), True),
        (PAGE.replace("title: Install", "title: Set up"), False),
        (PAGE.replace("title:", "description: How\ntitle:"), False),
        (PAGE.replace("Run", "Start"), False),
    ],
)
def test_only_what_needs_translating_changes_the_fingerprint(text: str, same: bool) -> None:
    assert (Document.parse(text).fingerprint == Document.parse(PAGE).fingerprint) is same


@pytest.mark.parametrize(("bom", "newline"), [("", "\n"), ("\ufeff", "\r\n")])
@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("# 題\n", f"---\n{LINE}\n---\n\n# 題\n"),
        ("本文\n\n---\n\na: b\n---\n", f"---\n{LINE}\n---\n\n本文\n\n---\n\na: b\n---\n"),
        ("---\n---\n本文", f"---\n{LINE}\n---\n本文"),
        ("---\n# why\na:   'b'\n...\n本文", f"---\n# why\na:   'b'\n{LINE}\n...\n本文"),
        ("---\n  a: b\n---\n", f"---\n  a: b\n  {LINE}\n---\n"),
        (f"---\n{KEY}: old # why\n---\n{KEY}: x", f"---\n{LINE} # why\n---\n{KEY}: x"),
        (f"---\n'{KEY}':  \"old\"\n---\n", f"---\n'{KEY}':  \"{NEW}\"\n---\n"),
        (f"---\n{KEY}:\na: b\n---\n", f"---\n{LINE}\na: b\n---\n"),
        (f"---\na:\n  {KEY}: x\n---\n", f"---\na:\n  {KEY}: x\n{LINE}\n---\n"),
        ("Title: 題\n\n本文\n", f"{LINE}\nTitle: 題\n\n本文\n"),
    ],
)
def test_changes_the_stamp_alone(before: str, after: str, bom: str, newline: str) -> None:
    before, after = (bom + text.replace("\n", newline) for text in (before, after))

    assert stamped(before, NEW) == after
    assert stamped(after, NEW) == after


@pytest.mark.parametrize("yaml", ["title: [open", "{title: flow}", "- a list"])
def test_refuses_front_matter_that_it_would_break(yaml: str) -> None:
    with pytest.raises(StampError, match=LINE):
        stamped(f"---\n{yaml}\n---\nText\n", NEW)


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("# 題\n", f"# 題\n\n[{KEY}]: {NEW}\n"),
        ("# 題\n本文", f"# 題\n本文\n\n[{KEY}]: {NEW}\n"),
        (f"---\n{KEY}: old\n---\n\n# 題\n", f"# 題\n\n[{KEY}]: {NEW}\n"),
        (f"---\na: b\n{KEY}: old\n---\n題\n", f"---\na: b\n---\n題\n\n[{KEY}]: {NEW}\n"),
        (f"題\n\n[{KEY}]: old\n\n", f"題\n\n[{KEY}]: {NEW}\n\n"),
    ],
)
def test_an_included_page_has_its_stamp_where_nothing_shows_it(
    before: str, after: str, newline: str
) -> None:
    before, after = (text.replace("\n", newline) for text in (before, after))
    assert stamped(before, NEW, is_included=True) == after
    assert stamped(after, NEW) == after
