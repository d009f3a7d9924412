import { onTestFinished } from 'vitest';
import { Host } from '#host/host.ts';
import { dataFolderWith } from './cli.ts';
import { DIST } from './folders.ts';
import { ManualClock } from './manual-clock.ts';

/** A host in this thread, with the built engine in a real worker, on free loopback ports. It is not started. */
export async function openHost(values: Record<string, unknown> = {}, { app = DIST, ...options } = {}) {
  const clock = new ManualClock();
  const folders = { data: await dataFolderWith(values), app };
  const host = await Host.open({ front: 'headless', folders, clock, openFolder: async () => {}, ...options });
  onTestFinished(() => host.close());
  return {
    host,
    clock,
    port: host.settings.services.urp.ports.tcp,
    log: () => host.log.since(0).map(({ text }) => text),
  };
}
