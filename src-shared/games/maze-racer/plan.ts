export interface Cell {
  readonly row: number;
  readonly column: number;
}

export interface MazePlan {
  readonly rows: number;
  readonly columns: number;
  /** For each cell, row by row, the sum of the bits of its open sides. */
  readonly openings: ArrayLike<number>;
}

export const SIDES = [
  { bit: 1, opposite: 2, down: -1, right: 0 },
  { bit: 2, opposite: 1, down: 1, right: 0 },
  { bit: 4, opposite: 8, down: 0, right: 1 },
  { bit: 8, opposite: 4, down: 0, right: -1 },
] as const;

export type Side = (typeof SIDES)[number];

/** Never sent, like the exit: the real client takes it for granted. */
export const START: Cell = { row: 0, column: 0 };

export function exitOf({ rows, columns }: Pick<MazePlan, 'rows' | 'columns'>): Cell {
  return { row: rows - 1, column: columns - 1 };
}

export function beyond({ row, column }: Cell, { down, right }: Side): Cell {
  return { row: row + down, column: column + right };
}

export function isSameCell(one: Cell, other: Cell): boolean {
  return one.row === other.row && one.column === other.column;
}

export function openSides({ columns, openings }: MazePlan, { row, column }: Cell): Side[] {
  return SIDES.filter(({ bit }) => ((openings[row * columns + column] ?? 0) & bit) !== 0);
}

/** The one way from the start to a cell, with both ends. */
export function wayTo(maze: MazePlan, goal: Cell): Cell[] {
  const indexOf = ({ row, column }: Cell): number => row * maze.columns + column;
  const reached = new Map<number, { cell: Cell; from?: Cell }>([[indexOf(goal), { cell: goal }]]);
  for (const { cell } of reached.values()) {
    for (const next of openSides(maze, cell).map((side) => beyond(cell, side)))
      if (!reached.has(indexOf(next))) reached.set(indexOf(next), { cell: next, from: cell });
  }
  const way: Cell[] = [];
  for (let cell: Cell | undefined = START; cell; cell = reached.get(indexOf(cell))?.from) way.push(cell);
  return way;
}
