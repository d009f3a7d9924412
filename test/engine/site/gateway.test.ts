import { expect, test } from 'vitest';
import type { Service } from '#engine/service.ts';
import { port, section, toggle } from '#shared/contract/fields.ts';
import { hostParty, until } from '#test/support/party.ts';

const wording = { label: 'Echo', help: 'Echoes.' };

/** Echoes its stream and its datagrams, and opens a further port when it is sent "port". */
const echo: Service = {
  id: 'echo',
  title: 'Echo',
  summary: 'Echoes.',
  clients: [],
  settings: section({
    enabled: toggle(false, wording),
    ports: section({
      tcp: port(1, { ...wording, transport: 'tcp' }),
      udp: port(2, { ...wording, transport: 'udp' }),
    }),
  }),
  start({ listen }) {
    let latest = '';
    const handler = {
      accept: (connection) => ({
        unfinishedBytes: 0,
        async receive(chunk) {
          latest = String(chunk);
          const isAsking = String(chunk) === 'port';
          connection.send(isAsking ? Buffer.from(String((await listen.extraTcp(0, handler)).port)) : chunk);
        },
        closed: () => undefined,
      }),
    };
    listen.tcp('tcp', handler);
    listen.udp('udp', {
      greet(first, stranger) {
        stranger.reply(first);
        stranger.admit({ idleMs: 5000 }, (peer) => ({
          receive: (datagram) => peer.send(datagram),
          closed: () => undefined,
        }));
      },
    });
    return { roomCount: () => 0, rooms: () => [], spectate: () => ({ latest }) };
  },
};

const statusOf = (party) => party.engine.report().services[1];
const echoes = async (socket, text: string) => {
  socket.send(text);
  await until(() => expect(String(socket.frames.at(-1))).toBe(text));
};

test('a service starts when a guest first asks, opens no port, and stops when nobody plays', async () => {
  const party = await hostParty({}, [echo]);
  expect(statusOf(party).running).toBe(false);
  const socket = await party.open('/play/echo', 'Ada');
  await echoes(socket, 'hello');
  expect(statusOf(party)).toMatchObject({ running: true, ports: [], users: 1, needsRestart: false });
  await expect(fetch(`http://127.0.0.1:${party.port('tcp', 'echo')}`)).rejects.toThrow();
  expect(party.users()).toMatchObject([{ name: 'Ada', service: 'echo', via: 'Browser', doing: 'Echo' }]);
  expect((await party.lobby()).services).toEqual([{ id: 'echo', title: 'Echo', players: 1, names: ['Ada'] }]);
  socket.close();
  await until(() => expect(statusOf(party).users).toBe(0));
  party.clock.advance(120_000);
  expect(statusOf(party).running).toBe(false);
});

test.each([false, true])(
  'the operator’s looking starts only a service that asks for it (%s)',
  async (wakes) => {
    const party = await hostParty({}, [{ ...echo, wakesForRegisters: wakes }]);
    party.engine.registers('echo');
    expect(statusOf(party).running).toBe(wakes);
  },
);

test('datagrams keep their borders, and a silent peer expires', async () => {
  const party = await hostParty({}, [echo]);
  const socket = await party.open('/play/echo', 'Ada', { port: 'udp' });
  const datagrams = [1, 2, 60_000, 3, 60_000, 60_000, 4].map((length) => Buffer.alloc(length, length));
  for (const datagram of datagrams) socket.send(datagram);
  await until(() =>
    expect(socket.frames.map(({ length }) => length)).toEqual(datagrams.map(({ length }) => length)),
  );
  expect(Buffer.concat(socket.frames).equals(Buffer.concat(datagrams))).toBe(true);
  party.clock.advance(6000);
  expect(await socket.closed).toBe('1000 ');
});

test('a frame longer than any datagram ends the connection', async () => {
  const party = await hostParty({}, [echo]);
  const socket = await party.open('/play/echo', 'Ada', { port: 'udp' });
  socket.send(Buffer.alloc(70_000));
  await socket.closed;
  expect(party.log.at(-1)).toContain('longer than any datagram');
});

test('a port that is opened for a match is reached by its number', async () => {
  const party = await hostParty({}, [echo]);
  const lobby = await party.open('/play/echo', 'Ada');
  lobby.send('port');
  await until(() => expect(lobby.frames).toHaveLength(1));
  await echoes(await party.open('/play/echo', 'Ada', { port: String(lobby.frames[0]) }), 'in the match');
  await expect(party.open('/play/echo', 'Ada', { port: '9' })).rejects.toThrow('404');
});

test('a guest who opens a game again replaces their old connection', async () => {
  const party = await hostParty({}, [echo]);
  const old = await party.open('/play/echo', 'Ada');
  await echoes(await party.open('/play/echo', 'Ada'), 'again');
  expect(await old.closed).toBe('4000 replaced');
});

test('a browser plays on when the real ports open, and not once the game is withdrawn', async () => {
  const party = await hostParty({}, [echo]);
  const socket = await party.open('/play/echo', 'Ada');
  await party.configure({ 'services.echo.enabled': true });
  expect(statusOf(party)).toMatchObject({
    ports: [{ state: 'open' }, { state: 'open' }],
    needsRestart: false,
  });
  await echoes(socket, 'still here');
  expect((await fetch(`${party.origin}/play/echo/`)).status).toBe(200);
  await party.configure({ 'services.echo.inBrowser': false });
  expect(await socket.closed).toBe('4000 stopping');
  await expect(party.open('/play/echo', 'Ada')).rejects.toThrow('404');
  expect((await fetch(`${party.origin}/play/echo/`)).status).toBe(404);
  expect([statusOf(party).running, (await party.lobby()).services]).toEqual([true, []]);
});

test('the door, the limits and Remove hold for browser players too', async () => {
  const party = await hostParty({ 'limits.maxUsers': 1 }, [echo]);
  const ada = await party.open('/play/echo', 'Ada');
  expect(await (await party.open('/play/echo', 'Bob')).closed).toBe('1013 full');
  party.engine.kick(party.users()[0].id);
  expect(await ada.closed).toBe('4000 kicked');
  await party.configure({ 'access.closed': true });
  expect(await (await party.open('/play/echo', 'Bob')).closed).toBe('1013 closed');
});

test('a spectator gets each new picture, and is no player', async () => {
  const party = await hostParty({}, [echo]);
  const screen = await party.open('/party/watch/echo', 'TV');
  await echoes(await party.open('/play/echo', 'Ada'), 'a move');
  party.clock.advance(500);
  await until(() =>
    expect(screen.frames.map((frame) => JSON.parse(frame))).toEqual([null, { latest: 'a move' }]),
  );
  expect(party.users()).toMatchObject([{ name: 'Ada' }]);
});
