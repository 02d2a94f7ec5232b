import { techDocsTranslationsModule, techDocsTranslationsPlugin } from '.';
import plugin from './plugin';
import techDocsModule from './techdocs-module';

it('a host that takes no feature loader finds both features as default exports', () => {
  expect(plugin).toBe(techDocsTranslationsPlugin);
  expect(techDocsModule).toBe(techDocsTranslationsModule);
  expect([plugin.$$type, techDocsModule.$$type]).toEqual([
    '@backstage/FrontendPlugin',
    '@backstage/FrontendModule',
  ]);
});
