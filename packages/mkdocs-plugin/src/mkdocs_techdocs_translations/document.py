"""A page's source: its front matter, its body and its stamp."""

import hashlib
import re
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from mkdocs.utils.meta import YAML_RE, get_data

STAMP_KEY = "original_fingerprint"
# Where another page includes this one, front matter would be shown. A link's definition is not.
HIDDEN_STAMP = re.compile(rf"\[{STAMP_KEY}\]: *(?P<value>\S+)\s*\Z")


# The versions of a page mostly have the same front matter, and YAML is slow to read.
_read_front_matter = lru_cache(maxsize=16)(get_data)


def _split(text: str) -> tuple[str, dict[str, Any]]:
    if not (front := YAML_RE.match(text)):
        return get_data(text)
    unread, meta = _read_front_matter(front[0])
    return unread + text[front.end() :], meta


@dataclass(frozen=True)
class Document:
    body: str
    meta: dict[str, Any]

    @classmethod
    def parse(cls, text: str) -> "Document":
        """Splits a page as MkDocs does, whatever its line ends and byte-order mark."""
        body, meta = _split(re.sub(r"\r\n?", "\n", text.removeprefix("\ufeff")))
        if hidden := HIDDEN_STAMP.search(body):
            body, meta = body[: hidden.start()], {**meta, STAMP_KEY: hidden["value"]}
        return cls(body.lstrip("\n").rstrip(), meta)

    @property
    def title(self) -> str:
        return str(self.meta.get("title") or "")

    @cached_property
    def may_include(self) -> bool:
        return "8<" in self.body

    @property
    def fingerprint(self) -> str:
        """A version 1 stamp of it, which knows the page only as a whole and must never change."""
        # The rest of the front matter (tags, owners, templates) gives a translator nothing to do.
        description = str(self.meta.get("description") or "")
        digest = hashlib.sha256("\0".join((self.title, description, self.body)).encode())
        return f"v1-{digest.hexdigest()[:16]}"
