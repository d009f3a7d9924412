import { Board } from './board.ts';
import { distance } from './ghost.ts';
import { Home } from './home.ts';
import { cellAt, OPPOSITE, placeOf, START, waysFrom } from './maze.ts';
import { readLine } from './read-line.ts';
import { CELL, COLUMNS, type Direction, type Place, type Report } from './reports.ts';
import { Walker } from './walker.ts';
import { write } from './write-line.ts';

export const ROUND_SECONDS = 90;
const STARTUP_SECONDS = 3;
const NEXT_LEVEL_SECONDS = 1.5;
const DEAD_SECONDS = 1.3;
const SAFE_SECONDS = 2.5;
const SECONDS_BETWEEN_UPDATES = 0.03;
/** On a phone that stalls the round's clock runs on, but nothing leaps. */
const LONGEST_STEP_SECONDS = 0.1;
/** In cells a second. */
const SPEED = 6.8;
/** A turn that is asked for this far past its corner is still taken, since a thumb is always late. */
const LATE_TURN = 0.55;
const TOUCHING = 0.75;
/** Food in the other maze counts double, and being caught never costs more than half of a score. */
const POINTS = { food: 10, pill: 50, ghost: 200, caught: -100 };

/** Something that happened to a player's own Pacman, for sounds and sparks. */
export interface Happening {
  readonly type: keyof typeof POINTS | 'tunnel';
  readonly place: Place;
  readonly isAway: boolean;
  readonly points: number;
}

/** One computer of the text design: it runs its own Pacman and its own maze, and hears of the other's. */
export class Player {
  readonly mine = new Board();
  readonly theirs = new Board();
  readonly home: Home;
  onHappening: ((happening: Happening) => void) | undefined;
  /** Steers in place of a person, from the middle of each cell. */
  pilot: ((cell: Place) => Direction | undefined) | undefined;
  speed = SPEED;
  secondsLeft = ROUND_SECONDS;
  /** Until play starts, or goes on in a new maze. */
  pauseSeconds = 0;
  safeSeconds = 0;
  readonly #send: (line: string) => void;
  #walker = new Walker(START, 'left');
  #wish: Direction | undefined;
  #deadSeconds = 0;
  #sinceUpdate = 0;

  constructor(send: (line: string) => void, random: () => number) {
    this.#send = send;
    this.home = new Home(this.mine, (line) => this.#say(line), random);
  }

  /** The board that its Pacman is on. */
  get here(): Board {
    return this.mine.isAway ? this.theirs : this.mine;
  }

  start(): void {
    this.secondsLeft = ROUND_SECONDS;
    this.pauseSeconds = STARTUP_SECONDS;
    this.#deadSeconds = 0;
    this.home.rebuild();
    this.#say(write.status('startup'));
    this.#say(write.score(0));
    this.#goHome();
    this.safeSeconds = 0;
  }

  askForRematch(): void {
    if (this.mine.status !== 'game-over') return;
    const isAgreed = this.theirs.status === 'ready';
    this.#say(write.status('ready'));
    if (isAgreed) this.start();
  }

  steer(direction: Direction): void {
    const walker = this.#walker;
    this.#wish = direction;
    if (direction === OPPOSITE[walker.direction]) walker.turnBack();
    else if (direction !== walker.direction && walker.progress < LATE_TURN && this.#isOpen(direction))
      walker.progress = 0;
  }

  hear(line: string): void {
    for (const report of readLine(line) ?? []) {
      this.#react(report, 'isAway' in report && report.isAway === true);
      this.theirs.note(report, this.mine);
      if (report.type === 'go-home' && this.mine.isAway) this.#goHome();
      if (report.type === 'status' && report.status === 'game-over') this.#finish();
      if (report.type === 'status' && report.status === 'ready' && this.mine.status === 'ready') this.start();
    }
  }

  advance(elapsedSeconds: number): void {
    const seconds = Math.min(elapsedSeconds, LONGEST_STEP_SECONDS);
    const { mine, theirs } = this;
    if (mine.status === undefined || mine.isOver) return;
    if (mine.status !== 'startup') this.secondsLeft = Math.max(this.secondsLeft - elapsedSeconds, 0);
    if (this.pauseSeconds > 0) this.#wait(elapsedSeconds);
    else {
      const prey = [mine.isAway ? undefined : mine.pacman, theirs.isAway ? theirs.pacman : undefined];
      const pace = 1 + 0.2 * (1 - this.secondsLeft / ROUND_SECONDS);
      this.home.advance(
        seconds,
        prey.filter((each) => each !== undefined),
        pace,
      );
    }
    if (this.pauseSeconds === 0 || mine.isAway) this.#movePacman(seconds);
    this.#sendPositions(seconds);
    if (this.secondsLeft === 0 || (mine.lives === 0 && this.#deadSeconds === 0)) this.#finish();
    else if (this.pauseSeconds === 0 && this.home.isCleared) this.#endLevel();
  }

  /** Its own board follows the same lines as the opponent's copy of it, so the two cannot differ. */
  #say(line: string): void {
    this.#send(line);
    for (const report of readLine(line) ?? []) {
      this.#react(report, 'isAway' in report && report.isAway === false);
      this.mine.note(report, this.theirs);
    }
  }

  #react(report: Report, isInOwnMaze: boolean): void {
    if (!isInOwnMaze) return;
    if (report.type === 'eat' && cellAt(this.mine.cells, report.place) === CELL.pill) this.home.frighten();
    if (report.type === 'ghost-eaten' && report.number !== undefined) this.home.revive(report.number);
  }

  #wait(seconds: number): void {
    this.pauseSeconds = Math.max(this.pauseSeconds - seconds, 0);
    if (this.pauseSeconds > 0) return;
    if (this.mine.status === 'next-level') {
      if (this.theirs.isAway) this.#say(write.goHome);
      this.home.rebuild();
      if (!this.mine.isAway && this.mine.pacman) this.#goHome();
    }
    this.#say(write.status('chase'));
  }

  #endLevel(): void {
    this.pauseSeconds = NEXT_LEVEL_SECONDS;
    this.#say(write.status('next-level'));
  }

  #finish(): void {
    if (!this.mine.isOver) this.#say(write.status('game-over'));
  }

  #movePacman(seconds: number): void {
    if (this.#deadSeconds > 0) {
      this.#deadSeconds = Math.max(this.#deadSeconds - seconds, 0);
      if (this.#deadSeconds === 0 && this.mine.lives !== 0) this.#goHome();
      return;
    }
    this.safeSeconds = Math.max(this.safeSeconds - seconds, 0);
    const walker = this.#walker;
    walker.walk(this.speed * seconds, (cell) => this.#choose(cell));
    if (this.#isLeaving(walker.cell)) this.#travel();
    this.#notePlace();
    this.#meetGhosts();
  }

  #choose(cell: Place): Direction | undefined {
    if (this.#isLeaving(cell)) return undefined;
    this.#eat(cell);
    this.#wish = this.pilot?.(cell) ?? this.#wish;
    return this.#wish && [this.#wish, this.#walker.direction].find((way) => this.#isOpen(way));
  }

  #isOpen(way: Direction): boolean {
    return waysFrom(this.here.cells, this.#walker.cell).includes(way);
  }

  #isLeaving(cell: Place): boolean {
    const outwards = cell.x < COLUMNS / 2 ? 'left' : 'right';
    return cellAt(this.here.cells, cell) === CELL.tunnel && this.#walker.direction === outwards;
  }

  /** Out by the left and in by the right, or the other way round. With no other maze, it wraps round its own. */
  #travel(): void {
    const { direction } = this.#walker;
    const mouthIn = ({ cells }: Board): Place | undefined =>
      cells
        .flatMap((cell, index) => (cell === CELL.tunnel ? [placeOf(index)] : []))
        .find(({ x }) => x < COLUMNS / 2 === (direction === 'right'));
    const abroad = this.mine.isAway ? undefined : mouthIn(this.theirs);
    this.#walker = new Walker(abroad ?? mouthIn(this.mine) ?? START, direction);
    this.#wish = direction;
    // Nobody can see what waits on the other side in time.
    this.safeSeconds = Math.max(this.safeSeconds, 1);
    if (abroad) this.#say(write.arrived(abroad, direction));
    else if (this.mine.isAway) this.#say(write.left);
    this.onHappening?.({ type: 'tunnel', place: this.#walker.cell, isAway: this.mine.isAway, points: 0 });
  }

  #eat(place: Place): void {
    const cell = cellAt(this.here.cells, place);
    if (cell !== CELL.food && cell !== CELL.pill) return;
    this.#say(write.eat(place, this.mine.isAway));
    this.#earn(cell === CELL.food ? 'food' : 'pill', place);
  }

  #meetGhosts(): void {
    const { here } = this;
    for (const [number, { place }] of here.ghosts) {
      if (distance(place, this.#walker.place) > TOUCHING) continue;
      if (here.isFrightened(number)) {
        this.#say(write.ghostEaten(number, this.mine.isAway));
        // It is dangerous again at once, but word of its return to the den is still on the way.
        this.safeSeconds = Math.max(this.safeSeconds, 0.4);
        this.#earn('ghost', place);
      } else if (this.safeSeconds === 0 && here.status !== 'next-level') {
        this.#earn('caught', this.#walker.place);
        this.#say(write.died);
        this.#deadSeconds = DEAD_SECONDS;
        return;
      }
    }
  }

  #earn(type: keyof typeof POINTS, place: Place): void {
    const { isAway, score } = this.mine;
    const points = Math.max(
      POINTS[type] * (isAway && type === 'food' ? 2 : 1),
      -POINTS.food * Math.floor(score / 2 / POINTS.food),
    );
    this.#say(write.score(score + points));
    this.onHappening?.({ type, place, isAway, points });
  }

  #goHome(): void {
    if (this.mine.isAway) this.#say(write.left);
    this.#walker = new Walker(START, 'left');
    this.#wish = undefined;
    this.safeSeconds = SAFE_SECONDS;
    this.#notePlace();
  }

  #notePlace(): void {
    const { place, direction } = this.#walker;
    this.mine.note({ type: 'pacman', place, direction }, undefined);
  }

  #sendPositions(seconds: number): void {
    this.#sinceUpdate += seconds;
    if (this.#sinceUpdate < SECONDS_BETWEEN_UPDATES) return;
    this.#sinceUpdate = 0;
    if (this.mine.pacman) this.#send(write.pacman(this.#walker.place, this.#walker.direction));
    this.#send(write.ghosts(this.home.ghostPlaces));
  }
}
