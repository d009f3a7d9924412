import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { writeFile } from 'atomically';
import * as z from 'zod';
import { faultInWifi, type Wifi } from '#shared/contract/wifi.ts';
import { codeOf, Failure, fileProblem } from '#shared/failure.ts';
import { readStored, type Warn } from '#files/stored-file.ts';

const REMEDY =
  'Set it again on Home, or check that the file has only a name and a password of 8 to 64 characters, each in quotes.';
const stored = z.object({
  formatVersion: z.int().optional(),
  name: z.string(),
  password: z.string().default(''),
  isHidden: z.boolean().default(false),
});

/** `wifi.json`. It is kept apart from the settings, which are printed, exported and sent to dashboards. */
export class WifiFile {
  current: Wifi | undefined;
  readonly #path: string;

  constructor(dataFolder: string, warn: Warn) {
    this.#path = join(dataFolder, 'wifi.json');
    try {
      this.current = readWifi(this.#path);
    } catch (error) {
      // The reader's own words might quote the password.
      if (codeOf(error) !== 'ENOENT')
        warn(`${this.#path} cannot be read, so the big screen has no Wi-Fi code. ${REMEDY}`);
    }
  }

  /** Undefined forgets the network. */
  async change(wifi: Wifi | undefined): Promise<void> {
    const fault = wifi && faultInWifi(wifi);
    if (fault) throw new Failure(fault);
    const text = `${JSON.stringify({ formatVersion: 1, ...wifi }, undefined, 2)}\n`;
    try {
      await (wifi ? writeFile(this.#path, text, { mode: 0o600 }) : rm(this.#path, { force: true }));
    } catch (error) {
      throw new Failure(`${this.#path} could not be changed (${fileProblem(error)}).`);
    }
    this.current = wifi;
  }
}

/** A code with a guessed password would be worse than none, so any doubt is an error. */
function readWifi(path: string): Wifi {
  const doubts: string[] = [];
  const { name, password, isHidden } = readStored(path, stored, {
    warn: (doubt) => doubts.push(doubt),
    check(written) {
      // Read as a number, 1.2345670 would lose a digit.
      if (typeof written.password === 'number' && !Number.isSafeInteger(written.password))
        doubts.push('rounded');
    },
  });
  const wifi = { name, password, isHidden };
  const fault = doubts[0] ?? faultInWifi(wifi);
  if (fault) throw new SyntaxError(fault);
  return wifi;
}
