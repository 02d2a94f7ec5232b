import hashlib
import random

import pytest

from mkdocs_techdocs_translations.digests import STAMP_VALUE, to_stamp
from mkdocs_techdocs_translations.sections import read_sections


def content(text: str, title: str = "") -> list[tuple[str, ...]]:
    return [section.content for section in read_sections(text, title)]


HARMLESS = [
    ("One two\nthree.", "One\ntwo three."),
    ("One.\n\nTwo.", "One. Two."),
    ("毎年更新\nします。", "毎年\n更新します。"),
    ("* one\n* two", "1. one\n\n2. two"),
    ("*one* __two__ ==three== **_four_**", "_one_ **two** three four"),
    ("> Quoted\n> text", "Quoted text"),
    ("Use http_proxy or foo", "Use `http_proxy` or <code>foo</code>"),
    ("Use http\\_proxy \\* 2", "Use http_proxy * 2"),
    ('It\'s "so"... A-B, C', "It\u2019s \u201cso\u201d\u2026 A \u2013 B (C)!"),
    ("Q &amp; A &#39;x&#39; &lt; 5", "Q & A 'x' < 5"),
    ("Up to...5 (so).5", "Up to 5 (so). 5"),
    ("Takes 1-5&nbsp;s", "Takes 1\u20135 s"),
    ("## Getting Started", "### Getting started {#start}"),
    ("Title\n=====\n\nText", "# Title #\n\n[TOC]\n\nText\n\n---"),
    ("![A](a.png)", '![A](a.png){ width="3" .wide }'),
    ("![A](../a.png)", '<img alt="A" src="../../a.png" width="3">'),
    ("[a b](x/ 'Tip') c", "[a b][Ref] c\n\n[ref]: x 'Tip'"),
    ("[a b](x.md) c", "a [b c](x.md)"),
    ("[a]\n\n[a]: x.md\n[unused]: y.md", "[a](x.md)"),
    ("See <https://a.example>.", "See [https://a.example](https://a.example/)."),
    ("Ask <it@example.com>", "Ask it@example.com"),
    ("On[^1]\n\n[^1]: Soon", "On[^b]\n\n[^b]: Soon"),
    ("a|b\n-|-\n1|2", "| a | b |\n| :-- | --: |\n| 1 | 2 |"),
    ("Text <!-- a note -->", "<div class='x'>Text</div>\n\n<!--\n# Another\n-->"),
    ('!!! note "A"\n\n    Some, text', "???+ note 'A'\n    Some text"),
    (
        "- A\n\n    B, c\n\n    ```\n    d\n    ```\n\n    E.",
        "- A\n\n  B c\n\n  ```\n  d\n  ```\n\n  E",
    ),
    ("```\nif a:\n  b(1,2)\n```", "~~~py linenums='1'\nif a:\n\n    b(1,  2)\n~~~"),
    ("A:\n\n    run it", "A:\n\n```sh\nrun it\n```"),
    ("> ```\n> run\n> ```", "```\nrun\n```"),
    ("Done \u2714", "Done \u2714\ufe0f"),
    ("So $a+b(c)$.", "So $a + b\n(c)$!"),
    ("From $5 (net) to $9", "From $5, net, to $9"),
    ("Either $5 - or US$9", "Either $5, or US$9"),
]
VISIBLE = [
    ("Node <= 18", "Node >= 18"),
    ("<= 18", ">= 18"),
    ("a = 0", "a != 0"),
    ("(<5 MB)", "(>5 MB)"),
    ("It is **1**", "It is **-1**"),
    ("既定は1です", "既定は-1です"),
    ("1-5 s", "1.5 s"),
    ("1.5 s", "15 s"),
    ("Wait .5 s", "Wait 5 s"),
    ("10² s", "102 s"),
    ("From 1 to 5", "From 5 to 1"),
    ("100 Mb", "100 MB"),
    ("5 m", "5 M"),
    ("5%", "5"),
    ("Use -r", "Use -R"),
    ("Use --force", "Use force"),
    ("Edit .env", "Edit env"),
    ("In /tmp", "In tmp"),
    ("For *.example.com", "For example.com"),
    ("Set http_proxy", "Set HTTP_PROXY"),
    ("Set `A`", "Set `a`"),
    ("Works ✅", "Works ❌"),
    ("- [ ] Done", "- [x] Done"),
    ("!!! note\n    Hot", "!!! danger\n    Hot"),
    ("> [!NOTE]\n> Hot", "> [!CAUTION]\n> Hot"),
    ('=== "Linux"\n    Go', '=== "macOS"\n    Go'),
    ("|a|b|c|\n|-|-|-|\n|x|y||", "|a|b|c|\n|-|-|-|\n|x||y|"),
    ("Use it", "~~Use it~~"),
    ("Use it", "<del>Use it</del>"),
    ("At https://a.example/v1.", "At https://a.example/v2."),
    ("At http://a.example", "At https://a.example"),
    ("[a](https://x.example/?v=1)", "[a](https://x.example/?v=2)"),
    ("[a](x) [b](y)", "[a](y) [b](x)"),
    ("[a][r]\n\n## B\n\n[r]: old.md", "[a][r]\n\n## B\n\n[r]: new.md"),
    ('<a href="old">a</a>', '<a href="new">a</a>'),
    ("![Old](a.png)", "![New](a.png)"),
    ("![](old.png)\n\n# Title", "![](new.png)\n\n# Title"),
    ("A:\n\n    echo x >> log", "A:\n\n    echo x > log"),
    ("A:\n\n    echo 'x'", 'A:\n\n    echo "x"'),
    ("- A\n\n        a; b", "- A\n\n        a b"),
    ("```\nrm / tmp\n```", "```\nrm /tmp\n```"),
    ("```\na:\n  b:\n    c: 1\n  d: 2\n```", "```\na:\n  b:\n    c: 1\nd: 2\n```"),
    ('```yaml title="a.yml"\nb\n```', '```yaml title="c.yml"\nb\n```'),
    ("Run `a <!-- b -->`", "Run `a <!-- c -->`"),
    ("{{ limit }}", "{{ quota }}"),
    ("GET {id}", "GET {name}"),
    ("की", "का"),
    ("In $O(n)$ time", "In $O(n!)$ time"),
    ("So $(a + b) / 2$", "So $a + b / 2$"),
    ("So $a - b$", "So $a b$"),
    ("So $f(x)$", "So $f'(x)$"),
    ("Up to $n$", "Up to $N$"),
    ("$$\n[0, n)\n$$", "$$\n[0, n]\n$$"),
]


@pytest.mark.parametrize(("before", "after"), HARMLESS)
def test_form_is_no_change(before: str, after: str) -> None:
    assert content(before) == content(after)


@pytest.mark.parametrize(("before", "after"), VISIBLE)
def test_whatever_else_a_reader_sees_is_one(before: str, after: str) -> None:
    assert content(before) != content(after)


def test_a_title_counts_where_it_is_the_heading() -> None:
    assert content("Text", "On") != content("Text", "Off")
    assert content("## Use", "On") != content("## Use", "Off")
    assert content("", "On") != content("", "Off")
    assert content("Text", "On") == content("# On\n\nText", "Off")


def test_any_text_can_be_read() -> None:
    pieces = [piece for pair in HARMLESS + VISIBLE for text in pair for piece in text.split(" ")]
    pieces += [*"\0\n\t `*_[](){}<>&|\\#", "\n\n", "\n    ", "&#0;", "\u0301"]
    chance = random.Random(23)
    for _ in range(2000):
        sections = read_sections("".join(chance.choices(pieces, k=12)))
        assert STAMP_VALUE.fullmatch(to_stamp((section, section) for section in sections))


def test_version_3_never_changes() -> None:
    """Any change to how one of the pages above is read changes its stamp."""
    pages = [read_sections(text) for pair in HARMLESS + VISIBLE for text in pair]
    stamp = to_stamp((section, section) for page in pages for section in page)
    assert hashlib.sha256(stamp.encode()).hexdigest()[:16] == "2bab44e9303bca25"
