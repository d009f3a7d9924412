import { existsSync } from 'node:fs';
import { BIG_SCREEN_PATH } from '#shared/contract/big-screen.ts';
import { invitationOf, openGames, openPorts } from '#shared/contract/invitation.ts';
import type { Settings } from '#shared/contract/settings.ts';
import { printable } from '#shared/text.ts';
import { GAMES } from '#host/about.ts';
import type { Host } from '#host/host.ts';
import { print, printJson, printTable } from './output.ts';

/** Docker and Podman leave these. */
const CONTAINER_MARKS = ['/.dockerenv', '/run/.containerenv'];

/** What a person needs to know once hosting has started. */
export function printBanner({ overview, settings }: Host, dashboard: string | undefined): void {
  const { address, page, securePage, isLocalOnly } = invitationOf(overview, settings);
  const others = overview.addresses
    .filter((other) => other.address !== address)
    .filter((other) => other.kind !== 'loopback' && !other.address.startsWith('fe80:'));
  const ports = overview.services.flatMap(({ id }) => {
    const numbers = [...new Set(Object.values(openPorts(overview, id)))];
    return numbers.length > 0 ? [`${id} ${numbers.join(', ')}`] : [];
  });
  print(`\n“${printable(settings.brand)}” is on. Give your friends this address:\n`);
  printTable([
    page ? ['', 'In a browser', page] : ['', 'Address', address],
    ...(securePage ? [['', 'Or, encrypted', securePage]] : []),
  ]);
  if (isLocalOnly) {
    const cure = cureForLocalOnly(settings.network);
    print(`\nThat address works on this computer only. ${cure} to let others in.`);
  } else if (!settings.network.shareAddress && CONTAINER_MARKS.some((mark) => existsSync(mark))) {
    print(
      '\nThis is a container. If friends reach it by another address, add --set network.shareAddress=ADDRESS.',
    );
  }
  const ways = openGames(GAMES, overview, settings).flatMap(({ title, ways }) =>
    ways.map(({ client, typed }, index) => ['', index === 0 ? title : '', client, typed]),
  );
  if (ways.length > 0) print('\nIn a program of their own, they type:\n');
  printTable(ways);
  print();
  printTable([
    ...others.map((other, index) => [
      '',
      index === 0 ? 'Other addresses' : '',
      `${other.address} (${other.adapter})`,
    ]),
    ...ports.map((line, index) => ['', index === 0 ? 'Open ports' : '', line]),
    ...(page ? [['', 'On a big screen', page + BIG_SCREEN_PATH]] : []),
    ...(dashboard ? [['', 'Your dashboard', dashboard]] : []),
  ]);
  print('\nPress Ctrl+C to stop.\n');
}

function cureForLocalOnly({ shareAddress, bind }: Settings['network']): string {
  if (shareAddress) return 'Change network.shareAddress';
  return bind ? 'Leave out --bind' : 'Connect to a network';
}

export function printReadyEvent({ overview, settings }: Host, dashboard: string | undefined): void {
  const { address, page, securePage } = invitationOf(overview, settings);
  const running = overview.services.filter((service) => service.running);
  const ports = Object.fromEntries(running.map(({ id }) => [id, openPorts(overview, id)]));
  printJson({
    event: 'ready',
    dashboard,
    address,
    page,
    securePage,
    addresses: overview.addresses,
    ports,
    pid: process.pid,
  });
}
