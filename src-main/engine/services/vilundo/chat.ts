import {
  PRIVILEGES,
  type Delivery,
  type Farewell,
  type JoinRefusal,
  type LeaveRefusal,
  type Privilege,
  type Reply,
} from '#shared/games/vilundo/packets.ts';
import type { User } from '#engine/roster/user.ts';
import type { ServiceContext } from '#engine/service.ts';
import { DIALECTS, PAGE_DIALECT, type Dialect } from './dialects.ts';
import type { Account, Room } from './directory-format.ts';
import type { Directory } from './directory.ts';
import { isGuest } from './guests.ts';
import { Mailboxes } from './mailboxes.ts';
import type { VilundoSettings } from './settings.ts';

export const PRIVILEGE_NAMES: Record<Privilege, string> = {
  banned: 'Banned',
  normal: 'Member',
  moderator: 'Moderator',
  administrator: 'Administrator',
  developer: 'Developer',
};

/** The program through which somebody chats. */
export interface Client {
  readonly user: User;
  readonly dialect: Dialect;
  tell(reply: Reply): void;
  /** Gives the message this client's next id. */
  deliver(delivery: Delivery): void;
  sendAway(farewell: Farewell, reason: string): void;
}

export interface Chatter {
  readonly account: Account;
  readonly client: Client;
  readonly rooms: Set<Room>;
}

type Context = Pick<ServiceContext<VilundoSettings>, 'settings' | 'general' | 'activity' | 'clock'>;

/** Who is logged in, and who is in which room. */
export class Chat {
  readonly directory: Directory;
  /** That of every client but the party page. */
  readonly dialect: Dialect;
  readonly mailboxes: Mailboxes;
  readonly context: Context;
  /** By user id. */
  readonly online = new Map<number, Chatter>();
  /** Only the rooms that somebody is in. */
  readonly members = new Map<Room, Set<Chatter>>();

  constructor(directory: Directory, context: Context) {
    this.directory = directory;
    this.dialect = DIALECTS[context.settings.dialect];
    this.mailboxes = new Mailboxes(context.clock);
    this.context = context;
  }

  /** The newer login wins, so that a user whose connection broke unnoticed can come straight back. */
  logIn(account: Account, client: Client): Chatter {
    this.online.get(account.id)?.client.sendAway('kicked', 'logged in again elsewhere');
    const chatter: Chatter = { account, client, rooms: new Set() };
    this.online.set(account.id, chatter);
    this.#label(chatter);
    return chatter;
  }

  /** Shows a page round, and hands it what was said while its phone was locked. */
  receive(chatter: Chatter): void {
    const { account, client } = chatter;
    const letters = this.mailboxes.collect(account.id);
    if (client.dialect !== PAGE_DIALECT) return;
    const open = this.#guide(chatter);
    for (const { delivery, sender } of letters) {
      if (delivery.room !== undefined && !open.some(({ id }) => id === delivery.room)) continue;
      client.tell({ type: 'user-info', id: delivery.from, about: sender });
      client.deliver(delivery);
    }
  }

  /** Only a page whose connection merely ended is expected back. */
  logOut(chatter: Chatter, isExpectedBack: boolean): void {
    if (isExpectedBack)
      this.mailboxes.open(
        chatter.account.id,
        Array.from(chatter.rooms, ({ id }) => id),
      );
    this.online.delete(chatter.account.id);
    for (const room of chatter.rooms) this.#part(chatter, room);
  }

  join(chatter: Chatter, id: number): JoinRefusal | undefined {
    const room = this.directory.rooms.get(id);
    if (!room) return 'no-such-room';
    if (chatter.rooms.has(room)) return 'already-in';
    const barrier = this.barrier(chatter.account, room);
    if (barrier) return barrier;
    const { maxGroups, maxGroupSize } = this.context.general().limits;
    const members = this.members.get(room) ?? new Set();
    if (members.size >= Math.min(room.capacity || Infinity, maxGroupSize)) return 'full';
    if (members.size === 0 && this.members.size >= maxGroups) return 'other';

    this.members.set(room, members.add(chatter));
    chatter.rooms.add(room);
    this.#label(chatter);
    for (const { client } of members) client.tell({ type: 'joined', user: chatter.account.id, room: id });
    const { label, subject } = chatter.client.user;
    this.context.activity.record('game', `${label} joined the chat room ${room.name}.`, subject);
    return undefined;
  }

  leave(chatter: Chatter, id: number): LeaveRefusal | undefined {
    const room = this.directory.rooms.get(id);
    if (!room) return 'no-such-room';
    if (!chatter.rooms.has(room)) return 'not-in';
    if (chatter.rooms.size === 1 && chatter.client.dialect.keepsUsersInOneRoom) return 'only-room';
    if (chatter.client.dialect.tellsTheLeaver) this.expel(chatter, room);
    else this.#part(chatter, room);
    return undefined;
  }

  /** Takes a user out of a room, and tells it so. It stays logged in, and may join another. */
  expel(chatter: Chatter, room: Room): void {
    chatter.client.tell({ type: 'left', user: chatter.account.id, room: room.id });
    this.#part(chatter, room);
  }

  empty(room: Room): void {
    for (const chatter of this.members.get(room) ?? []) this.expel(chatter, room);
  }

  /** What keeps an account out of a room, however few are in it. */
  barrier(account: Account, room: Room): JoinRefusal | undefined {
    if (!this.holds(account, room.rank)) return 'privilege';
    return room.bans.some(({ user }) => user === account.id) ? 'banned' : undefined;
  }

  holds(account: Account, privilege: Privilege): boolean {
    return PRIVILEGES[this.directory.privilegeOf(account)] >= PRIVILEGES[privilege];
  }

  /** Brings those who are logged in into line with the directory. */
  review(): void {
    const { accounts, rooms } = this.directory;
    for (const chatter of this.online.values()) {
      const { account, client } = chatter;
      if (account.ban) client.sendAway('banned', 'its account was banned');
      else if (!accounts.has(account.id) && !isGuest(account))
        client.sendAway('kicked', 'its account was deleted');
      for (const room of chatter.rooms) {
        if (!rooms.has(room.id) || this.barrier(account, room)) this.expel(chatter, room);
      }
      this.#label(chatter);
      if (client.dialect === PAGE_DIALECT) this.#guide(chatter);
    }
    this.mailboxes.dropExpired();
  }

  /** Tells a page of the rooms that are open to it, and returns them. */
  #guide({ account, client }: Chatter): Room[] {
    const rooms = [...this.directory.rooms.values()].filter((room) => !this.barrier(account, room));
    client.tell({ type: 'guide', me: account.id, rooms });
    return rooms;
  }

  #part(chatter: Chatter, room: Room): void {
    const members = this.members.get(room) ?? new Set();
    members.delete(chatter);
    if (members.size === 0) this.members.delete(room);
    chatter.rooms.delete(room);
    this.#label(chatter);
    for (const { client } of members) client.tell({ type: 'left', user: chatter.account.id, room: room.id });
  }

  /** The roster has a place for one room, and gets the one joined first. */
  #label({ account, client: { user }, rooms: [room] }: Chatter): void {
    user.name = account.name;
    user.role = PRIVILEGE_NAMES[this.directory.privilegeOf(account)];
    user.room = room && String(room.id);
  }
}
