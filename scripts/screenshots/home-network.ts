import type { Page } from '@playwright/test';
import type { BridgeMessage } from '#shared/contract/bridge.ts';
import type { Snapshot } from '#shared/contract/snapshot.ts';
import { FIELDS } from '#host/settings/catalogue.ts';

/**
 * The party runs on free loopback ports, which would teach a reader the wrong address.
 * So the page is shown a home network's addresses and the usual ports. Everything else is as the host sent it.
 */
export async function showAsHomeNetwork(page: Page): Promise<void> {
  await page.routeWebSocket(/bridge/, (socket) => {
    socket.connectToServer().onMessage((text) => {
      const message = JSON.parse(text.toString()) as BridgeMessage;
      socket.send(
        message.type === 'reply' ? text : JSON.stringify({ ...message, snapshot: atHome(message.snapshot) }),
      );
    });
  });
}

function atHome(snapshot: Snapshot): Snapshot {
  const usualPort = (key: string): number => Number(FIELDS.find((field) => field.key === key)?.initial);
  const moved = <Person extends { id: number }>(person: Person): Person => ({
    ...person,
    address: `192.168.1.${30 + person.id}`,
  });
  const { overview, users, departures } = snapshot;
  const settings = snapshot.settings && {
    ...snapshot.settings,
    services: Object.fromEntries(
      Object.entries(snapshot.settings.services).map(([id, own]) => {
        const ports = Object.keys(own.ports).map(
          (name) => [name, usualPort(`services.${id}.ports.${name}`)] as const,
        );
        return [id, { ...own, ports: Object.fromEntries(ports) }];
      }),
    ),
  };
  return {
    ...snapshot,
    settings,
    users: users?.map(moved),
    departures: departures?.map(moved),
    overview: {
      ...overview,
      addresses: [{ address: '192.168.1.20', adapter: 'Wi-Fi', kind: 'wifi' }],
      reachedFromOutside: true,
      services: overview.services.map((service) => ({
        ...service,
        ports: service.ports.map((port) => ({ ...port, number: usualPort(port.key) })),
      })),
    },
  };
}
