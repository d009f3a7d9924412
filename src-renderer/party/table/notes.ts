// What party pages tell one another. Any other text in the group is chat, so every URP program can join in.
import * as z from 'zod/mini';
import { printable } from '#shared/text.ts';
import { LONGEST_NAME, pastime, tableKey } from '../seat.ts';
import { frame, match, turn } from '../trails/shapes.ts';

export const NOTE_START = '{"partyline":';
export const LARGEST_FILE_BYTES = 500 * 1024 * 1024;

const word = z.uint32();
const fileBytes = word.check(z.lte(LARGEST_FILE_BYTES));
const label = (longest: number): z.ZodMiniType<string> =>
  z.pipe(
    z.string(),
    z.transform((text) => printable(text, longest)),
  );

const note = z.discriminatedUnion('partyline', [
  z.object({
    partyline: z.literal('hello'),
    /** Stays the same when a guest reconnects, as the UID does not. */
    identity: label(32),
    name: label(LONGEST_NAME),
    doing: z.enum([...pastime.options, 'away']),
    /** Asks for a hello in return. */
    isNew: z.boolean(),
    /** From the host alone: what the next host will need. */
    table: z.optional(z.object({ key: z.optional(tableKey), pastime, isListed: z.boolean() })),
  }),
  // URP tells only the host who comes and goes, so the host passes it on.
  z.object({ partyline: z.literal('present'), uids: z.array(word).check(z.maxLength(256)) }),
  z.object({ partyline: z.literal('left'), uid: word }),
  z.object({ partyline: z.literal('offer'), id: word, name: label(200), size: fileBytes, type: label(100) }),
  z.object({ partyline: z.literal('want'), id: word, from: fileBytes, to: fileBytes }),
  z.object({ partyline: z.literal('got'), id: word }),
  z.object({ partyline: z.literal('match'), match }),
  z.object({ partyline: z.literal('frame'), frame }),
  z.object({ partyline: z.literal('steer'), turn }),
]);

export type Note = z.infer<typeof note>;
export type NoteOf<Kind extends Note['partyline']> = Extract<Note, { partyline: Kind }>;

export function encodeNote({ partyline, ...rest }: Note): string {
  return JSON.stringify({ partyline, ...rest });
}

export function decodeNote(text: string): Note | undefined {
  try {
    return note.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** No UTF-8 text starts with this byte. */
const PIECE_MARK = 0xff;
const PIECE_HEADER_BYTES = 9;

export interface Piece {
  readonly id: number;
  readonly offset: number;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export function encodePiece({ id, offset, bytes }: Piece): Uint8Array {
  const message = new Uint8Array(PIECE_HEADER_BYTES + bytes.length);
  const view = new DataView(message.buffer);
  view.setUint8(0, PIECE_MARK);
  view.setUint32(1, id, true);
  view.setUint32(5, offset, true);
  message.set(bytes, PIECE_HEADER_BYTES);
  return message;
}

export function decodePiece(message: Uint8Array<ArrayBuffer>): Piece | undefined {
  if (message[0] !== PIECE_MARK || message.length <= PIECE_HEADER_BYTES) return undefined;
  const view = new DataView(message.buffer, message.byteOffset);
  const bytes = message.subarray(PIECE_HEADER_BYTES);
  return { id: view.getUint32(1, true), offset: view.getUint32(5, true), bytes };
}
