import { readLine } from '#shared/games/pacman/read-line.ts';
import { LineReader, TOO_LONG } from '#engine/kit/line-reader.ts';
import type { Format } from './format.ts';

/** A maze spells out the number of each of its cells in words. */
export const LONGEST_LINE = 32 * 1024;

export const text: Format = {
  name: 'Text format',
  decoder() {
    const lines = new LineReader(LONGEST_LINE);
    return {
      *read(chunk) {
        for (const line of lines.read(chunk))
          yield (line === TOO_LONG ? undefined : readLine(line)) ?? 'garbled';
      },
    };
  },
};
