import { createHash, timingSafeEqual } from 'node:crypto';
import { Failure } from '#shared/failure.ts';
import type { Privilege } from '#shared/games/vilundo/packets.ts';
import { plural } from '#shared/text.ts';
import type { Clock } from '#engine/clock.ts';
import type { Storage, Stored } from '#engine/storage.ts';
import {
  DIRECTORY_FORMAT,
  LARGEST_ROOM_ID,
  type Account,
  type DirectoryData,
  type Rank,
  type Room,
} from './directory-format.ts';

const MOST_ACCOUNTS = 4096;
const MOST_BANS_A_ROOM = 256;

/** A token is 128 random bits, so it needs no salt and no slow hash. */
export function hashOf(token: Uint8Array): string {
  return createHash('sha256').update(token).digest('hex');
}

/** The accounts and rooms that the operator has made. Whoever changes one calls `save`. */
export class Directory {
  readonly accounts: Map<number, Account>;
  readonly rooms: Map<number, Room>;
  readonly #stored: Stored<DirectoryData>;
  readonly #clock: Clock;
  #lastUserId: number;

  constructor(storage: Storage, clock: Clock) {
    this.#stored = storage.open(DIRECTORY_FORMAT);
    this.#clock = clock;
    const { accounts, rooms, lastUserId } = structuredClone(this.#stored.data);
    this.accounts = new Map(accounts.map((account) => [account.id, account]));
    this.rooms = new Map(rooms.map((room) => [room.id, room]));
    this.#lastUserId = accounts.reduce((last, { id }) => Math.max(last, id), lastUserId);
  }

  save(): void {
    const [accounts, rooms] = [[...this.accounts.values()], [...this.rooms.values()]];
    this.#stored.save({ lastUserId: this.#lastUserId, accounts, rooms });
  }

  authenticate(id: number, token: Uint8Array): Account | undefined {
    const account = this.accounts.get(id);
    const matches = account && timingSafeEqual(Buffer.from(hashOf(token)), Buffer.from(account.tokenHash));
    return matches ? account : undefined;
  }

  privilegeOf({ ban, developerUntil = 0, rank }: Account): Privilege {
    if (ban) return 'banned';
    return developerUntil > this.#clock.date() ? 'developer' : rank;
  }

  addAccount(name: string, rank: Rank, token: Uint8Array): Account {
    if (this.accounts.size >= MOST_ACCOUNTS)
      throw new Failure(`There is room for ${plural(MOST_ACCOUNTS, 'account')}: delete one first.`);
    requireFreeName(this.accounts, name);
    const account = { id: ++this.#lastUserId, name, rank, tokenHash: hashOf(token) };
    this.accounts.set(account.id, account);
    return account;
  }

  deleteAccount({ id }: Account): void {
    this.accounts.delete(id);
    for (const room of this.rooms.values()) this.liftRoomBan(room, id);
  }

  /** An id of 0 takes the lowest that is free. */
  addRoom(wanted: Omit<Room, 'bans'>, maxGroups: number): Room {
    const most = Math.min(maxGroups, LARGEST_ROOM_ID);
    if (this.rooms.size >= most) throw new Failure(`The limit is ${plural(most, 'room')}: delete one first.`);
    if (this.rooms.has(wanted.id))
      throw new Failure(`There is a room ${wanted.id} already: choose another number.`);
    requireFreeName(this.rooms, wanted.name);
    const room = { ...wanted, bans: [] };
    while (room.id === 0 || this.rooms.has(room.id)) room.id++;
    this.rooms.set(room.id, room);
    return room;
  }

  banFromRoom(room: Room, user: number, reason: string): void {
    this.liftRoomBan(room, user);
    if (room.bans.length >= MOST_BANS_A_ROOM)
      throw new Failure(`A room can have ${plural(MOST_BANS_A_ROOM, 'ban')}: lift one first.`);
    room.bans.push({ user, reason });
  }

  liftRoomBan(room: Room, user: number): void {
    room.bans = room.bans.filter((ban) => ban.user !== user);
  }
}

/** `owner` may keep the name that it has. */
export function requireFreeName<Named extends { name: string }>(
  among: ReadonlyMap<number, Named>,
  name: string,
  owner?: Named,
): void {
  if (name === '') throw new Failure('The name is empty: type one.');
  for (const other of among.values()) {
    if (other !== owner && other.name.toLowerCase() === name.toLowerCase())
      throw new Failure(`The name ${other.name} is taken: choose another.`);
  }
}
