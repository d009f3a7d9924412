import { fileURLToPath } from 'node:url';
import { SCREEN_FEED_PATH } from '#shared/contract/big-screen.ts';
import { WATCH_PATH } from '#shared/contract/gateway.ts';
import { Child } from '#test/support/child.ts';
import { MIB, percentile } from '#test/support/figures.ts';
import { Served } from '#test/support/served.ts';
import { stopwatch, type Stage } from '#test/support/stage.ts';
import { usageOf } from '#test/support/usage.ts';
import type { Pastime } from './pastime.ts';
import { Phone } from './phone.ts';

const WARM_UP_MS = 4000;

export interface Spell {
  /** From an input's sending to its effect's arrival, by game. */
  readonly delaysMs: ReadonlyMap<Pastime, readonly number[]>;
  readonly cores: number;
  readonly memoryMib: number;
}

export const p99Of = ({ delaysMs }: Spell, pastime: Pastime): number =>
  percentile(delaysMs.get(pastime) ?? [], 0.99);

/** A real `partyline serve`, with guests playing on it. */
export class House {
  readonly served: Served;
  readonly #stage: Stage;
  #delaysMs = new Map<Pastime, number[]>();

  private constructor(stage: Stage, served: Served) {
    this.#stage = stage;
    this.served = served;
    stage.afterwards(() => served.child.kill());
  }

  /** All the phones come from one address. */
  static async open(stage: Stage, settings = {}): Promise<House> {
    return new House(
      stage,
      await Served.start({ settings: { 'limits.maxUsersPerAddress': 0, ...settings } }),
    );
  }

  phones(count: number, stage = this.#stage): Promise<Phone[]> {
    return Promise.all(Array.from({ length: count }, () => new Phone(stage, this.served).arrive()));
  }

  /** Starts one match of each. */
  async play(pastimes: readonly Pastime[]): Promise<void> {
    const teams: Phone[][] = [];
    for (const { seats } of pastimes) teams.push(await this.phones(seats));
    await Promise.all(
      pastimes.map((pastime, at) =>
        pastime.play(teams[at], (sentAt) => {
          if (!this.#delaysMs.has(pastime)) this.#delaysMs.set(pastime, []);
          this.#delaysMs.get(pastime)?.push(performance.now() - sentAt);
        }),
      ),
    );
    for (const phone of teams.flat()) phone.isPlaying = true;
  }

  /** A big screen on one game, and a dashboard that watches every player and room. */
  async watch(service: string): Promise<void> {
    const screen = Object.assign(new Phone(this.#stage, this.served), { isScreen: true });
    await screen.open(SCREEN_FEED_PATH);
    await screen.open(WATCH_PATH + service);
    this.helper('../watcher.ts', this.served.dashboard.href, 'false').output.resume();
  }

  /** Runs a script beside this one in a process of its own, so that its work delays no phone here. */
  helper(script: string, ...args: string[]): Child {
    const child = new Child([
      process.execPath,
      ...process.execArgv,
      fileURLToPath(new URL(script, import.meta.url)),
      ...args,
    ]);
    this.#stage.afterwards(() => child.kill());
    return child;
  }

  async measure(seconds: number, warmUpMs = WARM_UP_MS): Promise<Spell> {
    await this.#stage.wait(warmUpMs);
    const [before, elapsed] = [await usageOf(this.served.child.pid), stopwatch()];
    const delaysMs = (this.#delaysMs = new Map());
    await this.#stage.wait(seconds * 1000);
    this.#delaysMs = new Map();
    const { cpuSeconds, memoryBytes } = await usageOf(this.served.child.pid);
    return { delaysMs, cores: (cpuSeconds - before.cpuSeconds) / elapsed(), memoryMib: memoryBytes / MIB };
  }
}
