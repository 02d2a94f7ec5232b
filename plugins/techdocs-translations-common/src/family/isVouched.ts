import { Resolver } from '../resolver/Resolver';
import { pageKey } from '../text';
import { FamilySite } from './family';

/** Whether a translator has answered for the facts of the page at an address, against today's original. */
export function isVouched(
  resolver: Resolver<FamilySite>,
  url: string,
): boolean {
  const here = resolver.locate(url);
  const { positions, vouched = '' } = here?.site.statuses ?? {};
  return (
    !!here && vouched[positions?.get(pageKey(here.place.path)) ?? -1] === '1'
  );
}
