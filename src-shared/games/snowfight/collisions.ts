import { bearingOf, WALKING_SPEED, type Player, type Point, type Solid, type Thing } from './entities.ts';
import { groundAt } from './terrain.ts';

const voxels = (x: number, y: number, z: number): Point => ({ x: x / 16, y: y / 16, z: z / 16 });

/** Each box stands on its owner's position. */
export const SIZE = { player: voxels(14, 3, 21), tree: voxels(14, 3, 30), mushroom: voxels(9, 3, 7) };

/** Boxes that have just been pushed apart touch, give or take rounding, and that is no collision. */
const SLACK = 1e-6;
const AXES = ['x', 'y', 'z'] as const;

/** One short step the way that a player is heading, around other players and whatever stands. */
export function walk(
  player: Player,
  seconds: number,
  players: Iterable<Player>,
  things: Iterable<Thing>,
): void {
  const { x, y } = bearingOf(player.movement);
  const stride = (WALKING_SPEED * seconds) / (Math.hypot(x, y) || 1);
  shift(player, x * stride, y * stride);
  for (const other of players) if (other !== player) pushApart(player, other);
  for (const thing of things) if (thing.durability !== undefined) pushApart(player, thing);
}

/** Moves a player as far as the water allows, one axis at a time, so that it slides along the shore. */
function shift({ position }: Player, x: number, y: number): void {
  if (isDry(position.x + x, position.y)) position.x += x;
  if (isDry(position.x, position.y + y)) position.y += y;
}

/** The island is round, so the corner farthest from its middle is the first to get wet. */
function isDry(x: number, y: number): boolean {
  return groundAt(Math.abs(x) + SIZE.player.x / 2, Math.abs(y) + SIZE.player.y / 2) !== 'water';
}

/** If the two overlap, parts them by the shortest way along the ground. Two players share the distance. */
function pushApart(player: Player, other: Solid): void {
  const size = SIZE[other.kind];
  const x = player.position.x - other.position.x;
  const overlapX = (SIZE.player.x + size.x) / 2 - Math.abs(x);
  if (overlapX <= SLACK) return;
  const y = player.position.y - other.position.y;
  const overlapY = (SIZE.player.y + size.y) / 2 - Math.abs(y);
  if (overlapY <= SLACK) return;

  const share = other.kind === 'player' ? 0.5 : 1;
  const pushX = overlapX < overlapY ? (Math.sign(x) || 1) * overlapX * share : 0;
  const pushY = overlapX < overlapY ? 0 : (Math.sign(y) || 1) * overlapY * share;
  shift(player, pushX, pushY);
  if (other.kind === 'player') shift(other, -pushX, -pushY);
}

/** How far through its move, from 0 to 1, one solid first touches another. Infinity if it does not. */
export function momentOfTouch(mover: Solid, move: Point, other: Solid): number {
  const [own, others] = [SIZE[mover.kind], SIZE[other.kind]];
  let entry = 0;
  let exit = 1;
  for (const axis of AXES) {
    const rise = axis === 'z' ? (others.z - own.z) / 2 : 0;
    const gap = other.position[axis] + rise - mover.position[axis];
    const reach = (own[axis] + others[axis]) / 2 - SLACK;
    // Along an axis with no movement these are infinite, and so mean always or never.
    const near = (gap - reach) / move[axis];
    const far = (gap + reach) / move[axis];
    entry = Math.max(entry, Math.min(near, far));
    exit = Math.min(exit, Math.max(near, far));
    if (!(entry < exit)) return Infinity;
  }
  return entry;
}
