import * as z from 'zod/mini';
import type { Pages } from '../ledger.ts';
import { readerOf } from '../reader.ts';
import { seeded } from '../seeded.ts';
import { Arena } from './arena.ts';
import { TICKS_A_SECOND, type Frame, type Turn } from './shapes.ts';

/** It is a draw by then, which keeps a round well within a table's state. */
const MOST_TICKS = 5 * 60 * TICKS_A_SECOND;
const TICKS_A_PAGE = TICKS_A_SECOND;
const PAGE = 'turns:';

const readTurns = readerOf(z.array(z.uint32()).check(z.maxLength(TICKS_A_PAGE)));

/**
 * One round, as its seed and every rider's turn at every tick. Any page can ride it again from those, so one that
 * was hidden, or has just come, has every trail and can take over as referee.
 */
export class Race {
  readonly seed: number;
  readonly arena: Arena;
  readonly frames: Frame[];
  /** A number for each tick, with a digit in base 3 for each rider. */
  readonly #log: number[] = [];

  constructor(seed: number, riders: number) {
    this.seed = seed;
    this.arena = new Arena(riders, seeded(seed));
    this.frames = [this.arena.frame];
  }

  get isOutOfTime(): boolean {
    return this.#log.length >= MOST_TICKS;
  }

  /** Rides one tick, and gives the page that records it. */
  ride(turns: readonly Turn[]): Record<string, number[]> {
    const page = Math.floor(this.#log.length / TICKS_A_PAGE);
    this.#play(turns.reduce<number>((code, turn, rider) => code + (turn + 1) * 3 ** rider, 0));
    return { [`${PAGE}${page}`]: this.#log.slice(page * TICKS_A_PAGE) };
  }

  /** Catches up with the record. Says no if this race has gone another way, as that of a deposed referee may have. */
  follow(pages: Pages): boolean {
    const log: number[] = [];
    for (let page = 0; log.length === page * TICKS_A_PAGE && log.length < MOST_TICKS; page++)
      log.push(...(readTurns(pages.get(`${PAGE}${page}`)) ?? []));
    if (this.#log.some((code, tick) => code !== log[tick])) return false;
    for (const code of log.slice(this.#log.length)) this.#play(code);
    return true;
  }

  #play(code: number): void {
    this.arena.bikes.forEach(
      (bike, rider) => (bike.turn = ((Math.floor(code / 3 ** rider) % 3) - 1) as Turn),
    );
    this.arena.tick();
    this.#log.push(code);
    this.frames.push(this.arena.frame);
  }
}

/** The changes that remove the last race. */
export function withoutRace(pages: Pages): Record<string, undefined> {
  return Object.fromEntries(
    [...pages.keys()].filter((page) => page.startsWith(PAGE)).map((page) => [page, undefined]),
  );
}
