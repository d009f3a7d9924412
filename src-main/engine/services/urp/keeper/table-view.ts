// A table as the dashboard and the lobby show it.
import { titleOfGame, type ListedTable } from '#shared/contract/lobby.ts';
import type { RoomView } from '#shared/contract/rooms.ts';
import type { Table } from './table.ts';

export function roomOf({ facts, seating, programs }: Table): RoomView {
  const guests = [...seating.seats.values()].map((seat) => {
    const { guest, player } = seat;
    const parts = [
      guest.isScreen && 'Screen',
      seating.referee?.seat === seat && 'Referee',
      player.isAway && 'Away',
    ];
    const detail = parts.filter(Boolean).join(', ');
    return { userId: guest.number, name: guest.name, ...(detail && { detail }) };
  });
  const others = programs.map(({ user }) => ({ userId: user.id, name: user.name ?? user.label }));
  return {
    id: String(facts.code),
    title: `Table ${facts.code}`,
    tags: [
      titleOfGame(facts.game),
      facts.isListed ? 'Listed' : 'Not listed',
      ...(facts.pin === undefined ? [] : ['Has a PIN']),
    ],
    members: [...guests, ...others],
  };
}

/** Undefined unless it is listed and somebody has a seat. */
export function listingOf({ facts, seating }: Table, largestGroup: number): ListedTable | undefined {
  const [first, ...others] = seating.playerSeats;
  if (!first || !facts.isListed) return undefined;
  return {
    gid: facts.code,
    game: facts.game,
    host: first.guest.name,
    hostId: first.guest.id,
    players: 1 + others.length,
    isFull: !seating.hasRoomFor({ isScreen: false }, largestGroup),
    hasPin: facts.pin !== undefined,
    isKept: true,
  };
}
