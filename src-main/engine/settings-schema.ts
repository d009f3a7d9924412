import { section, type Setting } from '#shared/contract/fields.ts';
import { generalShape, type Settings } from '#shared/contract/settings.ts';
import type { Service } from './service.ts';

/** The one schema: the general settings, and each service's under its id. */
export function settingsSchema(services: readonly Service[]): Setting<Settings> {
  const own = Object.fromEntries(services.map((service) => [service.id, service.settings]));
  return section({ ...generalShape, services: section(own) });
}
