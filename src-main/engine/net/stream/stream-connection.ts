import { plainAddress } from '#shared/address.ts';
import type { Dismissal, User } from '#engine/roster/user.ts';
import type { Budget } from './budget.ts';
import type { Ledger } from './byte-list.ts';
import { Intake, type Pacing } from './intake.ts';
import { Outbox } from './outbox.ts';
import type { Recycler } from './recycler.ts';
import type { Connection, Session } from './session.ts';
import type { SystemQueues } from './system-queues.ts';
import { CUT } from './tcp-wire.ts';
import { CONGESTED_BYTES, DRAINED_BYTES, Watchdog } from './watchdog.ts';
import type { Wire, WireListener } from './wire.ts';

/** open → closing (the queue empties) → parting (the peer may still be reading our last bytes) → gone */
type State = 'open' | 'closing' | 'parting' | 'gone';

/** What a connection needs of the switchboard. */
interface Board extends Pacing {
  readonly recycler: Recycler;
  readonly budget: Budget;
  speaker: StreamConnection | undefined;
  flushSoon(connection: StreamConnection): void;
  dropSoon(connection: StreamConnection): void;
  forget(connection: StreamConnection): void;
  enforceBudget(): void;
  reportFault(service: string, error: unknown): void;
}

/** Joins a wire to a service's session, with flow control in between. */
export class StreamConnection implements Connection, WireListener {
  readonly user: User;
  readonly #wire: Wire;
  readonly #board: Board;
  readonly #intake: Intake;
  readonly #outbox: Outbox;
  readonly #watchdog = new Watchdog();
  #session: Session | undefined;
  #state: State = 'open';
  #farewell: string | undefined;
  #peerHasEnded = false;
  /** Why the wire is of no more use, once it is broken. */
  #breakage: string | undefined;
  #isFlushDue = false;
  #chargedBytes = 0;
  /** How much of what was sent is known to have arrived. */
  #confirmedBytes = 0;
  /** While the queue is congested: those who added to it, and now wait. */
  #heldBack: Set<StreamConnection> | undefined;

  constructor(user: User, wire: Wire, board: Board) {
    this.user = user;
    this.#wire = wire;
    this.#board = board;
    this.#intake = new Intake(wire, this, board);
    this.#outbox = new Outbox(wire, board.budget, (bytes) => this.#onSent(bytes));
  }

  get localAddress(): string {
    return plainAddress(this.#wire.socket.localAddress ?? '');
  }

  get ledger(): Ledger {
    return this.#board.recycler;
  }

  get receivedBytes(): number {
    return this.#wire.socket.bytesRead;
  }

  get isHeld(): boolean {
    return this.#intake.isHeld;
  }

  get isCongested(): boolean {
    return this.#heldBack !== undefined;
  }

  get isBacklogged(): boolean {
    return this.#outbox.queuedBytes > DRAINED_BYTES / 2;
  }

  get heldBytes(): number {
    return this.#chargedBytes + this.#outbox.heldBytes;
  }

  open(accept: (connection: Connection) => Session): void {
    this.#wire.attach(this);
    this.#guarded(() => (this.#session = accept(this)));
  }

  send(bytes: Buffer): void {
    if (this.#state !== 'open' || this.#breakage !== undefined || bytes.length === 0) return;
    this.#outbox.add(bytes);
    this.#board.turns.queuedBytes += bytes.length;
    if (!this.#isFlushDue) {
      this.#isFlushDue = true;
      this.#board.flushSoon(this);
    }
    if (this.#outbox.queuedBytes > CONGESTED_BYTES) this.#holdBack(this.#board.speaker);
  }

  flush(): void {
    this.#isFlushDue = false;
    this.#outbox.flush();
  }

  close(reason: string, farewell?: string): void {
    if (this.#state !== 'open') return;
    this.#farewell = farewell;
    this.#state = 'closing';
    this.user.leave(reason);
    this.#intake.discard();
    this.#releaseHeldBack();
    this.#recount();
    queueMicrotask(() => {
      this.#guarded(() => this.#session?.closed());
      this.#session = undefined;
      this.#partIfSent();
    });
  }

  dismiss(cause: Dismissal): void {
    this.#guarded(() => this.#session?.dismissed?.(cause));
    this.close(cause);
    this.#farewell = cause;
  }

  /** Ends it now, without what is queued. */
  drop(reason: string): void {
    this.close(reason);
    this.#state = 'gone';
    this.#outbox.discard();
    this.#wire.destroy();
    this.#board.forget(this);
  }

  /** Called once a second. */
  inspect(): void {
    const vitals = {
      queuedBytes: this.#outbox.queuedBytes,
      sentBytes: this.user.bytesOut,
      isCongested: this.isCongested,
      receivedBytes: this.user.bytesIn + this.#wire.partialBytes,
      hasHalfPacket: this.#chargedBytes > 0,
      isHeld: this.isHeld,
      isPinged: this.#wire.ping !== undefined,
    };
    const fault = this.#watchdog.look(vitals);
    this.user.fallingBehind = vitals.isCongested || this.#watchdog.isFallingBehind;
    if (fault) this.drop(fault);
    else if (this.#watchdog.wantsPing) this.#wire.ping?.();
  }

  /** If its health is in doubt: a check to be made once the system has said what it still holds for the peer. */
  prepareCheck(): ((queues: SystemQueues) => void) | undefined {
    if (!this.#watchdog.isInDoubt || this.user.bytesOut === this.#confirmedBytes) return undefined;
    const { socket } = this.#wire;
    // Read before the system is asked, so that bytes written meanwhile cannot pass for acknowledged.
    const [sentBytes, writtenBytes] = [this.user.bytesOut, socket.bytesWritten - socket.writableLength];
    return (queues) => {
      const waitingBytes = queues(socket);
      if (waitingBytes === 0) this.#confirmedBytes = sentBytes;
      const fault = this.#watchdog.lookAtSystemQueue(writtenBytes, waitingBytes, this.isCongested);
      if (fault) this.drop(fault);
    };
  }

  onBytes(chunk: Buffer): void {
    if (this.#state !== 'open') return;
    this.#intake.offer(chunk);
    if (this.#intake.isHeld) this.#recount();
  }

  onFrameBytes(length: number, parsingMs: number): void {
    this.#watchdog.noteSignOfLife();
    this.#intake.charge(length, parsingMs);
    if (this.#state === 'open') this.#recount();
    // Nobody counts what a closed connection holds, so it may not start on a long message.
    else if (this.#wire.heldBytes > CONGESTED_BYTES) this.drop('kept sending');
  }

  onSpent(chunk: Buffer): void {
    this.#board.recycler.adopt(chunk);
  }

  onEnd(): void {
    this.#peerHasEnded = true;
    if (this.#state === 'open') this.#intake.offerEnd();
    else if (this.#state === 'parting') this.drop('disconnected');
  }

  onBroken(reason: string): void {
    this.#breakage ??= reason;
    // What it sent before still counts.
    if (this.#state === 'open') this.#intake.offerEnd();
    else this.drop(reason);
  }

  willRead(chunk: Buffer): void {
    if (this.#session?.borrowsChunks) this.#board.recycler.adopt(chunk);
  }

  readSlice(bytes: Buffer): void {
    this.user.countIn(bytes.length);
    this.#speak(() => this.#session?.receive(bytes));
  }

  settle(): void {
    this.#speak(() => this.#session?.settle?.());
    this.#recount();
  }

  readEnd(): void {
    const meaning = this.#session?.hangUpMeans;
    if (this.#breakage !== undefined) {
      this.drop(this.#breakage === CUT ? (meaning ?? CUT) : this.#breakage);
      return;
    }
    const isMidPacket = (this.#session?.unfinishedBytes ?? 0) > 0;
    this.#guarded(() => this.#session?.ended?.());
    this.close(isMidPacket ? 'disconnected in the middle of a packet' : (meaning ?? 'disconnected'));
  }

  #onSent(bytes: number): void {
    this.user.countOut(bytes);
    if (this.#heldBack && this.#outbox.queuedBytes <= DRAINED_BYTES) this.#releaseHeldBack();
    this.#partIfSent();
  }

  #partIfSent(): void {
    if (this.#state !== 'closing' || this.#outbox.queuedBytes > 0) return;
    this.#state = 'parting';
    this.#wire.end(this.#farewell);
    if (this.#peerHasEnded) {
      this.drop('disconnected');
    } else {
      // Closing a socket with bytes unread resets it, which could cost the peer our goodbye.
      this.#wire.resume();
      this.#board.dropSoon(this);
    }
  }

  #holdBack(sender: StreamConnection | undefined): void {
    this.#heldBack ??= new Set();
    if (!sender || this.#heldBack.has(sender)) return;
    this.#heldBack.add(sender);
    sender.#intake.hold();
  }

  #releaseHeldBack(): void {
    const senders = this.#heldBack;
    if (!senders) return;
    this.#heldBack = undefined;
    this.#watchdog.noteDrained();
    // Not at once: a released sender speaks, and some service may be in the middle of a call.
    queueMicrotask(() => {
      for (const sender of senders) sender.#intake.release();
    });
  }

  /** Brings the budget up to date with what is half received. */
  #recount(): void {
    const unfinished = this.#intake.heldBytes(this.#session?.unfinishedBytes ?? 0) + this.#wire.heldBytes;
    const charge = this.#state === 'open' ? unfinished : 0;
    const growth = charge - this.#chargedBytes;
    this.#chargedBytes = charge;
    this.#board.budget.usedBytes += growth;
    if (growth > 0) this.#board.enforceBudget();
  }

  /** Whoever is sent to during this call may hold this connection back. */
  #speak(call: () => void): void {
    this.#board.speaker = this;
    this.#guarded(call);
    this.#board.speaker = undefined;
  }

  #guarded(call: () => void): void {
    try {
      call();
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    this.#board.reportFault(this.user.arrival.service, error);
    this.close('Partyline made an error');
  }
}
