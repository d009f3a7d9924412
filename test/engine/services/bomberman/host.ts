import { expect } from 'vitest';
import { bomberman } from '#engine/services/bomberman/service.ts';
import { hex } from '#test/support/bytes.ts';
import { hostService } from '#test/support/engine.ts';
import { connectTcp } from '#test/support/stream-client.ts';

export const CREATE = hex('01000000 0f');
export const [IDLE, RIGHT, UP, LEFT, DOWN, BOMB] = [16, 17, 18, 19, 20, 32];
export const action = (code: number, turn = 0) => Buffer.from([6, 0, 0, 0, 42, turn, 0, 0, 0, code]);

export async function readPacket(client) {
  const length = await client.read(4);
  return Buffer.concat([length, await client.read(length.readUInt32LE())]);
}

/** `own` are Bomberman's settings by their short names. */
export async function hostBomberman(own = {}, general = {}) {
  const values = Object.entries(own).map(([name, value]) => [`services.bomberman.${name}`, value]);
  const host = await hostService(bomberman, { ...Object.fromEntries(values), ...general });
  const { engine, clock, log } = host;
  const arrivals = () => log.filter((line) => line.includes('connected from')).length;
  const answers = () => log.filter((line) => /opened Bomberman|was refused|No port/.test(line)).length;

  /** These two return once the host has noticed, so that the clock can safely move on. */
  async function connect(port = host.port('tcp')) {
    const expected = arrivals() + 1;
    const client = await connectTcp(port);
    await expect.poll(arrivals, { interval: 1 }).toBe(expected);
    return client;
  }
  async function send(client, ...packets: Buffer[]) {
    const bytes = Buffer.concat(packets);
    const expected = engine.report().bytesIn + bytes.length;
    client.write(bytes);
    await expect.poll(() => engine.report().bytesIn, { interval: 1 }).toBe(expected);
  }

  /** Visits the lobby and asks for so many parties. Gives the list that follows, and the ports in it. */
  async function create(count = 1) {
    const guest = await connect();
    const expected = answers() + count;
    guest.write(Buffer.concat(Array(count).fill(CREATE)));
    await expect.poll(answers).toBe(expected);
    clock.advance(500);
    const list = await readPacket(guest);
    const users = host.users().length;
    guest.socket.end();
    await expect.poll(host.users).toHaveLength(users - 1);
    const ports = Array.from({ length: list.readUInt32LE(5) }, (_, index) =>
      list.readUInt16LE(17 + 18 * index),
    );
    return { list, ports };
  }

  async function playing() {
    const port = (await create()).ports.at(-1);
    const players = [];
    while (players.length < (own.players ?? 4)) players.push(await connect(port));
    return { port, players, starts: await Promise.all(players.map(readPacket)) };
  }

  return { ...host, connect, send, create, playing };
}
