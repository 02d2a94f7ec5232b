import { createBackend } from '@backstage/backend-defaults';
import { rebuildOnChange } from './rebuildOnChange';
import { withholdConfidential } from './withholdConfidential';

const backend = createBackend();

backend.add(import('@backstage/plugin-app-backend'));
backend.add(import('@backstage/plugin-auth-backend'));
backend.add(import('@backstage/plugin-auth-backend-module-guest-provider'));
backend.add(import('@backstage/plugin-catalog-backend'));
backend.add(import('@backstage/plugin-permission-backend'));
backend.add(import('@backstage/plugin-proxy-backend'));
backend.add(import('@backstage/plugin-search-backend'));
backend.add(import('@backstage/plugin-search-backend-module-techdocs'));
backend.add(import('@backstage/plugin-techdocs-backend'));
backend.add(
  import('backstage-plugin-search-backend-module-techdocs-translations'),
);
backend.add(rebuildOnChange);
backend.add(withholdConfidential);

backend.start();
