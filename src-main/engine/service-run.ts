import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { fieldsOf } from '#shared/contract/fields.ts';
import { GATEWAY_VIA } from '#shared/contract/gateway.ts';
import type { ServiceSettings, Settings } from '#shared/contract/settings.ts';
import { reportFault, type Activity } from './activity.ts';
import type { Clock, Timer } from './clock.ts';
import { Ports } from './net/ports.ts';
import type { Switchboard } from './net/switchboard.ts';
import type { Party } from './party.ts';
import type { Random } from './random.ts';
import type { Folders, RunningService, Service } from './service.ts';
import { FileStorage } from './storage.ts';

/** The settings whose change needs no restart, blanked for comparing the rest. */
const FOLLOWED_AT_ONCE = { enabled: undefined, inBrowser: undefined, ports: undefined };

export interface Surroundings {
  readonly board: Switchboard;
  readonly random: Random;
  readonly folders: Folders;
  readonly party: Party;
  readonly settings: () => Settings;
}

/** One service from its start to its stop. It lends the service its context, and takes everything back. */
export class ServiceRun {
  readonly ports: Ports;
  readonly running: RunningService;
  readonly #id: string;
  readonly #around: Surroundings;
  readonly #settingsAtStart: ServiceSettings;
  readonly #storage: FileStorage;
  readonly #timers = new Set<Timer>();
  #isStopped = false;

  constructor(service: Service, own: ServiceSettings, around: Surroundings) {
    const { id } = service;
    const { board, random, folders, party, settings } = around;
    const activity: Activity = {
      record: (kind, text, subject) => board.activity.record(kind, text, { service: id, ...subject }),
    };
    const fields = fieldsOf(service.settings, `services.${id}`);
    this.#id = id;
    this.#around = around;
    this.#settingsAtStart = own;
    this.#storage = new FileStorage(join(folders.data, 'services', id), activity);
    this.ports = new Ports({
      service: id,
      title: service.title,
      fixedPorts: service.fixedPorts,
      fields,
      board,
      settings,
      dataFolder: folders.data,
    });
    this.running = service.start({
      settings: own,
      general: settings,
      listen: this.ports,
      admit: (arrival) =>
        board.roster.admit({
          ...arrival,
          service: id,
          dismiss: (cause) => this.#guarded(() => arrival.dismiss(cause)),
        }),
      clock: this.#lendClock(board.clock),
      random,
      activity,
      storage: this.#storage,
      folders,
      party,
    });
  }

  get needsRestart(): boolean {
    const now = { ...this.#around.settings().services[this.#id], ...FOLLOWED_AT_ONCE };
    return (
      this.ports.areOutdated || !isDeepStrictEqual(now, { ...this.#settingsAtStart, ...FOLLOWED_AT_ONCE })
    );
  }

  spectate(): unknown {
    return this.#guarded(() => this.running.spectate?.());
  }

  dismissBrowsers(): void {
    this.#around.board.roster.dismissAll(
      'stopping',
      ({ arrival }) => arrival.service === this.#id && arrival.via === GATEWAY_VIA,
    );
  }

  async stop(): Promise<void> {
    this.#around.board.roster.dismissAll('stopping', (user) => user.arrival.service === this.#id);
    // Sessions hear that they are closed in a microtask, and the service must still be whole then.
    await Promise.resolve();
    this.#guarded(() => this.running.stop?.());
    this.#isStopped = true;
    for (const timer of this.#timers) timer.cancel();
    this.ports.close();
    await this.#storage.settled();
  }

  #lendClock(clock: Clock): Clock {
    const after = (milliseconds: number, task: () => void): Timer => {
      const timer = clock.after(milliseconds, () => {
        this.#timers.delete(timer);
        this.#guarded(task);
      });
      const cancel = (): void => {
        this.#timers.delete(timer);
        timer.cancel();
      };
      this.#timers.add(timer);
      if (this.#isStopped) cancel();
      return { cancel };
    };
    return { now: () => clock.now(), date: () => clock.date(), after };
  }

  #guarded(call: () => unknown): unknown {
    try {
      return call();
    } catch (error) {
      reportFault(this.#around.board.activity, this.#id, error);
      return undefined;
    }
  }
}
