import fc from 'fast-check';
import { expect, test } from 'vitest';
import { urlOf } from '#shared/urp/client/address.ts';
import { UrpError } from '#shared/urp/client/errors.ts';
import { ReplyReader } from '#shared/urp/client/reply-reader.ts';
import { chunked, chunkings, hex } from '../support/bytes.ts';
import { welcome } from './support.ts';

function read(chunks: Buffer[]) {
  const reader = new ReplyReader();
  const replies = [];
  try {
    for (const chunk of chunks) {
      reader.push(chunk);
      for (let reply = reader.next(); reply; reply = reader.next()) replies.push(reply);
    }
  } catch (error) {
    expect(error).toBeInstanceOf(UrpError);
    replies.push(error.code);
  }
  return replies;
}

test('every packet is read, however the stream is cut', () => {
  const packets = '01 ffffffff 02000000 0102  01 01000000 00000000  02 7e 00000000  03 02000000  04 02000000';
  const stream = Buffer.concat([welcome('0100 0000', 'A\0junk'), hex(`${packets} 06 03000000 00000080`)]);
  fc.assert(
    fc.property(chunkings, (lengths) => {
      expect(read(chunked(stream, lengths))).toEqual([
        { type: 'welcome', revision: 0, uid: 7, brand: 'A' },
        { type: 'role', role: 'connected' },
        { type: 'text', from: 0xffffffff, bytes: Uint8Array.of(1, 2) },
        { type: 'text', from: 1, bytes: Uint8Array.of() },
        { type: 'made', outcome: 'failed', gid: 0 },
        { type: 'joined', uid: 2 },
        { type: 'left', uid: 2 },
        { type: 'value', key: 3, value: 0x80000000 },
      ]);
    }),
  );
});

test('any bytes at all read the same whole or in pieces', () => {
  fc.assert(
    fc.property(fc.uint8Array({ max: 7, maxLength: 80 }), chunkings, (noise, lengths) => {
      const stream = Buffer.concat([welcome(), noise]);
      expect(read(chunked(stream, lengths))).toEqual(read([stream]));
    }),
  );
});

test.each([
  ['den', 'tcp', 'tcp://den:9690'],
  [' 10.0.0.2:80 ', 'tcp', 'tcp://10.0.0.2:80'],
  ['::1', 'tcp', 'tcp://[::1]:9690'],
  ['tcp://[::1]', 'ws', 'tcp://[::1]:9690'],
  ['den', 'ws', 'ws://den:9691/urp'],
  ['[::1]:80', 'ws', 'ws://[::1]/urp'],
  ['den', 'wss', 'wss://den:9692/urp'],
  ['ws://den:1?key=a/b', 'tcp', 'ws://den:1/urp?key=a/b'],
  ['ws://den:1/', 'tcp', 'ws://den:1/'],
  ['wss://den/relay', 'tcp', 'wss://den/relay'],
  ['http://den:9691/#123456', 'tcp', 'ws://den:9691/urp'],
])('the address %s, where %s is usual, is %s', (address, usual, url) => {
  expect(urlOf(address, usual, {}).href).toBe(url);
});

test.each(['', 'den:port', 'den:70000', 'ftp://den', 'a b'])('“%s” is no address', (address) => {
  expect(() => urlOf(address, 'tcp', {})).toThrow(/is not a relay’s address/);
});
