import { screen } from '@testing-library/react';
import { reader, setUpPortal } from '../../__testUtils__/portal';

const portal = setUpPortal();

const browseIn = (...languages: string[]) =>
  jest.spyOn(navigator, 'languages', 'get').mockReturnValue(languages);
const offer = () => document.querySelector('[role=status] a');

describe('a reader whose browser asks for Japanese', () => {
  beforeEach(() => browseIn('ja-JP'));

  it('is offered it in Japanese, and the choice is remembered', async () => {
    await portal.open(reader('handbook', 'guide/'));
    await portal.click(
      screen.getByRole('link', { name: 'このページは日本語でも読めます。' }),
    );
    expect(portal.article).toHaveTextContent('ガイド');
    expect(portal.saved.snapshot('preference').value).toEqual({
      version: 1,
      language: 'ja',
      dismissed: [],
    });
  });

  it('can dismiss the offer for good', async () => {
    await portal.open(reader('handbook', 'guide/'));
    await portal.click(screen.getByRole('button', { name: 'Dismiss' }));
    await portal.go(reader('onboarding'));
    expect(portal.address).toBe(reader('onboarding'));
    expect(offer()).toBeNull();
    expect(portal.saved.snapshot('preference').value).toMatchObject({
      dismissed: ['ja'],
    });
  });

  it('is offered no missing page', async () => {
    await portal.open(reader('handbook', 'guide/upgrade/'));
    expect(portal.address).toBe(reader('handbook', 'guide/upgrade/'));
    expect(offer()).toBeNull();
  });
});

it.each([
  ['pt-PT', 'pt-BR'],
  ['zh-HK', 'zh-Hant'],
])('a reader of %s is offered %s', async (locale, language) => {
  browseIn(locale);
  await portal.open(reader('onboarding'));
  expect(offer()).toHaveAttribute('hreflang', language);
});

it('a copy does not offer the original, whose text it shows', async () => {
  await portal.open(reader('runbooks', 'fr/certificates/'));
  expect(offer()).toBeNull();
  await portal.go(reader('runbooks', 'fr/keys/'));
  expect(offer()).toHaveTextContent('available in English');
});

describe('"Always"', () => {
  it('is turned on in the menu', async () => {
    await portal.open(reader('handbook'));
    await portal.switchTo('ja');
    await portal.openMenu();
    await portal.click(
      screen.getByRole('menuitemcheckbox', { name: /Always.*日本語/ }),
    );
    expect(
      screen.getByRole('menuitemcheckbox', { name: /Always/ }),
    ).toBeChecked();
    await portal.go(reader('onboarding', 'laptop/'));
    expect(portal.address).toBe(reader('onboarding', 'ja/laptop/'));
  });

  it('lets the original of an outdated page be read', async () => {
    await portal.prefer({ language: 'fr', always: true });
    await portal.open(reader('runbooks', 'fr/keys/'));
    await portal.click(screen.getByRole('link', { name: 'Read the original' }));
    expect(portal.article).toHaveTextContent('Lisbon');
    expect(portal.address).toBe(reader('runbooks', 'keys/'));
  });

  it.each([
    ['an external site', 'ja', reader('payments')],
    ['a copy', 'fr', reader('runbooks', 'certificates/')],
    ['a missing page', 'ja', reader('handbook', 'guide/upgrade/')],
    ['an unbuilt site', 'de', reader('billing')],
  ])('never goes to %s', async (_, language, address) => {
    delete portal.world.docs['billing-de'];
    await portal.prefer({ language, always: true });
    await portal.open(address);
    await portal.openMenu();
    expect(portal.address).toBe(address);
  });
});
