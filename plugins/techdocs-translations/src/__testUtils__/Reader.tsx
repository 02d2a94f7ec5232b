import { useApi } from '@backstage/core-plugin-api';
import {
  TechDocsReaderPageProvider,
  techdocsStorageApiRef,
  useTechDocsReaderPage,
} from '@backstage/plugin-techdocs-react';
import { ReactNode, useEffect, useMemo, useRef } from 'react';
import { useNavigate, useParams } from 'react-router-dom';
import { headerAddon, subheaderAddon } from '../wiring/addons';

/** Renders as TechDocs does, but outside a shadow root, where a test's queries reach it. */
function Content() {
  const { entityRef, setShadowRoot } = useTechDocsReaderPage();
  const { '*': path = '' } = useParams();
  const storage = useApi(techdocsStorageApiRef);
  const navigate = useRef(useNavigate());
  const host = useRef<HTMLDivElement>(null);

  useEffect(() => {
    let isLeft = false;
    function show(html: string): void {
      if (isLeft) return;
      const root = document.createElement('div');
      root.innerHTML = html;
      root.style.opacity = '1';
      const here = `${window.location.origin}/docs/default/component/${entityRef.name}/${path}`;
      for (const link of root.querySelectorAll('a')) {
        link.href = new URL(link.getAttribute('href')!, here).href;
        link.onclick = event => {
          event.preventDefault();
          navigate.current(link.pathname);
        };
      }
      host.current!.replaceChildren(root);
      setShadowRoot(host.current as unknown as ShadowRoot);
    }
    storage
      .getEntityDocs(entityRef, path)
      .then(show, () => show('Page not found'));
    return () => void (isLeft = true);
  }, [storage, entityRef, path, setShadowRoot]);
  return <div ref={host} />;
}

export function Reader({
  addons = [headerAddon, subheaderAddon],
  children,
}: {
  addons?: (typeof headerAddon)[];
  children?: ReactNode;
}) {
  const { name = '' } = useParams();
  const entityRef = useMemo(
    () => ({ kind: 'component', namespace: 'default', name }),
    [name],
  );
  return (
    <TechDocsReaderPageProvider entityRef={entityRef}>
      {addons.map(addon => (
        <div key={addon.name} data-testid={addon.location}>
          <addon.component />
        </div>
      ))}
      {children}
      <Content />
    </TechDocsReaderPageProvider>
  );
}
