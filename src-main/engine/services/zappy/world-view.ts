// The world as the dashboard shows it.
import {
  playerTone,
  type Marker,
  type MemberView,
  type RoomView,
  type Scene,
  type Tone,
} from '#shared/contract/rooms.ts';
import { RESOURCES } from '#shared/games/zappy/resources.ts';
import { formatNumber, plural } from '#shared/text.ts';
import type { Connection } from '#engine/net/stream/session.ts';
import type { Player, Team, Tile } from './things.ts';
import type { World } from './world.ts';

export const ROOM_ID = 'trantor';

/** With the number that viewers know it by. */
export function nameOf({ team, number }: Player): string {
  return `${team.name} #${number}`;
}

export function viewOf(world: World, viewers: Iterable<Connection>): RoomView {
  const { teams, timeline, winner } = world;
  const players = [...world.players.values()].sort((a, b) => b.level - a.level);
  return {
    id: ROOM_ID,
    title: 'Trantor',
    state: winner ? `Won by ${winner.name}` : players.length > 0 ? 'Playing' : 'Waiting for bots',
    tags: [
      `Speed ${formatNumber(timeline.speed)}`,
      ...(winner ? [] : teams.map(({ name, eggs }) => `${name}: ${plural(eggs.size, 'free place')}`)),
    ],
    members: [
      ...players.map((player) => memberOf(world, player)),
      ...Array.from(viewers, ({ user }) => ({ userId: user.id, name: user.label, detail: 'Watching' })),
    ],
    scene: sceneOf(world),
  };
}

function toneOf(world: World, team: Team): Tone {
  return playerTone(world.teams.indexOf(team));
}

function memberOf(world: World, player: Player): MemberView {
  const { level, stock, ritual } = player;
  return {
    ...(world.winner || !player.bot.user ? {} : { userId: player.bot.user.id }),
    name: nameOf(player),
    detail: `Level ${level}, ${ritual ? 'in a ritual' : `${formatNumber(stock.food)} food`}`,
    score: level,
    tone: toneOf(world, player.team),
  };
}

function sceneOf(world: World): Scene {
  const { land, players } = world;
  const { width, height } = land;
  const rowByRow = land.tiles.toSorted((a, b) => a.y - b.y);
  return {
    width,
    height,
    cells: rowByRow.map(groundOf).join(''),
    palette: { f: 'grass', r: 'goal' },
    markers: [
      ...land.tiles.flatMap((tile) => litterOn(world, tile)),
      ...Array.from(players.values(), ({ tile, team, facing, level }): Marker => ({
        x: tile.x + 0.5,
        y: tile.y + 0.5,
        shape: 'arrow',
        tone: toneOf(world, team),
        size: 0.9,
        heading: (facing - 1) * 90,
        glyph: String(level),
      })),
    ],
  };
}

function groundOf({ players, stock }: Tile): string {
  if ([...players].some((player) => player.ritual)) return 'r';
  return stock.food > 0 ? 'f' : '.';
}

/** One mark for all of a tile's stones, and one for its eggs. */
function litterOn(world: World, { x, y, stock, eggs }: Tile): Marker[] {
  const markers: Marker[] = [];
  if (RESOURCES.some((name) => name !== 'food' && stock[name] > 0))
    markers.push({ x: x + 0.3, y: y + 0.3, shape: 'diamond', tone: 'muted', size: 0.3 });
  const [egg] = eggs;
  if (egg)
    markers.push({ x: x + 0.68, y: y + 0.68, shape: 'dot', tone: toneOf(world, egg.team), size: 0.36 });
  return markers;
}
