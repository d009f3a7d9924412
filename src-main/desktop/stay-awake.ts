import { powerSaveBlocker } from 'electron';
import type { Host } from '#host/host.ts';
import { follow } from './follow.ts';

/** The screen may still turn off. */
export function stayAwakeWhileHosting(host: Host): void {
  let blocker: number | undefined;
  follow(
    host,
    () => host.overview.state === 'running' || host.overview.state === 'recovering',
    (isHosting) => {
      if (blocker !== undefined) powerSaveBlocker.stop(blocker);
      blocker = isHosting ? powerSaveBlocker.start('prevent-app-suspension') : undefined;
    },
  );
}
