import type { Action, Layout, Point, Tile } from './packets.ts';
import type { Rulebook } from './rulebooks.ts';

const FUSE_TURNS = 12;

const STEPS: Partial<Record<Action, Point>> = {
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
  left: { x: -1, y: 0 },
  down: { x: 0, y: 1 },
};

interface Bomber {
  at: Point;
  isAlive: boolean;
}

interface Bomb {
  readonly at: Point;
  fuse: number;
}

/** The game as every client works it out from the turns. The host follows it to show it and know who won. */
export class Arena {
  readonly width: number;
  readonly height: number;
  readonly tiles: Tile[];
  readonly bombers: readonly Bomber[];
  /** These two are by index into `tiles`. The flames are those of the latest turn. */
  readonly bombs = new Map<number, Bomb>();
  readonly flames = new Set<number>();
  readonly #rules: Rulebook;

  constructor({ width, height, tiles, starts }: Layout, rules: Rulebook) {
    this.width = width;
    this.height = height;
    this.tiles = [...tiles];
    this.bombers = starts.map((at) => ({ at, isAlive: true }));
    this.#rules = rules;
  }

  get isAboutToBlow(): boolean {
    return [...this.bombs.values()].some(({ fuse }) => fuse === 1);
  }

  /** `actions` has one for each player, in order. */
  play(actions: readonly Action[]): void {
    this.bombers.forEach((bomber, index) => {
      if (bomber.isAlive) this.#act(bomber, actions[index] ?? 'idle');
    });
    this.flames.clear();
    for (const bomb of this.bombs.values()) if (--bomb.fuse === 0) this.#explode(bomb);
    for (const bomber of this.bombers) if (this.flames.has(this.#indexOf(bomber.at))) bomber.isAlive = false;
  }

  #act(bomber: Bomber, action: Action): void {
    const step = STEPS[action];
    const here = this.#indexOf(bomber.at);
    if (step) {
      const to = along(bomber.at, step, 1);
      if (this.#tileAt(to) === 'free') bomber.at = to;
    } else if (action === 'bomb' && !this.bombs.has(here)) {
      this.bombs.set(here, { at: bomber.at, fuse: FUSE_TURNS });
    }
  }

  #explode({ at }: Bomb): void {
    this.bombs.delete(this.#indexOf(at));
    this.flames.add(this.#indexOf(at));
    for (const step of Object.values(STEPS)) {
      for (let distance = 1; distance <= this.#rules.blastReach; distance++) {
        const point = along(at, step, distance);
        const tile = this.#tileAt(point);
        if (!tile || (tile === 'pillar' && this.#rules.pillarsStopBlasts)) break;
        if (tile !== 'pillar') this.#burn(this.#indexOf(point));
      }
    }
  }

  #burn(index: number): void {
    this.tiles[index] = 'free';
    this.flames.add(index);
    const bomb = this.bombs.get(index);
    if (bomb) this.#explode(bomb);
  }

  #tileAt(point: Point): Tile | undefined {
    return point.x >= 0 && point.x < this.width ? this.tiles[this.#indexOf(point)] : undefined;
  }

  #indexOf({ x, y }: Point): number {
    return y * this.width + x;
  }
}

function along(from: Point, step: Point, distance: number): Point {
  return { x: from.x + step.x * distance, y: from.y + step.y * distance };
}
