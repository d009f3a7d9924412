// The chat as the operator sees and steers it.
import type { RoomView } from '#shared/contract/rooms.ts';
import { Failure } from '#shared/failure.ts';
import type { RunningService, ServiceContext } from '#engine/service.ts';
import { accountTable } from './account-table.ts';
import { PRIVILEGE_NAMES, type Chat, type Chatter } from './chat.ts';
import type { Room } from './directory-format.ts';
import { OPEN_TO, roomBanTable, roomTable } from './room-tables.ts';
import type { VilundoSettings } from './settings.ts';

export function controlsOf(
  chat: Chat,
  { clock, random, activity }: ServiceContext<VilundoSettings>,
): RunningService {
  const { directory, members } = chat;
  const tables = [accountTable(chat, clock, random), roomTable(chat), roomBanTable(chat)];
  return {
    roomCount: () => members.size,
    rooms: () => Array.from(members, ([room, chatters]) => viewOf(chat, room, chatters)),
    closeRoom(id) {
      const room = directory.rooms.get(Number(id));
      if (room) chat.empty(room);
      return room !== undefined;
    },
    removeMember(id, userId) {
      const room = directory.rooms.get(Number(id));
      const chatter = room && [...(members.get(room) ?? [])].find(({ client }) => client.user.id === userId);
      if (chatter) chat.expel(chatter, room);
      return chatter !== undefined;
    },
    registers: () => tables.map((table) => table.view()),
    act(request) {
      for (const table of tables) {
        const result = table.act(request);
        if (!result) continue;
        directory.save();
        chat.review();
        activity.record('system', result.secret ? 'A Vilundo token was made.' : result.message);
        return result;
      }
      throw new Failure('Vilundo has no such action: reload the page and try again.');
    },
  };
}

function viewOf({ directory }: Chat, room: Room, chatters: Iterable<Chatter>): RoomView {
  return {
    id: String(room.id),
    title: room.name,
    state: `Room ${room.id}`,
    tags: room.rank === 'normal' ? [] : [OPEN_TO[room.rank]],
    members: Array.from(chatters, ({ account, client }) => ({
      userId: client.user.id,
      name: account.name,
      detail: PRIVILEGE_NAMES[directory.privilegeOf(account)],
    })),
  };
}
