import * as z from 'zod';
import { isSecret, type GuestClaim } from '#shared/contract/guests.ts';
import { LONGEST_GAME_NAME, LONGEST_ID, LONGEST_PIN, MOST_SCORES } from '#shared/table/limits.ts';
import { splitNote, type Deed, type KitNote } from '#shared/table/notes.ts';
import { printable } from '#shared/text.ts';
import { standard } from '../dialects/standard.ts';

const id = z.string().max(LONGEST_ID);
const game = z
  .string()
  .min(1)
  .max(LONGEST_GAME_NAME)
  .transform((name) => printable(name));
const attendance = { isHidden: z.boolean(), mayReferee: z.boolean() };

/** `z.array` would describe every bad item, and a note has room for half a million. */
function pairs<Second>(isSecond: (value: unknown) => value is Second): z.ZodType<[string, Second][]> {
  const isPair = (pair: unknown): boolean =>
    Array.isArray(pair) && pair.length === 2 && typeof pair[0] === 'string' && isSecond(pair[1]);
  return z.custom<[string, Second][]>((list) => Array.isArray(list) && list.every(isPair));
}

const entries = pairs((json) => json === null || typeof json === 'string');
const scores = pairs((score): score is number => Number.isFinite(score));

const deed: z.ZodType<Deed> = z.discriminatedUnion('type', [
  z.object({ type: z.literal('set'), game: z.string(), entries }),
  z.object({ type: z.literal('say'), text: z.string() }),
  z.object({ type: z.literal('move'), game }),
  z.object({ type: z.literal('remove'), id }),
  z.object({ type: z.literal('show'), isListed: z.boolean(), isOnScreen: z.boolean() }),
  z.object({ type: z.literal('report'), scores: scores.refine(({ length }) => length <= MOST_SCORES) }),
  z.object({ type: z.literal('leave') }),
]);

const guest = z.object({
  secret: z.string().refine(isSecret),
  name: z.string().optional(),
  isScreen: z.boolean().optional(),
});

const note: z.ZodType<KitNote> = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('hello'),
    guest,
    line: id,
    code: z.int().optional(),
    pin: z.string().min(1).max(LONGEST_PIN).optional(),
    game: game.optional(),
    mayMove: z.boolean(),
    isListed: z.boolean(),
    ...attendance,
  }),
  z.object({ type: z.literal('claim'), guest }),
  z.object({ type: z.literal('beat') }),
  z.object({ type: z.literal('attend'), ...attendance }),
  z.object({ type: z.literal('send'), to: z.string().optional(), isJson: z.boolean() }),
  z.object({ type: z.literal('deed'), number: z.int().positive(), deed }),
]);

/** Undefined for anything that the kit would not say. */
export function readNote(bytes: Buffer): { note: KitNote; body: Buffer } | undefined {
  const parts = splitNote(bytes);
  const parsed = parts && note.safeParse(parts.head).data;
  return parsed && { note: parsed, body: parts.body };
}

/** The kit's first bytes over TCP are a URP message with its claim. */
export function claimInRequest(bytes: Buffer): GuestClaim | undefined {
  const head = standard.readHead(bytes, 0);
  const heard =
    head?.type === 'send' ? readNote(bytes.subarray(head.size, head.size + head.rest)) : undefined;
  return heard?.note.type === 'claim' ? heard.note.guest : undefined;
}
