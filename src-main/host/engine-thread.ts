import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import type { Happening } from '#shared/contract/activity.ts';
import { Failure, messageOf } from '#shared/failure.ts';
import type { Answer, FromWorker, Method, ToWorker, WorkerData } from '#engine/calls.ts';
import type { Engine } from '#engine/engine.ts';

const EXIT_PATIENCE_MS = 3000;
/**
 * `ws` makes the list for a socket's next message in advance. If that list reaches old space, the message follows it,
 * and 2,000 busy WebSockets cause a full collection every second. These two together keep it young.
 */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 48 };
const NO_PRETENURING = '--no-allocation-site-pretenuring';

interface Events {
  onActivity(happening: Happening): void;
  /** The thread ended without being asked to. */
  onDeath(reason: string): void;
}

interface Call {
  readonly items: unknown[];
  readonly resolve: (value: unknown) => void;
  readonly reject: (error: Error) => void;
}

/** One worker thread, whose engine is called as if it were here. */
export class EngineThread {
  readonly #worker: Worker;
  readonly #events: Events;
  readonly #calls = new Map<number, Call>();
  readonly #exited: Promise<void>;
  #lastId = 0;
  #state: 'alive' | 'exiting' | 'gone' = 'alive';

  constructor(file: string, workerData: WorkerData, events: Events) {
    this.#events = events;
    setFlagsFromString(NO_PRETENURING);
    this.#worker = new Worker(file, { workerData, resourceLimits: RESOURCE_LIMITS });
    let cause: string | undefined;
    this.#worker.on('message', (message: FromWorker) => this.#receive(message));
    this.#worker.on('error', (error) => (cause = messageOf(error)));
    this.#exited = new Promise((resolve) => {
      this.#worker.on('exit', (code) => {
        this.#onExit(cause ?? `it exited with code ${code}`);
        resolve();
      });
    });
  }

  call<Name extends Method>(method: Name, ...args: Parameters<Engine[Name]>): Promise<Answer<Name>> {
    if (this.#state === 'gone')
      return Promise.reject(new Failure('The engine is not running: try again in a moment.'));
    return new Promise((resolve, reject) => {
      const id = ++this.#lastId;
      this.#calls.set(id, { items: [], resolve: resolve as Call['resolve'], reject });
      this.#post({ type: 'call', id, method, args });
    });
  }

  /** Asks by message first, because Electron has crashed when a worker was terminated. */
  async exit(): Promise<void> {
    if (this.#state === 'gone') return;
    this.#state = 'exiting';
    const impatience = setTimeout(() => void this.#worker.terminate(), EXIT_PATIENCE_MS);
    await this.call('stop').catch(() => undefined);
    this.#post({ type: 'exit' });
    await this.#exited;
    clearTimeout(impatience);
  }

  #post(message: ToWorker): void {
    this.#worker.postMessage(message);
  }

  #receive(message: FromWorker): void {
    if (message.type === 'activity') {
      for (const happening of message.happenings) this.#events.onActivity(happening);
      this.#post({ type: 'activity-taken' });
      return;
    }
    const call = this.#calls.get(message.id);
    if (message.type === 'part') {
      call?.items.push(...message.items);
      return;
    }
    this.#calls.delete(message.id);
    if (message.type === 'failure') call?.reject(new Failure(message.message));
    else call?.resolve(call.items.length > 0 ? call.items.concat(message.value) : message.value);
  }

  #onExit(reason: string): void {
    const wasAsked = this.#state === 'exiting';
    this.#state = 'gone';
    for (const call of this.#calls.values()) call.reject(new Failure(`The engine stopped (${reason}).`));
    this.#calls.clear();
    if (!wasAsked) this.#events.onDeath(reason);
  }
}
