import { isWildcard, withPort } from '../address.ts';
import type { TableFacts } from '../table/notes.ts';
import { openPorts, type Invitation } from './invitation.ts';
import type { Lobby } from './lobby.ts';
import type { Settings } from './settings.ts';
import type { Overview } from './snapshot.ts';
import type { Wifi } from './wifi.ts';

/** Below the party page. */
export const BIG_SCREEN_PATH = 'screen';

/** The big screen as the host's own computer reaches it: over loopback, unless the party listens elsewhere only. */
export function ownBigScreen(overview: Overview, { network, party }: Settings): string | undefined {
  const { webSocket } = openPorts(overview, 'urp');
  if (!webSocket || !party.enabled) return undefined;
  const address = isWildcard(network.bind) ? '127.0.0.1' : network.bind;
  return `http://${withPort(address, webSocket)}/${BIG_SCREEN_PATH}`;
}

/** A WebSocket for a screen's claim. It is sent a `ScreenFeed`, as JSON in a binary frame, whenever that changes. */
export const SCREEN_FEED_PATH = '/party/screen';
/** An unchanged feed is sent again this often, so that a screen can tell a quiet party from a dead line. */
export const FEED_REPEAT_MS = 5000;
/** The pick that keeps games off the screen. Any other is the id of a `Show`. */
export const WELCOME = 'welcome';

/** A game that the screen can show. */
export type Show = {
  readonly id: string;
  readonly title: string;
  /** How many are playing at this moment. */
  readonly players: number;
  /** The ids of the guests who take part. */
  readonly guests: readonly string[];
} & (
  | { readonly kind: 'service'; readonly service: string }
  | {
      readonly kind: 'table';
      readonly code: number;
      readonly game: string;
      /** The name of the guest who has sat there longest. */
      readonly host: string;
      /** The page of a game on the shelf. Without it, the game is built in. */
      readonly url?: string | undefined;
    }
);

/** How to get to the party. Only the host knows, and it tells the engine. */
export interface Directions extends Pick<Invitation, 'page' | 'isLocalOnly'> {
  readonly wifi?: Wifi | undefined;
}

/** `wifi` is there only for a screen on the host's own computer. */
export interface ScreenFeed
  extends Directions, Pick<Lobby, 'brand' | 'welcome' | 'guests' | 'guestCount' | 'standings'> {
  readonly show?: Show | undefined;
}

/** What the operator has to choose from. */
export interface Programme {
  readonly screens: number;
  /** Busiest first. */
  readonly shows: readonly Show[];
  /** The id of the one that is on. */
  readonly showing: string | undefined;
  readonly pick: string | undefined;
}

export function mayBeShown(facts: Pick<TableFacts, 'isListed' | 'isOnScreen' | 'pin'>): boolean {
  return facts.isOnScreen || (facts.isListed && facts.pin === undefined);
}
