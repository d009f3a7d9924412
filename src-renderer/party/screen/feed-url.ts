import { SCREEN_FEED_PATH } from '#shared/contract/big-screen.ts';
import { writeClaim } from '#shared/contract/guests.ts';
import { ownSecret } from '#shared/urp/client/identity.ts';

export function feedUrl(isKnocking: boolean): URL {
  const url = new URL(SCREEN_FEED_PATH, location.origin.replace('http', 'ws'));
  writeClaim(url.searchParams, { secret: ownSecret(), isScreen: true, isKnocking });
  return url;
}
