import { UrpError, type ErrorCode } from '#shared/urp/client/index.ts';
import type { Pastime } from './seat.ts';

export const TITLES: Record<Pastime, string> = { trails: 'Light Trails', chat: 'Chat' };

const PROBLEMS: Partial<Record<ErrorCode, string>> = {
  'wrong-password': 'That PIN is not right. Ask somebody at the table.',
  locked: 'That table is locked.',
  full: 'That table is full.',
  failed: 'No table with that code is open. Check the code, or ask its host to wake their phone.',
  'bad-argument': 'That number is too long.',
  'too-many-groups': 'There is no room for another table. Join one that is open.',
  'relay-full': 'The party is full. You will be let in when there is room.',
  'relay-closed': 'Nobody new is being let in just now. This page keeps trying.',
  'address-full': 'This device has too many connections. Close some other tabs.',
  stopping: 'The party has stopped. You will be back in if it starts again.',
};

export function problemFor(code: ErrorCode): string {
  return PROBLEMS[code] ?? 'Reconnecting… Check that you are on the party’s Wi-Fi.';
}

export function problemWith(error: unknown): string {
  return problemFor(error instanceof UrpError ? error.code : 'unreachable');
}
