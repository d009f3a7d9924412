// The programs that people play each service with, and what to tell their players.
import { isAddress } from '../address.ts';
import { valueAt } from './keys.ts';
import type { Settings } from './settings.ts';
import type { GameClient, Overview, ServiceDescription } from './snapshot.ts';

/** A client, with its blanks filled in for this party. */
export interface Directions extends Pick<GameClient, 'name' | 'link' | 'port' | 'typed' | 'steps'> {
  /** Whether its port is open now. */
  readonly isOpen: boolean;
  /** Why it cannot get in, however well its player types. */
  readonly warning: string | undefined;
}

/** Whether players could still get in if the port of this name were moved. */
export function canFollow({ fixedPorts }: Pick<ServiceDescription, 'fixedPorts'>, port: string): boolean {
  return fixedPorts?.[port] === undefined;
}

/** How to join with each of a service's clients: on the ports that are open, or else those that will be. */
export function directionsFor(
  service: Pick<ServiceDescription, 'id' | 'clients' | 'fixedPorts'>,
  address: string,
  overview: Pick<Overview, 'services'>,
  settings: Settings,
): Directions[] {
  const own = `services.${service.id}`;
  const ports = overview.services.find(({ id }) => id === service.id)?.ports ?? [];
  const openPort = (name: string): number | undefined =>
    ports.find(({ key, state }) => key === `${own}.ports.${name}` && state === 'open')?.number;
  const valueOf = (name: string): unknown =>
    name === 'address'
      ? address
      : (openPort(name) ?? valueAt(settings, `${own}.ports.${name}`) ?? valueAt(settings, `${own}.${name}`));

  return service.clients.map((client) => ({
    name: client.name,
    link: client.link,
    port: client.port,
    typed: client.typed && fill(bracketed(client.typed, address), (name) => quoted(firstOf(valueOf(name)))),
    steps: fill(client.steps, (name) => firstOf(valueOf(name))),
    isOpen: openPort(client.port) !== undefined,
    warning: warningFor(client, address, Number(valueOf(client.port)), service.fixedPorts?.[client.port]),
  }));
}

function warningFor(client: GameClient, address: string, port: number, fixed = port): string | undefined {
  if (port === 0) return `${client.name} cannot connect, because its port is turned off.`;
  if (port !== fixed) return `${client.name} can use no port but ${fixed}, so it cannot connect to ${port}.`;
  if (client.takesNoNames && !isAddress(address))
    return `${client.name} takes no names. In place of ${address}, players type the IP address that it stands for.`;
  return undefined;
}

function fill(text: string, valueOf: (name: string) => string): string {
  return text.replace(/\{(\w+)\}/g, (_, name: string) => valueOf(name));
}

function firstOf(value: unknown): string {
  return String(Array.isArray(value) ? value[0] : value);
}

/** A port cannot follow a bare IPv6 address. */
function bracketed(text: string, address: string): string {
  return address.includes(':') ? text.replaceAll('{address}:', '[{address}]:') : text;
}

/** The operator's own words, such as a team's name, must reach the client through a shell as they are. */
function quoted(word: string): string {
  return /^[\p{L}\p{N}_.:%@+-]+$/u.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}
