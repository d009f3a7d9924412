import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { port, section, toggle } from '#shared/contract/fields.ts';
import { hostService } from '../support/engine.ts';
import { tempFolder } from '../support/folders.ts';
import { busyPort, freePort } from '../support/ports.ts';
import { hostRelay } from '../support/relay.ts';
import { connectTcp } from '../support/stream-client.ts';

const wording = { label: '', help: '' };

/** Echoes, remembers the last thing said, and throws when told to. */
const echo = {
  id: 'echo',
  settings: section({
    enabled: toggle(false, wording),
    ports: section({ tcp: port(7, { ...wording, transport: 'tcp' }) }),
  }),
  start({ listen, clock, storage }) {
    const stored = storage.open({ name: 'last', version: 1, schema: z.string(), empty: 'nothing' });
    const fail = () => {
      throw new Error('Boom');
    };
    listen.tcp('tcp', {
      turnAway: (refusal) => Buffer.from(refusal),
      accept: (connection) => ({
        unfinishedBytes: 0,
        receive(chunk) {
          if (`${chunk}` === 'throw') fail();
          if (`${chunk}` === 'later') clock.after(1000, fail);
          stored.save(`${chunk}`);
          connection.send(Buffer.from(`${chunk}\n`));
        },
        dismissed: (cause) => connection.send(Buffer.from(cause)),
        closed() {},
      }),
    });
    return { roomCount: () => 1, rooms: () => [{ id: stored.data }] };
  },
};

async function say(client, text: string) {
  client.write(text);
  return client.readLine();
}

test('an error in a service ends that connection alone, and is logged', async () => {
  const { port, log, clock } = await hostService(echo, {}, { expectsFaults: true });
  const [unlucky, other] = [await connectTcp(port('tcp')), await connectTcp(port('tcp'))];
  unlucky.write('throw');
  await unlucky.closed;
  await say(other, 'later');
  clock.advance(1000);
  expect(await say(other, 'still here')).toBe('still here');
  expect(
    log.filter((line) => line.includes('The echo service made an error and carried on: Boom')),
  ).toHaveLength(2);
});

test('turning a service off says goodbye, frees its port and leaves no timer', async () => {
  const { port, clock, configure, engine } = await hostService(echo);
  const client = await connectTcp(port('tcp'));
  await say(client, 'later');
  await configure({ 'services.echo.enabled': false });
  expect(`${await client.readToEnd()}`).toBe('stopping');
  await expect(connectTcp(port('tcp'))).rejects.toThrow('ECONNREFUSED');
  await engine.stop();
  expect(clock.pendingTimers).toBe(0);
  expect(engine.report()).toMatchObject({ users: 0, connections: 0, heldBytes: 0 });
});

test('a refused peer can finish its handshake before it reads why', async () => {
  const { port } = await hostService(echo, { 'access.closed': true });
  const client = await connectTcp(port('tcp'), { allowHalfOpen: true });
  expect(`${await client.readToEnd()}`).toBe('closed');
  for (const step of ['hello', 'my name', 'my token']) {
    expect(await new Promise((resolve) => client.socket.write(step, resolve))).toBeFalsy();
  }
});

test('what a service stores is there after a restart, with its format version', async () => {
  const { port, engine, rooms, data } = await hostService(echo);
  await say(await connectTcp(port('tcp')), 'remember');
  await engine.restartService('echo');
  expect(rooms()).toEqual([{ id: 'remember' }]);
  expect(JSON.parse(readFileSync(join(data, 'services/echo/last.json'), 'utf8')).formatVersion).toBe(1);
});

test.each([
  ['damaged', '{"formatVersion":1,"da', 2],
  ['newer', '{"formatVersion":2,"data":[]}', 1],
])('a %s file of a service is reported and never overwritten', async (_, text, fileCount) => {
  const data = tempFolder({ 'services/echo/last.json': text });
  const { port, engine, log } = await hostService(echo, {}, { data });
  await say(await connectTcp(port('tcp')), 'new');
  await engine.stop();
  const files = readdirSync(join(data, 'services/echo')).map((name) =>
    readFileSync(join(data, 'services/echo', name), 'utf8'),
  );
  expect(files).toHaveLength(fileCount);
  expect(files).toContain(text);
  expect(log[0]).toContain('last.json');
});

test('a busy main port fails the start, and leaves nothing open', async () => {
  const busy = await busyPort();
  const relay = await hostRelay({ 'services.urp.ports.tcp': busy });
  expect(relay.problem.text).toContain(`Port ${busy} is in use`);
  await expect(relay.connect('classic')).rejects.toThrow('ECONNREFUSED');
});

test('another busy port is a warning, and can be moved without dropping anyone', async () => {
  const busy = await busyPort();
  const relay = await hostRelay({ 'services.urp.ports.classicTcp': busy });
  expect(relay.log).toEqual([expect.stringContaining(`Port ${busy} is in use`)]);
  const [host] = await relay.groupOf('1.0');
  await relay.configure({ 'services.urp.ports.classicTcp': await freePort(), brand: 'New' });
  await (await relay.connect('classic')).join(host);
  expect((await relay.connect()).brand).toBe('New');
  expect(relay.engine.report().services[0].needsRestart).toBe(false);
});

test('moving an open port waits for a restart, and says so', async () => {
  const relay = await hostRelay();
  await relay.configure({ 'services.urp.ports.tcp': await freePort() });
  expect(relay.engine.report().services[0].needsRestart).toBe(true);
  await relay.engine.restartService('urp');
  await relay.connect();
  expect(relay.engine.report().services[0].needsRestart).toBe(false);
});

test('a full relay hangs up before the greeting', async () => {
  const relay = await hostRelay({ 'limits.maxUsers': 1 });
  await relay.connect();
  expect(await (await connectTcp(relay.port('referenceTcp'))).readToEnd()).toHaveLength(0);
});

test('the operator can take a member out of a group, and close it', async () => {
  const relay = await hostRelay();
  const [host, guest] = await relay.groupOf('1.0', '1.0');
  relay.engine.removeMember('urp', `${host.gid}`, guest.uid);
  expect(await guest.next()).toEqual({ type: 'role', role: 1 });
  expect(await host.next()).toEqual({ type: 'left', uid: guest.uid });
  relay.engine.closeRoom('urp', `${host.gid}`);
  expect(await host.next()).toEqual({ type: 'role', role: 1 });
  expect(() => relay.engine.closeRoom('urp', `${host.gid}`)).toThrow('There is no group');
});
