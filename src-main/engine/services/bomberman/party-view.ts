import { playerTone, type Marker, type RoomView, type Scene } from '#shared/contract/rooms.ts';
import { plural } from '#shared/text.ts';
import type { Arena } from '#shared/games/bomberman/arena.ts';
import type { Point, Tile } from '#shared/games/bomberman/packets.ts';
import type { Party } from './party.ts';
import { labelOf } from './seat.ts';

const CELLS: Record<Tile, string> = { free: ' ', block: '+', pillar: '#' };
const FLAME = '*';

export function viewOf(party: Party): RoomView {
  const { id, seats, match } = party;
  const members = seats.map((taken, seat) => ({
    ...(taken.client && { userId: taken.client.user.id }),
    name: labelOf(taken),
    detail: detailOf(party, seat, Boolean(taken.client ?? taken.bot)),
    tone: playerTone(seat),
  }));
  return {
    id: String(id),
    title: `Party ${id}`,
    state: stateOf(party),
    members,
    scene: match && sceneOf(match.arena),
  };
}

function stateOf({ match, seats, headcount }: Party): string {
  if (!match) return `Waiting for ${plural(headcount.capacity - headcount.players, 'more player')}`;
  if (match.outcome === undefined) return 'Playing';
  const winner = match.outcome === 'draw' ? undefined : seats[match.outcome];
  return winner ? `${labelOf(winner)} won` : 'A draw';
}

function detailOf({ match }: Party, seat: number, isPresent: boolean): string | undefined {
  if (match?.outcome === seat) return 'Winner';
  if (match && !match.arena.bombers[seat]?.isAlive) return 'Blown up';
  return isPresent ? undefined : 'Left';
}

function sceneOf({ width, height, tiles, flames, bombs, bombers }: Arena): Scene {
  const markers: Marker[] = [];
  for (const { at } of bombs.values())
    markers.push({ ...centreOf(at), shape: 'diamond', size: 0.9, tone: 'danger' });
  bombers.forEach(({ at, isAlive }, seat) => {
    if (isAlive) markers.push({ ...centreOf(at), shape: 'dot', tone: playerTone(seat) });
  });
  return {
    width,
    height,
    cells: tiles.map((tile, index) => (flames.has(index) ? FLAME : CELLS[tile])).join(''),
    palette: { [CELLS.block]: 'block', [CELLS.pillar]: 'wall', [FLAME]: 'danger' },
    markers,
  };
}

function centreOf({ x, y }: Point): Point {
  return { x: x + 0.5, y: y + 0.5 };
}
