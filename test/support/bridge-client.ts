import { once } from 'node:events';
import { WebSocket } from 'ws';
import { BRIDGE_PATH, type BridgeMessage, type BridgeRequest } from '#shared/contract/bridge.ts';
import type { CommandOf } from '#shared/contract/commands.ts';
import type { Snapshot } from '#shared/contract/snapshot.ts';

/** Follows a headless host as its dashboard does, until either ends. */
export async function followDashboard(
  dashboard: URL,
  watch: Omit<CommandOf<'watch'>, 'type'>,
  onSnapshot: (snapshot: Snapshot) => void,
): Promise<void> {
  const bridge = new WebSocket(`ws://${dashboard.host}${BRIDGE_PATH}?token=${dashboard.hash.slice(1)}`);
  bridge.on('error', () => bridge.terminate());
  bridge.on('message', (data: Buffer) => {
    const message = JSON.parse(data.toString()) as BridgeMessage;
    if (message.type === 'snapshot') onSnapshot(message.snapshot);
  });
  await once(bridge, 'open');
  bridge.send(JSON.stringify({ id: 1, command: { type: 'watch', ...watch } } satisfies BridgeRequest));
}
