import type { ControlRequest, DialectName, MessageType, Reply } from '../packets.ts';

/** The fixed start of a packet: `size` bytes, followed by `rest` more. */
export type Head = { readonly size: number; readonly rest: number } & (
  | { readonly type: 'control'; readonly request: ControlRequest }
  /** The rest is the payload. */
  | { readonly type: MessageType; readonly uid: number }
  | { readonly type: 'ignored' }
  /** There is no telling where the next packet starts. */
  | { readonly type: 'garbled' }
);

/** One way of spelling URP in bytes. */
export interface Dialect {
  readonly name: DialectName;
  /** The head of the packet that starts at `at`, or undefined if it has not all arrived. */
  readHead(bytes: Buffer, at: number): Head | undefined;
  /** No bytes, where this dialect has no words for the reply. */
  encode(reply: Reply): Buffer;
  /** Without a packet for "no", a refusal is given by hanging up. */
  readonly canRefuse: boolean;
  readonly longestPayload: number;
  /** No more than the head of a broadcast or a send, since it is written over that. */
  readonly textHeadBytes: number;
  writeTextHead(target: Buffer, at: number, sender: number, length: number): void;
}

export const SILENCE = Buffer.alloc(0);

export function control(size: number, request: ControlRequest, rest = 0): Head {
  return { type: 'control', size, rest, request };
}

/** Some single bytes, then some 32-bit little-endian words. */
export function packet(bytes: readonly number[], ...words: number[]): Buffer {
  const encoded = Buffer.allocUnsafe(bytes.length + 4 * words.length);
  encoded.set(bytes);
  words.forEach((word, index) => encoded.writeUInt32LE(word, bytes.length + 4 * index));
  return encoded;
}
