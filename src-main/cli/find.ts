import type { Command } from 'commander';
import { withPort } from '#shared/address.ts';
import { Failure } from '#shared/failure.ts';
import { findRelays } from '#host/discovery/finder.ts';
import { withCommonOptions, type CommonOptions } from './options.ts';
import { print, printJson, printTable } from './output.ts';

const MOST_SECONDS = 60;

export function addFindCommand(program: Command): void {
  const command = program
    .command('find')
    .description('list the parties that announce themselves nearby')
    .option('--seconds <count>', 'how long to listen', parseSeconds, 3);
  withCommonOptions(command).action(find);
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (Number.isInteger(seconds) && seconds >= 1 && seconds <= MOST_SECONDS) return seconds;
  throw new Failure(`--seconds must be a whole number from 1 to ${MOST_SECONDS}.`);
}

async function find({ seconds, json }: CommonOptions & { readonly seconds: number }): Promise<void> {
  const relays = await findRelays(seconds);
  if (json) {
    printJson(relays);
  } else if (relays.length === 0) {
    print(
      'No party was found. One is listed here if it is hosted by the app, or by "partyline serve --announce".',
    );
  } else {
    printTable([
      ['PARTY', 'RELAY', 'PARTY PAGE'],
      ...relays.map(({ brand, address, port, ports: { webSocket } }) => [
        brand,
        withPort(address, port),
        webSocket && `http://${withPort(address, webSocket)}/`,
      ]),
    ]);
  }
}
