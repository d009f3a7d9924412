import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from '#shared/failure.ts';
import { ipv4Adapters } from '#engine/net/udp/adapters.ts';
import { Link } from './link.ts';
import { SERVICE_TYPE } from './records.ts';
import { Sightings, type FoundRelay } from './sightings.ts';

/** So many fit one datagram. */
const MOST_FOLLOW_UPS = 4;

/** Asks on every adapter once a second, for so many seconds. Fails if it can ask on none. */
export async function findRelays(seconds: number): Promise<FoundRelay[]> {
  const adapters = ipv4Adapters();
  if (adapters.length === 0) throw new Failure('This computer is on no network: join one, and look again.');
  const sightings = new Sightings();
  const troubles = new Map<string, string>();
  const links = adapters.map(
    (adapter) =>
      new Link(adapter, {
        response: ({ answers, additionals }, from) =>
          sightings.note([...answers, ...additionals], from.address),
        trouble: (reason) => troubles.set(adapter.name, reason),
      }),
  );

  for (let round = 0; round < seconds && troubles.size < links.length; round++) {
    const followUps = sightings.unresolved
      .slice(0, MOST_FOLLOW_UPS)
      .flatMap((name) => (['SRV', 'TXT'] as const).map((type) => ({ name, type })));
    for (const link of links) link.ask([{ name: SERVICE_TYPE, type: 'PTR' }, ...followUps]);
    await sleep(1000);
  }
  await Promise.all(links.map((link) => link.close()));

  const { relays } = sightings;
  if (relays.length > 0 || troubles.size < links.length) return relays;
  const [reason = ''] = troubles.values();
  throw new Failure(`Parties cannot be looked for (${reason}): ask the host for the address.`);
}
