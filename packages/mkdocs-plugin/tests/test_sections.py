import pytest

from mkdocs_techdocs_translations.digests import v2_digest
from mkdocs_techdocs_translations.pairing import pair_sections
from mkdocs_techdocs_translations.sections import read_sections


def digests(text: str) -> list[str]:
    return [v2_digest(section) for section in read_sections(text)]


def test_version_2_never_changes() -> None:
    page = "Lead\n\n# Keys {#k}\n\n1. Run `a -b` *now*, 鍵.\n\n```yaml\na:\n  b: 1\n```\n"
    assert digests(page) == ["4ncw", "jdvr"]


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("One two\nthree.", "One\ntwo three."),
        ("毎年更新\nします。", "毎年\n更新します。"),
        ("* one\n* two", "- one\n\n- two"),
        ("1. one\n1. two", "1. one\n2. two"),
        ("*one* __two__", "_one_ **two**"),
        ("[a](https://old.example/x_(1))", "[a](../new.md#part 'Title')"),
        ("[a](old.md)", "[a][ref]\n\n[ref]: new.md"),
        ("See <https://old.example>", "See https://new.example"),
        ('<a href="old">a</a>', '<a href="new">a</a>'),
        ("|a|b|\n|-|-|", "| a   | b   |\n| --- | :-: |"),
        ("Title\n=====\n\nText", "# Title #\n\nText"),
        ("## Use", "### Use {#use}"),
        ("Text <!-- a note -->", "Text\n\n<!--\n# Another\n-->"),
        ("```\nif a:\n  b(1,2)\n```", "~~~py\nif a:\n    b(1, 2)\n~~~"),
    ],
)
def test_in_version_2_form_is_no_change(before: str, after: str) -> None:
    assert digests(before) == digests(after)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("Rotate yearly.", "Rotate monthly."),
        ("[help](a.md)", "[support](a.md)"),
        ("Wait 1.5 s", "Wait 15 s"),
        ("Set it to -1", "Set it to 1"),
        ("Keep n < 5", "Keep n > 5"),
        ("Run `rm -r`", "Run `rm -R`"),
        ("Call `https://a.example/v1`", "Call `https://a.example/v2`"),
        ("```\ncurl https://a.example\n```", "```\ncurl https://b.example\n```"),
        ("```\na:\n  b: 1\n```", "```\na:\nb: 1\n```"),
        ("की", "का"),
        ("[^1]: An old note", "[^1]: A new note"),
    ],
)
def test_in_version_2_wording_and_code_are_changes(before: str, after: str) -> None:
    assert digests(before) != digests(after)


def test_a_comment_in_code_is_no_heading() -> None:
    page = "# A\n\n- Step\n\n    ````sh\n# comment\n```\n    ````\n\n## B\n"
    assert [section.title for section in read_sections(page)] == ["A", "B"]


@pytest.mark.parametrize(
    ("translation", "pairs"),
    [
        ("install backup revoke", {0: 0, 1: 1, 2: 2, 3: 3}),
        ("install revoke", {0: 0, 1: 1, 3: 2}),
        ("revoke install backup", {0: 0, 1: 2, 2: 3, 3: 1}),
        ("local install backup revoke", {0: 0, 1: 2, 2: 3, 3: 4}),
    ],
)
def test_pairs_sections_by_their_code(translation: str, pairs: dict[int, int]) -> None:
    def page(topics: str, words: str) -> str:
        return f"# {words}\n" + "".join(f"## {words}\n\n`{t}` `--{t}`\n\n" for t in topics.split())

    original = read_sections(page("install backup revoke", "Part"))
    assert pair_sections(original, read_sections(page(translation, "部分"))) == pairs


TITLED = "# Keys\n\nAn overview.\n\n## Where\n\nIn `region`.\n"
BANNER = "!!! note\n\n    Read this first.\n\n"


@pytest.mark.parametrize(
    ("original", "translation", "pairs"),
    [
        (BANNER + TITLED, TITLED, {1: 0, 2: 1}),
        (TITLED, BANNER + TITLED, {0: 1, 1: 2}),
        (BANNER + TITLED, BANNER + TITLED, {0: 0, 1: 1, 2: 2}),
        (TITLED.removeprefix("# Keys"), TITLED, {0: 0, 1: 1}),
    ],
)
def test_titles_are_paired_whatever_stands_above_one(
    original: str, translation: str, pairs: dict[int, int]
) -> None:
    assert pair_sections(read_sections(original), read_sections(translation)) == pairs
