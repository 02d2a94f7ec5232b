import {
  Alternate,
  decodePath,
  entityRefToRoot,
  Family,
  listAlternates,
  listLinkedFamilies,
  suggestAlternate,
  TitledAlternates,
} from 'backstage-plugin-techdocs-translations-common';
import {
  createContext,
  ReactNode,
  useContext,
  useLayoutEffect,
  useMemo,
  useState,
} from 'react';
import { useLocation } from 'react-router-dom';
import { useCell } from '../api/Cell';
import { useClient } from '../api/ClientProvider';
import { Preference, usePreference } from '../api/preference';
import { Settings } from '../api/settings';
import { useShared } from '../api/shared';
import { useFamily, useVerification } from '../api/useFamily';
import { useBeside, withBeside } from './beside';
import { Content, useContent } from './content';
import { useView, View } from './useView';
import { useVisit } from './visit';

/** The page in view, in all its languages. */
export interface PageModel {
  view: View;
  family: Family;
  alternates: Alternate[];
  /** Absent outside the language folders of a site. */
  inView?: Alternate;
  original?: Alternate;
  /** The one whose text is in view, which for a copy is the original. */
  written?: Alternate;
  /** Other translated docs that the entity links to. */
  linked: TitledAlternates[];
  /** Absent while the page loads, and where it is not found. */
  content?: Content;
  isNotFound: boolean;
  settings: Settings;
  preference: Preference;
  /** The page in the reader's language: to go to at once, or to offer in a line. */
  automatic?: Alternate;
  offered?: Alternate;
  /** An automatic switch is about to happen, or still may. */
  isLeaving: boolean;
  needsGuide: boolean;
  /** The language to show beside the page. */
  beside?: string;
  /** The language that the reader wants machine translation into, and that again while this page is shown in it. */
  machine?: string;
  machined?: string;
  setMachined(language: string | undefined): void;
  /** The catalog has yet to answer. */
  isLoading: boolean;
  /** The reader has shown interest in the other languages, so all of them are looked up. */
  isExplored: boolean;
  explore(): void;
}

const PageContext = createContext<PageModel>(undefined!);

export const usePage = (): PageModel => useContext(PageContext);

export function alternatesAt(
  family: Family,
  { host, path }: View,
  suffix: string,
): Alternate[] {
  const here = family.resolver.locate(
    entityRefToRoot(host) + path + withBeside(suffix),
  );
  return here ? listAlternates(family, here) : [];
}

function usePageModel(view: View, content?: Content): PageModel {
  const { settings, preference: saved } = useClient();
  const preference = usePreference(saved, settings);
  const { search } = useLocation();
  const beside = useBeside();
  const [isExplored, setExplored] = useState(false);
  const [machined, setMachined] = useState<string>();
  const { family, isLoading } = useFamily({
    ...view,
    path: decodePath(view.path),
    isThorough: isExplored || beside !== undefined,
  });

  const page = useMemo(() => {
    const alternates = alternatesAt(family, view, search);
    return {
      alternates,
      inView: alternates.find(({ isInView }) => isInView),
      original: alternates.find(({ isOriginal }) => isOriginal),
      linked: listLinkedFamilies(family, view.subjects, alternates).filter(
        entry => entry.alternates.length > 1,
      ),
    };
  }, [family, view, search]);
  const { alternates, inView, linked } = page;
  const isNotFound = inView?.status === 'missing' && !content;

  const { isPicked, isReturn, needsGuide, machine } = useVisit(inView?.id);
  const { isLoaded, wanted, always, dismissed } = preference;
  const best =
    isLoaded && !isPicked && !beside && !machine
      ? suggestAlternate(alternates, wanted)
      : undefined;
  const isLeaving = Boolean(
    best && always && !best.site.root.host && !isReturn,
  );
  // A copy already shows the original's text.
  const isSameText = inView?.status === 'copy' && best?.isOriginal;
  const suggested =
    best && (isLeaving || !(isSameText || dismissed.includes(best.language)))
      ? [best]
      : [];
  const ready = suggested.find(({ site }) => !site.isChecking && !isLoading);

  useVerification([
    ...(isExplored || isNotFound || beside ? alternates : suggested),
    ...(isExplored ? linked.flatMap(entry => entry.alternates) : []),
  ]);

  return {
    ...page,
    written: inView?.status === 'copy' ? page.original : inView,
    view,
    family,
    content,
    isNotFound,
    settings,
    preference,
    automatic: isLeaving ? ready : undefined,
    offered: isLeaving ? undefined : ready,
    isLeaving,
    needsGuide,
    beside,
    machine,
    machined,
    setMachined,
    isLoading,
    isExplored,
    explore: () => setExplored(true),
  };
}

function Model({
  view,
  content,
  children,
}: {
  view: View;
  content?: Content;
  children: ReactNode;
}) {
  const model = usePageModel(view, content);
  const { page } = useShared();
  useLayoutEffect(() => {
    page.set(model);
    return () => page.set(undefined);
  });
  return <PageContext.Provider value={model}>{children}</PageContext.Provider>;
}

/** Computes the model of the page in view, and renders its children once there is one. */
export function PageProvider({ children }: { children: ReactNode }) {
  const view = useView();
  const content = useContent();
  const builds = useCell(useClient().builds.outcomes);
  return view && builds.has(view.host) ? (
    <Model view={view} content={content}>
      {children}
    </Model>
  ) : null;
}
