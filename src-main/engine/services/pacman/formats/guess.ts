import { mixed } from './mixed.ts';
import { packed } from './packed.ts';
import { pickles } from './pickles.ts';
import { text } from './text.ts';
import { words } from './words.ts';
import type { Format } from './format.ts';

export const BYTES_TO_GUESS_BY = 4;

/** The relay carries any format, so each is known by how its stream starts: as a rule, with a maze. */
export function guessFormat(start: Buffer): Format {
  const [first = 0, second, third, fourth = 0] = start;
  // After the length, a pickle names its protocol.
  if (third === 0x80 && fourth >= 2 && fourth <= 5) return pickles;
  if (/^[A-Z]{3}/.test(start.toString('latin1', 0, 3))) return text;
  if (first >> 4 !== 0) return words;
  // Two mazes have type 0, and only the bit-packed one goes straight on to its top wall.
  return first === 0x01 && second === 0x11 ? packed : mixed;
}
