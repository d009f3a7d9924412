import { isWildcard, withPort } from '../address.ts';
import { openPorts } from './invitation.ts';
import type { Settings } from './settings.ts';
import type { Overview } from './snapshot.ts';

/** Below the party page. */
export const BIG_SCREEN_PATH = 'screen';

/** The big screen as the host's own computer reaches it: over loopback, unless the party listens elsewhere only. */
export function ownBigScreen(overview: Overview, { network, party }: Settings): string | undefined {
  const { webSocket } = openPorts(overview, 'urp');
  if (!webSocket || !party.enabled) return undefined;
  const address = isWildcard(network.bind) ? '127.0.0.1' : network.bind;
  return `http://${withPort(address, webSocket)}/${BIG_SCREEN_PATH}`;
}
