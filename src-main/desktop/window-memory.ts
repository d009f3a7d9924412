import { join } from 'node:path';
import { writeFileSync } from 'atomically';
import * as z from 'zod';
import { readStored } from '#files/stored-file.ts';

const coordinate = z.int().min(-100_000).max(100_000);
const length = coordinate.positive();
const remembered = z.object({
  bounds: z
    .object({ x: coordinate, y: coordinate, width: length, height: length })
    .optional()
    .catch(undefined),
  isMaximized: z.boolean().catch(false),
  hasExplainedClosing: z.boolean().catch(false),
  /** What the login item was last told to run. */
  loginCommand: z.array(z.string()).optional().catch(undefined),
});
type Remembered = z.output<typeof remembered>;

/** `window.json`. Nothing in it is worth an error: what cannot be read or saved starts afresh. */
export class WindowMemory {
  current: Remembered;
  readonly #path: string;

  constructor(dataFolder: string) {
    this.#path = join(dataFolder, 'window.json');
    try {
      this.current = readStored(this.#path, remembered);
    } catch {
      this.current = remembered.parse({});
    }
  }

  remember(change: Partial<Remembered>): void {
    this.current = { ...this.current, ...change };
    const text = `${JSON.stringify({ formatVersion: 1, ...this.current }, undefined, 2)}\n`;
    try {
      writeFileSync(this.#path, text, { timeout: 0 });
    } catch {
      // It is still remembered for this run.
    }
  }
}
