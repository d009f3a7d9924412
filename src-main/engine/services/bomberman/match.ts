import { Arena } from './arena.ts';
import type { Action, Layout, Reply } from './packets.ts';
import type { Rulebook } from './rulebooks.ts';

/** The lockstep: gathers an action from each seat, and plays them together. Seats count from 0. */
export class Match {
  readonly arena: Arena;
  /** The seat of the last one standing. */
  outcome: number | 'draw' | undefined;
  readonly #rules: Rulebook;
  readonly #chosen = new Map<number, Action>();
  #turn: number;

  constructor(layout: Layout, rules: Rulebook) {
    this.arena = new Arena(layout, rules);
    this.#rules = rules;
    this.#turn = rules.firstTurn;
  }

  /** Clients judge every turn afresh, and would call it a draw if a leftover bomb caught the winner. */
  get hasTurnsLeft(): boolean {
    return typeof this.outcome !== 'number' || !this.arena.isAboutToBlow;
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
    const [survivor, rival] = bombers.filter((bomber) => bomber.isAlive);
    if (!rival) this.outcome ??= survivor ? bombers.indexOf(survivor) : 'draw';
    return { type: 'turn', turn: this.#turn++, actions };
  }
}
