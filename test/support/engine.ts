import { expect, onTestFinished } from 'vitest';
import { Engine } from '#engine/engine.ts';
import type { Service } from '#engine/service.ts';
import { settingsSchema } from '#engine/settings-schema.ts';
import { withValues } from '#shared/contract/keys.ts';
import { DIST, tempFolder } from './folders.ts';
import { ManualClock } from './manual-clock.ts';
import { freePortsFor } from './ports.ts';
import { seededRandom } from './seeded-random.ts';

/**
 * A real engine in this thread, hosting one service on free loopback ports, with a manual clock and seeded chance.
 * `values` are settings by dotted key. The test fails if the service throws, unless it `expectsFaults`.
 * `others` are hosted beside it, as the settings say.
 */
export async function hostService(
  service: Service,
  values: Record<string, unknown> = {},
  {
    data = tempFolder(),
    seed = 1,
    clock = new ManualClock(),
    expectsFaults = false,
    others = [] as Service[],
  } = {},
) {
  const schema = settingsSchema([service, ...others]);
  const defaults = { 'network.bind': '127.0.0.1', [`services.${service.id}.enabled`]: true };
  let settings = schema.parse(withValues({}, { ...defaults, ...(await freePortsFor(schema)), ...values }));
  const log: string[] = [];
  const engine = new Engine({
    services: [service, ...others],
    settings,
    folders: { data, app: DIST },
    clock,
    random: seededRandom(seed),
    activity: { record: (_kind, text) => void log.push(text) },
  });
  onTestFinished(async () => {
    await engine.stop();
    if (!expectsFaults) expect(log.filter((line) => line.includes('made an error'))).toEqual([]);
  });
  const problem = await engine.start();

  return {
    engine,
    clock,
    data,
    problem,
    /** Every sentence of the activity log. */
    log,
    port: (name: string, id = service.id) => settings.services[id].ports[name],
    users: () => [...engine.users()],
    rooms: () => [...engine.rooms(service.id)],
    configure(changes: Record<string, unknown>) {
      settings = schema.parse(withValues(settings, changes));
      return engine.configure(settings);
    },
  };
}
