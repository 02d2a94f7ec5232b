"""Pairs a translation that has a file name of its own with the page that it names."""

import posixpath

from .model import Language, Page, Pages, log

ORIGINAL_PAGE_KEY = "original_page"


def claim_of(page: Page) -> str | None:
    """The source file that a page says it translates."""
    if ORIGINAL_PAGE_KEY not in page.document.meta:
        return None
    name = str(page.document.meta[ORIGINAL_PAGE_KEY] or "").strip().replace("\\", "/")
    return posixpath.normpath(name).lstrip("/")


def urls_by_source(pages: Pages, *folders: str | None) -> dict[str, str]:
    """By each name that a claim may use: with or without the original's folder or suffix."""
    urls = {page.file.src_uri: url for url, page in pages.items()}
    for source, url in list(urls.items()):
        for folder in filter(None, folders):
            urls.setdefault(source.removeprefix(f"{folder}/"), url)
            urls.setdefault(source.replace(f".{folder}.", "."), url)
    return urls


def follow_claims(original: Language, translations: list[Language]) -> None:
    """Files each page that names its original under that page's address."""
    urls = urls_by_source(original.pages, original.folder, original.tag)
    fallbacks = {page.path for page in original.pages.values() if page.path}
    for language in translations:
        claims = {
            url: claim
            for url, page in sorted(language.pages.items())
            if page.path not in fallbacks and (claim := claim_of(page)) is not None
        }
        for url, claim in claims.items():
            if claim not in urls:
                log.warning(
                    f"{language.pages[url].name}: {ORIGINAL_PAGE_KEY} is {claim!r}, which is no "
                    "page of the original. Give its source file, relative to the original's "
                    "folder, as in guide/install.md."
                )
        moves = {url: urls[claim] for url, claim in claims.items() if urls.get(claim, url) != url}
        claimants = {url: language.pages.pop(url) for url in moves}

        for url, target in moves.items():
            holder = language.pages.get(target)
            if holder and holder.path not in fallbacks:
                log.warning(
                    f"{claimants[url].name}: {holder.name} already translates {claims[url]}. "
                    f"Correct {ORIGINAL_PAGE_KEY}, or remove one of the two."
                )
                language.unpaired[url] = claimants[url]
            else:
                language.pages[target] = claimants[url]
                language.paths[target] = url
