import { setTimeout as sleep } from 'node:timers/promises';
import { formatFigure } from './figures.ts';

export interface Options {
  readonly minutes: number;
  readonly seed: number;
  readonly fuzzRuns: number;
  readonly fuzzSeconds: number;
}

export interface Scenario {
  readonly name: string;
  readonly summary: string;
  /** It is stopped, and fails, after this long. */
  mostSeconds(options: Options): number;
  /** Why it cannot run here, if it cannot. */
  obstacle?(): string | undefined;
  run(stage: Stage): Promise<void>;
}

const POLL_MS = 20;

/** What a scenario runs on: it prints the findings, and ends whatever the scenario started. */
export class Stage {
  readonly options: Options;
  hasFailed = false;
  readonly #ending = new AbortController();
  readonly #cleanUps: (() => unknown)[] = [];

  constructor(options: Options) {
    this.options = options;
  }

  get isOver(): boolean {
    return this.#ending.signal.aborted;
  }

  atMost(what: string, measured: number, limit: number, unit = ''): void {
    this.check(`${what}: ${amount(measured, unit)} (at most ${amount(limit, unit)})`, measured <= limit);
  }

  atLeast(what: string, measured: number, limit: number, unit = ''): void {
    this.check(`${what}: ${amount(measured, unit)} (at least ${amount(limit, unit)})`, measured >= limit);
  }

  exactly(what: string, measured: number, wanted: number, unit = ''): void {
    this.check(`${what}: ${amount(measured, unit)} (must be ${amount(wanted, unit)})`, measured === wanted);
  }

  says(what: string, text: string | undefined, pattern: RegExp): void {
    this.check(`${what}: ${text ?? 'nothing'}`, text !== undefined && pattern.test(text));
  }

  check(finding: string, holds: boolean): void {
    this.hasFailed ||= !holds;
    this.#print(holds ? 'ok' : 'FAIL', finding);
  }

  note(text: string): void {
    this.#print('', text);
  }

  /** Rejects once the scenario is over, which ends whatever was waiting. */
  async wait(milliseconds: number): Promise<void> {
    await sleep(milliseconds);
    this.#ending.signal.throwIfAborted();
  }

  /** The seconds that it took to come true, or Infinity if it did not within these. */
  async until(isSo: () => boolean | Promise<boolean>, seconds: number): Promise<number> {
    const elapsed = stopwatch();
    while (!(await isSo())) {
      if (elapsed() > seconds) return Infinity;
      await this.wait(POLL_MS);
    }
    return elapsed();
  }

  /** Returns the way to stop sooner than the scenario does. */
  every(milliseconds: number, task: () => void): () => void {
    const timer = setInterval(task, milliseconds);
    const stop = (): void => clearInterval(timer);
    this.afterwards(stop);
    return stop;
  }

  /** Lets work go on beside the scenario. An error in it is a failure. */
  meanwhile(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.check(String(error), false));
  }

  afterwards(cleanUp: () => unknown): void {
    if (this.isOver) cleanUp();
    else this.#cleanUps.push(cleanUp);
  }

  async end(): Promise<void> {
    this.#ending.abort();
    for (const cleanUp of this.#cleanUps.reverse()) await cleanUp();
  }

  #print(mark: string, text: string): void {
    if (!this.isOver) console.log(`  ${mark.padEnd(4)}  ${text}`);
  }
}

/** Tells the seconds since it was made. */
export function stopwatch(): () => number {
  const start = performance.now();
  return () => (performance.now() - start) / 1000;
}

function amount(value: number, unit: string): string {
  if (value === Infinity) return 'not in the time allowed';
  return `${formatFigure(value)} ${unit}`.trim();
}
