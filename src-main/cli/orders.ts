// The commands that tell a running `serve` to do something.
import type { Command } from 'commander';
import { Failure } from '#shared/failure.ts';
import { plural } from '#shared/text.ts';
import { EXIT_PATH } from '#host/dashboard/dashboard-server.ts';
import { withCommonOptions, type CommonOptions } from './options.ts';
import { print, printJson } from './output.ts';
import { ask } from './remote.ts';

export function addOrderCommands(program: Command): void {
  const add = (usage: string, description: string): Command =>
    withCommonOptions(program.command(usage).description(description));

  add('kick <id>', 'disconnect a player').action(async (id: string, options: CommonOptions) => {
    await ask(options.dataDir, {
      type: 'kick',
      id: countIn(id, 'a player’s id, as "partyline users" shows it'),
    });
    confirm(`Removed player ${id}.`, options);
  });

  add('ban <address>', 'disconnect an address or range, and keep it out')
    .option('--minutes <minutes>', 'for this long (default: for good)', (text) =>
      countIn(text, 'a number of minutes'),
    )
    .action(async (address: string, options: CommonOptions & { minutes?: number }) => {
      const { minutes } = options;
      await ask(options.dataDir, { type: 'ban', address, minutes });
      confirm(`Banned ${address} for ${minutes ? plural(minutes, 'minute') : 'good'}.`, options);
    });

  add('unban <address>', 'lift a ban').action(async (address: string, options: CommonOptions) => {
    await ask(options.dataDir, { type: 'unban', address });
    confirm(`Lifted the ban on ${address}.`, options);
  });

  add('stop', 'end the running party').action(async (options: CommonOptions) => {
    await ask(options.dataDir, { type: 'stop' }, EXIT_PATH);
    confirm('Stopped.', options);
  });
}

function countIn(text: string, what: string): number {
  if (!/^[1-9]\d{0,9}$/.test(text)) throw new Failure(`${text} is not a whole number above 0: give ${what}.`);
  return Number(text);
}

function confirm(message: string, { json }: CommonOptions): void {
  if (json) printJson({ ok: true, message });
  else print(message);
}
