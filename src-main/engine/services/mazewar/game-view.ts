import {
  playerTone,
  type Marker,
  type MemberView,
  type RoomView,
  type Tone,
} from '#shared/contract/rooms.ts';
import { plural } from '#shared/text.ts';
import type { Sighting } from './dialects/dialect.ts';
import type { Game } from './game.ts';
import type { Body } from './house/body.ts';
import { CELLS, HEIGHT, isOpen, WIDTH, type Cell, type Direction } from '#shared/games/mazewar/maze.ts';
import type { Rat } from './rat.ts';

export const BROWSER_ROOM = 'browser';

const MAZE = {
  width: WIDTH,
  height: HEIGHT,
  cells: CELLS.map((cell) => (isOpen(cell) ? ' ' : '#')).join(''),
  palette: { '#': 'wall' },
} as const;

const HEADINGS: Record<Direction, number> = { west: 0, north: 90, east: 180, south: 270 };
const HOUSE_TONE: Tone = 'item';

type Member = MemberView & { score: number };

/** A rat that lives on the host. Only a guest's has a user. */
export interface Resident {
  readonly body: Body;
  readonly userId?: number | undefined;
}

export function viewOf(game: Game, guests: readonly Resident[], now: number): RoomView {
  const { id, dialect, channel, rats, house } = game;
  const residents = house.rat ? [{ body: house.rat }] : guests;
  const members = [...rats].map((rat) => memberOf(rat, game.scoreOf(rat)));
  const markers = [...rats].flatMap((rat) => markersOf(rat, now));
  return {
    id,
    title: `${dialect.title} maze`,
    tags: [`Port ${channel.port}`],
    ...contentsOf(residents, members, markers),
  };
}

/** The guests' maze, while no real client is playing. */
export function browserViewOf(residents: readonly Resident[]): RoomView {
  return { id: BROWSER_ROOM, title: 'Browser maze', ...contentsOf(residents, [], []) };
}

function contentsOf(
  residents: readonly Resident[],
  members: Member[],
  markers: Marker[],
): Pick<RoomView, 'state' | 'members' | 'scene'> {
  for (const { body, userId } of residents) {
    const tone = userId === undefined ? HOUSE_TONE : playerTone(members.length);
    const who = userId === undefined ? { detail: 'Played by the host' } : { userId };
    members.push({ name: body.name, score: body.score, tone, ...who });
    markers.push(figureOf(body.pose, body.name, tone));
    if (body.missile) markers.push(dotOf(body.missile, tone));
  }
  return {
    state: `${plural(members.length, 'rat')} playing`,
    members: members.sort((a, b) => b.score - a.score),
    scene: { ...MAZE, markers },
  };
}

function memberOf(rat: Rat, score: number): Member {
  return {
    userId: rat.user.id,
    name: rat.label,
    score,
    tone: playerTone(rat.seat),
    ...(rat.sighting && !rat.sighting.facing && { detail: 'Cloaked' }),
  };
}

function markersOf(rat: Rat, now: number): Marker[] {
  const tone = playerTone(rat.seat);
  const missile = rat.missileAt(now);
  const markers = rat.sighting ? [figureOf(rat.sighting, rat.label, tone)] : [];
  if (missile && isOpen(missile)) markers.push(dotOf(missile, tone));
  return markers;
}

function figureOf(sighting: Sighting, label: string, tone: Tone): Marker {
  const { facing } = sighting;
  return facing
    ? { ...centreOf(sighting), label, tone, shape: 'arrow', heading: HEADINGS[facing] }
    : { ...centreOf(sighting), label, tone: 'muted', shape: 'diamond' };
}

function dotOf(missile: Cell, tone: Tone): Marker {
  return { ...centreOf(missile), shape: 'dot', tone, size: 0.3 };
}

function centreOf({ x, y }: Cell): Cell {
  return { x: x + 0.5, y: y + 0.5 };
}
