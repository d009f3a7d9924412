import { Arena } from '#shared/games/bomberman/arena.ts';
import type { Action, MatchReport, Roll } from '#shared/games/bomberman/packets.ts';
import type { Hud } from '#party/play/hud.svelte.ts';
import { playersOf, resultOf, timeLeft } from './words.ts';
import { Yard } from './yard.ts';

/** One match after another as a player or a spectator follows it: the picture, and the words around it. */
export class Bout {
  readonly yard = new Yard();
  now:
    { readonly roll: Roll; readonly match: MatchReport; readonly arena: Arena; nextTurn: number } | undefined;
  /** When the countdown ends, as `performance.now()`. */
  #startsAt = 0;
  readonly #hud: Hud;

  constructor(hud: Hud) {
    this.#hud = hud;
  }

  get isCountingDown(): boolean {
    return performance.now() < this.#startsAt;
  }

  take(roll: Roll): void {
    const { match, entrants, seat } = roll;
    const before = this.now?.roll.party === roll.party ? this.now : undefined;
    this.now = match && { roll, match, arena: Arena.of(match.board), nextTurn: match.nextTurn };
    if (match && this.now) {
      Object.assign(this.yard, { entrants, seat, turnMs: match.turnMs });
      this.#startsAt = performance.now() + match.countdownMs;
      if (before?.nextTurn !== match.nextTurn)
        this.yard.show(this.now.arena, before?.nextTurn === match.nextTurn - 1);
      else this.yard.keep(this.now.arena);
    }
    this.#tell();
  }

  play(actions: readonly Action[]): void {
    if (!this.now) return;
    this.#startsAt = 0;
    this.now.arena.play(actions);
    this.now.nextTurn++;
    this.yard.show(this.now.arena, true);
    this.#tell();
  }

  /** Call it often. */
  keepTime(): void {
    if (this.now) this.#hud.count((this.#startsAt - performance.now()) / 1000);
    this.yard.showsNames = this.yard.seat === undefined || this.isCountingDown;
  }

  #tell(): void {
    this.keepTime();
    this.#hud.scores = this.now ? playersOf(this.now.roll, this.now.arena) : [];
    this.#hud.status = this.#status();
  }

  #status(): string {
    if (!this.now) return '';
    const { roll, match, arena, nextTurn } = this.now;
    if (match.outcome !== undefined) return resultOf(roll, match).title;
    if (arena.bombers[roll.seat ?? -1]?.isAlive === false) return 'You are out. The next round is soon';
    return timeLeft(match, nextTurn);
  }
}
