// What the kit and the keeper say to each other, inside URP messages. See docs/tables.md.
import type { GuestClaim } from '../contract/guests.ts';
import type { ErrorCode } from '../urp/client/errors.ts';
import type { Player } from './types.ts';

/** The keeper's UID at every table. No user has it. */
export const KEEPER_UID = 2 ** 31 - 1;

/** What a table knows a plain URP program by. */
export const programId = (uid: number): string => `urp-${uid}`;

/** A key with its value as JSON, or with null to remove it. The keeper never parses the value. */
export type Entry = readonly [key: string, json: string | null];

export interface Attendance {
  readonly isHidden: boolean;
  /** Whether this member runs the rules of the table's game. */
  readonly mayReferee: boolean;
}

export interface Hello extends Attendance {
  readonly type: 'hello';
  readonly guest: GuestClaim;
  /** Names one `joinTable` through all its connections. */
  readonly line: string;
  /** Left out, it starts a table. */
  readonly code?: number | undefined;
  readonly pin?: string | undefined;
  readonly game?: string | undefined;
  /** Whether a table where the guest has a seat already is taken along to `game`. */
  readonly mayMove: boolean;
  readonly isListed: boolean;
}

/** Done once each and in order, however often the connection breaks. */
export type Deed =
  /** Dropped if the table has moved on from that game. */
  | { readonly type: 'set'; readonly game: string; readonly entries: readonly Entry[] }
  | { readonly type: 'say'; readonly text: string }
  /** Takes the table to another game, with an empty state. */
  | { readonly type: 'move'; readonly game: string }
  | { readonly type: 'remove'; readonly id: string }
  | { readonly type: 'show'; readonly isListed: boolean; readonly isOnScreen: boolean }
  | { readonly type: 'report'; readonly scores: readonly (readonly [id: string, score: number])[] }
  | { readonly type: 'leave' };

export type KitNote =
  | Hello
  /** Sent over TCP before the relay's greeting, so that a closed door can know a guest. */
  | { readonly type: 'claim'; readonly guest: GuestClaim }
  | { readonly type: 'beat' }
  | ({ readonly type: 'attend' } & Attendance)
  /** The data is the note's body. */
  | { readonly type: 'send'; readonly to?: string | undefined; readonly isJson: boolean }
  | { readonly type: 'deed'; readonly number: number; readonly deed: Deed };

export interface SharedFile {
  readonly name: string;
  readonly size: number;
  /** Whether the page may show it in an `<img>`. */
  readonly isPicture: boolean;
  readonly status: 'coming' | 'ready' | 'gone';
  /** The path to fetch it from, once it is ready. */
  readonly url: string;
}

export interface ChatLine {
  /** Rises by one with each line. */
  readonly number: number;
  readonly from: Omit<Player, 'isAway'>;
  /** In milliseconds since 1970. */
  readonly time: number;
  readonly text: string;
  readonly file?: SharedFile;
}

export interface TableFacts {
  readonly code: number;
  /** One of `BUILT_IN`, a folder on the shelf, or whatever name the kit was given. */
  readonly game: string;
  /** Whether anyone has opened that game on the kit yet. An older shelf game makes a group of its own instead. */
  readonly isGameOpen: boolean;
  readonly pin: string | undefined;
  readonly isListed: boolean;
  /** Its players have asked for the big screen, which may then watch without the PIN. */
  readonly isOnScreen: boolean;
  /** The plain URP programs at the table, which can only chat. */
  readonly programs: readonly string[];
}

export interface Refusal {
  readonly code: ErrorCode;
  readonly message: string;
}

export type KeeperNote =
  /** All there is to know, on every arrival. */
  | {
      readonly type: 'welcome';
      readonly me: Player;
      readonly facts: TableFacts;
      readonly players: readonly Player[];
      readonly entries: readonly Entry[];
      readonly chat: readonly ChatLine[];
      readonly isReferee: boolean;
      /** The last deed of this line that was dealt with, and the latest that were refused. */
      readonly done: number;
      readonly refusals: readonly (readonly [number: number, refusal: Refusal])[];
      readonly longestNote: number;
    }
  /** Instead of a welcome, or as the last note. */
  | ({ readonly type: 'goodbye' } & Refusal)
  | { readonly type: 'beat' }
  | { readonly type: 'facts'; readonly facts: TableFacts }
  | { readonly type: 'players'; readonly players: readonly Player[] }
  | { readonly type: 'referee'; readonly isReferee: boolean }
  | { readonly type: 'patch'; readonly entries: readonly Entry[] }
  /** A new line, or one that replaces the line of its number. */
  | { readonly type: 'chat'; readonly line: ChatLine }
  | { readonly type: 'message'; readonly from: string; readonly isJson: boolean }
  /** Follows whatever the deed causes. A `set` is not sent back as a patch. */
  | { readonly type: 'done'; readonly number: number; readonly refusal?: Refusal };

/** No UTF-8 text starts with this byte, so a note is never taken for chat. */
const MARK = 0xff;
const NEWLINE = 0x0a;
const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** The mark, one line of JSON, and the body. */
export function encodeNote(note: KitNote | KeeperNote, body?: Uint8Array): Uint8Array<ArrayBuffer> {
  const head = encoder.encode(` ${JSON.stringify(note)}\n`);
  head[0] = MARK;
  if (!body) return head;
  const bytes = new Uint8Array(head.length + body.length);
  bytes.set(head);
  bytes.set(body, head.length);
  return bytes;
}

export function splitNote<Bytes extends Uint8Array>(
  bytes: Bytes,
): { head: unknown; body: Bytes } | undefined {
  const end = bytes[0] === MARK ? bytes.indexOf(NEWLINE) : -1;
  const head = end < 0 ? undefined : parseJson(decoder.decode(bytes.subarray(1, end)));
  return head === undefined ? undefined : { head, body: bytes.subarray(end + 1) as Bytes };
}

/** Undefined if it is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
