import { Arena } from '#shared/games/bomberman/arena.ts';
import type { Action, Layout, Reply } from '#shared/games/bomberman/packets.ts';
import type { Rulebook } from '#shared/games/bomberman/rulebooks.ts';

/** The lockstep: gathers an action from each seat, and plays them together. Seats count from 0. */
export class Match {
  readonly arena: Arena;
  /** The seat of the last one standing. */
  outcome: number | 'draw' | undefined;
  readonly #rules: Rulebook;
  readonly #chosen = new Map<number, Action>();
  /** The turn in which each seat was blown up. */
  readonly #fellIn = new Map<number, number>();
  #isJudged = false;
  #turn: number;

  constructor(layout: Layout, rules: Rulebook) {
    this.arena = new Arena(layout, rules);
    this.#rules = rules;
    this.#turn = rules.firstTurn;
  }

  /** Clients judge every turn afresh, and would call it a draw if a leftover bomb caught the winner. */
  get hasTurnsLeft(): boolean {
    return !this.#isJudged && (typeof this.outcome !== 'number' || !this.arena.isAboutToBlow);
  }

  get nextTurn(): number {
    return this.#turn;
  }

  /** By seat. Those who fell rank by how long they lasted, and above them the rest by the blocks they blew up. */
  get scores(): number[] {
    return this.arena.bombers.map(({ razed }, seat) => this.#fellIn.get(seat) ?? this.#turn + razed);
  }

  /** Ends it while several still stand. */
  judge(): void {
    const { scores } = this;
    const best = Math.max(...scores);
    this.outcome ??= scores.indexOf(best) === scores.lastIndexOf(best) ? scores.indexOf(best) : 'draw';
    this.#isJudged = true;
  }

  choose(seat: number, turn: number, action: Action): void {
    const isFirstForThisTurn = turn === this.#turn && !this.#chosen.has(seat);
    if (this.#rules.actionThatCounts === 'last' || isFirstForThisTurn) this.#chosen.set(seat, action);
  }

  /** Returns what every client needs to play the same turn. */
  playTurn(): Reply {
    const { bombers } = this.arena;
    const actions = bombers.map((_, seat) => this.#chosen.get(seat) ?? 'idle');
    this.#chosen.clear();
    this.arena.play(actions);
    bombers.forEach(({ isAlive }, seat) => {
      if (!isAlive && !this.#fellIn.has(seat)) this.#fellIn.set(seat, this.#turn);
    });
    const [survivor, rival] = bombers.filter((bomber) => bomber.isAlive);
    if (!rival) this.outcome ??= survivor ? bombers.indexOf(survivor) : 'draw';
    return { type: 'turn', turn: this.#turn++, actions };
  }
}
