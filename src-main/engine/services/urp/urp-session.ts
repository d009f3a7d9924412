import type { GeneralSettings } from '#shared/contract/settings.ts';
import { KEEPER_UID } from '#shared/table/notes.ts';
import { plural } from '#shared/text.ts';
import type { Activity } from '#engine/activity.ts';
import type { Connection, Session } from '#engine/net/stream/session.ts';
import type { Dismissal, User } from '#engine/roster/user.ts';
import type { Group } from './group.ts';
import type { Keeper } from './keeper/keeper.ts';
import type { Caller } from './keeper/seat.ts';
import type { Burst, Reply, Request } from './packets.ts';
import type { Relay } from './relay.ts';
import { RequestReader, type RequestSink } from './request-reader.ts';
import type { TextWriter } from './text-writer.ts';

export interface SessionContext {
  readonly relay: Relay;
  readonly keeper: Keeper;
  general(): GeneralSettings;
  readonly activity: Activity;
}

/** One connected user: carries requests from its dialect to the rules, and replies back. */
export class UrpSession implements Session, Caller, RequestSink {
  readonly user: User;
  readonly borrowsChunks = true;
  group: Group | undefined;
  readonly #connection: Connection;
  readonly #writer: TextWriter;
  readonly #reader: RequestReader;
  readonly #relay: Relay;
  readonly #context: SessionContext;
  #isOpen = true;

  constructor(connection: Connection, writer: TextWriter, context: SessionContext) {
    this.user = connection.user;
    this.#connection = connection;
    this.#writer = writer;
    this.#reader = new RequestReader(writer.dialect, this, connection.ledger);
    this.#relay = context.relay;
    this.#context = context;
    context.relay.greet(this);
  }

  get unfinishedBytes(): number {
    return this.#reader.unfinishedBytes;
  }

  get longestMessage(): number {
    return this.#context.general().limits.maxMessageBytes;
  }

  get receivedBytes(): number {
    return this.#connection.receivedBytes;
  }

  get isHeld(): boolean {
    return this.#connection.isHeld;
  }

  get isCongested(): boolean {
    return this.#connection.isCongested;
  }

  receive(chunk: Buffer): void {
    this.#reader.read(chunk);
  }

  settle(): void {
    this.#relay.endBurst();
  }

  dismissed(cause: Dismissal): void {
    this.#context.keeper.seeOff(this, cause);
  }

  closed(): void {
    this.#reader.discard();
    this.#relay.leave(this);
  }

  onRequest(request: Request): boolean {
    if (request.type === 'send' && request.uid === KEEPER_UID) {
      this.#relay.endBurst();
      this.#context.keeper.hear(this, request.payload);
    } else if (request.type === 'get' && this.#context.keeper.isSitting(this)) {
      // The kit never asks, and a screen that was let in to watch must not read the PIN this way.
      this.hangUp('asked for a table’s settings');
    } else {
      this.#relay.handle(this, request);
      // The limit was lowered. The kit must not lose a note in silence, and learns the new one on its return.
      if (request.type === 'too-long' && this.#context.keeper.isSitting(this))
        this.hangUp('sent too long a note');
    }
    return this.#isOpen;
  }

  onGarbled(firstByte: number): void {
    const id = `0x${firstByte.toString(16).padStart(2, '0')}`;
    this.hangUp(
      `sent packet ${id}, which URP 1.0 does not have (it may speak a dialect that has another port)`,
    );
  }

  reply(reply: Reply): void {
    const { dialect } = this.#writer;
    if (reply.type === 'refused' && !dialect.canRefuse) this.hangUp('was refused a group');
    else this.#connection.send(dialect.encode(reply));
  }

  deliver(burst: Burst): void {
    for (const piece of this.#writer.piecesOf(burst)) this.#connection.send(piece);
    if (burst.longest > this.#writer.dialect.longestPayload) this.#noteUndeliverable();
  }

  hangUp(reason: string): void {
    this.#isOpen = false;
    this.#connection.close(reason);
  }

  #noteUndeliverable(): void {
    const { name, longestPayload } = this.#writer.dialect;
    const why = `the ${name} dialect carries at most ${plural(longestPayload, 'byte')}`;
    this.#context.activity.record(
      'refused',
      `A message was not delivered to ${this.user.label}: ${why}.`,
      this.user.subject,
    );
  }
}
