import {
  CELL,
  COLUMNS,
  ROWS,
  type Cell,
  type Direction,
  type Place,
  type Report,
  type Status,
} from './reports.ts';

export const GHOSTS = 4;
export const FIRST_LIVES = 5;

/** One player's side of a game, as far as its reports tell. Anything out of range is ignored. */
export class Board {
  readonly cells = new Array<Cell>(COLUMNS * ROWS).fill(CELL.empty);
  readonly ghosts = new Map<number, { readonly place: Place; readonly isFrightened?: boolean }>();
  pacman: { readonly place: Place; readonly direction: Direction | undefined } | undefined;
  isAway = false;
  score = 0;
  lives: number | undefined;
  status: Status | undefined;
  readonly #countedLosses = new Set<number>();
  /** Ghosts that have been eaten since the last pill, and are dangerous again. */
  readonly #revived = new Set<number>();
  #lastGhost = -1;

  get isOver(): boolean {
    return endsPlay(this.status);
  }

  isFrightened(ghost: number): boolean {
    return this.ghosts.get(ghost)?.isFrightened ?? (this.status === 'frighten' && !this.#revived.has(ghost));
  }

  /** `other` is the opponent's board, once there is one. */
  note(report: Report, other: Board | undefined): void {
    if ('place' in report && !isOnBoard(report.place)) return;
    switch (report.type) {
      case 'maze':
        for (const index of this.cells.keys()) this.cells[index] = report.cells[index] ?? CELL.empty;
        // The real game says when play stops, but only a new maze shows that it goes on.
        if (this.isOver || this.status === 'next-level') this.#changeStatus('chase');
        break;
      case 'cell':
        if (report.cell) this.cells[indexOf(report.place)] = report.cell;
        break;
      case 'eat':
        if (!report.isAway) this.#eat(report.place);
        else if (other) other.#eat(report.place);
        break;
      case 'pacman':
        this.pacman = report;
        break;
      case 'travel':
        // Where it was on the other board says nothing of where it is now.
        if (report.isAway !== this.isAway) this.pacman = undefined;
        this.isAway = report.isAway;
        break;
      case 'ghost':
        // Ghosts without numbers are taken to report in turn.
        this.#lastGhost = report.number ?? (this.#lastGhost + 1) % GHOSTS;
        if (isCount(this.#lastGhost) && this.#lastGhost < GHOSTS) this.ghosts.set(this.#lastGhost, report);
        break;
      case 'score':
      case 'lives':
        if (isCount(report.value)) this[report.type] = report.value;
        break;
      case 'life-lost':
        this.#loseLife(report.serial);
        break;
      case 'status':
        if (report.status) this.#changeStatus(report.status);
        break;
      case 'died':
        this.pacman = undefined;
        break;
      case 'ghost-eaten': {
        const home = report.isAway ? other : this;
        if (home && report.number !== undefined && home.ghosts.has(report.number))
          home.#revived.add(report.number);
        break;
      }
      case 'go-home':
    }
  }

  #eat(place: Place): void {
    const index = indexOf(place);
    if (this.cells[index] === CELL.pill) this.#revived.clear();
    if (this.cells[index] === CELL.food || this.cells[index] === CELL.pill) this.cells[index] = CELL.empty;
  }

  #loseLife(serial: number | undefined): void {
    if (serial !== undefined && this.#countedLosses.has(serial)) return;
    if (serial !== undefined) this.#countedLosses.add(serial);
    this.lives = Math.max((this.lives ?? FIRST_LIVES) - 1, 0);
  }

  #changeStatus(status: Status): void {
    const wasOver = this.isOver;
    this.status = status;
    // The real game does not report the loss of its last life.
    if (status === 'game-over' && this.lives === 1) this.lives = 0;
    if (!wasOver || endsPlay(status)) return;
    if (this.lives !== undefined) this.lives = FIRST_LIVES;
    this.#countedLosses.clear();
  }
}

function endsPlay(status: Status | undefined): boolean {
  return status === 'game-over' || status === 'ready';
}

function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 0;
}

function isOnBoard({ x, y }: Place): boolean {
  return x >= -0.5 && x < COLUMNS - 0.5 && y >= -0.5 && y < ROWS - 0.5;
}

export function indexOf({ x, y }: Place): number {
  return Math.round(y) * COLUMNS + Math.round(x);
}
