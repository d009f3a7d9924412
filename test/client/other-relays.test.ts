import { expect, onTestFinished, test, vi } from 'vitest';
import { connect } from '#client/index.ts';
import { hex } from '../support/bytes.ts';
import { codeOf, connectForTest, record, scriptedRelay, welcome } from './support.ts';

test('a later revision is accepted, as is a brand that fills its field', async () => {
  const client = await connectForTest(await scriptedRelay(welcome('0100 0c00', 'x'.repeat(64))));
  expect(client).toMatchObject({ uid: 7, revision: 12, brand: 'x'.repeat(64) });
});

test.each([
  ['00 0200 0000', 'unsupported-version'],
  ['00 0000 0500', 'unsupported-version'],
  ['10', 'protocol-error'],
])('a greeting that starts %s is refused without waiting for the rest', async (start, code) => {
  expect(await codeOf(connect(await scriptedRelay(hex(start))))).toBe(code);
});

test('what arrives on the heels of a join reaches listeners added after it', async () => {
  const answer = hex('05 02  02 02 09000000  01 03000000 02000000 6869  05 01');
  const client = await connectForTest(await scriptedRelay(welcome(), (socket) => socket.end(answer)));
  await client.join(9);
  const heard = record(client);
  expect(client.gid).toBe(9);
  await expect.poll(() => heard).toEqual(['message 3 hi', 'role connected', 'close connection-lost']);
});

test.each([
  ['05 01', 'wrong-role'],
  ['7f', 'protocol-error'],
])('a question that is overtaken by %s does not hang', async (bytes, code) => {
  const answers = ['02 02 09000000 05 02', bytes].map((answer) => (socket) => socket.write(hex(answer)));
  const client = await connectForTest(await scriptedRelay(welcome(), ...answers));
  await client.join(9);
  expect(await codeOf(client.get('flags'))).toBe(code);
});

test('a silent relay is given ten seconds, or as long as the caller says', async () => {
  const client = await connectForTest(await scriptedRelay(welcome()));
  const mute = await scriptedRelay(hex(''));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const codes = [];
  for (const attempt of [client.make({ timeout: 50 }), connect(mute)])
    void codeOf(attempt).then((code) => codes.push(code));
  await vi.advanceTimersByTimeAsync(9999);
  expect(codes).toEqual(['timeout']);
  await vi.advanceTimersByTimeAsync(1);
  expect(codes).toEqual(['timeout', 'timeout']);
});

test('connecting can be aborted, before or while it happens', async () => {
  const mute = await scriptedRelay(hex(''));
  expect(await codeOf(connect(`ws://${mute}`, { signal: AbortSignal.abort() }))).toBe('aborted');
  const aborter = new AbortController();
  const attempt = connect(mute, { signal: aborter.signal });
  aborter.abort('bored');
  await expect(attempt).rejects.toMatchObject({ name: 'UrpError', code: 'aborted', cause: 'bored' });
});

test('a send waits while the relay does not read, and fails if it never does', async () => {
  let relaySide;
  const stall = (socket) => (relaySide = socket.pause()).write(hex('02 01 09000000 05 03'));
  const client = await connectForTest(await scriptedRelay(welcome(), stall));
  await client.make();
  void client.broadcast(new Uint8Array(48 * 1024 * 1024));
  const waiting = codeOf(client.broadcast('more'));
  expect(client.bufferedBytes).toBeGreaterThan(1024 * 1024);
  relaySide.destroy();
  expect(await waiting).toBe('connection-lost');
});
