import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { connect } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { graveyard } from '#engine/services/graveyard/service.ts';
import { browsersRefuse } from '#shared/browser-ports.ts';
import { hostService } from '#test/support/engine.ts';
import { hostRelay } from '#test/support/relay.ts';
import { UrpPeer } from '#test/support/urp-peer.ts';

async function browse(port: number) {
  const socket = connect(port, '127.0.0.1');
  socket.write(`GET / HTTP/1.1\r\nHost: party.test:${port}\r\n\r\n`);
  return (await buffer(socket)).toString('latin1');
}

test('a browser at a port where the client speaks first is answered at once', async () => {
  const host = await hostService(graveyard);
  expect(await browse(host.port('tcp'))).toMatch(/^HTTP\/1.1 404 .*This port is for a game/s);
});

test('a browser that the relay has greeted is logged, and led to the page when it reloads', async () => {
  const relay = await hostRelay();
  await browse(relay.port('tcp'));
  await expect.poll(() => relay.log.join()).toContain('it was a browser');
  expect(await browse(relay.port('tcp'))).toMatch(
    new RegExp(`^HTTP/1.1 302 Found\r\nLocation: http://party.test:${relay.port('webSocket')}/\r\n`),
  );
  expect(relay.users()).toEqual([]);
});

test('a game on that same device is still greeted, whether it waits or speaks first', async () => {
  const relay = await hostRelay();
  await browse(relay.port('tcp'));
  const eager = connect(relay.port('tcp'), '127.0.0.1').end(Buffer.of(0));
  await once(eager, 'data');
  eager.destroy();

  let patient;
  void UrpPeer.connect(relay.port('tcp')).then((peer) => (patient = peer));
  await expect.poll(() => (relay.clock.advance(300), patient)).toBeDefined();
  await patient.make();
  expect(relay.rooms()).toHaveLength(1);
});

test.each(['/index.html', '/index.htm?from=qr'])('%s is the party page', async (path) => {
  const relay = await hostRelay();
  const textAt = async (at) => (await fetch(`http://127.0.0.1:${relay.port('webSocket')}${at}`)).text();
  expect(await textAt(path)).toBe(await textAt('/'));
});

test('a page on a port that browsers refuse is warned of once, with a way out', async () => {
  const key = 'services.urp.ports.webSocket';
  // These ports cannot be any free ones, so the address is one that nobody else will have.
  const bind = process.platform === 'linux' ? `127.66.${randomInt(256)}.${randomInt(1, 255)}` : '127.0.0.1';
  const relay = await hostRelay({ [key]: 6666, 'services.urp.ports.tcp': 6679, 'network.bind': bind });
  await relay.configure({ brand: 'Again' });
  const troubled = relay.engine.report().services[0].ports.filter(({ problem }) => problem);
  expect(troubled).toMatchObject([{ state: 'open', problem: { port: { key, number: 6666 } } }]);
  expect(relay.log).toEqual([expect.stringMatching(/^Browsers refuse to use port 6666/)]);
  expect([6000, 10080, 9691].map(browsersRefuse)).toEqual([true, true, false]);
});
