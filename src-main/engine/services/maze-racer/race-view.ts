import { playerTone, WALL, type Marker, type RoomView } from '#shared/contract/rooms.ts';
import type { RaceView } from '#shared/games/maze-racer/packets.ts';
import { plural } from '#shared/text.ts';
import type { Race } from './race.ts';

/** The protocol numbers the sides of a cell as a scene does, but marks those that are open. */
const ALL_SIDES = WALL.north | WALL.south | WALL.east | WALL.west;
/** Keeps both racers in sight when they share a cell. */
const LANE_OFFSET = 0.12;

export function spectacleOf({ id, maze: { rows, columns, openings }, places, hasStarted }: Race): RaceView {
  const racers = [...places].map(([{ looks }, cell]) => ({ ...looks, cell }));
  return { id, maze: { rows, columns, openings: [...openings] }, racers, hasStarted };
}

export function viewOf({ id, maze, places, hasStarted }: Race): RoomView {
  const members = [...places].map(([{ user, looks }, cell], lane) => ({
    ...(user && { userId: user.id }),
    name: user?.label ?? `${looks.name} (bot)`,
    detail: `${plural(maze.stepsToExit(cell), 'step')} from the exit`,
    tone: playerTone(lane),
  }));
  const markers = [...places.values()].map(({ row, column }, lane): Marker => {
    const centre = 0.5 + (lane === 0 ? -LANE_OFFSET : LANE_OFFSET);
    return { x: column + centre, y: row + centre, shape: 'dot', size: 0.55, tone: playerTone(lane) };
  });
  return {
    id,
    title: `Race ${id}`,
    state: hasStarted ? 'Racing' : 'Getting ready',
    members,
    scene: {
      width: maze.columns,
      height: maze.rows,
      cells: 'X'.padStart(maze.openings.length),
      palette: { X: 'goal' },
      walls: Array.from(maze.openings, (open) => ALL_SIDES & ~open),
      markers,
    },
  };
}
