import { createPrivateKey, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from 'node:tls';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { certificateFrom } from '#engine/net/web/certificate.ts';
import { Failure } from '#shared/failure.ts';
import { tempFolder } from '#test/support/folders.ts';
import { hostRelay } from '#test/support/relay.ts';
import { connectTcp, connectWebSocket } from '#test/support/stream-client.ts';
import { UrpPeer } from '#test/support/urp-peer.ts';
import { authority, inDays, issue } from './authority.ts';

const root = await authority('Root');
const middle = await authority('Middle', { by: root });
const leaf = await issue({ by: middle });
const chain = leaf.cert + middle.cert;
const rsa = await issue({ keyType: 'rsa' });
const keyAs = (options) => createPrivateKey(leaf.key).export({ format: 'pem', type: 'pkcs8', ...options });
const LOCKED = { cipher: 'aes-256-cbc', passphrase: 'secret' };

async function serving(cert, key) {
  const data = tempFolder();
  const write = (name, content) => writeFileSync(join(data, name), content);
  write('cert.pem', cert);
  write('key.pem', key ?? '');
  const files = { 'tls.certificate': 'cert.pem', 'tls.privateKey': key === undefined ? '' : 'key.pem' };
  const relay = await hostRelay({ ...files, 'services.urp.ports.referenceSecureWebSocket': 0 }, { data });
  const port = relay.port('secureWebSocket');
  const status = () => relay.engine.report().services[0].ports.find(({ number }) => number === port);
  return {
    ...relay,
    write,
    status,
    later: () => expect.poll(() => (relay.clock.advance(1000), status())),
    /** The name in the certificate that a guest who trusts these authorities accepts. */
    async served(...ca) {
      const socket = connect({ host: '127.0.0.1', port, ca: ca.map(({ cert }) => cert) });
      onTestFinished(() => void socket.destroy());
      await once(socket, 'secureConnect');
      return socket.getPeerCertificate().subject.CN;
    },
  };
}

const savedAs = (change) => [change(chain), change(leaf.key)];
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  ['with a byte-order mark', ...savedAs((text) => `\ufeff${text}`)],
  ['as UTF-16', ...savedAs(utf16)],
  ['as big-endian UTF-16', ...savedAs((text) => utf16(text).swap16())],
  ['with CRLF', ...savedAs((text) => text.replaceAll('\n', '\r\n'))],
  ['with no line ends', ...savedAs((text) => text.replaceAll('\n', ''))],
  ['indented, under a heading', ...savedAs((text) => `Bag Attributes\n${text.replace(/^/gm, '  ')}`)],
  ['out of JSON', ...savedAs(JSON.stringify)],
  ['with the chain backwards', root.cert + middle.cert + leaf.cert, leaf.key],
  ['among strangers', rsa.cert + chain + chain, leaf.key],
  ['in each other’s files', leaf.key, chain],
  ['in one file', leaf.key + chain, undefined],
  ['with a key in the older form', chain, keyAs({ type: 'sec1' })],
  ['with a binary key', chain, keyAs({ format: 'der' })],
])('a certificate saved %s is served', async (_how, cert, key) => {
  const host = await serving(cert, key);
  expect(await host.served(root)).toBe('Party');
  expect(host.log).toEqual([]);
});

test('a binary certificate is served', async () => {
  expect(await (await serving(new X509Certificate(rsa.cert).raw, rsa.key)).served(rsa)).toBe('Party');
});

test.each([
  ['the certificate is RSA, and the key EC', rsa.cert, leaf.key],
  ['does not match', chain, root.key],
  ['passphrase', chain, keyAs(LOCKED)],
  ['passphrase', chain, keyAs({ ...LOCKED, type: 'sec1' })],
  ['cut short', chain.slice(0, -60), leaf.key],
  ['cut short', chain, leaf.key.replace(/\n.{8}/, '\n')],
  ['holds no certificate', '', leaf.key],
  ['holds no certificate', leaf.cert.replaceAll('CERTIFICATE', 'CERTIFICATE REQUEST'), leaf.key],
  ['no private key', chain, undefined],
  ['PKCS #12', Buffer.from('308209fe020103308209b406092a864886f70d010701a0', 'hex'), undefined],
])('the port stays closed, and says: %s', async (reason, cert, key) => {
  const host = await serving(cert, key);
  expect([host.status().state, host.log]).toEqual(['failed', [expect.stringContaining(reason)]]);
});

test.each([
  ['it expired', { notBeforeDate: inDays(-9), notAfterDate: inDays(-1) }],
  ['not yet valid', { notBeforeDate: inDays(1), notAfterDate: inDays(9) }],
  ['does not cover servers', { extensions: [{ name: 'extKeyUsage', clientAuth: true }] }],
  ['does not allow signing', { extensions: [{ name: 'keyUsage', keyCertSign: true }] }],
  ['its kind of key', { curve: 'P-521' }],
  ['SHA-1', { algorithm: 'sha1' }],
])('the operator is warned that browsers will refuse it: %s', async (reason, options) => {
  const { cert, key } = await issue(options);
  const host = await serving(cert, key);
  expect(host.log).toEqual([expect.stringContaining(reason)]);
  expect(host.status().problem.text).toContain(reason);
});

test('an expired issuer is warned of', async () => {
  const old = await authority('Old', { by: root, notBeforeDate: inDays(-9), notAfterDate: inDays(-1) });
  const { cert, key } = await issue({ by: old });
  expect((await serving(cert + old.cert, key)).log).toEqual([expect.stringContaining('“Old”, has expired')]);
});

test('one that no public authority vouches for comes with a caution', async () => {
  expect((await serving(rsa.cert, rsa.key)).status().certificate.caution).toContain('self-signed');
  expect((await serving(leaf.cert, leaf.key)).status().certificate.caution).toContain('“Middle”');
});

test('one that expires while hosting is warned of', async () => {
  const host = await serving(chain, leaf.key);
  vi.setSystemTime(inDays(400));
  onTestFinished(() => void vi.useRealTimers());
  await host.later().toMatchObject({ problem: { text: expect.stringContaining('it expired') } });
});

test('a renewal is served once it is whole, and drops nobody', async () => {
  const host = await serving(chain, leaf.key);
  const url = `wss://127.0.0.1:${host.port('secureWebSocket')}/urp`;
  const guest = await UrpPeer.greeted(await connectWebSocket(url, { ca: root.cert }));
  const renewed = await issue({ name: 'Renewed', by: root });

  rmSync(join(host.data, 'cert.pem'));
  expect(await host.served(root)).toBe('Party');
  for (const cert of [renewed.cert.slice(0, 200), renewed.cert]) {
    host.write('cert.pem', cert);
    expect(await host.served(root)).toBe('Party');
  }
  await host
    .later()
    .toMatchObject({ problem: { text: expect.stringContaining('earlier certificate stays') } });
  host.write('key.pem', renewed.key);
  expect(await host.served(root)).toBe('Renewed');
  await host.later().not.toHaveProperty('problem');
  expect(host.log.at(-1)).toBe('The new certificate is in use.');

  host.write('other.pem', rsa.cert + rsa.key);
  await host.configure({ 'tls.certificate': 'other.pem', 'tls.privateKey': 'other.pem' });
  expect([await host.served(rsa), host.engine.report().services[0].needsRestart]).toEqual(['Party', false]);
  await guest.make();
});

test('the port opens by itself once its files are mended', async () => {
  const host = await serving(chain, '');
  host.write('key.pem', leaf.key);
  await host.later().toMatchObject({ state: 'open' });
});

test('a browser that leaves out "https://" is sent round with it', async () => {
  const port = (await serving(chain, leaf.key)).port('secureWebSocket');
  const client = await connectTcp(port);
  client.write(`GET / HTTP/1.1\r\nHost: 127.0.0.1:${port}\r\n\r\n`);
  expect(String(await client.readToEnd())).toContain(`Location: https://127.0.0.1:${port}/`);
});

test('a damaged file gives a certificate or a plain sentence', () => {
  const whole = chain + leaf.key;
  const damaged = fc
    .tuple(fc.nat(whole.length), fc.nat(40), fc.string())
    .map(([at, lost, junk]) => whole.slice(0, at) + junk + whole.slice(at + lost));
  const isHandled = (file) => {
    try {
      return certificateFrom(file, '').own.checkPrivateKey(createPrivateKey(leaf.key));
    } catch (error) {
      return error instanceof Failure;
    }
  };
  fc.assert(fc.property(damaged, isHandled), { seed: 1 });
});
