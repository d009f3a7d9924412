import dgram from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { addressesToProbe, ensureUnshared } from '#engine/net/port-probe.ts';
import { portProblem, sendProblem } from '#engine/net/port-problem.ts';
import { bomberman } from '#engine/services/bomberman/service.ts';
import { mazeRacer } from '#engine/services/maze-racer/service.ts';
import { settingsWith } from '#host/settings/catalogue.ts';
import { findFreePort } from '#host/free-port.ts';
import { port as portSetting, section, toggle } from '#shared/contract/fields.ts';
import { hostService } from '#test/support/engine.ts';
import { busyPort, freePort } from '#test/support/ports.ts';
import { connectTcp } from '#test/support/stream-client.ts';

const failure = (code: string) => Object.assign(new Error(code), { code });
const firstPort = ({ engine }) => engine.report().services[0].ports[0];

/** The status of the first port, a second later each time that it is asked for. */
const later = (host) =>
  expect.poll(() => {
    host.clock.advance(1000);
    return firstPort(host);
  });

describe('a port that is taken', () => {
  test('names its game, is complained of once, and opens by itself when it is free', async () => {
    const port = await freePort();
    const holder = createServer().listen(port, '127.0.0.1');
    await once(holder, 'listening');
    const host = await hostService(bomberman, { 'services.bomberman.ports.tcp': port });
    await host.configure({ brand: 'Again' });
    await later(host).toMatchObject({ state: 'failed' });
    holder.close();
    await later(host).toEqual(expect.not.objectContaining({ problem: expect.anything() }));
    await connectTcp(port);
    expect(host.log.slice(0, 2)).toEqual([
      expect.stringMatching(`^Port ${port} is in use: Bomberman needs that very port`),
      `Port ${port} is open now, for Bomberman.`,
    ]);
  });

  test.each([
    [bomberman, false],
    [mazeRacer, true],
  ])('of $title can be moved only if its clients can follow', async (service, canMove) => {
    const key = `services.${service.id}.ports.tcp`;
    const { problem } = firstPort(await hostService(service, { [key]: await busyPort() }));
    expect([problem.port !== undefined, problem.text.includes(key)]).toEqual([canMove, canMove]);
  });

  test('is never replaced by one that browsers refuse', async () => {
    const settings = settingsWith({ 'network.bind': '127.0.0.1' });
    expect(await findFreePort(6664, 'tcp', settings)).toBeGreaterThan(6669);
  });
});

describe('a port that another program shares', () => {
  const own = ['127.0.0.1', '192.168.1.20', 'fe80::1', 'fd00::2'];

  test.each([
    ['darwin', '', ['0.0.0.0', '127.0.0.1', '192.168.1.20', 'fd00::2']],
    ['win32', '::', ['0.0.0.0', '127.0.0.1', '192.168.1.20', 'fd00::2']],
    ['win32', '0.0.0.0', ['0.0.0.0', '127.0.0.1', '192.168.1.20']],
    ['darwin', '192.168.1.20', []],
    ['linux', '', []],
  ])('on %s, listening on "%s", is looked for at %j', (platform, bind, addresses) => {
    expect(addressesToProbe(platform, bind, own)).toEqual(addresses);
  });

  test.each(['tcp', 'udp'] as const)('is in use, for %s, whichever address it has', async (transport) => {
    const addresses = ['127.0.0.2', '127.0.0.1'];
    await expect(ensureUnshared(await busyPort(), transport, '', addresses)).rejects.toThrow('EADDRINUSE');
    await expect(ensureUnshared(await freePort(), transport, '', addresses)).resolves.toBeUndefined();
  });
});

test.each([
  ['win32', 9690, /reserved by Windows/],
  ['win32', 80, /reserved by Windows/],
  ['linux', 80, /above 1023/],
  ['linux', 9690, /security software/],
  ['darwin', 9690, /security software/],
])('on %s, forbidden port %i is put down to %s', (platform, number, cause) => {
  const attempt = { port: { key: 'port', number, transport: 'tcp' }, bind: '', title: 'Relay' };
  expect(portProblem(failure('EACCES'), attempt, platform).text).toMatch(cause);
});

describe('a UDP port', () => {
  const echo = {
    id: 'echo',
    title: 'Echo',
    settings: section({
      enabled: toggle(true, { label: '', help: '' }),
      ports: section({ udp: portSetting(7, { label: '', help: '', transport: 'udp' }) }),
    }),
    start({ listen }) {
      // The system refuses to send a datagram as long as this.
      const answerTo = (datagram) => (String(datagram) === 'fail' ? Buffer.alloc(70_000) : datagram);
      listen.udp('udp', { greet: (datagram, { reply }) => reply(answerTo(datagram)) });
      return { roomCount: () => 0, rooms: () => [] };
    },
  };

  async function echoing() {
    const client = dgram.createSocket('udp4');
    onTestFinished(() => void client.close());
    const host = await hostService(echo);
    const heard = [];
    client.on('message', (datagram) => heard.push(String(datagram)));
    const say = (text) => client.send(text, host.port('udp'), '127.0.0.1');
    return { ...host, heard, say };
  }

  test('that cannot send says so once, counts nothing as sent, and is cleared when it can', async () => {
    const host = await echoing();
    for (const text of ['fail', 'fail', 'fail', 'hello']) host.say(text);
    await later(host).toMatchObject({ state: 'open', problem: {} });
    await expect.poll(() => host.heard).toEqual(['hello']);
    expect(host.engine.report().bytesOut).toBe('hello'.length);
    host.clock.advance(60_000);
    await later(host).not.toHaveProperty('problem');
    expect(host.log).toEqual([expect.stringMatching(/^Echo cannot send to 127.0.0.1 \(EMSGSIZE\)/)]);
  });

  test('that macOS keeps from sending names the setting', () => {
    expect(sendProblem(failure('EHOSTUNREACH'), '10.0.0.2', 'darwin')).toContain('Local Network');
    expect(sendProblem(failure('EHOSTUNREACH'), '10.0.0.2', 'win32')).not.toContain('Local Network');
  });

  test('is reopened after an error in receiving', async () => {
    const { bind } = dgram.Socket.prototype;
    const sockets = [];
    dgram.Socket.prototype.bind = function (...args) {
      sockets.push(this);
      return bind.apply(this, args);
    };
    onTestFinished(() => void (dgram.Socket.prototype.bind = bind));
    const host = await echoing();
    const deaf = sockets.at(-1);
    // As on Windows, where it reads no more.
    deaf.removeAllListeners('message').emit('error', failure('ENOBUFS'));
    await expect.poll(() => (host.say('hello'), host.heard)).toContain('hello');
    expect(host.log).toEqual([expect.stringContaining('is being reopened')]);
  });
});
