import { playerTone, type Marker, type MemberView, type RoomView } from '#shared/contract/rooms.ts';
import { FIELD } from '#shared/games/rtype/space.ts';
import type { Thing } from '#shared/games/rtype/things.ts';
import type { Lobby, Seat } from './lobby.ts';

const CELL = 60;

export function viewOf(lobby: Lobby): RoomView {
  const { difficulty, isEndless, hasCrossfire } = lobby.rules;
  const tags = [
    { easy: 'Easy', normal: '', hard: 'Hard' }[difficulty],
    isEndless && 'Endless',
    hasCrossfire && 'Crossfire',
  ];
  const things = lobby.game?.field.things ?? lobby.seats.map((seat) => seat.ship);
  const markers = things.map((thing) => markerOf(thing, lobby));
  return {
    id: lobby.code,
    title: lobby.title,
    state: stateOf(lobby),
    tags: tags.filter((tag): tag is string => Boolean(tag)),
    members: lobby.seats.map(memberOf),
    scene: { width: FIELD.width / CELL, height: FIELD.height / CELL, markers },
  };
}

function stateOf({ phase, game, seats, code }: Lobby): string {
  if (phase === 'over') return 'Game over';
  if (game) return `Level ${game.level.number}: ${game.level.name}`;
  if (phase === 'countdown') return 'About to start';
  return seats.length === 0 ? `Join with the code ${code}` : 'Waiting to start';
}

export function nameOf({ player }: Seat): string {
  return player.user.name ?? `Player ${player.user.id}`;
}

function memberOf(seat: Seat): MemberView {
  const { player, ship, isPlaying, isReady } = seat;
  const member = { userId: player.user.id, name: nameOf(seat), tone: playerTone(ship.slot) };
  if (!isPlaying) return { ...member, detail: isReady ? 'Ready' : 'Not ready' };
  const detail = ['Out of lives', '1 life'][ship.lives] ?? `${ship.lives} lives`;
  return { ...member, detail, score: ship.score };
}

function markerOf(thing: Thing, lobby: Lobby): Marker {
  const inCells = (pixels: number): number => Math.round((pixels / CELL) * 100) / 100;
  const place = { x: inCells(thing.x), y: inCells(thing.y), size: inCells(thing.height) };
  switch (thing.kind) {
    case 'ship': {
      const seat = lobby.seats.find(({ ship }) => ship === thing);
      const label = seat ? nameOf(seat) : '';
      return { ...place, size: 1.1, shape: 'arrow', heading: 90, tone: playerTone(thing.slot), label };
    }
    case 'enemy':
      if (thing.breed === 'rock') return { ...place, shape: 'square', tone: 'muted' };
      return { ...place, size: Math.max(place.size, 0.8), shape: 'diamond', tone: 'danger' };
    case 'shot': {
      const { shooter } = thing;
      return { ...place, shape: 'dot', tone: shooter.kind === 'ship' ? playerTone(shooter.slot) : 'danger' };
    }
    case 'pickup':
      return { ...place, shape: 'dot', tone: 'item', glyph: '+' };
  }
}
