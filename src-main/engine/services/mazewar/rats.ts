import { Deadline } from '#engine/kit/deadline.ts';
import { SequenceNumbers } from '#engine/kit/sequence-numbers.ts';
import type { Source } from '#engine/net/udp/multicast.ts';
import { Throttle } from '#engine/throttle.ts';
import type { Dialect, Report } from './dialects/dialect.ts';
import { Rat } from './rat.ts';
import { Recent } from './recent.ts';
import type { MazewarContext } from './settings.ts';

/** Real clients list eight. The rest is room to spare, so that stray packets keep no player out. */
const MOST_RATS = 128;
/** For so long after a rat leaves, its packets are taken for stragglers. */
const STRAGGLING_MS = 1000;
/** A refused rat cannot be told, so it goes on knocking with every packet. */
const REFUSALS = { burst: 1, perSecond: 0.2 };

/** The rats of one dialect, each of them on the roster. */
export class Rats implements Iterable<Rat> {
  readonly #room: string;
  readonly #dialect: Dialect;
  readonly #context: MazewarContext;
  readonly #onDeparture: () => void;
  readonly #sequences: SequenceNumbers;
  readonly #byId = new Map<number, { rat: Rat; silence: Deadline }>();
  readonly #kicked: Recent;
  readonly #justLeft: Recent;
  readonly #refusals: Throttle;

  constructor(room: string, dialect: Dialect, context: MazewarContext, onDeparture: () => void) {
    this.#room = room;
    this.#dialect = dialect;
    this.#context = context;
    this.#onDeparture = onDeparture;
    this.#sequences = new SequenceNumbers(dialect.sequenceBits);
    this.#kicked = new Recent(context.clock, dialect.patienceMs);
    this.#justLeft = new Recent(context.clock, STRAGGLING_MS);
    this.#refusals = new Throttle(context.clock, REFUSALS);
  }

  get size(): number {
    return this.#byId.size;
  }

  *[Symbol.iterator](): Iterator<Rat> {
    for (const { rat } of this.#byId.values()) yield rat;
  }

  /** Asking a rat's name makes nobody a player: a client that is still looking round does it under a stand-in id. */
  isBystander({ id, asks }: Report, { address }: Source): boolean {
    return typeof asks === 'number' && !this.#byId.has(id) && !this.#kicked.has(`${id} ${address}`);
  }

  /** Takes in a packet's news, and says whose it is, unless its sender has no place here. */
  hear(report: Report, source: Source): Rat | undefined {
    const known = this.#byId.get(report.id);
    if (!known) return this.#admit(report, source);
    const { rat, silence } = known;
    if (report.isLeaving) {
      this.#justLeft.add(String(rat.id));
      this.#remove(rat, 'left the maze');
    } else if (this.#isFresh(report, rat)) {
      rat.update(report, this.#context.clock.now());
      // A rat that moves to another address lapses here, and is then admitted under the new one.
      if (source.address !== rat.user.address) return rat;
      rat.source = source;
      rat.isSettled = true;
      silence.renew();
    }
    return rat;
  }

  /** Nothing can make a client stop, so it is ignored for as long as it keeps talking. */
  shun(rat: Rat, reason: string): void {
    this.#kicked.add(`${rat.id} ${rat.user.address}`);
    this.#remove(rat, reason);
  }

  #isFresh({ sequence }: Report, rat: Rat): boolean {
    return (
      sequence === undefined || rat.sequence === undefined || this.#sequences.isAfter(sequence, rat.sequence)
    );
  }

  #isUnwelcome({ id, isLeaving }: Report, address: string): boolean {
    const key = `${id} ${address}`;
    if (this.#kicked.has(key)) {
      this.#kicked.add(key);
      return true;
    }
    return (
      isLeaving || this.#justLeft.has(String(id)) || this.size >= MOST_RATS || !this.#refusals.allows(address)
    );
  }

  #admit(report: Report, source: Source): Rat | undefined {
    const { address } = source;
    if (this.#isUnwelcome(report, address)) return undefined;
    const user = this.#context.admit({
      address,
      via: `UDP, ${this.#dialect.title} dialect`,
      name: report.name,
      // A ban needs no memory here: the address is not heard until it is lifted.
      dismiss: (cause) => (cause === 'kicked' ? this.shun(rat, cause) : this.#remove(rat, cause)),
    });
    if (typeof user === 'string') {
      this.#refusals.spend(address);
      return undefined;
    }
    user.role = 'rat';
    user.room = this.#room;
    const { clock } = this.#context;
    const rat = new Rat(report.id, user, this.#freeSeat(), source);
    rat.update(report, clock.now());
    const silence = new Deadline(clock, this.#dialect.patienceMs, () => this.#remove(rat, 'fell silent'));
    this.#byId.set(rat.id, { rat, silence });
    return rat;
  }

  #freeSeat(): number {
    const taken = new Set([...this].map(({ seat }) => seat));
    let seat = 0;
    while (taken.has(seat)) seat++;
    return seat;
  }

  #remove(rat: Rat, reason: string): void {
    this.#byId.get(rat.id)?.silence.cancel();
    this.#byId.delete(rat.id);
    rat.user.leave(reason);
    this.#onDeparture();
  }
}
