import { ConfigReader } from '@backstage/config';
import { createApp } from '@backstage/frontend-defaults';
import techDocs from '@backstage/plugin-techdocs/alpha';
import '@backstage/ui/css/styles.css';
import translations from 'backstage-plugin-techdocs-translations';
import { createRoot } from 'react-dom/client';
import { createPortalModule } from './portal';
import { fetchEpoch, nextBuild } from './rebuilds';
import { Build, fetchBuiltFile, READER } from './site';
import { createTechDocsModule } from './techdocs';

const baseUrl = window.location.origin;
const redirects = ['/', '/docs'].map(from => ({ from, to: READER }));
const config = new ConfigReader({
  app: {
    title: 'Preview',
    baseUrl,
    extensions: [
      { 'app/routes': { config: { redirects } } },
      { 'app/nav': false },
      { 'sign-in-page:app': false },
      { 'page:techdocs': false },
    ],
  },
  backend: { baseUrl },
  techdocs: { builder: 'external' },
});

async function start(root: HTMLElement): Promise<void> {
  // Asked first, so that no build goes unnoticed while the app loads.
  nextBuild(await fetchEpoch()).then(() => window.location.reload());

  const build: Build = await (
    await fetchBuiltFile('techdocs_preview.json')
  ).json();
  const app = createApp({
    features: [
      techDocs,
      translations,
      createTechDocsModule(build),
      createPortalModule(build),
    ],
    advanced: { configLoader: async () => ({ config }) },
  });
  createRoot(root).render(app.createRoot());
}

const root = document.getElementById('root')!;
start(root).catch(error => {
  root.textContent = `The preview cannot start. See its terminal, then reload. ${error}`;
});
