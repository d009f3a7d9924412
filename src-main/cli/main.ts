#!/usr/bin/env node
import { Command } from 'commander';
import { messageOf } from '#shared/failure.ts';
import { printable } from '#shared/text.ts';
import { VERSION } from '#host/about.ts';
import { addConfigCommand } from './config.ts';
import { addConnectCommand } from './connect.ts';
import { addFindCommand } from './find.ts';
import { addOrderCommands } from './orders.ts';
import { addQueryCommands } from './queries.ts';
import { addServeCommand } from './serve.ts';

const EXAMPLES = `
Examples:
  partyline serve                     host a party, and print the address to share
  partyline serve --set brand=Den     the same, under another name
  partyline users                     in another terminal: see who is here
  partyline ban 192.168.1.23 --minutes 60
  partyline help serve                more on one command`;

/** Commander's complaints, as one sentence like every other failure. */
function asSentence(complaint: string): string {
  const clause = complaint
    .trim()
    .replace(/^error: /, '')
    .replace(/\n/g, ' ')
    .replace(/\.$/, '');
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}: see "partyline --help".\n`;
}

// A reader that goes away, as `head` does, must not take the party with it.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

const program = new Command('partyline')
  .description('Host a LAN party: a User Relay Protocol relay, and a shelf of game servers.')
  .version(VERSION)
  .configureOutput({ outputError: (complaint, write) => write(asSentence(complaint)) })
  .addHelpText('after', EXAMPLES);

for (const add of [
  addServeCommand,
  addConfigCommand,
  addQueryCommands,
  addOrderCommands,
  addFindCommand,
  addConnectCommand,
])
  add(program);

// Left to guess, commander takes Electron that runs as Node for a packed app, and the script for a command.
program.parseAsync(process.argv, { from: 'node' }).catch((error: unknown) => {
  process.stderr.write(`${printable(messageOf(error), 2000)}\n`);
  process.exitCode = 1;
});
