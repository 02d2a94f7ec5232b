"""The words and code of Markdown. Version 2 stamps rest on this, so it must never change."""

import re
import unicodedata

ATTRIBUTES = re.compile(r"\{:?[ \t]*[#.][^{}\n]*\}|\{:[^{}\n]*\}")
# Scripts without spaces, whose lines may be wrapped anywhere.
UNSPACED = "\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3040-\u30ff\u3400-\u9fff"
# Python's \w leaves out the vowel signs of these scripts.
SIGNS = "\u0591-\u05c7\u064b-\u065f\u0900-\u0963\u0966-\u0dff"
_WORD = re.compile(
    rf"[{UNSPACED}]|(?:[^\W_{UNSPACED}]|[{SIGNS}])+|[%$€£¥+=≤≥]|(?<= )[<>](?= ?\d)|(?<= )-(?=\d)"
)
_INLINE_CODE = re.compile(r"(?<!`)(`+)(?!`)((?:(?!\n\n).)+?)(?<!`)\1(?!`)", re.DOTALL)
_UNSEEN = re.compile(r"<!--.*?-->|^<(script|style)\b.*?</\1>", re.DOTALL | re.MULTILINE)
_NOT_WORDING = re.compile(
    "|".join(
        [
            r"^[ \t]*\[(?!\^)[^\]\n]+\]:\s.*$",
            r"\]\((?:[^()]|\([^()]*\))*\)|\]\[[^\]\n]*\]",
            r"https?://[!-~]+",
            r"</?[A-Za-z][^<>]*>|&\w+;",
            r"^[ \t>]*(?:(?:\d+[.)]|[-+*])[ \t]+)+",
            r"^[ \t>]+|={2,}",
            ATTRIBUTES.pattern,
        ]
    ),
    re.MULTILINE,
)
_CODE_TOKEN = re.compile(r"\w+|\S")


def words_of(prose: str) -> list[str]:
    words: list[str] = []
    text = _UNSEEN.sub(" ", unicodedata.normalize("NFKC", prose))

    def set_aside(match: re.Match[str]) -> str:
        words.append(f"`{' '.join(match[2].split())}")
        return "\0"

    # Inline code may hold anything that looks like markup.
    pieces = _NOT_WORDING.sub(_keep_code_marks, _INLINE_CODE.sub(set_aside, text)).split("\0")
    found = _WORD.findall(pieces[0].lower())
    for code, piece in zip(words, pieces[1:], strict=False):
        found += [code, *_WORD.findall(piece.lower())]
    return found


def _keep_code_marks(match: re.Match[str]) -> str:
    return " " + "\0" * match[0].count("\0")


def code_words(block: str) -> list[str]:
    """Indentation counts by its direction, since it has a meaning and its width has none."""
    words = []
    previous = None
    for line in block.expandtabs(4).split("\n")[1:]:
        if not line.strip():
            continue
        indent = len(line) - len(line.lstrip())
        if previous is not None and indent != previous:
            words.append("`>>" if indent > previous else "`<<")
        previous = indent
        words += [f"`{token}" for token in _CODE_TOKEN.findall(line)]
    return words
