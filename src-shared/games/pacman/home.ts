import { GHOSTS, type Board } from './board.ts';
import { Ghost, type Prey } from './ghost.ts';
import { newMaze } from './maze.ts';
import { CELL, type Place } from './reports.ts';
import { write } from './write-line.ts';

const FRIGHT_SECONDS = 7;
const SECONDS_BETWEEN_GHOSTS = 2;

/** The maze that a player hosts: its ghosts, their fright, and a new maze once it is cleared. */
export class Home {
  frightSeconds = 0;
  readonly #board: Board;
  readonly #say: (line: string) => void;
  readonly #random: () => number;
  #ghosts: Ghost[] = [];

  constructor(board: Board, say: (line: string) => void, random: () => number) {
    this.#board = board;
    this.#say = say;
    this.#random = random;
  }

  get ghostPlaces(): Place[] {
    return this.#ghosts.map(({ walker }) => walker.place);
  }

  get isCleared(): boolean {
    return !this.#board.cells.includes(CELL.food);
  }

  rebuild(): void {
    this.frightSeconds = 0;
    this.#ghosts = Array.from(
      { length: GHOSTS },
      (_, number) => new Ghost(number, (number + 1) * SECONDS_BETWEEN_GHOSTS),
    );
    this.#say(write.maze(newMaze(this.#random)));
    this.#say(write.ghosts(this.ghostPlaces));
  }

  frighten(): void {
    if (this.#board.status === 'chase') this.#say(write.status('frighten'));
    this.frightSeconds = FRIGHT_SECONDS;
  }

  revive(number: number): void {
    if (this.#ghosts[number]) this.#ghosts[number] = new Ghost(number);
  }

  advance(seconds: number, prey: readonly Prey[], pace: number): void {
    const board = this.#board;
    this.frightSeconds = Math.max(this.frightSeconds - seconds, 0);
    if (this.frightSeconds === 0 && board.status === 'frighten') this.#say(write.status('chase'));
    const hunt = { cells: board.cells, prey, pace, random: this.#random };
    for (const [number, ghost] of this.#ghosts.entries()) {
      ghost.move(seconds, board.isFrightened(number), hunt);
      board.note({ type: 'ghost', number, place: ghost.walker.place }, undefined);
    }
  }
}
