import manifest from '../../package.json' with { type: 'json' };
import type { About } from '#shared/contract/snapshot.ts';
import { SERVICES } from '#engine/services/index.ts';
import { FIELDS } from './settings/catalogue.ts';

export const VERSION: string = manifest.version;

export function aboutHost(front: About['front'], dataFolder: string): About {
  const services = SERVICES.map(({ id, title, summary, client, joinHint, caution }) => {
    return { id, title, summary, client, joinHint, caution };
  });
  return { version: VERSION, platform: process.platform, front, dataFolder, services, fields: FIELDS };
}
