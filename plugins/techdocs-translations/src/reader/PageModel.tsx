import {
  Alternate,
  decodePath,
  entityRefToRoot,
  Family,
  listAlternates,
  listLinkedFamilies,
  TitledAlternates,
  withFinding,
} from 'backstage-plugin-techdocs-translations-common';
import {
  createContext,
  PropsWithChildren,
  useContext,
  useEffect,
  useMemo,
  useState,
} from 'react';
import { useLocation } from 'react-router-dom';
import { useCell } from '../api/Cell';
import { useClient } from '../api/ClientProvider';
import { Preference, usePreference } from '../api/preference';
import { Settings } from '../api/settings';
import { useFamily, useVerification } from '../api/useFamily';
import { withBeside } from './beside';
import { Content, useContent } from './content';
import { useSyncWatch } from './useSyncWatch';
import { useView, View } from './useView';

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
  /** The catalog has yet to answer. */
  isLoading: boolean;
  /** A request has failed, so translations or their statuses may be lacking. */
  failure?: { retry(): void };
  /** Has all the other languages looked up, and their links verified. */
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
  const client = useClient();
  const { settings } = client;
  const preference = usePreference(client.preference, settings);
  const findings = useCell(client.findings);
  const { search } = useLocation();
  const [isExplored, setExplored] = useState(false);
  const { family, isLoading, error } = useFamily({
    ...view,
    path: decodePath(view.path),
    isThorough: isExplored,
  });

  const page = useMemo(() => {
    const alternates = alternatesAt(family, view, search).map(alternate =>
      withFinding(alternate, findings),
    );
    return {
      alternates,
      inView: alternates.find(({ isInView }) => isInView),
      original: alternates.find(({ isOriginal }) => isOriginal),
      linked: listLinkedFamilies(family, view.subjects, alternates).filter(
        entry => entry.alternates.length > 1,
      ),
    };
  }, [family, view, search, findings]);
  const { alternates, inView, linked } = page;
  const isNotFound = inView?.status === 'missing' && !content;

  const ofLinks = linked.flatMap(entry => entry.alternates);
  useVerification(isExplored || isNotFound ? [...alternates, ...ofLinks] : []);
  // TechDocs does not ask again for a build that it failed to get.
  const lacksBuild = !useCell(client.builds.outcomes).has(view.host);
  useEffect(() => {
    if (lacksBuild) client.loadBuild(view.subjects[0].spelledRef);
  }, [client, lacksBuild, view]);

  return {
    ...page,
    written: inView?.status === 'copy' ? page.original : inView,
    view,
    family,
    content,
    isNotFound,
    settings,
    preference,
    isLoading,
    failure: error && { retry: client.retry },
    explore: () => setExplored(true),
  };
}

function Model(props: PropsWithChildren<{ view: View; content?: Content }>) {
  const model = usePageModel(props.view, props.content);
  return (
    <PageContext.Provider value={model}>{props.children}</PageContext.Provider>
  );
}

/** Computes the model of the page in view, and renders its children once there is one. */
export function PageProvider({ children }: PropsWithChildren) {
  useSyncWatch(useClient());
  const view = useView();
  const content = useContent();
  return view ? (
    <Model view={view} content={content}>
      {children}
    </Model>
  ) : null;
}
