import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { Tree } from '../../src-shared/contract/keys.ts';
import { defaultDataFolder } from '../host/data-folder.ts';
import type { Sifted } from '../host/settings/catalogue.ts';
import { parseAssignment, readConfig } from '../host/settings/overrides.ts';

export interface CommonOptions {
  readonly dataDir: string;
  readonly json?: true;
}

export interface SettingsOptions extends CommonOptions {
  readonly bind?: string;
  readonly config?: string;
  readonly set?: string[];
}

export function withCommonOptions(command: Command): Command {
  return command
    .option(
      '--data-dir <dir>',
      'the folder for settings and games',
      (dir) => resolve(dir),
      defaultDataFolder(),
    )
    .option('--json', 'print JSON, for programs');
}

export function withSettingsOptions(command: Command): Command {
  const collect = (assignment: string, earlier: string[] = []): string[] => [...earlier, assignment];
  return withCommonOptions(
    command
      .option('--bind <address>', 'listen on this address only (default: all of them)')
      .option('--config <file>', 'take settings from a JSON file or a server.cfg, for this run')
      .option('--set <key=value>', 'change one setting for this run; may be repeated', collect),
  );
}

/** The settings that the options give for this run. */
export function overridesOf({ bind, config, set = [] }: SettingsOptions): Sifted {
  const file = config === undefined ? { values: {}, warnings: [] } : readConfig(config);
  const assignments = bind === undefined ? set : [...set, `network.bind=${bind.replace(/^\[(.*)\]$/, '$1')}`];
  const values: Tree = { ...file.values, ...Object.fromEntries(assignments.map(parseAssignment)) };
  return { values, warnings: file.warnings };
}
