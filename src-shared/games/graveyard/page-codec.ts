// A page's side of the protocol. Its moves and keepalives are the real client's. It adds `N`, which asks for
// a seat with nothing to type, and is answered with `V` at every change. Only a guest's connection knows them.
import { spellHeader, spellMove } from './codec.ts';
import type { Header, Move } from './messages.ts';
import type { Sitting } from './view.ts';

/** To return to one's game or else find one, to leave it for the next, to play the bot, and to give up. */
const WISHES = ['enter', 'again', 'bot', 'resign'] as const;
export type Wish = (typeof WISHES)[number];

export const encodeWish = (wish: Wish): string => `N:${wish}`;
export const encodeKeepalive = (header: Header): string => `A:${spellHeader(header)}`;
export const encodeMove = (header: Header, move: Move): string =>
  `C:${spellHeader(header)}:${spellMove(move)}`;
export const encodeSitting = (sitting: Sitting): string => `V:${JSON.stringify(sitting)}`;

export function decodeWish(line: string): Wish | undefined {
  return WISHES.find((wish) => line === encodeWish(wish));
}

export function decodeSitting(line: string): Sitting | undefined {
  return line.startsWith('V:') ? (JSON.parse(line.slice(2)) as Sitting) : undefined;
}
