"""The fingerprints of an original. Translations store them, so no version may ever change."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from mkdocs.utils.meta import get_data

from .sections import DIGEST_LENGTH

STAMP_KEY = "original_fingerprint"
STAMP_VALUE = re.compile(rf"v1-[0-9a-f]{{16}}|v2-(?:[a-z2-7]{{{DIGEST_LENGTH}}})*")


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
        """Version 1, which knows the page only as a whole."""
        # The rest of the front matter (tags, owners, templates) gives a translator nothing to do.
        title, description = (str(self.meta.get(key) or "") for key in ("title", "description"))
        digest = hashlib.sha256("\0".join((title, description, self.body)).encode())
        return f"v1-{digest.hexdigest()[:16]}"


def to_stamp(digests: Iterable[str]) -> str:
    """Version 2: the digests of the original's sections that were translated."""
    return "v2-" + "".join(digests)


def digests_in(stamp: str) -> set[str]:
    return set(re.findall("." * DIGEST_LENGTH, stamp.removeprefix("v2-")))
