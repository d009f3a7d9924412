import { powerSaveBlocker } from 'electron';
import type { Overview } from '#shared/contract/snapshot.ts';
import type { Host } from '#host/host.ts';
import { follow } from './follow.ts';

type Blocker = Parameters<typeof powerSaveBlocker.start>[0];

export function stayAwakeWhileHosting(host: Host): void {
  let held: number | undefined;
  follow(
    host,
    () => blockerFor(host.overview),
    (blocker) => {
      const previous = held;
      held = blocker && powerSaveBlocker.start(blocker);
      if (previous !== undefined) powerSaveBlocker.stop(previous);
    },
  );
}

function blockerFor({ state, isOnBattery }: Overview): Blocker | undefined {
  if (state !== 'running' && state !== 'recovering') return undefined;
  // On battery, Modern Standby sleeps soon after the screen goes off, whatever an app has asked.
  return process.platform === 'win32' && isOnBattery ? 'prevent-display-sleep' : 'prevent-app-suspension';
}
