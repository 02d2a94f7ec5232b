import { SavedPreference } from './preference';

it('keeps what was saved when a pick comes before it has arrived', async () => {
  let arrive;
  const bucket = {
    snapshot: key => ({ key, presence: 'unknown' }),
    observe$: () => ({ subscribe: next => (arrive = next) }),
    set: jest.fn(),
  };
  const saving = new SavedPreference({ forBucket: () => bucket }).save(() => ({
    language: 'ja',
  }));
  const value = { version: 1, language: 'de', always: true, dismissed: ['fr'] };
  arrive({ key: 'preference', presence: 'present', value });
  await saving;
  expect(bucket.set.mock.calls).toEqual([
    ['preference', { ...value, language: 'ja' }],
  ]);
});
