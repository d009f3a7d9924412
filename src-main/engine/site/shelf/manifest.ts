// `game.json`: what a game says of itself.
import * as z from 'zod';
import { codeOf, fileProblem } from '#shared/failure.ts';
import { printable } from '#shared/text.ts';
import { readStored, type Warn } from '#files/stored-file.ts';

const LARGEST_BYTES = 64 * 1024;
const MOST_PLAYERS = 1000;
const PLAYERS_ERROR = 'must look like { "min": 2, "max": 8 }';
const COUNT_ERROR = `must be a whole number from 1 to ${MOST_PLAYERS}`;

const line = (maxLength: number): z.ZodType<string | undefined> =>
  z
    .string({ error: 'must be text' })
    .transform((text) => printable(text.replace(/\s+/g, ' ').trim(), maxLength) || undefined)
    .optional()
    .catch(undefined);
const toggle = z.boolean({ error: 'must be true or false' }).optional().catch(undefined);
const count = z.int({ error: COUNT_ERROR }).min(1, COUNT_ERROR).max(MOST_PLAYERS, COUNT_ERROR);

/** `4`, `"2-8"`, `"2+"` and `[2, 8]` say the same as the long form. */
function playersIn(written: unknown): unknown {
  const text = Array.isArray(written) ? written.join('-') : written;
  if (typeof text !== 'string' && typeof text !== 'number') return written;
  const [, min, more, max = min] = /^\s*(\d+)\s*(?:(\+)|(?:[-–]|to)\s*(\d+))?\s*$/.exec(String(text)) ?? [];
  if (min === undefined) return written;
  return more ? { min } : { min, max };
}

const players = z
  .object({ min: count.default(1), max: count.default(MOST_PLAYERS) }, { error: PLAYERS_ERROR })
  .refine(({ min, max }) => min <= max, 'must not have a min above its max');

const schema = z.object({
  title: line(80),
  description: line(300),
  players: z.preprocess(playersIn, players).optional().catch(undefined),
  screen: toggle,
  threads: toggle,
});

export type Manifest = Partial<z.output<typeof schema>>;

/** A game runs without it, so nothing in it is worth more than a warning. */
export function readManifest(path: string, warn: Warn): Manifest {
  try {
    return readStored(path, schema, { warn, name: 'game.json', largest: LARGEST_BYTES });
  } catch (error) {
    if (codeOf(error) !== 'ENOENT')
      warn(`game.json cannot be read (${fileProblem(error)}), so it is ignored.`);
    return {};
  }
}
