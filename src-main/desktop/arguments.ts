import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Failure } from '#shared/failure.ts';
import { defaultDataFolder } from '#host/data-folder.ts';
import type { Sifted } from '#host/settings/catalogue.ts';
import { overridesOf } from '#host/settings/overrides.ts';

const REPEATABLE = { type: 'string', multiple: true } as const;
const OPTIONS = { 'data-dir': REPEATABLE, bind: REPEATABLE, config: REPEATABLE, set: REPEATABLE };

export interface Arguments {
  readonly dataFolder: string;
  /** Settings for this run only. */
  readonly overrides: Sifted;
}

/** The options that the app shares with `partyline serve`. Any others are Chromium's. */
export function readArguments(args: string[]): Arguments {
  const { values } = parseArgs({ args, options: OPTIONS, strict: false });
  const all = (name: keyof typeof OPTIONS): string[] =>
    (values[name] ?? []).map((value) => {
      if (typeof value === 'string' && !value.startsWith('--')) return value;
      throw new Failure(`--${name} needs a value: add one, or leave the option out.`);
    });

  return {
    dataFolder: resolve(all('data-dir').at(-1) ?? defaultDataFolder()),
    overrides: overridesOf({ bind: all('bind').at(-1), config: all('config').at(-1), set: all('set') }),
  };
}
