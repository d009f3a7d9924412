import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { joinTable } from '#client/table.ts';
import type { Service } from '#engine/service.ts';
import type { Sitting } from '#shared/table/sitting.ts';
import { hostRelay } from './relay.ts';
import { wifiTo } from './wifi.ts';

export const secretOf = (name: string) => `the secret of ${name}`.padEnd(20, '.');

/** The relay with guests on the table kit. Their heartbeats follow the engine's manual clock, through `pass`. */
export async function hostParty(values: Record<string, unknown> = {}, others: Service[] = []) {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const hosted = await hostRelay(values, { others });
  const origin = `http://127.0.0.1:${hosted.port('webSocket')}`;

  async function join(name: string, options = {}) {
    const table = (await joinTable({ address: origin, name, secret: secretOf(name), ...options })) as Sitting;
    const heard: Record<string, unknown[]> = { message: [], close: [], connection: [] };
    for (const [event, list] of Object.entries(heard)) table.on(event, (detail) => list.push(detail));
    onTestFinished(() => table.close());
    return Object.assign(table, { heard });
  }

  return {
    ...hosted,
    origin,
    join,
    async joinOverWifi(name: string, options = {}, scheme: 'ws' | 'tcp' = 'ws') {
      const wifi = await wifiTo(hosted.port(scheme === 'ws' ? 'webSocket' : 'tcp'));
      return Object.assign(await join(name, { address: `${scheme}://127.0.0.1:${wifi.port}`, ...options }), {
        wifi,
      });
    },
    /** The first starts a table, and the rest join it. */
    async tableOf(...names: string[]) {
      const tables = [await join(names[0], { game: 'Quiz' })];
      for (const name of names.slice(1)) tables.push(await join(name, { code: tables[0].code }));
      return tables;
    },
    /** A WebSocket that a guest's page opens. */
    async open(path: string, name: string, query = {}, options = {}) {
      const search = new URLSearchParams({ name, secret: secretOf(name), ...query });
      const socket = new WebSocket(`${origin.replace('http', 'ws')}${path}?${search}`, options);
      const frames: Buffer[] = [];
      const closed = new Promise((resolve) =>
        socket.on('close', (code, reason) => resolve(`${code} ${reason}`)),
      );
      socket.on('message', (frame: Buffer) => frames.push(frame));
      onTestFinished(() => socket.on('error', () => undefined).terminate());
      await once(socket, 'open');
      return Object.assign(socket, { frames, closed });
    },
    lobby: async () => (await fetch(`${origin}/party/lobby.json`)).json(),
    /** Lets time go by a heartbeat at a time, each of which is answered before the next. */
    async pass(milliseconds: number, ...alive: Sitting[]) {
      for (let left = milliseconds; left > 0; left -= 1000) {
        vi.advanceTimersByTime(Math.min(left, 1000));
        await Promise.all([sleep(2), ...alive.map((table) => table.set({}))]);
        hosted.clock.advance(Math.min(left, 1000));
      }
    },
  };
}

/** Waits on real time, since `expect.poll` and `vi.waitFor` would move the fake heartbeats. */
export async function until(check: () => unknown): Promise<void> {
  for (const start = performance.now(); ; await sleep(5)) {
    try {
      await check();
      return;
    } catch (error) {
      if (performance.now() - start > 8000) throw error;
    }
  }
}
