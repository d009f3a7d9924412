import type { OfferedService } from '#shared/contract/gateway.ts';
import type { Roster } from './roster/roster.ts';

const MOST_NAMES = 6;

/** The services as the party page lists them, with who is playing. Screens only watch. */
export function offersOf(
  services: readonly Pick<OfferedService, 'id' | 'title'>[],
  roster: Roster,
): OfferedService[] {
  const offers = new Map(
    services.map(({ id, title }) => [id, { id, title, players: roster.countFor(id), names: [] as string[] }]),
  );
  for (const { users, isScreen, name } of roster.guests) {
    for (const id of new Set(Array.from(users, ({ arrival }) => arrival.service))) {
      const offer = offers.get(id);
      if (offer && !isScreen && offer.names.length < MOST_NAMES) offer.names.push(name);
    }
  }
  return [...offers.values()];
}
