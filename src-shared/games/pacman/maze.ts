// Every maze is new: a lattice of corridors, mirrored, with some of them walled up by chance.
import { indexOf } from './board.ts';
import { CELL, COLUMNS, type Cell, type Direction, type Place } from './reports.ts';

/** The text design's mazes are shorter than the real game's. */
const MAZE_ROWS = 29;
const LANES = [1, 5, 9, 12, 15];
const LEVELS = [1, 4, 7, 10, 14, 18, 21, 24, 27];
const TUNNEL_ROW = 14;
const PILL_ROWS = [4, 24];
const SHARE_WALLED_UP = 0.62;

export const START: Place = { x: 12, y: 18 };
/** The ghosts wait in the block at the centre, and rise from it to this row. */
export const DEN = { x: 12, y: TUNNEL_ROW, exitY: 10 };

export const HEADINGS: Record<Direction, Place> = {
  up: { x: 0, y: -1 },
  right: { x: 1, y: 0 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
};
export const WAYS = Object.keys(HEADINGS) as Direction[];
export const OPPOSITE: Record<Direction, Direction> = {
  up: 'down',
  right: 'left',
  down: 'up',
  left: 'right',
};

type Corridor = readonly [Place, Place];

export function beside({ x, y }: Place, direction: Direction): Place {
  return { x: x + HEADINGS[direction].x, y: y + HEADINGS[direction].y };
}

export function cellAt(cells: ArrayLike<string>, place: Place): string {
  return (place.x >= 0 && place.x < COLUMNS ? cells[indexOf(place)] : undefined) ?? CELL.wall;
}

export function waysFrom(cells: ArrayLike<string>, place: Place): Direction[] {
  return WAYS.filter((way) => cellAt(cells, beside(place, way)) !== CELL.wall);
}

export function placeOf(index: number): Place {
  return { x: index % COLUMNS, y: Math.floor(index / COLUMNS) };
}

/** How many steps each cell is from the nearest of some others. One that cannot be reached has no entry. */
export function stepsFrom(cells: ArrayLike<string>, starts: readonly Place[]): Map<number, number> {
  const steps = new Map(starts.map((start) => [indexOf(start), 0]));
  for (const [index, count] of steps) {
    const place = placeOf(index);
    for (const way of waysFrom(cells, place)) {
      const next = indexOf(beside(place, way));
      if (!steps.has(next)) steps.set(next, count + 1);
    }
  }
  return steps;
}

export function newMaze(random: () => number): Cell[] {
  let corridors = lattice();
  const shuffled = corridors
    .map((corridor) => ({ corridor, rank: random() }))
    .sort((a, b) => a.rank - b.rank);
  for (const { corridor, rank } of shuffled) {
    if (rank > SHARE_WALLED_UP || ringsTheDen(corridor)) continue;
    const rest = corridors.filter((other) => other !== corridor);
    if (isPlayable(carve(rest), corridor)) corridors = rest;
  }
  const cells = carve(corridors);
  for (const y of PILL_ROWS) setBoth(cells, { x: 1, y }, CELL.pill);
  setBoth(cells, { x: 0, y: TUNNEL_ROW }, CELL.tunnel);
  setBoth(cells, START, CELL.empty);
  return cells;
}

/** The left half, and the corridors that cross the middle. */
function lattice(): Corridor[] {
  const junctions = LEVELS.map((y) => LANES.map((x) => ({ x, y })));
  const corridors = junctions.flatMap((row, level) =>
    row.slice(0, -1).flatMap((from, lane) => {
      const ends = [row[lane + 1], junctions[level + 1]?.[lane]];
      return ends.flatMap((to): Corridor[] => (to ? [[from, to]] : []));
    }),
  );
  return corridors.filter((corridor) => !corridor.some(({ x, y }) => x >= START.x && y === DEN.y));
}

function ringsTheDen(corridor: Corridor): boolean {
  return corridor.every(({ x, y }) => x >= 9 && y >= DEN.exitY && y <= START.y);
}

function carve(corridors: readonly Corridor[]): Cell[] {
  const cells = new Array<Cell>(COLUMNS * MAZE_ROWS).fill(CELL.wall);
  for (const [from, to] of corridors)
    for (let x = from.x; x <= to.x; x++)
      for (let y = from.y; y <= to.y; y++) setBoth(cells, { x, y }, CELL.food);
  return cells;
}

/** All of it can be reached, and walling this corridor up has left no dead end. */
function isPlayable(cells: readonly Cell[], walledUp: Corridor): boolean {
  if (walledUp.some((end) => waysFrom(cells, end).length < 2)) return false;
  return stepsFrom(cells, [START]).size === cells.filter((cell) => cell !== CELL.wall).length;
}

function setBoth(cells: Cell[], { x, y }: Place, cell: Cell): void {
  cells[indexOf({ x, y })] = cells[indexOf({ x: COLUMNS - 1 - x, y })] = cell;
}
