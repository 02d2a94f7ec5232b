import { createApp } from '@backstage/frontend-defaults';
import '@backstage/ui/css/styles.css';
import { createRoot } from 'react-dom/client';

// Every plugin, ours included, is discovered through `app.packages` in app-config.yaml.
createRoot(document.getElementById('root')!).render(createApp().createRoot());
