// What the party page asks of the relay, beside the protocol. See docs/party-page.md.
import type { OfferedService } from './gateway.ts';
import type { GuestView } from './guests.ts';

export const LOBBY_PATH = '/party/lobby.json';
/** With `?key=KEY`: gives `{ gid }` of the group whose host connected with that key, or `{}`. */
export const TABLE_PATH = '/party/table.json';
/** `PUT` to a table's code under it, with `?name=NAME` and the guest's secret in a header, shares a file. */
export const FILES_PATH = '/party/files/';
/** The words that the host has added to Draw and Guess. */
export const WORDS_PATH = '/party/words.json';
export const SECRET_HEADER = 'partyline-secret';
export const KIT_PATH = '/table.js';
/** On the kit as Partyline serves it, which tells Partyline from a game's own server. */
export const KIT_HEADER = 'partyline-kit';

/** The games of the page itself. No folder on the shelf can have a colon in its name. */
export const BUILT_IN = { trails: 'party:trails', draw: 'party:draw', chat: 'party:chat' } as const;

/** The tutorial's game comes with Partyline, unless the shelf has one of its name. */
export const EXAMPLE_GAME = 'Catch the Dot';

const TITLES = new Map<string, string>([
  [BUILT_IN.trails, 'Light Trails'],
  [BUILT_IN.draw, 'Draw and Guess'],
  [BUILT_IN.chat, 'Chat'],
]);

export function titleOfGame(game: string): string {
  return TITLES.get(game) ?? game;
}

/** The party page's address for a table, whatever it is playing. */
export function tableLink(code: number): string {
  return `/#${code}`;
}

export interface ListedTable {
  readonly gid: number;
  readonly game: string;
  readonly host: string;
  /** The id of that guest, if it is one. */
  readonly hostId?: string | undefined;
  /** The keeper holds it. Otherwise it is a plain URP group, which lasts as long as its host. */
  readonly isKept: boolean;
  readonly players: number;
  readonly isFull: boolean;
  readonly hasPin: boolean;
}

/** A game that the host has added, as its `game.json` describes it. See docs/shelf.md. */
export interface ShelfGame {
  readonly name: string;
  /** The path of its page on this site. */
  readonly url: string;
  readonly title: string;
  readonly description?: string;
  readonly players?: { readonly min: number; readonly max: number };
  /** Whether it has a big-screen view. */
  readonly screen: boolean;
}

/** A guest's total for the night, over all games. */
export interface Standing extends Omit<GuestView, 'isAway'> {
  readonly points: number;
  readonly wins: number;
  readonly games: number;
}

export interface Lobby {
  readonly brand: string;
  readonly welcome: string;
  /** The names of the games in `shelf`. */
  readonly games: readonly string[];
  readonly shelf: readonly ShelfGame[];
  readonly tables: readonly ListedTable[];
  readonly services: readonly OfferedService[];
  /** The latest 64 to have come of those who are connected, and how many there are in all. */
  readonly guests: readonly GuestView[];
  readonly guestCount: number;
  /** The best 64, best first. */
  readonly standings: readonly Standing[];
}
