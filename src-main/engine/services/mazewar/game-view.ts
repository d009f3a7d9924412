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
import { HOUSE_NAME } from './house/house-rat.ts';
import { CELLS, HEIGHT, isOpen, WIDTH, type Cell, type Direction } from './maze.ts';
import { POINTS } from './points.ts';
import type { Rat } from './rat.ts';

const MAZE = {
  width: WIDTH,
  height: HEIGHT,
  cells: CELLS.map((cell) => (isOpen(cell) ? ' ' : '#')).join(''),
  palette: { '#': 'wall' },
} as const;

const HEADINGS: Record<Direction, number> = { west: 0, north: 90, east: 180, south: 270 };
const HOUSE_TONE: Tone = 'item';

export function viewOf({ id, dialect, channel, rats, house }: Game, now: number): RoomView {
  const all = [...rats];
  const members = all.map((rat) => memberOf(rat, all));
  const markers = all.flatMap((rat) => markersOf(rat, now));
  if (house?.rat) {
    members.push({
      name: HOUSE_NAME,
      detail: 'Played by the host',
      score: house.rat.score,
      tone: HOUSE_TONE,
    });
    markers.push(figureOf(house.rat.pose, HOUSE_NAME, HOUSE_TONE));
  }
  return {
    id,
    title: `${dialect.title} maze`,
    state: `${plural(members.length, 'rat')} playing`,
    tags: [`Port ${channel.port}`],
    members: members.sort((a, b) => b.score - a.score),
    scene: { ...MAZE, markers },
  };
}

function memberOf(rat: Rat, all: readonly Rat[]): MemberView & { score: number } {
  const timesHit = all.reduce((sum, other) => sum + (other.hits.get(rat.id) ?? 0), 0);
  return {
    userId: rat.user.id,
    name: nameOf(rat),
    score: rat.score + timesHit * POINTS.beingHit,
    tone: playerTone(rat.seat),
    ...(rat.sighting && !rat.sighting.facing && { detail: 'Cloaked' }),
  };
}

/** Some dialects give a name only when another rat asks for it. */
function nameOf(rat: Rat): string {
  return rat.user.name ?? `Rat ${rat.seat + 1}`;
}

function markersOf(rat: Rat, now: number): Marker[] {
  const tone = playerTone(rat.seat);
  const missile = rat.missileAt(now);
  const markers = rat.sighting ? [figureOf(rat.sighting, nameOf(rat), tone)] : [];
  if (missile && isOpen(missile)) markers.push({ ...centreOf(missile), shape: 'dot', tone, size: 0.3 });
  return markers;
}

function figureOf(sighting: Sighting, label: string, tone: Tone): Marker {
  const { facing } = sighting;
  return facing
    ? { ...centreOf(sighting), label, tone, shape: 'arrow', heading: HEADINGS[facing] }
    : { ...centreOf(sighting), label, tone: 'muted', shape: 'diamond' };
}

function centreOf({ x, y }: Cell): Cell {
  return { x: x + 0.5, y: y + 0.5 };
}
