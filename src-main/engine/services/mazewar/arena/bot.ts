import {
  ahead,
  bearing,
  route,
  turned,
  waysFrom,
  type Cell,
  type Direction,
  type Pose,
} from '#shared/games/mazewar/maze.ts';
import { TICK_MS } from '#shared/games/mazewar/steering.ts';
import type { Random } from '#engine/random.ts';
import type { Fighter } from './fighter.ts';

export interface Character {
  readonly name: string;
  readonly color: string;
  readonly stepMs: number;
  /** From having a rat in its sights to firing. */
  readonly aimMs: number;
  /** The chance that it tries to duck a missile. */
  readonly wariness: number;
}

/** The last is the first to make room for a guest. */
export const CHARACTERS: readonly Character[] = [
  { name: 'Whiskers', color: '#f2a65a', stepMs: 400, aimMs: 900, wariness: 0.25 },
  { name: 'Nibbles', color: '#8fd694', stepMs: 480, aimMs: 1300, wariness: 0 },
  { name: 'Old Tom', color: '#b9b4d0', stepMs: 320, aimMs: 640, wariness: 0.5 },
];

/** No more than a guest is shown. */
export interface Knowledge {
  /** It heeds only those that no wall hides. */
  readonly rats: readonly Cell[];
  readonly squeaks: readonly Cell[];
  readonly missiles: readonly Pose[];
}

/** Follows the squeaks, shoots what it sees, and sometimes ducks into a side passage. */
export class Bot {
  readonly fighter: Fighter;
  readonly #character: Character;
  readonly #random: Random;
  #busyMs = 0;
  #hasAimed = false;

  constructor(fighter: Fighter, character: Character, random: Random) {
    this.fighter = fighter;
    this.#character = character;
    this.#random = random;
  }

  tick(know: () => Knowledge): void {
    this.#busyMs -= TICK_MS;
    if (this.#busyMs > 0) return;
    this.#busyMs = this.#character.stepMs;
    const { rats, squeaks, missiles } = know();
    const { pose } = this.fighter.body;
    const bearings = rats.flatMap((rat) => bearing(pose, rat) ?? []);
    const hadAimed = this.#hasAimed;
    this.#hasAimed = false;
    if (this.#ducks(missiles)) return;
    if (bearings.includes(pose.facing)) {
      if (hadAimed) this.fighter.fire();
      else this.#aim();
    } else if (bearings[0]) this.#head(bearings[0]);
    else this.#hunt(squeaks);
  }

  #aim(): void {
    this.#hasAimed = true;
    this.#busyMs = this.#character.aimMs * (0.7 + 0.6 * this.#random.fraction());
  }

  #ducks(missiles: readonly Pose[]): boolean {
    const { body } = this.fighter;
    const threat = missiles.find((missile) => bearing(missile, body.pose) === missile.facing);
    if (!threat || this.#random.fraction() >= this.#character.wariness) return false;
    const facing = waysFrom(body.pose).find(
      (way) => way !== threat.facing && way !== turned(threat.facing, 2),
    );
    if (!facing || !body.isFree(ahead(body.pose, facing))) return false;
    body.pose = { ...ahead(body.pose, facing), facing };
    return true;
  }

  #hunt(squeaks: readonly Cell[]): void {
    const [next] = route(this.fighter.body.pose, squeaks);
    if (next) this.#head(next.facing);
    else this.fighter.body.roam();
  }

  #head(way: Direction): void {
    const { facing } = this.fighter.body.pose;
    if (way === facing) this.fighter.move('forward');
    else this.fighter.move(way === turned(facing, 3) ? 'left' : 'right');
  }
}
