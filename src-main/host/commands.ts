// What each of the operator's commands does.
import { mkdir } from 'node:fs/promises';
import { rangeMatcher } from '#shared/address.ts';
import type { CommandOf, CommandType, ResultOf } from '#shared/contract/commands.ts';
import type { Settings } from '#shared/contract/settings.ts';
import type { Overview } from '#shared/contract/snapshot.ts';
import { Failure } from '#shared/failure.ts';
import { formatDuration } from '#shared/text.ts';
import type { Folders } from '#engine/service.ts';
import type { GamesShelf } from '#engine/site/shelf/games-shelf.ts';
import { reportOn } from '#engine/site/shelf/report.ts';
import type { ActivityLog } from './activity-log.ts';
import { addGame } from './add-game.ts';
import { findFreePort } from './free-port.ts';
import { storeCertificate } from './import-certificate.ts';
import { parseConfig } from './settings/overrides.ts';
import type { SettingsStore } from './settings/settings-store.ts';
import type { Supervisor } from './supervisor.ts';
import type { WifiFile } from './wifi-file.ts';

/** The parts of the host that commands act on. */
interface Controls {
  readonly options: { openFolder(path: string): Promise<void> };
  readonly folders: Folders;
  readonly settings: Settings;
  readonly log: ActivityLog;
  readonly supervisor: Supervisor;
  readonly shelf: GamesShelf;
  readonly wifi: WifiFile;
  inTurn(change: () => Promise<void>): Promise<void>;
  reconfigure(change: (store: SettingsStore) => Promise<void>): Promise<void>;
  refresh(): Promise<Overview>;
}

/** `watch` concerns one dashboard, not the host. */
export type HostCommandType = Exclude<CommandType, 'watch'>;
export type Outcome<Type extends CommandType> = Promise<
  ResultOf<Type> extends undefined ? unknown : ResultOf<Type>
>;
type Handlers = { [Type in HostCommandType]: (host: Controls, command: CommandOf<Type>) => Outcome<Type> };

export const HANDLERS: Handlers = {
  start: (host) => host.inTurn(() => host.supervisor.start()),
  stop: (host) => host.inTurn(() => host.supervisor.stop()),
  'restart-service': (host, { service }) =>
    host.inTurn(() => host.supervisor.engine.call('restartService', service)),

  kick: (host, { id }) => host.supervisor.engine.call('kick', id),
  'close-room': (host, { service, room }) => host.supervisor.engine.call('closeRoom', service, room),
  'remove-member': (host, { service, room, id }) =>
    host.supervisor.engine.call('removeMember', service, room, id),
  act: (host, { service, action, row, input }) =>
    host.supervisor.engine.call('act', service, { action, row, input }),

  ban: (host, { address, minutes }) =>
    host.reconfigure(async (store) => {
      const ban = minutes
        ? { address, until: new Date(Date.now() + minutes * 60_000).toISOString() }
        : { address };
      await store.edit('access.bans', (settings) => [...otherBans(settings, address), ban]);
      host.log.record(
        'system',
        `Banned ${address} ${minutes ? `for ${formatDuration(minutes * 60_000)}` : 'for good'}.`,
      );
    }),
  unban: (host, { address }) =>
    host.reconfigure(async (store) => {
      const { bans } = store.current.access;
      if (!bans.some((ban) => ban.address === address)) {
        const range = bans.find((ban) => rangeMatcher(ban.address)(address))?.address;
        throw new Failure(
          range ? `${address} is banned as part of ${range}: unban that.` : `${address} is not banned.`,
        );
      }
      await store.edit('access.bans', (settings) => otherBans(settings, address));
      host.log.record('system', `Lifted the ban on ${address}.`);
    }),
  nickname: (host, { address, name }) =>
    host.reconfigure((store) =>
      store.edit('nicknames', ({ nicknames }) => [
        ...nicknames.filter((nickname) => nickname.address !== address),
        ...(name ? [{ address, name }] : []),
      ]),
    ),

  'change-settings': (host, { values }) => host.reconfigure((store) => store.change(values)),
  'import-config': async (host, { name, base64 }) => {
    const imported = parseConfig(Buffer.from(base64, 'base64'), name, host.folders.data);
    await host.reconfigure((store) => store.change(imported.values));
    return imported;
  },
  'import-certificate': async (host, { certificate, privateKey }) => {
    const values = await storeCertificate(host.folders.data, certificate, privateKey);
    await host.reconfigure((store) => store.change(values));
  },
  'find-free-port': (host, { near, transport }) => findFreePort(near, transport, host.settings),

  'list-games': async ({ shelf }) => (await shelf.list()).flatMap(({ game }) => game?.name ?? []),
  'inspect-shelf': async ({ shelf, settings }) =>
    Promise.all((await shelf.list()).map((found) => reportOn(found, settings))),
  'add-game': (host, game) => addGame(host.shelf, game),
  'open-games-folder': async (host) => {
    await mkdir(host.shelf.folder, { recursive: true });
    await host.options.openFolder(host.shelf.folder);
  },

  'screen-programme': (host) => host.supervisor.engine.call('screenProgramme'),
  'pick-for-screen': (host, { id }) => host.supervisor.engine.call('pickForScreen', id),
  'describe-wifi': ({ wifi }) => Promise.resolve({ name: wifi.current?.name }),
  'change-wifi': (host, { wifi }) => host.inTurn(() => host.wifi.change(wifi)),

  status: (host) => host.refresh(),
  users: async (host) => (await host.supervisor.thread?.call('users')) ?? [],
  rooms: async (host, { service }) => (await host.supervisor.thread?.call('rooms', service)) ?? [],
};

/** The bans still in force, but for the one on this address. */
function otherBans({ access }: Settings, address: string): Settings['access']['bans'] {
  return access.bans.filter(
    (ban) => ban.address !== address && !(ban.until && Date.parse(ban.until) < Date.now()),
  );
}
