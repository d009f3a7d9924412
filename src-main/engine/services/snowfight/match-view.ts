import { playerTone, type Marker, type RoomView } from '#shared/contract/rooms.ts';
import {
  bearingOf,
  FULL_HEALTH,
  type Player,
  type Point,
  type Thing,
} from '#shared/games/snowfight/entities.ts';
import { ROOM, type Match } from './match.ts';
import { EXTENT, tiles } from '#shared/games/snowfight/terrain.ts';

const SIDE = 2 * EXTENT + 1;
const LETTER = { grass: 'g', sand: ' ', water: 'w' };
let cells: string | undefined;

export function viewOf({ island, contestants }: Match): RoomView {
  cells ??= Array.from(tiles(), ({ ground }) => LETTER[ground]).join('');
  return {
    id: ROOM,
    title: 'The island',
    state: contestants.size === 1 ? 'Waiting for an opponent' : 'Playing',
    members: Array.from(contestants, ([{ owner, health }, { user, name }]) => ({
      userId: user?.id,
      name,
      detail: `Health ${health} of ${FULL_HEALTH}`,
      tone: playerTone(owner - 1),
    })),
    scene: {
      width: SIDE,
      height: SIDE,
      cells,
      palette: { [LETTER.grass]: 'grass', [LETTER.water]: 'water' },
      markers: [
        ...Array.from(island.things.values(), thingMarker),
        ...Array.from(island.players, playerMarker),
      ],
    },
  };
}

function thingMarker({ kind, position, durability }: Thing): Marker {
  if (durability === undefined) return { ...placeOf(position), shape: 'diamond', tone: 'danger', size: 1.2 };
  if (kind === 'tree') return { ...placeOf(position), shape: 'dot', tone: 'wall', size: 0.9 };
  return { ...placeOf(position), shape: 'dot', tone: 'item', size: 0.6 };
}

function playerMarker({ owner, position, movement }: Player): Marker {
  const { x, y } = bearingOf(movement);
  const marker = { ...placeOf(position), tone: playerTone(owner - 1), size: 2.2 };
  if (x === 0 && y === 0) return { ...marker, shape: 'dot', glyph: String(owner) };
  return { ...marker, shape: 'arrow', heading: (Math.atan2(x, y) * 180) / Math.PI };
}

function placeOf({ x, y }: Point): { x: number; y: number } {
  const rounded = (value: number): number => Math.round(value * 100) / 100;
  return { x: rounded(SIDE / 2 + x), y: rounded(SIDE / 2 - y) };
}
