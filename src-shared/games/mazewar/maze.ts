export const WIDTH = 32;
export const HEIGHT = 16;

/** The maze that every client has built in. Each word is a column, whose bit y is set where there is a wall. */
const COLUMNS = [
  0xffff, 0x8001, 0xbef7, 0x8281, 0xa8bd, 0xbaa1, 0x822d, 0xfb81, 0x80bd, 0xbea1, 0x822f, 0xbaa1, 0x82bd,
  0xbeb5, 0x8001, 0xbfaf, 0x8821, 0xeaad, 0x8aa5, 0xbab1, 0x80a5, 0xbfad, 0x88a5, 0xaab1, 0xaa85, 0xaaad,
  0xaaa5, 0xa2b5, 0xaa21, 0xaabd, 0x8885, 0xffff,
];

/** In the order of their usual codes. */
export const DIRECTIONS = ['north', 'south', 'east', 'west'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export interface Cell {
  readonly x: number;
  readonly y: number;
}

export interface Pose extends Cell {
  readonly facing: Direction;
}

/** The map lies on its side: north is to the right, and east is down. */
const STEPS: Record<Direction, Cell> = {
  north: { x: 1, y: 0 },
  south: { x: -1, y: 0 },
  east: { x: 0, y: 1 },
  west: { x: 0, y: -1 },
};

/** Row by row. */
export const CELLS: readonly Cell[] = Array.from({ length: WIDTH * HEIGHT }, (_, index) => ({
  x: index % WIDTH,
  y: Math.floor(index / WIDTH),
}));

export function isOpen({ x, y }: Cell): boolean {
  return y >= 0 && y < HEIGHT && ((COLUMNS[x] ?? 0xffff) & (1 << y)) === 0;
}

export function ahead({ x, y }: Cell, direction: Direction): Cell {
  return { x: x + STEPS[direction].x, y: y + STEPS[direction].y };
}

export function isSameCell(one: Cell, other: Cell): boolean {
  return one.x === other.x && one.y === other.y;
}

const CLOCKWISE: readonly Direction[] = ['north', 'east', 'south', 'west'];

export function turned(direction: Direction, quartersRight: 1 | 2 | 3): Direction {
  return CLOCKWISE[(CLOCKWISE.indexOf(direction) + quartersRight) % CLOCKWISE.length] ?? direction;
}

export function waysFrom(cell: Cell): Direction[] {
  return DIRECTIONS.filter((way) => isOpen(ahead(cell, way)));
}

/** The cells up to the next wall, nearest first. */
export function corridor(from: Cell, direction: Direction): Cell[] {
  const cells: Cell[] = [];
  for (let cell = ahead(from, direction); isOpen(cell); cell = ahead(cell, direction)) cells.push(cell);
  return cells;
}

/** Which way to look to see a cell, unless a wall hides it. */
export function bearing(from: Cell, to: Cell): Direction | undefined {
  return DIRECTIONS.find((way) => corridor(from, way).some((cell) => isSameCell(cell, to)));
}

/** A shortest way to the nearest goal: each cell after the first, facing as it is entered. */
export function route(from: Cell, goals: readonly Cell[]): Pose[] {
  const reached = new Map<number, { cell: Cell; way: Pose[] }>([
    [from.y * WIDTH + from.x, { cell: from, way: [] }],
  ]);
  for (const { cell, way } of reached.values()) {
    if (goals.some((goal) => isSameCell(goal, cell))) return way;
    for (const facing of waysFrom(cell)) {
      const next = { ...ahead(cell, facing), facing };
      const key = next.y * WIDTH + next.x;
      if (!reached.has(key)) reached.set(key, { cell: next, way: [...way, next] });
    }
  }
  return [];
}
