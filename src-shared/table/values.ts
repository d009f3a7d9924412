// A game's values as they travel, and back.
import { UrpError } from '../urp/client/errors.ts';
import { LONGEST_ID, MOST_SCORES } from './limits.ts';
import { parseJson, type Entry } from './notes.ts';
import type { Json, TableMessage, TableState } from './types.ts';

const encoder = new TextEncoder();
const decoder = new TextDecoder();
const strictDecoder = new TextDecoder('utf-8', { fatal: true });

export function entriesOf(patch: unknown): Entry[] {
  if (typeof patch !== 'object' || patch === null || Array.isArray(patch))
    throw new UrpError('bad-argument', 'A patch is an object, such as { round: 1 }.');
  return Object.entries(patch).map(([key, value]) => [key, value === undefined ? null : jsonOf(value)]);
}

export function scoresOf(scores: unknown): [id: string, score: number][] {
  const entries = typeof scores === 'object' && scores !== null ? Object.entries(scores) : [];
  const areSound = entries.every(([id, score]) => id.length <= LONGEST_ID && Number.isFinite(score));
  if (entries.length > 0 && entries.length <= MOST_SCORES && areSound) return entries as [string, number][];
  throw new UrpError(
    'bad-argument',
    `A result is 1 to ${MOST_SCORES} numbers by player’s id, such as { [table.me.id]: 3 }.`,
  );
}

/** A new object, in which the values that did not change are the same as before. */
export function patched(state: TableState, entries: readonly Entry[]): TableState {
  const values = new Map(Object.entries(state));
  for (const [key, json] of entries) {
    if (json === null) values.delete(key);
    else values.set(key, (parseJson(json) ?? null) as Json);
  }
  return Object.fromEntries(values);
}

export function bodyOf(data: unknown): { body: Uint8Array; isJson: boolean } {
  if (data instanceof ArrayBuffer) return { body: new Uint8Array(data), isJson: false };
  if (ArrayBuffer.isView(data))
    return { body: new Uint8Array(data.buffer, data.byteOffset, data.byteLength), isJson: false };
  return { body: encoder.encode(jsonOf(data)), isJson: true };
}

export function dataIn(body: Uint8Array, isJson: boolean): TableMessage['data'] {
  return isJson ? ((parseJson(decoder.decode(body)) ?? null) as Json) : new Uint8Array(body);
}

/** Bytes that are not UTF-8 stay bytes. */
export function textIn(bytes: Uint8Array): TableMessage['data'] {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return new Uint8Array(bytes);
  }
}

function jsonOf(value: unknown): string {
  try {
    const json = JSON.stringify(value) as string | undefined;
    if (json === undefined) throw new TypeError(`It is ${typeof value}.`);
    return json;
  } catch (error) {
    throw new UrpError('bad-argument', 'A table carries only what JSON can hold.', error);
  }
}
