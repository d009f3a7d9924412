// The keeper's words, as URP messages.
import { encodeNote, KEEPER_UID, type KeeperNote } from '#shared/table/notes.ts';
import type { Member } from '../group.ts';
import type { Burst, Payload } from '../packets.ts';
import { bytesOf } from '../span.ts';

/** However many get it, it is spelt once. */
export function post(recipients: Iterable<Member>, bytes: Uint8Array, sender = KEEPER_UID): void {
  const { length } = bytes;
  const chunk = Buffer.from(bytes.buffer, bytes.byteOffset, length);
  const burst: Burst = {
    sender,
    longest: length,
    payloads: [{ length, spans: [{ chunk, start: 0, end: length }] }],
  };
  for (const member of recipients) member.deliver(burst);
}

export function tell(recipients: readonly Member[], note: KeeperNote, body?: Uint8Array): void {
  if (recipients.length > 0) post(recipients, encodeNote(note, body));
}

/** A payload only borrows its chunks. */
export function copyOf({ spans, length }: Payload): Buffer {
  return Buffer.concat(spans.map(bytesOf), length);
}
