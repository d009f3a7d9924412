import { Emitter } from '../urp/client/emitter.ts';
import { UrpError } from '../urp/client/errors.ts';
import type { Dial } from '../urp/client/transport.ts';
import { Wait } from '../urp/client/wait.ts';
import { randomToken } from '../urp/client/identity.ts';
import { Deeds } from './deeds.ts';
import { MOST_CHAT_LINES } from './limits.ts';
import {
  encodeNote,
  programId,
  type Attendance,
  type ChatLine,
  type Deed,
  type Entry,
  type Hello,
  type KeeperNote,
  type Refusal,
  type TableFacts,
} from './notes.ts';
import { Tether } from './tether.ts';
import type { Patch, Player, SendOptions, Table, TableEvents, TableState } from './types.ts';
import { bodyOf, dataIn, entriesOf, patched, scoresOf, textIn } from './values.ts';

const LEAVING_MS = 3000;

export type Wish = Omit<Hello, 'type' | 'line'>;

export interface SittingEvents<State = TableState> extends TableEvents<State> {
  facts: TableFacts;
  chat: readonly ChatLine[];
}

/** A member's copy of a table. Beside the kit's `Table`, it has what the party page needs to frame a game. */
export class Sitting<State extends object = TableState> implements Table<State> {
  facts!: TableFacts;
  me!: Player;
  players: readonly Player[] = [];
  chat: readonly ChatLine[] = [];
  isReferee = false;
  isConnected = false;
  readonly #events = new Emitter<SittingEvents<State>>();
  readonly #deeds = new Deeds();
  readonly #arrival = new Wait<undefined>();
  readonly #tether: Tether;
  #hello: Hello;
  /** As the keeper has it, and with the patches that are on their way. */
  #agreed: TableState = {};
  #expected: TableState | undefined;
  #isNamedReferee = false;
  #longestNote = Infinity;

  static async join<State extends object>(dial: Dial, wish: Wish): Promise<Sitting<State>> {
    const sitting = new Sitting<State>(dial, wish);
    await sitting.#arrival.promise;
    return sitting;
  }

  private constructor(dial: Dial, wish: Wish) {
    this.#hello = { ...wish, type: 'hello', line: randomToken() };
    this.#tether = new Tether(dial, {
      hello: () => this.#hello,
      onNote: (note, body) => this.#hear(note, body),
      onText: (uid, bytes) => this.#events.emit('message', { from: programId(uid), data: textIn(bytes) }),
      onChange: () => this.#reconsider(),
      onEnd: (error) => {
        this.#arrival.reject(error);
        this.#deeds.abandon(error);
        this.#expected = undefined;
        this.isConnected = false;
        this.#reconsider();
        this.#events.emit('close', error);
      },
    });
  }

  get code(): number {
    return this.facts.code;
  }

  get state(): Readonly<Partial<State>> {
    this.#expected ??= patched(
      this.#agreed,
      this.#deeds.waiting.flatMap(([, { deed }]) => this.#entriesIn(deed)),
    );
    return this.#expected as Partial<State>;
  }

  on<Name extends keyof SittingEvents>(
    event: Name,
    listener: (detail: SittingEvents<State>[Name]) => void,
  ): () => void {
    return this.#events.on(event, listener);
  }

  set(patch: Patch<State>): Promise<void> {
    return this.#attempt(() => {
      const entries = entriesOf(patch);
      const done = this.#do({ type: 'set', game: this.facts.game, entries });
      this.#expected &&= patched(this.#expected, entries);
      return done;
    });
  }

  send(data: unknown, { to }: SendOptions = {}): Promise<void> {
    return this.#attempt(() => {
      if (to !== undefined && typeof to !== 'string')
        throw new UrpError('bad-argument', '`to` is a player’s id.');
      const { body, isJson } = bodyOf(data);
      const note = encodeNote({ type: 'send', to, isJson }, body);
      this.#checkLength(note);
      return this.#tether.write(note);
    });
  }

  report(scores: Readonly<Record<string, number>>): Promise<void> {
    return this.#attempt(() => {
      const deed = { type: 'report', scores: scoresOf(scores) } as const;
      return this.isReferee ? this.#do(deed) : Promise.resolve();
    });
  }

  async leave(): Promise<void> {
    const close = (): void => this.#tether.end(new UrpError('closed'));
    const timer = setTimeout(close, LEAVING_MS);
    await this.ask({ type: 'leave' }).catch(() => undefined);
    clearTimeout(timer);
    close();
  }

  /** Resolves once the keeper has done it, which may be after a reconnection. */
  ask(deed: Exclude<Deed, { type: 'set' }>): Promise<void> {
    return this.#attempt(() => this.#do(deed));
  }

  attend(change: Partial<Attendance>): void {
    this.#hello = { ...this.#hello, ...change };
    const { isHidden, mayReferee } = this.#hello;
    void this.#tether.write(encodeNote({ type: 'attend', isHidden, mayReferee }));
    if (!isHidden) this.#tether.wake();
  }

  /** Hangs up, and keeps the seat. */
  close(): void {
    this.#tether.end(new UrpError('closed'));
  }

  /** Not `async`, which would wrap a deed's promise in one that must be handled. */
  #attempt(action: () => Promise<void>): Promise<void> {
    if (this.#tether.ending) {
      const refused = Promise.reject(this.#tether.ending);
      // A game's loop may run once more before it hears of the end.
      refused.catch(() => undefined);
      return refused;
    }
    try {
      return action();
    } catch (error) {
      return Promise.reject(error instanceof Error ? error : new Error(String(error)));
    }
  }

  #do(deed: Deed): Promise<void> {
    const { note, wait } = this.#deeds.add(deed, (note) => this.#checkLength(note));
    void this.#tether.write(note);
    return wait.promise;
  }

  #checkLength(note: Uint8Array): void {
    if (note.length > this.#longestNote) throw this.#tooLong();
  }

  #tooLong(): UrpError {
    return new UrpError('too-large', `That is too large: this party’s limit is ${this.#longestNote} bytes.`);
  }

  #hear(note: KeeperNote, body: Uint8Array): void {
    switch (note.type) {
      case 'welcome':
        this.#catchUp(note);
        break;
      case 'facts':
        this.#learn(note.facts);
        break;
      case 'players':
        this.#seat(note.players);
        this.#events.emit('players', this.players);
        break;
      case 'referee':
        this.#isNamedReferee = note.isReferee;
        this.#reconsider();
        break;
      case 'patch':
        this.#agree(patched(this.#agreed, note.entries));
        break;
      case 'chat':
        this.#record(note.line);
        break;
      case 'message':
        this.#events.emit('message', { from: note.from, data: dataIn(body, note.isJson) });
        break;
      case 'done':
        this.#finish(note.number, note.refusal);
        break;
      default:
    }
  }

  #catchUp(welcome: Extract<KeeperNote, { type: 'welcome' }>): void {
    const refusals = new Map(welcome.refusals);
    this.#longestNote = welcome.longestNote;
    for (const [number, { note }] of this.#deeds.waiting) {
      if (number <= welcome.done) this.#deeds.settle(number, refusals.get(number));
      else if (note.length > this.#longestNote) this.#deeds.settle(number, this.#tooLong());
      else void this.#tether.write(note);
    }
    // A return must not undo a move or a new name that came from another tab.
    const guest = { ...this.#hello.guest, name: undefined };
    this.#hello = { ...this.#hello, guest, code: welcome.facts.code, game: undefined, mayMove: false };
    ({ facts: this.facts, me: this.me, chat: this.chat, isReferee: this.#isNamedReferee } = welcome);
    this.#seat(welcome.players);
    this.#agreed = patched({}, welcome.entries);
    this.#expected = undefined;
    this.#arrival.resolve(undefined);
    this.#events.emit('facts', this.facts);
    this.#events.emit('players', this.players);
    this.#events.emit('state', this.state);
    this.#events.emit('chat', this.chat);
    this.#reconsider();
  }

  #learn(facts: TableFacts): void {
    const hasMoved = facts.game !== this.facts.game;
    this.facts = facts;
    if (hasMoved) [this.#agreed, this.#expected] = [{}, undefined];
    this.#events.emit('facts', facts);
    if (hasMoved) this.#events.emit('state', this.state);
  }

  #seat(players: readonly Player[]): void {
    this.players = players;
    this.me = players.find(({ id }) => id === this.me.id) ?? this.me;
  }

  #entriesIn(deed: Deed): readonly Entry[] {
    return deed.type === 'set' && deed.game === this.facts.game ? deed.entries : [];
  }

  #agree(state: TableState, expected?: TableState): void {
    this.#agreed = state;
    this.#expected = expected;
    this.#events.emit('state', this.state);
  }

  #finish(number: number, refusal: Refusal | undefined): void {
    const deed = this.#deeds.settle(number, refusal);
    if (deed?.type === 'leave') this.close();
    if (deed?.type !== 'set') return;
    if (refusal) this.#agree(this.#agreed);
    // It showed already. Working that out afresh for each of a long backlog would freeze the page.
    else this.#agree(patched(this.#agreed, this.#entriesIn(deed)), this.#expected);
  }

  #record(line: ChatLine): void {
    const isNew = line.number > (this.chat.at(-1)?.number ?? 0);
    this.chat = isNew
      ? [...this.chat.slice(1 - MOST_CHAT_LINES), line]
      : this.chat.map((old) => (old.number === line.number ? line : old));
    this.#events.emit('chat', this.chat);
  }

  /** One who is cut off is not the referee, whatever the keeper said last. */
  #reconsider(): void {
    const isConnected = this.#tether.isSeated && !this.#tether.isInDoubt;
    const isReferee = isConnected && this.#isNamedReferee;
    const before = { isConnected: this.isConnected, isReferee: this.isReferee };
    Object.assign(this, { isConnected, isReferee });
    if (isConnected !== before.isConnected)
      this.#events.emit('connection', isConnected ? 'connected' : 'reconnecting');
    if (isReferee !== before.isReferee) this.#events.emit('referee', isReferee);
  }
}
