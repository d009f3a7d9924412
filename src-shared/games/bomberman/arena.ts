import type { Action, Board, Bomb, Bomber, Layout, Point, Tile } from './packets.ts';
import type { Rulebook } from './rulebooks.ts';

export const FUSE_TURNS = 12;

export const WAYS = ['right', 'up', 'left', 'down'] as const;

const STEPS: Partial<Record<Action, Point>> = {
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
  left: { x: -1, y: 0 },
  down: { x: 0, y: 1 },
};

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
    this.bombers = starts.map((at) => ({ at, isAlive: true, razed: 0 }));
    this.#rules = rules;
  }

  static of(board: Board): Arena {
    const arena = new Arena({ ...board, starts: board.bombers.map(({ at }) => at) }, board.rules);
    arena.bombers.forEach((bomber, seat) => Object.assign(bomber, board.bombers[seat]));
    for (const bomb of board.bombs) arena.bombs.set(arena.indexOf(bomb.at), { ...bomb });
    for (const index of board.flames) arena.flames.add(index);
    return arena;
  }

  get board(): Board {
    const { width, height, tiles, bombers } = this;
    return {
      width,
      height,
      tiles,
      bombers,
      rules: this.#rules,
      bombs: [...this.bombs.values()],
      flames: [...this.flames],
    };
  }

  get isAboutToBlow(): boolean {
    return [...this.bombs.values()].some(({ fuse }) => fuse === 1);
  }

  /** `actions` has one for each player, in order. */
  play(actions: readonly Action[]): void {
    this.bombers.forEach((bomber, index) => {
      if (bomber.isAlive) this.#act(bomber, index, actions[index] ?? 'idle');
    });
    this.flames.clear();
    for (const bomb of this.bombs.values()) if (--bomb.fuse === 0) this.#explode(bomb);
    for (const bomber of this.bombers) if (this.flames.has(this.indexOf(bomber.at))) bomber.isAlive = false;
  }

  indexOf({ x, y }: Point): number {
    return y * this.width + x;
  }

  /** Where an action leads, if it is a move and the way is free. */
  stepFrom(at: Point, action: Action): Point | undefined {
    const step = STEPS[action];
    const to = step && along(at, step, 1);
    return to && this.#tileAt(to) === 'free' ? to : undefined;
  }

  /** The cells that a bomb here would burn. Blocks do not stop a blast. */
  blastFrom(at: Point): number[] {
    const cells = [this.indexOf(at)];
    for (const step of Object.values(STEPS)) {
      for (let distance = 1; distance <= this.#rules.blastReach; distance++) {
        const point = along(at, step, distance);
        const tile = this.#tileAt(point);
        if (!tile || (tile === 'pillar' && this.#rules.pillarsStopBlasts)) break;
        if (tile !== 'pillar') cells.push(this.indexOf(point));
      }
    }
    return cells;
  }

  /** In how many turns these bombs, setting each other off, first burn each cell that they threaten. */
  forecast(bombs: Iterable<Bomb> = this.bombs.values()): Map<number, number> {
    const doom = new Map<number, number>();
    const unlit = new Map(Array.from(bombs, (bomb) => [this.indexOf(bomb.at), bomb]));
    const light = ({ at }: Bomb, turns: number): void => {
      if (!unlit.delete(this.indexOf(at))) return;
      for (const index of this.blastFrom(at)) {
        if (!doom.has(index)) doom.set(index, turns);
        const next = unlit.get(index);
        if (next) light(next, turns);
      }
    };
    for (const bomb of [...unlit.values()].sort((a, b) => a.fuse - b.fuse)) light(bomb, bomb.fuse);
    return doom;
  }

  #act(bomber: Bomber, owner: number, action: Action): void {
    const here = this.indexOf(bomber.at);
    bomber.at = this.stepFrom(bomber.at, action) ?? bomber.at;
    if (action === 'bomb' && !this.bombs.has(here)) {
      this.bombs.set(here, { at: bomber.at, owner, fuse: FUSE_TURNS });
    }
  }

  #explode({ at, owner }: Bomb): void {
    this.bombs.delete(this.indexOf(at));
    for (const index of this.blastFrom(at)) {
      const bomber = this.bombers[owner];
      if (bomber && this.tiles[index] === 'block') bomber.razed++;
      this.tiles[index] = 'free';
      this.flames.add(index);
      const bomb = this.bombs.get(index);
      if (bomb) this.#explode(bomb);
    }
  }

  #tileAt(point: Point): Tile | undefined {
    return point.x >= 0 && point.x < this.width ? this.tiles[this.indexOf(point)] : undefined;
  }
}

function along(from: Point, step: Point, distance: number): Point {
  return { x: from.x + step.x * distance, y: from.y + step.y * distance };
}
