import { useTechDocsReaderPage } from '@backstage/plugin-techdocs-react';
import {
  entityRefToRoot,
  languageDirection,
} from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useLayoutEffect } from 'react';
import { CurrentPage } from '../reader/useCurrentPage';
import { hostOf } from '../sources/Library';
import { filterNavigation } from './filterNavigation';
import { contentOf } from './content';

/** Gives the content its true `lang` and `dir`: those of the original, where it is only a copy. */
export function useContentLanguage(
  element: HTMLElement | undefined,
  { choices, current }: CurrentPage,
): void {
  const written =
    current?.status === 'copy'
      ? choices.find(choice => choice.isOriginal)
      : current;
  // Where nobody has said what the language is, the page's own markup knows best.
  const isKnown = choices.length > 1 || current?.edition.entity?.language;
  const language = isKnown ? written?.language : undefined;

  useLayoutEffect(() => {
    const content = element && contentOf(element);
    if (!content || !language) return;
    content.lang = language;
    content.dir = languageDirection(language);
    // The reader's frame is laid out left to right only: mirrored, its sidebars cover the text.
    element.querySelector('body')?.setAttribute('dir', 'ltr');
  }, [element, language]);
}

export function useOwnLanguageNavigation(
  element: HTMLElement | undefined,
  page: CurrentPage,
): void {
  const { store, family, place } = page;
  useLayoutEffect(() => {
    const { resolver, editions } = family;
    const here = resolver.locate(
      entityRefToRoot(place.own.host) + place.path,
    )?.site;
    const ownSites = resolver.sites.filter(
      site => hostOf(site) === place.own.host,
    );
    if (!element || !here || editions.get(here.id)?.role === 'lobby') return;

    // Each section may have a family of its own, so a site is foreign wherever it has a relative for this reader.
    const foreign = new Set(
      ownSites.filter(
        site =>
          site !== here &&
          resolver
            .familyOf(site)
            .some(
              relative =>
                relative === here ||
                (ownSites.includes(relative) &&
                  relative.language === here.language &&
                  site.language !== here.language),
            ),
      ),
    );
    if (foreign.size === 0) return;

    const root = `${window.location.origin}${store.routes.basePath}${place.root}/`;
    filterNavigation(element, root + place.path, href => {
      if (!`${href}/`.startsWith(root)) return false;
      const site = resolver.locate(
        entityRefToRoot(place.own.host) + href.slice(root.length),
      )?.site;
      return site !== undefined && foreign.has(site);
    });
  }, [element, store, family, place]);
}

/** Puts the site's name in the current language into the header. */
export function useSiteName({ current, place }: CurrentPage): void {
  const { title, setTitle } = useTechDocsReaderPage();
  const { languages, siteName } = place.own.build;
  const name = languages && (current?.edition.recorded?.siteName ?? siteName);
  useEffect(() => {
    if (name && title !== name) setTitle(name);
  }, [name, title, setTitle]);
}
