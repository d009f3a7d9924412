// What the party page asks of the relay, beside the protocol. See docs/party-page.md.

export const LOBBY_PATH = '/party/lobby.json';
/** With `?key=KEY`: gives `{ gid }` of the group whose host connected with that key, or `{}`. */
export const TABLE_PATH = '/party/table.json';

/** The games of the page itself. No folder on the shelf can have a colon in its name. */
export const BUILT_IN = { trails: 'party:trails', chat: 'party:chat' } as const;

export interface ListedTable {
  readonly gid: number;
  readonly game: string;
  readonly host: string;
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

export interface Lobby {
  readonly brand: string;
  readonly welcome: string;
  /** The names of the games in `shelf`. */
  readonly games: readonly string[];
  readonly shelf: readonly ShelfGame[];
  readonly tables: readonly ListedTable[];
}
