// Groups and tables together, as the operator and the lobby see them.
import type { ListedTable } from '#shared/contract/lobby.ts';
import type { RunningService } from '#engine/service.ts';
import { viewOf } from './group-view.ts';
import type { Keeper } from './keeper/keeper.ts';
import { listingOf, roomOf } from './keeper/table-view.ts';
import { MOST_LISTED, type Listings } from './listings.ts';
import type { Relay } from './relay.ts';

const BY_THE_OPERATOR = 'the operator closed it';

export function listedTables(keeper: Keeper, listings: Listings, largestGroup: number): ListedTable[] {
  const listed = listings.listed(largestGroup);
  const attended = [...keeper.tables.values()]
    .sort((a, b) => a.desertedMs - b.desertedMs)
    .slice(0, 2 * MOST_LISTED);
  return [
    ...attended.flatMap((table) => listingOf(table, largestGroup) ?? []).slice(0, MOST_LISTED),
    ...listed,
  ];
}

export function controlsOf(relay: Relay, keeper: Keeper, listings: Listings): RunningService {
  return {
    roomCount: () => relay.groups.size,
    *rooms() {
      for (const group of [...relay.groups.values()]) {
        const table = keeper.tables.get(group.gid);
        if (group.members.size > 0) yield table ? roomOf(table) : viewOf(group, listings.titleOf(group));
      }
    },
    closeRoom(room) {
      const group = relay.groups.get(Number(room));
      const table = keeper.tables.get(Number(room));
      if (table) keeper.close(table, BY_THE_OPERATOR);
      else if (group) relay.disband(group, BY_THE_OPERATOR);
      return group !== undefined;
    },
    removeMember(room, userId) {
      const table = keeper.tables.get(Number(room));
      const seat = [...(table?.seating.seats.values() ?? [])].find(({ guest }) => guest.number === userId);
      const members = table?.programs ?? relay.groups.get(Number(room))?.members.values() ?? [];
      const member = [...members].find(({ user }) => user.id === userId);
      if (seat) table?.remove(seat);
      else if (member) relay.leave(member);
      return (seat ?? member) !== undefined;
    },
  };
}
