// Settings from outside the data folder: a file that the operator names, and KEY=VALUE pairs.
import { dirname, resolve } from 'node:path';
import { Failure, fileProblem, messageOf } from '#shared/failure.ts';
import { decodeText } from '#files/decode-text.ts';
import { readBytes } from '#files/stored-file.ts';
import { faultIn, type Sifted } from './catalogue.ts';
import { parseServerCfg } from './server-cfg.ts';
import { sift } from './sift.ts';
import { typedValue } from './written-value.ts';

/** `--bind`, `--config` and `--set`, as both fronts take them. */
export interface OverrideOptions {
  readonly bind?: string | undefined;
  readonly config?: string | undefined;
  readonly set?: readonly string[];
}

export function overridesOf({ bind, config, set = [] }: OverrideOptions): Sifted {
  const file = config === undefined ? { values: {}, warnings: [] } : readConfig(config);
  const assignments = bind === undefined ? set : [...set, `network.bind=${bind.replace(/^\[(.*)\]$/, '$1')}`];
  return {
    values: { ...file.values, ...Object.fromEntries(assignments.map(parseAssignment)) },
    warnings: file.warnings,
  };
}

/** Reads either format. Relative paths in it start in `folder`. */
export function parseConfig(bytes: Uint8Array, name: string, folder: string): Sifted {
  const { text, doubt } = decodeText(bytes);
  const { values, warnings } = parseText(text, name, folder);
  return { values, warnings: doubt ? [`${name} ${doubt}`, ...warnings] : warnings };
}

function parseText(text: string, name: string, folder: string): Sifted {
  try {
    if (!/\.jsonc?$/i.test(name) && !/^\s*[{/]/.test(text)) return parseServerCfg(text, name, folder);
    const sifted = sift(text, name);
    for (const [key, value] of Object.entries(sifted.values)) {
      if (key.startsWith('tls.') && typeof value === 'string' && value)
        sifted.values[key] = resolve(folder, value);
    }
    return sifted;
  } catch (error) {
    throw new Failure(`${name} cannot be understood (${messageOf(error)}): mend it, or choose another file.`);
  }
}

function readConfig(path: string): Sifted {
  let bytes: Buffer;
  try {
    bytes = readBytes(path);
  } catch (error) {
    throw new Failure(`${path} cannot be read (${fileProblem(error)}): check the path given to --config.`);
  }
  return parseConfig(bytes, path, dirname(path));
}

export function parseAssignment(assignment: string): [key: string, value: unknown] {
  const [, key, text = ''] = /^\s*([^=]+?)\s*=(.*)$/s.exec(assignment) ?? [];
  if (key === undefined)
    throw new Failure(`--set ${assignment} is not of the form KEY=VALUE: try --set brand=Den.`);
  const value = typedValue(key, text);
  const fault = faultIn(key, value);
  if (fault)
    throw new Failure(
      `${key} ${fault}: correct ${assignment}, or run "partyline config" to see every setting.`,
    );
  return [key, value];
}
