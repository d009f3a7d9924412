import { resolve } from 'node:path';
import type { Command } from 'commander';
import { defaultDataFolder } from '#host/data-folder.ts';
import type { OverrideOptions } from '#host/settings/overrides.ts';

export interface CommonOptions {
  readonly dataDir: string;
  readonly json?: true;
}

export type SettingsOptions = CommonOptions & OverrideOptions;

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
