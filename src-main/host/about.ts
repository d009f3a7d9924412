import manifest from '../../package.json' with { type: 'json' };
import type { About, ServiceDescription } from '#shared/contract/snapshot.ts';
import type { Service } from '#engine/service.ts';
import { SERVICES } from '#engine/services/index.ts';
import { FIELDS } from './settings/catalogue.ts';

export const VERSION: string = manifest.version;
export const GAMES: readonly ServiceDescription[] = SERVICES.map(describe);

export function aboutHost(front: About['front'], dataFolder: string): About {
  return { version: VERSION, platform: process.platform, front, dataFolder, services: GAMES, fields: FIELDS };
}

function describe({ id, title, summary, clients, fixedPorts, caution }: Service): ServiceDescription {
  const [first] = clients;
  const client = clients.map(({ name }) => name).join(', or ');
  // Those who read `joinHint` know how to fill in an address and a port, but not a team.
  const joinHint = (first?.typed ?? first?.steps ?? '').replace('{teams}', 'TEAM');
  return { id, title, summary, clients, fixedPorts, client, joinHint, caution };
}
