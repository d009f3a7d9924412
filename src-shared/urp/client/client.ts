import { GROUP_KEY, SET_FLAG, type Outcome, type Role } from '../protocol.ts';
import { Emitter } from './emitter.ts';
import { UrpError } from './errors.ts';
import { Link } from './link.ts';
import { nameOf, type Reply } from './reply-reader.ts';
import { keyOf, messageRequest, request, setRequest } from './requests.ts';
import type { Dial } from './transport.ts';
import type * as Api from './types.ts';
import { Wait } from './wait.ts';

const DEFAULT_TIMEOUT_MS = 10_000;
const ALLOWED = {
  'outside a group': ['connected'],
  'in a group': ['member', 'host'],
  'as a group’s host': ['host'],
};
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** What a request waits for: the greeting, a way into a group, the way out, or the value of a key. */
type Topic = 'welcome' | 'entry' | 'exit' | number;

export class RelayClient implements Api.Client {
  uid = 0;
  brand = '';
  revision = 0;
  role: Role = 'connected';
  gid: number | undefined;
  readonly #events = new Emitter<Api.Events>();
  readonly #link: Link;
  readonly #timeout: number;
  /** Answers name no request, but come in order. A wait that was given up stays, to take its late answer. */
  #waits: { topic: Topic; wait: Wait<number> }[] = [];

  static async connect(dial: Dial, options: Api.WaitOptions): Promise<Api.Client> {
    const client = new RelayClient(dial, options.timeout);
    try {
      await client.#expect('welcome', options);
      return client;
    } catch (error) {
      client.#link.end(error as UrpError);
      throw error;
    }
  }

  private constructor(dial: Dial, timeout = DEFAULT_TIMEOUT_MS) {
    this.#timeout = timeout;
    this.#link = new Link(dial, {
      onReply: (reply) => this.#receive(reply),
      onEnd: (error) => {
        this.role = 'connected';
        this.gid = undefined;
        for (const { wait } of this.#waits.splice(0)) wait.reject(error);
        this.#events.emit('close', error);
      },
    });
  }

  get isOpen(): boolean {
    return !this.#link.ending;
  }

  get bufferedBytes(): number {
    return this.#link.bufferedBytes;
  }

  on<Name extends keyof Api.Events>(event: Name, listener: (detail: Api.Events[Name]) => void): () => void {
    return this.#events.on(event, listener);
  }

  async make(options: Api.MakeOptions = {}): Promise<number> {
    // The settings travel with the request, so that nobody can join before the password is set.
    const settings = (Object.keys(GROUP_KEY) as Api.Setting[]).flatMap((setting) => {
      const value = options[setting];
      return value === undefined ? [] : [...setRequest(setting, value, 0)];
    });
    return this.#enter('make', Uint8Array.of(...request('make'), ...settings), options);
  }

  async join(gid: number, options: Api.JoinOptions = {}): Promise<void> {
    await this.#enter('join', request('join', gid, options.password ?? 0), options);
  }

  async quit(options: Api.WaitOptions = {}): Promise<void> {
    this.#require('quit', 'in a group');
    await this.#ask(request('quit'), 'exit', options);
  }

  kick(uid: number): Promise<void> {
    return this.#tell('kick', 'as a group’s host', () => request('kick', uid));
  }

  send(uid: number, data: Api.Data): Promise<void> {
    return this.#tell('send', 'in a group', () => messageRequest('send', uid, data));
  }

  broadcast(data: Api.Data, { except = this.uid }: Api.BroadcastOptions = {}): Promise<void> {
    return this.#tell('broadcast', 'in a group', () => messageRequest('broadcast', except, data));
  }

  async get(setting: Api.Setting, options: Api.WaitOptions = {}): Promise<number> {
    this.#require('get a setting', 'in a group');
    return this.#ask(request('get', keyOf(setting)), keyOf(setting), options);
  }

  async set(setting: Api.Setting, value: number, options: Api.SetOptions = {}): Promise<void> {
    this.#require('change a setting', 'as a group’s host');
    const hearers = SET_FLAG.respond | (options.notify ? SET_FLAG.notify : 0);
    await this.#ask(setRequest(setting, value, hearers), keyOf(setting), options);
  }

  close(): void {
    this.#link.end(new UrpError('closed'));
  }

  /** The relay would ignore the request, and its caller would wait in vain. */
  #require(deed: string, place: keyof typeof ALLOWED): void {
    if (this.#link.ending) throw this.#link.ending;
    if (!ALLOWED[place].includes(this.role))
      throw new UrpError('wrong-role', `You can ${deed} only ${place}.`);
  }

  /** Not `async`, which would wrap the promise of room in one that must be handled. */
  #tell(deed: string, place: keyof typeof ALLOWED, encode: () => Uint8Array<ArrayBuffer>): Promise<void> {
    try {
      this.#require(deed, place);
      this.#link.write(encode());
      return this.#link.room();
    } catch (error) {
      return Promise.reject(error instanceof Error ? error : new Error(String(error)));
    }
  }

  #enter(deed: string, bytes: Uint8Array<ArrayBuffer>, options: Api.WaitOptions): Promise<number> {
    this.#require(`${deed} a group`, 'outside a group');
    if (this.#waits.some(({ topic, wait }) => topic === 'entry' && !wait.isOver)) {
      throw new UrpError('wrong-role', 'You are on your way into a group already.');
    }
    // A request cannot be recalled, but it can be undone. The relay ignores the quit if it had refused.
    return this.#ask(bytes, 'entry', options, () => this.#link.write(request('quit')));
  }

  #ask(
    bytes: Uint8Array<ArrayBuffer>,
    topic: Topic,
    options: Api.WaitOptions,
    undo?: () => void,
  ): Promise<number> {
    const answer = this.#expect(topic, options, undo);
    this.#link.write(bytes);
    return answer;
  }

  #expect(topic: Topic, { timeout, signal }: Api.WaitOptions, undo?: () => void): Promise<number> {
    const wait = new Wait<number>(timeout ?? this.#timeout, signal, undo);
    this.#waits.push({ topic, wait });
    return wait.promise;
  }

  #take(wanted: Topic): Wait<number> | undefined {
    const index = this.#waits.findIndex(({ topic }) => topic === wanted);
    return index < 0 ? undefined : this.#waits.splice(index, 1)[0]?.wait;
  }

  #receive(reply: Reply): void {
    switch (reply.type) {
      case 'text':
        this.#events.emit('message', messageOf(reply.from, reply.bytes));
        break;
      case 'welcome':
        ({ uid: this.uid, brand: this.brand, revision: this.revision } = reply);
        this.#link.hold();
        this.#take('welcome')?.resolve(0);
        break;
      case 'made':
        this.#hearOutcome(reply.outcome, reply.gid);
        break;
      case 'joined':
      case 'left':
        this.#events.emit(reply.type === 'joined' ? 'join' : 'leave', reply.uid);
        break;
      case 'role':
        // Both packets announce an entry, in either order, and only the other one has the GID.
        if (reply.role === 'connected' && this.role !== 'connected') this.#exit();
        break;
      case 'value': {
        const wait = this.#take(reply.key);
        const name = nameOf(GROUP_KEY, reply.key);
        if (wait) wait.resolve(reply.value);
        else if (name) this.#events.emit('setting', { name, value: reply.value });
      }
    }
  }

  #hearOutcome(outcome: Outcome, gid: number): void {
    const wait = this.#take('entry');
    if (outcome !== 'made' && outcome !== 'joined') {
      wait?.reject(new UrpError(outcome));
    } else if (wait && !wait.isOver) {
      this.role = outcome === 'made' ? 'host' : 'member';
      this.gid = gid;
      this.#link.hold();
      wait.resolve(gid);
      this.#events.emit('role', this.role);
    }
  }

  #exit(): void {
    this.role = 'connected';
    this.gid = undefined;
    for (const { topic, wait } of this.#waits.splice(0)) {
      if (topic === 'exit') wait.resolve(0);
      else wait.reject(new UrpError('wrong-role', 'You are no longer in the group.'));
    }
    this.#events.emit('role', this.role);
  }
}

function messageOf(from: number, bytes: Uint8Array<ArrayBuffer>): Api.Message {
  return {
    from,
    bytes,
    get text() {
      return decoder.decode(bytes);
    },
  };
}
