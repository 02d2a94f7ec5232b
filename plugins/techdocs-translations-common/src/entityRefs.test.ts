import { normalizeEntityRef, splitDocsAddress } from './entityRefs';

describe('entity references', () => {
  it.each<[text: string, ref: string | undefined]>([
    [' Pay ', 'api:team/pay'],
    ['System:pay', 'system:team/pay'],
    ['other/pay.v2', 'api:other/pay.v2'],
    ['../pay', undefined],
    ['api:', undefined],
  ])('completes %j', (text, ref) => {
    expect(normalizeEntityRef(text, { kind: 'API', namespace: 'team' })).toBe(
      ref,
    );
  });

  it.each<[address: string, rest: string | undefined]>([
    ['/docs/team/API/pay', ''],
    ['/docs/team/api/pay/a/?b#c', 'a/?b#c'],
    ['/docs/team/api/pay#c', '#c'],
    ['/docs/team/api', undefined],
    ['https://h.example/docs/team/api/pay', undefined],
  ])('splits %s', (address, rest) => {
    expect(splitDocsAddress(address)).toEqual(
      rest === undefined ? undefined : { entityRef: 'api:team/pay', rest },
    );
  });
});
