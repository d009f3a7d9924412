// The state of Light Trails, as the referee's page sends it to the others.
import * as z from 'zod/mini';
import { printable } from '#shared/text.ts';

export const ARENA = { width: 500, height: 600 };
export const TRAIL_RADIUS = 3;
export const PICKUP_RADIUS = 17;
export const TICKS_A_SECOND = 30;
export const MOST_RIDERS = 8;

const count = z.uint32();
const place = z.number().check(z.gte(-1000), z.lte(1000));
const words = z.pipe(
  z.string(),
  z.transform((text) => printable(text, 64)),
);
const few = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> =>
  z.array(item).check(z.maxLength(MOST_RIDERS));

export const turn = z.literal([-1, 0, 1]);
export type Turn = z.infer<typeof turn>;

export const POWERS = ['ghost', 'rush', 'wipe', 'portal'] as const;
export type Power = (typeof POWERS)[number];
const pickup = z.object({ power: z.enum(POWERS), x: place, y: place });
export type Pickup = z.infer<typeof pickup>;

const trace = z.enum(['line', 'gap', 'ghost', 'crashed']);
export type Trace = z.infer<typeof trace>;

export const frame = z.object({
  /** Seconds to the start, and 0 from then on. */
  countdown: count,
  /** For each rider of the match, in order: x, y, heading, and what it left on its way there. */
  heads: few(z.tuple([place, place, z.number(), trace])),
  pickups: few(pickup),
  taken: few(pickup),
  /** Ticks until the walls close again. */
  portal: count,
});
export type Frame = z.infer<typeof frame>;

const rider = z.object({ identity: words, name: words, colour: count, score: count, isBot: z.boolean() });
export type Rider = z.infer<typeof rider>;

export const match = z.object({
  /** Rises with each new referee. The highest is the one to follow. */
  term: count,
  round: count,
  phase: z.enum(['waiting', 'racing', 'scored', 'won']),
  target: count,
  hasBots: z.boolean(),
  riders: few(rider),
  /** Those who have stepped out. Their points wait for them. */
  bench: few(rider),
  /** The identity of who won the round or the match. */
  winner: z.optional(words),
});
export type Match = z.infer<typeof match>;
