import { expect } from 'vitest';
import { vilundo } from '#engine/services/vilundo/service.ts';
import { hex } from '#test/support/bytes.ts';
import { hostService } from '#test/support/engine.ts';
import { connectTcp } from '#test/support/stream-client.ts';

/** As hex, with its final zero. */
export const text = (words: string) => `${Buffer.from(words, 'latin1').toString('hex')}00`;
const userId = (id: number) => id.toString(16).padStart(8, '0');

export const HANDSHAKE = `564c 0101 ${text('test client')}`;
export const GREETING = `564c 0101 ${text('Partyline')}`;
export const MOTD = `0002 ${text('Welcome to the party!')}`;

/** Vilundo on a real socket, spoken to in hex. Room 69 is `0045`, and room 42 is `002a`. */
export async function hostChat(values = {}, options = {}) {
  const hosted = await hostService(vilundo, values, options);
  const act = (action: string, row?: number | string, input = {}) =>
    hosted.engine.act('vilundo', { action, row: row?.toString(), input });

  async function connect() {
    const client = await connectTcp(hosted.port('tcp'));
    const send = (bytes: string) => client.write(hex(bytes));
    const gets = async (bytes: string) =>
      expect((await client.read(hex(bytes).length)).toString('hex')).toBe(hex(bytes).toString('hex'));
    return Object.assign(client, {
      send,
      gets,
      async asks(request: string, reply: string) {
        send(request);
        await gets(reply);
      },
      /** Replies keep their order, so a ping that is answered next shows that nothing else was on its way. */
      async getsNothing() {
        send('000a beef');
        await gets('000b beef');
      },
      endsWith: async (bytes: string) => expect(await client.readToEnd()).toEqual(hex(bytes)),
    });
  }

  async function logIn(id: number, token: string, reply = MOTD) {
    const client = await connect();
    await client.asks(`${HANDSHAKE} ${userId(id)} ${token}`, `${GREETING} ${reply}`);
    return Object.assign(client, { id, token });
  }

  /** Makes an account, and logs in to it. */
  async function newcomer(name: string, rank = 'normal') {
    const { message, secret } = await act('add-account', undefined, { name, rank });
    return logIn(Number(/user (\d+)/.exec(message)[1]), secret);
  }

  /** New users, all in room 69, with nothing left to read. */
  async function roomOf(...names: string[]) {
    const clients = [];
    for (const name of names) {
      const client = await newcomer(name);
      clients.push(client);
      client.send('0003 0045');
      for (const member of clients) await member.gets(`0004 ${userId(client.id)} 0045`);
    }
    return clients;
  }

  const cellsOf = (register: string) =>
    hosted.engine
      .registers('vilundo')
      .find(({ id }) => id === register)
      .rows.map(({ cells }) => cells);

  return { ...hosted, act, connect, logIn, newcomer, roomOf, cellsOf };
}
