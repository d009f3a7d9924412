import type { ElectronApplication } from '@playwright/test';
import type { Snapshot } from '#shared/contract/snapshot.ts';
import { CHANNELS } from '#desktop/channels.ts';
import { FIELDS } from '#host/settings/catalogue.ts';

/**
 * The party runs on free loopback ports, which would teach a reader the wrong address.
 * So the page is shown a home network's addresses and the usual ports. Everything else is as the host sent it.
 */
export async function showAsHomeNetwork(app: ElectronApplication): Promise<void> {
  app.on('console', (line) => {
    if (!line.text().startsWith(`["${CHANNELS.snapshot}"`)) return;
    const [channel, id, snapshot] = JSON.parse(line.text()) as [string, number, Snapshot];
    app
      .evaluate(({ BrowserWindow }, args) => BrowserWindow.fromId(1)?.webContents.mainFrame.send(...args), [
        channel,
        id,
        atHome(snapshot),
      ] as const)
      // The app may have closed meanwhile.
      .catch(() => undefined);
  });
  await app.evaluate(({ BrowserWindow }) => {
    const contents = BrowserWindow.fromId(1)?.webContents;
    if (contents) contents.send = (...args): void => console.log(JSON.stringify(args));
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
