import { BUILT_IN } from '#shared/contract/lobby.ts';
import type { Hello, Refusal } from '#shared/table/notes.ts';
import { every, type Timer } from '#engine/clock.ts';
import type { Guest } from '#engine/roster/guest.ts';
import type { Dismissal } from '#engine/roster/user.ts';
import type { ServiceContext } from '#engine/service.ts';
import type { Attach } from '#engine/site/shared-files.ts';
import type { Payload } from '../packets.ts';
import type { Relay } from '../relay.ts';
import type { UrpSettings } from '../settings.ts';
import { KeeperMember, passwordFor } from './keeper-member.ts';
import { Pantry } from './pantry.ts';
import { copyOf, tell } from './post.ts';
import { readNote } from './read-note.ts';
import { NO } from './refusals.ts';
import type { Caller } from './seat.ts';
import { sendOff, Table, type TableSurroundings } from './table.ts';

const INSPECTION_MS = 250;
/** One device cannot fill the party with tables and walk away from them. */
const MOST_DESERTED_BY_AN_ADDRESS = 64;

/** The member inside the engine that hosts every table. This is its front desk; each `Table` does the rest. */
export class Keeper {
  /** By code, oldest first. */
  readonly tables = new Map<number, Table>();
  readonly #context: ServiceContext<UrpSettings>;
  readonly #around: TableSurroundings;
  readonly #makers = new WeakMap<Table, string>();
  readonly #stopListening: (() => void)[];
  #inspection: Timer | undefined;

  constructor(context: ServiceContext<UrpSettings>, relay: Relay) {
    const { clock, activity, party } = context;
    this.#context = context;
    this.#around = {
      relay,
      party,
      clock,
      activity,
      pantry: new Pantry(party.budget),
      general: () => context.general(),
    };
    this.#stopListening = [
      party.guests.on('renamed', (guest) => {
        for (const table of this.#tablesOf(guest)) table.seating.announce();
      }),
      party.guests.on('gone', (guest) => {
        for (const table of this.#tablesOf(guest)) {
          const seat = table.seating.seats.get(guest);
          if (seat) table.vacate(seat, NO.left);
        }
      }),
    ];
  }

  /** A message for the keeper's UID. What is not a note is ignored, like any message for nobody. */
  hear(caller: Caller, payload: Payload): void {
    const heard = readNote(copyOf(payload));
    if (!heard) return;
    const table = caller.group && this.tables.get(caller.group.gid);
    const sitter = table?.seating.sitters.get(caller.user.id);
    if (sitter) table?.hear(sitter, heard.note, heard.body);
    else if (!caller.group && heard.note.type === 'hello') this.#greet(caller, heard.note);
  }

  isSitting({ group, user }: Caller): boolean {
    return group !== undefined && (this.tables.get(group.gid)?.seating.sitters.has(user.id) ?? false);
  }

  /** TCP has no close code to say why, and the kit would dial for ever. */
  seeOff(caller: Caller, cause: Dismissal): void {
    if (this.isSitting(caller)) tell([caller], { type: 'goodbye', ...NO[cause] });
  }

  /** The way to put a file in a table's chat, for a guest who has a seat there. */
  attachFor(code: number, secret: string): Attach | undefined {
    const table = this.tables.get(code);
    const guest = this.#context.party.guests.find({ secret });
    if (!guest || !table?.seating.seats.has(guest)) return undefined;
    return (attachment) => table.chat.add(guest, '', attachment);
  }

  close(table: Table, reason: string): void {
    this.tables.delete(table.group.gid);
    table.close(reason);
    if (this.tables.size > 0) return;
    this.#inspection?.cancel();
    this.#inspection = undefined;
  }

  stop(): void {
    for (const stop of this.#stopListening) stop();
    for (const table of this.tables.values()) this.close(table, 'hosting stopped');
  }

  #greet(caller: Caller, hello: Hello): void {
    const guest = this.#context.party.identify(caller.user.id, hello.guest);
    if (typeof guest === 'string') {
      sendOff(caller, guest === 'removed' ? NO.kicked : guest === 'banned' ? NO.banned : NO.moreConnections);
      return;
    }
    const table =
      hello.code === undefined ? this.#open(caller, hello) : this.#find(caller, guest, hello.code, hello.pin);
    if (table instanceof Table) {
      table.admit(caller, guest, hello);
    } else {
      this.#context.activity.record(
        'refused',
        `${guest.name} could not sit down. ${table.message}`,
        caller.user.subject,
      );
      sendOff(caller, table);
    }
  }

  #open({ user }: Caller, { game = BUILT_IN.chat, pin, isListed }: Hello): Table | Refusal {
    const { relay } = this.#around;
    this.#clearAway(user.address);
    const host = new KeeperMember();
    const group = relay.open(host);
    if (!group) return NO.moreTables;
    // A PIN that is not a number keeps plain programs out altogether.
    if (pin !== undefined) group.settings.password = passwordFor(pin) ?? -1;
    const table = new Table(group, { game, pin, isListed }, this.#around);
    host.listener = table;
    this.tables.set(group.gid, table);
    this.#makers.set(table, user.address);
    this.#inspection ??= every(this.#context.clock, INSPECTION_MS, () => this.#inspect());
    return table;
  }

  #find({ user }: Caller, guest: Guest, code: number, pin: string | undefined): Table | Refusal {
    const { relay } = this.#around;
    const table = this.tables.get(code);
    if (table?.seating.seats.has(guest)) return table;
    if (!relay.failedJoins.allows(user.address)) return NO.tooManyTries;
    const refusal = table
      ? this.#refusalFor(table, guest, pin)
      : relay.groups.has(code)
        ? NO.notATable
        : NO.suchTable;
    if (refusal) relay.failedJoins.spend(user.address);
    return refusal ?? table ?? NO.suchTable;
  }

  #refusalFor(
    { facts, removed, seating }: Table,
    guest: Guest,
    pin: string | undefined,
  ): Refusal | undefined {
    if (removed.has(guest)) return NO.removed;
    const needsPin = facts.pin !== undefined && !(guest.isScreen && facts.isOnScreen);
    if (needsPin && pin !== facts.pin) return NO.pin;
    return seating.hasRoomFor(guest, this.#context.general().limits.maxGroupSize) ? undefined : NO.seat;
  }

  /** Makes room for a new table, at the cost of one that nobody is at. */
  #clearAway(address: string): void {
    const deserted = [...this.tables.values()].filter(({ seating }) => seating.sitters.size === 0);
    const own = deserted.filter((table) => this.#makers.get(table) === address);
    const spare =
      own.length >= MOST_DESERTED_BY_AN_ADDRESS
        ? own[0]
        : this.#around.relay.isFull && deserted.find(({ seating }) => seating.seats.size === 0);
    if (spare) this.close(spare, 'nobody was at it, and its place was needed');
  }

  #inspect(): void {
    for (const table of this.tables.values()) {
      if (!table.inspect()) this.close(table, 'its last guest went 10 minutes ago');
    }
  }

  #tablesOf(guest: Guest): Table[] {
    return [...this.tables.values()].filter(({ seating }) => seating.seats.has(guest));
  }
}
