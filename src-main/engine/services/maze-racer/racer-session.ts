import { GOODBYE, VERSION, type Looks, type Reply, type Request } from '#shared/games/maze-racer/packets.ts';
import type { Clock } from '#engine/clock.ts';
import { Deadline } from '#engine/kit/deadline.ts';
import { FrameReader } from '#engine/kit/frame-reader.ts';
import type { Connection, Session } from '#engine/net/stream/session.ts';
import type { Guest } from '#engine/roster/guest.ts';
import type { User } from '#engine/roster/user.ts';
import type { Entrant, Matchmaker } from './matchmaker.ts';
import type { Race } from './race.ts';
import { bytesOf, decode, FRAMING } from './wire.ts';

/** One connection: holds its client to the order hello, join, ready, moves. */
export class RacerSession implements Session, Entrant {
  readonly user: User;
  guest: Guest | undefined;
  race: Race | undefined;
  isAway = false;
  readonly #connection: Connection;
  readonly #matchmaker: Matchmaker;
  readonly #frames = new FrameReader(FRAMING);
  readonly #setupDeadline: Deadline;
  #expects: 'hello' | 'join' | 'ready' | 'move' | 'nothing' = 'hello';

  constructor(connection: Connection, matchmaker: Matchmaker, clock: Clock, setupMs: number) {
    this.user = connection.user;
    this.#connection = connection;
    this.#matchmaker = matchmaker;
    this.#setupDeadline = new Deadline(clock, setupMs, () =>
      this.hangUp('took too long to ask for a race', { type: 'timeout' }),
    );
  }

  get looks(): Looks {
    return { name: this.user.name ?? this.user.label, color: this.user.guest?.color };
  }

  get isReady(): boolean {
    return this.#expects === 'move';
  }

  get unfinishedBytes(): number {
    return this.#frames.unfinishedBytes;
  }

  receive(chunk: Buffer): void {
    for (const frame of this.#frames.read(chunk)) {
      this.#handle(decode(frame));
      if (this.#expects === 'nothing') return;
    }
  }

  dismissed(): void {
    this.hangUp('was sent away', GOODBYE);
  }

  closed(): void {
    this.isAway = this.guest !== undefined && this.#expects !== 'nothing' && this.race?.hasStarted === true;
    this.#withdraw();
    if (!this.isAway) this.race?.end('their opponent left');
  }

  send(reply: Reply): void {
    const isAside = reply.type === 'waiting' || reply.type === 'rival';
    if (!this.isAway && (this.guest || !isAside)) this.#connection.send(bytesOf(reply));
  }

  hangUp(reason: string, lastWord?: Reply): void {
    this.#withdraw();
    if (lastWord) this.send(lastWord);
    this.#connection.close(reason);
  }

  #withdraw(): void {
    this.#expects = 'nothing';
    this.#setupDeadline.cancel();
    this.#matchmaker.dequeue(this);
  }

  #handle(request: Request): void {
    const isInOrder = request.type === this.#expects;
    if (request.type === 'leave') this.hangUp('chose to leave');
    else if (request.type === 'error') this.hangUp('their game reported an error');
    else if (request.type === 'hello' && isInOrder) this.#greet(request.version);
    else if (request.type === 'join' && isInOrder) this.#join();
    else if (request.type === 'join-as-guest' && this.#expects === 'join' && this.user.guest)
      this.#join(this.user.guest);
    else if (request.type === 'race-bot' && this.guest) this.#matchmaker.giveBot(this);
    else if (request.type === 'ready' && isInOrder) this.#getReady();
    else if (request.type === 'move' && this.race?.hasStarted) this.race.move(this, request.to);
    else this.hangUp('sent a packet that was out of place', { type: 'error', fault: 'illegal-opcode' });
  }

  #greet(version: number): void {
    if (version !== VERSION) {
      const reason = `speaks version ${version} of the protocol, not ${VERSION}`;
      this.hangUp(reason, { type: 'error', fault: 'version-mismatch' });
      return;
    }
    this.#expects = 'join';
    this.#setupDeadline.renew();
    this.send({ type: 'hello-ack' });
  }

  /** The queue has no deadline: the real client would take a timeout for its maze. */
  #join(guest?: Guest): void {
    this.guest = guest;
    this.#expects = 'ready';
    this.#setupDeadline.cancel();
    this.#matchmaker.enqueue(this);
  }

  #getReady(): void {
    this.#expects = 'move';
    this.race?.startIfReady();
  }
}
