import AxeBuilder from '@axe-core/playwright';
import { expect, Page } from '@playwright/test';

export async function expectNoViolations(
  page: Page,
  ...selectors: (string | object)[]
) {
  const axe = selectors.reduce<AxeBuilder>(
    (builder, selector) => builder.include(selector),
    new AxeBuilder({ page }),
  );
  const { violations } = await axe.analyze();
  expect(
    violations.map(
      ({ id, nodes }) =>
        `${id}: ${nodes.map(node => node.failureSummary + node.html)}`,
    ),
  ).toEqual([]);
}

export const inContent = (selector: string) => ({
  fromShadowDom: ['[data-testid=techdocs-native-shadowroot]', selector],
});
