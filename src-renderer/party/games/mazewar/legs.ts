import { turned, waysFrom, type Pose } from '#shared/games/mazewar/maze.ts';
import { STEP_MS, type Move } from '#shared/games/mazewar/steering.ts';
import type { Input } from '#party/play/input.svelte.ts';
import type { Direction } from '#party/play/types.ts';

export const MOVES: Record<Direction, Move> = { up: 'forward', down: 'back', left: 'left', right: 'right' };

/** A stick held to the side turns again only when the player has seen the first turn. */
const TURN_AGAIN_MS = 480;

/** Turns a held stick into moves. It follows a bend by itself, and a diagonal takes the next turning. */
export class Legs {
  readonly #input: Input;
  readonly #send: (move: Move) => void;
  #last: Move | undefined;
  #lastAt = -Infinity;
  #isHeld = false;

  constructor(input: Input, send: (move: Move) => void) {
    this.#input = input;
    this.#send = send;
  }

  /** To be called when the stick changes, and often while it is held. */
  walk(pose: Pose): void {
    const { x, y } = this.#input.eightWay;
    const move = this.#choose(pose, x, y);
    const since = performance.now() - this.#lastAt;
    const isTurn = move === 'left' || move === 'right';
    const isFresh = !this.#isHeld && isTurn;
    const wait = isTurn && move === this.#last && y === 0 ? TURN_AGAIN_MS : STEP_MS;
    this.#isHeld = move !== undefined;
    if (!move || (since < wait && !isFresh)) return;
    [this.#last, this.#lastAt] = [move, performance.now()];
    this.#send(move);
  }

  #choose(pose: Pose, x: number, y: number): Move | undefined {
    if (y > 0) return 'back';
    const side = x < 0 ? 'left' : 'right';
    if (y === 0) return x === 0 ? undefined : side;
    const ways = waysFrom(pose);
    const isOpen = {
      left: ways.includes(turned(pose.facing, 3)),
      right: ways.includes(turned(pose.facing, 1)),
    };
    const hasStepped = this.#last === 'forward';
    if (x !== 0 && isOpen[side] && hasStepped) return side;
    if (ways.includes(pose.facing)) return 'forward';
    if (x !== 0) return side;
    return hasStepped && isOpen.left !== isOpen.right ? (isOpen.left ? 'left' : 'right') : undefined;
  }
}
