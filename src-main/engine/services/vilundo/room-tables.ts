import { choice, wholeNumber } from '#shared/contract/fields.ts';
import { Failure } from '#shared/failure.ts';
import { formatNumber, printable } from '#shared/text.ts';
import type { Chat } from './chat.ts';
import { LARGEST_ROOM_ID, type Rank, type Room } from './directory-format.ts';
import { requireFreeName } from './directory.ts';
import { action, nameField, reasonField, table, type Table } from './forms.ts';

export const OPEN_TO: Record<Rank, string> = {
  normal: 'Everyone',
  moderator: 'Moderators and above',
  administrator: 'Administrators',
};

const name = nameField('What clients call the room.');
const rank = choice('normal', { label: 'Open to', help: 'Nobody else can join it.', options: OPEN_TO });

const number = wholeNumber(0, {
  label: 'Room number',
  help: 'Clients join a room by its number. 0 takes the lowest that is free.',
  min: 0,
  max: LARGEST_ROOM_ID,
});

const capacity = wholeNumber(0, {
  label: 'Most users',
  help: '0 means the same as for any group at the party.',
  min: 0,
  max: 1_000_000,
});

const user = nameField('The name of the account to keep out.');

export function roomTable(chat: Chat): Table {
  const { directory } = chat;
  return table<Room>({
    id: 'rooms',
    title: 'Rooms',
    empty: 'Add a room: nobody can chat without being in one.',
    columns: ['Name', 'Room number', 'Open to', 'Users'],
    rows: () => Array.from(directory.rooms, ([id, room]) => [String(id), room]),
    cells(room) {
      const present = formatNumber(chat.members.get(room)?.size ?? 0);
      const users = room.capacity === 0 ? present : `${present} of ${formatNumber(room.capacity)}`;
      return [room.name, String(room.id), OPEN_TO[room.rank], users];
    },
    actions: [
      action(
        { id: 'add-room', label: 'Add a room', form: { name, id: number, rank, capacity } },
        (values) => {
          const room = directory.addRoom(values, chat.context.general().limits.maxGroups);
          return `The room ${room.name} has the number ${room.id}.`;
        },
      ),
    ],
    rowActions: [
      action({ id: 'rename-room', label: 'Rename', form: { name } }, (values, room) => {
        requireFreeName(directory.rooms, values.name, room);
        room.name = values.name;
        return `Room ${room.id} is now called ${room.name}.`;
      }),
      action({ id: 'restrict-room', label: 'Set who may join', form: { rank } }, (values, room) => {
        room.rank = values.rank;
        return `The room ${room.name} is open to ${OPEN_TO[room.rank].toLowerCase()}.`;
      }),
      action({ id: 'limit-room', label: 'Set most users', form: { capacity } }, (values, room) => {
        room.capacity = values.capacity;
        return `The room ${room.name} has a new limit, which binds those who join from now on.`;
      }),
      action(
        { id: 'ban-from-room', label: 'Ban a user', form: { user, reason: reasonField } },
        (values, room) => {
          const wanted = values.user.toLowerCase();
          const account = [...directory.accounts.values()].find((each) => each.name.toLowerCase() === wanted);
          if (!account)
            throw new Failure(`No account is called "${values.user}": check the list of accounts.`);
          directory.banFromRoom(room, account.id, values.reason);
          return `${account.name} is banned from the room ${room.name}.`;
        },
      ),
      action(
        {
          id: 'delete-room',
          label: 'Delete',
          confirm: 'Delete this room, and put out everyone in it?',
          form: {},
        },
        (_, room) => {
          directory.rooms.delete(room.id);
          return `The room ${room.name} was deleted.`;
        },
      ),
    ],
  });
}

export function roomBanTable({ directory }: Chat): Table {
  const nameOf = (id: number): string => directory.accounts.get(id)?.name ?? `User ${id}`;
  return table<{ room: Room; user: number; reason: string }>({
    id: 'room-bans',
    title: 'Room bans',
    empty: 'Users whom you ban from one room will appear here.',
    columns: ['User', 'Room', 'Reason'],
    rows: () =>
      [...directory.rooms.values()].flatMap((room) =>
        room.bans.map((ban) => [`${room.id}/${ban.user}`, { room, ...ban }] as const),
      ),
    cells: (ban) => [nameOf(ban.user), ban.room.name, printable(ban.reason)],
    actions: [],
    rowActions: [
      action({ id: 'unban-from-room', label: 'Lift ban', form: {} }, (_, ban) => {
        directory.liftRoomBan(ban.room, ban.user);
        return `${nameOf(ban.user)} may join the room ${ban.room.name} again.`;
      }),
    ],
  });
}
