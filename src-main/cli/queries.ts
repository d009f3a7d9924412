// The commands that ask a running `serve` how the party is going.
import type { Command } from 'commander';
import { openPorts } from '#shared/contract/invitation.ts';
import { whereaboutsOf } from '#shared/contract/names.ts';
import type { RoomView } from '#shared/contract/rooms.ts';
import type { UserView } from '#shared/contract/snapshot.ts';
import { Failure } from '#shared/failure.ts';
import { formatBytes, formatDuration, plural } from '#shared/text.ts';
import { withCommonOptions, type CommonOptions } from './options.ts';
import { print, printJson, printTable } from './output.ts';
import { ask } from './remote.ts';

export function addQueryCommands(program: Command): void {
  withCommonOptions(program.command('status').description('say how the running party is doing')).action(
    status,
  );
  withCommonOptions(program.command('users').description('list the connected players')).action(users);
  withCommonOptions(program.command('groups').description('list the open groups')).action(groups);
  withCommonOptions(program.command('members <gid>').description('list the players in one group')).action(
    members,
  );
}

async function status({ dataDir, json }: CommonOptions): Promise<void> {
  const overview = await ask(dataDir, { type: 'status' });
  const groupCount = overview.services.reduce((sum, service) => sum + service.rooms, 0);
  if (json) {
    printJson({ ...overview, groups: groupCount });
  } else if (overview.state !== 'running') {
    print(`Not hosting (${overview.state}). ${overview.problem?.text ?? ''}`.trim());
  } else {
    const running = overview.services.filter((service) => service.running);
    print(
      `Hosting for ${formatDuration(overview.uptimeMs)}, with ${plural(overview.users, 'player')} in ${plural(groupCount, 'group')}.`,
    );
    print(`${formatBytes(overview.bytesIn)} received, ${formatBytes(overview.bytesOut)} sent.\n`);
    printTable([
      ['SERVICE', 'PLAYERS', 'GROUPS', 'PORTS'],
      ...running.map(({ id, users, rooms }) => [
        id,
        users,
        rooms,
        Object.values(openPorts(overview, id)).join(', '),
      ]),
    ]);
    for (const { problem } of running.flatMap((service) => service.ports)) if (problem) print(problem.text);
  }
}

async function users(options: CommonOptions): Promise<void> {
  printUsers(await ask(options.dataDir, { type: 'users' }), options);
}

async function groups({ dataDir, json }: CommonOptions): Promise<void> {
  const all = await allRooms(dataDir);
  if (json) {
    // A scene is for drawing, and only that.
    printJson(
      all.map((room) => ({
        ...room,
        scene: undefined,
        ...(room.service === 'urp' && { gid: Number(room.id) }),
      })),
    );
  } else if (all.length === 0) {
    print('No groups are open.');
  } else {
    const notes = ({ state, tags = [] }: RoomView): string => [state, ...tags].filter(Boolean).join('; ');
    printTable([
      ['GROUP', 'SERVICE', 'PLAYERS', 'FIRST PLAYER', 'NOTES'],
      ...all.map((room) => [room.id, room.service, room.members.length, room.members[0]?.name, notes(room)]),
    ]);
  }
}

async function members(gid: string, options: CommonOptions): Promise<void> {
  const room = (await allRooms(options.dataDir)).find(({ id }) => id === gid);
  if (!room) throw new Failure(`There is no group ${gid}: "partyline groups" lists those that are open.`);
  const everyone = await ask(options.dataDir, { type: 'users' });
  // A guest is listed once, but may be in a group on any of their connections.
  const byId = new Map(
    everyone.flatMap((user) => [user.id, ...(user.connectionIds ?? [])].map((id) => [id, { ...user, id }])),
  );
  printUsers(
    room.members.flatMap(({ userId = 0 }) => byId.get(userId) ?? []),
    options,
  );
}

async function allRooms(dataDir: string): Promise<(RoomView & { service: string })[]> {
  const { services } = await ask(dataDir, { type: 'status' });
  const lists = services
    .filter(({ running }) => running)
    .map(async ({ id: service }) =>
      (await ask(dataDir, { type: 'rooms', service })).map((room) => ({ service, ...room })),
    );
  return (await Promise.all(lists)).flat();
}

function printUsers(list: readonly UserView[], { json }: CommonOptions): void {
  const rowOf = (user: UserView): (string | number | undefined)[] => {
    const { id, service, address, role, room, connectedMs, bytesIn, bytesOut, name } = user;
    return [
      id,
      service,
      address,
      role,
      room,
      formatDuration(connectedMs),
      formatBytes(bytesIn),
      formatBytes(bytesOut),
      [name, whereaboutsOf(user)].filter(Boolean).join(' · ') || undefined,
    ];
  };
  if (json) printJson(list);
  else if (list.length === 0) print('Nobody is connected.');
  else
    printTable([
      ['ID', 'SERVICE', 'ADDRESS', 'ROLE', 'GROUP', 'TIME', 'IN', 'OUT', 'NAME'],
      ...list.map(rowOf),
    ]);
}
