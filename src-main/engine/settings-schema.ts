import type * as z from 'zod';
import { section, toggle, type Section, type Setting } from '#shared/contract/fields.ts';
import { generalShape, type ServiceSettings, type Settings } from '#shared/contract/settings.ts';
import type { Service } from './service.ts';

/** The one schema: the general settings, and each service's under its id. */
export function settingsSchema(services: readonly Service[]): Setting<Settings> {
  const own = Object.fromEntries(services.map((service) => [service.id, ownSettings(service)]));
  return section({ ...generalShape, services: section(own) });
}

/** Every service but the relay, which carries the gateway, can be offered through it. */
function ownSettings({ settings, vitalPort }: Service): Setting<ServiceSettings> {
  if (vitalPort !== undefined) return settings;
  const { shape } = (settings as unknown as Section<z.ZodRawShape>).unwrap();
  const inBrowser = toggle(true, {
    label: 'Play in the browser',
    help: 'Guests find it on the party page, with nothing to install. It opens no port.',
  });
  return section({ inBrowser, ...shape }) as unknown as Setting<ServiceSettings>;
}
