// Its paths are read from this folder, so the portal gets the app-config.yaml here.
export { default } from '../catalog/playwright.config';
