"""The fingerprint of an original. Translations store it, so version 1 must never change."""

import hashlib
import re
from dataclasses import dataclass
from typing import Any

from mkdocs.utils.meta import get_data

STAMP_KEY = "original_fingerprint"
STAMP_VALUE = re.compile(r"v1-[0-9a-f]{16}")


@dataclass(frozen=True)
class Document:
    body: str
    meta: dict[str, Any]

    @classmethod
    def parse(cls, text: str) -> "Document":
        """Splits a page as MkDocs does, whatever its line ends and byte-order mark."""
        body, meta = get_data(re.sub(r"\r\n?", "\n", text.removeprefix("\ufeff")))
        return cls(body.lstrip("\n").rstrip(), meta)

    @property
    def fingerprint(self) -> str:
        # The rest of the front matter (tags, owners, templates) gives a translator nothing to do.
        title, description = (str(self.meta.get(key) or "") for key in ("title", "description"))
        digest = hashlib.sha256("\0".join((title, description, self.body)).encode())
        return f"v1-{digest.hexdigest()[:16]}"
