import type { Size } from './space.ts';
import type { Breed, Weapon } from './things.ts';

/** How large things are. A client's pictures cannot be changed, so the game takes its sizes from them. */
export interface Boxes {
  readonly enemies: Record<Breed, Size>;
  readonly shots: Record<Weapon, Size>;
  readonly pickup: Size;
}

export function box(width: number, height: number): Size {
  return { width, height };
}

/** For clients whose pictures are unknown, or are scaled to fit. */
export const USUAL_BOXES: Boxes = {
  enemies: {
    drone: box(70, 56),
    weaver: box(70, 56),
    chaser: box(108, 28),
    gunner: box(90, 60),
    heavy: box(150, 100),
    rock: box(80, 80),
    boss: box(250, 205),
  },
  shots: {
    basic: box(20, 20),
    charged: box(52, 52),
    enemy: box(16, 12),
    heavy: box(20, 16),
    boss: box(20, 16),
  },
  pickup: box(60, 60),
};
