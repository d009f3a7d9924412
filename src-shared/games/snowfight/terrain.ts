// The island is never sent: every client builds the same one. Its tiles are centred on whole numbers.

/** How far the tiles go from the middle. */
export const EXTENT = 30;
export const LAND_RADIUS_SQUARED = 784;
export const GRASS_RADIUS_SQUARED = 548.8;

export type Ground = 'grass' | 'sand' | 'water';

export function groundAt(x: number, y: number): Ground {
  const squared = Math.round(x) ** 2 + Math.round(y) ** 2;
  if (squared < GRASS_RADIUS_SQUARED) return 'grass';
  return squared <= LAND_RADIUS_SQUARED ? 'sand' : 'water';
}

/** Row by row from the north-west. */
export function* tiles(): Generator<{ x: number; y: number; ground: Ground }> {
  for (let y = EXTENT; y >= -EXTENT; y--) {
    for (let x = -EXTENT; x <= EXTENT; x++) yield { x, y, ground: groundAt(x, y) };
  }
}
