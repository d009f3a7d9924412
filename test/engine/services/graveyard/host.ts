import { graveyard } from '#engine/services/graveyard/service.ts';
import { hostService } from '#test/support/engine.ts';
import { connectTcp } from '#test/support/stream-client.ts';

export const PIECES = 'LVVZZGGSSWWPPPPP'.repeat(2);
export const OWNERS = 'O'.repeat(16) + 'P'.repeat(16);
export const LAYOUT = `${PIECES}:${OWNERS}`;

export async function hostGraveyard(values = {}) {
  const host = await hostService(graveyard, values);
  const connect = () => connectTcp(host.port('tcp'));
  /** As the real client does: a connection of its own, half-closed after the request. */
  async function ask(request: string) {
    const client = await connect();
    client.socket.end(request);
    return (await client.readToEnd()).toString();
  }
  return {
    ...host,
    connect,
    ask,
    /** Game `n`, password `p`, with both players in and aware of each other. */
    async startGame(layout = LAYOUT) {
      for (const request of [`E:1:n:p:${layout}`, 'G:2:n:p', 'K:1:n:p']) await ask(request);
    },
  };
}
