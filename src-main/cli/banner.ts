import { BIG_SCREEN_PATH } from '#shared/contract/big-screen.ts';
import { invitationOf, openPorts } from '#shared/contract/invitation.ts';
import { printable } from '#shared/text.ts';
import type { Host } from '#host/host.ts';
import { print, printJson, printTable } from './output.ts';

/** What a person needs to know once hosting has started. */
export function printBanner({ overview, settings }: Host, dashboard: string | undefined): void {
  const { address, page, relay, isLocalOnly } = invitationOf(overview, settings);
  const others = overview.addresses
    .slice(1)
    .filter((other) => other.kind !== 'loopback' && !other.address.startsWith('fe80:'));
  const ports = overview.services.flatMap(({ id }) => {
    const numbers = [...new Set(Object.values(openPorts(overview, id)))];
    return numbers.length > 0 ? [`${id} ${numbers.join(', ')}`] : [];
  });
  print(`\n“${printable(settings.brand)}” is on. Give your friends this address:\n`);
  printTable([...(page ? [['', 'In a browser', page]] : []), ['', 'In a game', relay ?? address]]);
  if (isLocalOnly) {
    const cure = settings.network.bind ? 'Leave out --bind' : 'Connect to a network';
    print(`\nThat address works on this computer only. ${cure} to let others in.`);
  }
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

export function printReadyEvent({ overview, settings }: Host, dashboard: string | undefined): void {
  const { address, page } = invitationOf(overview, settings);
  const running = overview.services.filter((service) => service.running);
  const ports = Object.fromEntries(running.map(({ id }) => [id, openPorts(overview, id)]));
  printJson({
    event: 'ready',
    dashboard,
    address,
    page,
    addresses: overview.addresses,
    ports,
    pid: process.pid,
  });
}
