import type { Clock } from '#engine/clock.ts';
import { Deadline } from '#engine/kit/deadline.ts';
import { FrameReader } from '#engine/kit/frame-reader.ts';
import type { Connection, Session } from '#engine/net/stream/session.ts';
import type { User } from '#engine/roster/user.ts';
import { decode, encode, FRAMING } from './codec.ts';
import type { Matchmaker } from './matchmaker.ts';
import { GOODBYE, type Reply, type Request } from './packets.ts';
import type { Race, Racer } from './race.ts';

const VERSION = 0;

/** One connection: holds its client to the order hello, join, ready, moves. */
export class RacerSession implements Session, Racer {
  readonly user: User;
  race: Race | undefined;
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
    this.#withdraw();
    this.race?.end('their opponent left');
  }

  send(reply: Reply): void {
    this.#connection.send(encode(reply));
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
  #join(): void {
    this.#expects = 'ready';
    this.#setupDeadline.cancel();
    this.#matchmaker.enqueue(this);
  }

  #getReady(): void {
    this.#expects = 'move';
    this.race?.startIfReady();
  }
}
