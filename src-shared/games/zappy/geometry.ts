// Directions and distances on a map whose edges wrap. The y axis points south.

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** North, east, south and west, numbered as on the wire. */
export const FACINGS = [1, 2, 3, 4] as const;
export type Facing = (typeof FACINGS)[number];

const COMPASS: Record<Facing, Point & { left: Facing; right: Facing }> = {
  1: { x: 0, y: -1, left: 4, right: 2 },
  2: { x: 1, y: 0, left: 1, right: 3 },
  3: { x: 0, y: 1, left: 2, right: 4 },
  4: { x: -1, y: 0, left: 3, right: 1 },
};

export function turned(facing: Facing, side: 'left' | 'right'): Facing {
  return COMPASS[facing][side];
}

/** Not yet wrapped. */
export function moved(from: Point, facing: Facing, ahead: number, right = 0): Point {
  const { x, y } = COMPASS[facing];
  return { x: from.x + ahead * x - right * y, y: from.y + ahead * y + right * x };
}

/** What a player of this level sees: its own tile, then each row ahead from left to right. */
export function* sight(from: Point, facing: Facing, level: number): Generator<Point> {
  for (let ahead = 0; ahead <= level; ahead++) {
    for (let right = -ahead; right <= ahead; right++) yield moved(from, facing, ahead, right);
  }
}

/** The same offset, or the shorter way round. */
export function shortest(offset: number, side: number): number {
  return Math.abs(offset) * 2 > side ? offset - Math.sign(offset) * side : offset;
}

/** In steps. */
export function distance(from: Point, to: Point, { width, height }: Size): number {
  return Math.abs(shortest(to.x - from.x, width)) + Math.abs(shortest(to.y - from.y, height));
}

/** Where a source lies for a listener: 0 on its own tile, 1 ahead, and counter-clockwise on to 8. */
export function bearing(listener: Point, facing: Facing, source: Point, { width, height }: Size): number {
  const east = shortest(source.x - listener.x, width);
  const south = shortest(source.y - listener.y, height);
  const { x, y } = COMPASS[facing];
  let ahead = east * x + south * y;
  let left = east * y - south * x;
  for (let quarter = 0; quarter < 4; quarter++) {
    if (ahead > 0 && left >= 0) {
      // A source exactly between two directions takes the one further counter-clockwise.
      const eighths = Number(3 * left >= ahead) + Number(left >= 3 * ahead);
      return ((2 * quarter + eighths) % 8) + 1;
    }
    [ahead, left] = [left, -ahead];
  }
  return 0;
}
