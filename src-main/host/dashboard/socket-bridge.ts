import type { WebSocket } from 'ws';
import * as z from 'zod';
import type { BridgeMessage } from '#shared/contract/bridge.ts';
import type { Host } from '../host.ts';
import { DashboardLink } from './dashboard-link.ts';

const envelope = z.object({ id: z.number(), command: z.unknown() });
const INVALID_DATA = 1007;

/** Carries a dashboard's bridge over a WebSocket that has shown its token. */
export function bridgeOver(webSocket: WebSocket, host: Host): void {
  const send = (message: BridgeMessage): Promise<void> =>
    new Promise((resolve) => webSocket.send(JSON.stringify(message), () => resolve()));
  const link = new DashboardLink(host, (snapshot) => send({ type: 'snapshot', snapshot }));
  const answer = async (data: Buffer): Promise<void> => {
    const { id, command } = envelope.parse(JSON.parse(data.toString()));
    await send({ type: 'reply', id, reply: await link.execute(command) });
  };
  webSocket.on('message', (data: Buffer) => void answer(data).catch(() => webSocket.close(INVALID_DATA)));
  webSocket.on('close', () => link.close());
}
