import { beside, cellAt, DEN, HEADINGS, OPPOSITE, waysFrom } from './maze.ts';
import { CELL, type Cell, type Direction, type Place } from './reports.ts';
import { Walker } from './walker.ts';

/** In cells a second. */
const SPEED = { hunting: 5.2, frightened: 3.2 };
const SECONDS_IN_DEN = 2.5;
/** Each ghost aims so many cells ahead of its prey, and takes a turn by chance this often. */
const TEMPERS = [
  { ahead: 0, whim: 0.1 },
  { ahead: 5, whim: 0.15 },
  { ahead: -4, whim: 0.3 },
  { ahead: 0, whim: 0.65 },
];

export interface Prey {
  readonly place: Place;
  readonly direction: Direction | undefined;
}

export interface Hunt {
  readonly cells: readonly Cell[];
  readonly prey: readonly Prey[];
  /** 1 at first, and more as the round goes on. */
  readonly pace: number;
  readonly random: () => number;
}

export class Ghost {
  readonly walker: Walker;
  readonly #number: number;
  #restSeconds: number;

  constructor(number: number, restSeconds = SECONDS_IN_DEN) {
    this.#number = number;
    this.#restSeconds = restSeconds;
    this.walker = new Walker({ x: DEN.x + number, y: DEN.y }, 'up');
  }

  move(seconds: number, isFrightened: boolean, hunt: Hunt): void {
    this.#restSeconds -= seconds;
    if (this.#restSeconds > 0) return;
    const speed = isFrightened ? SPEED.frightened : SPEED.hunting * hunt.pace;
    this.walker.walk(speed * seconds, (cell) => this.#choose(cell, isFrightened, hunt));
  }

  #choose(cell: Place, isFrightened: boolean, { cells, prey, random }: Hunt): Direction | undefined {
    if (cellAt(cells, cell) === CELL.wall) return 'up';
    const ways = waysFrom(cells, cell).filter(
      (way) => way !== OPPOSITE[this.walker.direction] && cellAt(cells, beside(cell, way)) !== CELL.tunnel,
    );
    const { ahead = 0, whim = 0 } = TEMPERS[this.#number] ?? {};
    const [nearest] = [...prey].sort((a, b) => distance(a.place, cell) - distance(b.place, cell));
    if (!nearest || random() < whim) return ways[Math.floor(random() * ways.length)];
    const heading = HEADINGS[nearest.direction ?? 'up'];
    const aim = { x: nearest.place.x + heading.x * ahead, y: nearest.place.y + heading.y * ahead };
    ways.sort((a, b) => distance(beside(cell, a), aim) - distance(beside(cell, b), aim));
    return ways.at(isFrightened ? -1 : 0);
  }
}

export function distance(a: Place, b: Place): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
