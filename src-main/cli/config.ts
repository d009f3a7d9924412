import type { Command } from 'commander';
import { valueAt } from '#shared/contract/keys.ts';
import { FIELDS } from '#host/settings/catalogue.ts';
import { overridesOf } from '#host/settings/overrides.ts';
import { SettingsStore } from '#host/settings/settings-store.ts';
import { withSettingsOptions, type SettingsOptions } from './options.ts';
import { print, printJson, warn } from './output.ts';

const EXAMPLES = `
Examples:
  partyline config
  partyline config --config server.cfg --json`;

export function addConfigCommand(program: Command): void {
  withSettingsOptions(program.command('config').description('print the settings that would be in force'))
    .addHelpText('after', EXAMPLES)
    .action(async (options: SettingsOptions) => {
      const { values, warnings } = overridesOf(options);
      const { current } = await SettingsStore.open(options.dataDir, values, warn);
      for (const warning of warnings) warn(warning);
      if (options.json) printJson(current);
      else for (const { key } of FIELDS) print(`${key} = ${JSON.stringify(valueAt(current, key))}`);
    });
}
