import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { compress } from 'lz4js';
import { describe, expect, test } from 'vitest';
import { Ship } from '#shared/games/rtype/ship.ts';
import * as psjm from '#engine/services/rtype/psjm/packets.ts';
import { replies as psjmReplies } from '#engine/services/rtype/psjm/replies.ts';
import * as rt from '#engine/services/rtype/rt/packets.ts';
import { realReplies } from '#engine/services/rtype/rt/real-replies.ts';
import { real } from '#engine/services/rtype/rt/real.ts';
import { unwrap, wrap } from '#engine/services/rtype/rtgp/header.ts';
import { inflateFrame } from '#engine/services/rtype/rtgp/lz4.ts';
import { replies } from '#engine/services/rtype/rtgp/replies.ts';
import { requestIn } from '#engine/services/rtype/rtgp/requests.ts';
import { hex } from '#test/support/bytes.ts';
import { padded } from './arcade.ts';
import { realConnect } from './rt-client.ts';

const RIGHT_AND_FIRE = { up: false, down: false, left: false, right: true, fire: true, special: false };

describe('RTGP', () => {
  test.each([
    ['a1 0b 0000 00000000 0000 0000 01 000000', { type: 'list-lobbies' }],
    ['a1 01 0000 00000000 0000 0000 03 000000', { type: 'connect' }],
    ['a1 0d 0006 00000001 0003 0000 03 000000 414243313233', { type: 'join', code: 'ABC123' }],
    ['a1 20 0002 00000001 0007 0002 02 000000 1801', { type: 'input', keys: RIGHT_AND_FIRE }],
    ['a1 20 0001 00000001 0007 0002 02 000000 18', { type: 'input', keys: RIGHT_AND_FIRE }],
    ['a1 03 0000 00000001 0009 0002 03 000000', { type: 'disconnect' }],
    [
      `a1 30 002a 00000001 0008 0002 07 000000 04224d18 6840 0401000000000000 f7 13000000
       60000000006869 0600 0f 0200 e2 500000000000 00000000`,
      { type: 'chat', text: 'hi' },
    ],
  ])('reads %s', (bytes, request) => {
    expect(requestIn(unwrap(hex(bytes)))).toEqual(request);
  });

  test.each([
    [
      replies.lobbies([{ code: 'ABC123', port: 4242, players: 0, seats: 4 }]),
      { sequence: 0 },
      'a1 0c 001c ffffffff 0000 0000 00 000000 01 414243313233 1092 00 04 01 6c6576656c5f31 000000000000000000',
    ],
    [
      replies.accept(1),
      { sequence: 0, isReliable: true, ack: 0 },
      'a1 02 0004 ffffffff 0000 0000 03 000000 00000001',
    ],
    [
      replies.moves(9, [{ id: 1, x: 100, y: 150, vx: 250, vy: -1 }]),
      { sequence: 5 },
      'a1 15 0011 ffffffff 0005 0000 00 000000 01 00000009 00000001 0640 0960 0fa0 fff0',
    ],
    [
      replies.powerUp('real', 1, 'shield', 8),
      { sequence: 7, isReliable: true },
      'a1 14 0009 ffffffff 0007 0000 01 000000 00000001 000000 02 41',
    ],
    [
      replies.powerUp('documented', 1, 'shield', 8),
      { sequence: 7, isReliable: true },
      'a1 14 0009 ffffffff 0007 0000 01 000000 00000001 02 41000000',
    ],
  ])('writes vector %#', (reply, envelope, bytes) => {
    expect(wrap(reply, envelope)).toEqual(hex(bytes));
  });

  test('a size field that does not match the datagram spoils it', () => {
    expect(unwrap(hex('a1 08 0002 00000001 0000 0000 01 000000 01'))).toBeUndefined();
    expect(unwrap(hex('a1 08 0000 00000001 0000 0000 01 000000 01'))).toBeUndefined();
  });
});

describe('LZ4 frames', () => {
  test('whatever the library compresses comes back, up to the limit and no further', () => {
    const repetitive = fc.uint8Array({ max: 2, maxLength: 1400, size: 'max' });
    fc.assert(
      fc.property(fc.oneof(repetitive, fc.uint8Array({ minLength: 1 })), (content) => {
        const frame = Buffer.from(compress(content, 2000));
        expect(inflateFrame(frame, content.length)).toEqual(Buffer.from(content));
        if (content.length > 0) expect(inflateFrame(frame, content.length - 1)).toBeUndefined();
      }),
    );
  });

  test('checksums are passed over', () => {
    expect(inflateFrame(hex('04224d18 7440 00 02000080 6869 11111111 00000000 22222222'), 9)).toEqual(
      hex('6869'),
    );
  });

  test.each([
    ['a stored block that claims two gigabytes', 'ffffffff'],
    ['a packed block that claims two gigabytes', 'ffffff7f 00'],
    ['a run of 300,000 bytes', `a0040000 1f41 0100 ${'ff'.repeat(1178)} 00 00 00000000`],
    ['a match from before the start', '05000000 1041 0900 00 00000000'],
    ['no end mark', '02000080 6869'],
  ])('%s is refused', (_name, blocks) => {
    expect(inflateFrame(hex(`04224d18 6040 00 ${blocks}`), 1384)).toBeUndefined();
  });

  test('random blocks never throw or pass the limit', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 255 }), (block) => {
        const frame = Buffer.concat([
          hex('04224d18 6040 00'),
          Buffer.of(block.length, 0, 0, 0),
          block,
          hex('00000000'),
        ]);
        expect(inflateFrame(frame, 64)?.length ?? 0).toBeLessThanOrEqual(64);
      }),
    );
  });
});

describe('RT, as the real client speaks it', () => {
  test.each([
    [hex('5452 11 01 05000000 05000000 01000000'), { type: 'ready', playerId: 1, isReady: true }],
    [
      hex('5452 10 01 05000000 05000000 01000000 1800 0000 0000'),
      { type: 'input', playerId: 1, keys: RIGHT_AND_FIRE },
    ],
    [realConnect('Ada'), { type: 'connect', version: 1, name: 'Ada' }],
  ])('reads vector %#', (bytes, request) => {
    expect(rt.packetsIn(bytes, 'little')).toMatchObject([request]);
  });

  test.each([
    [realReplies.accept(1, 1), true, '5452 02 01 00000000 00000000 01000000 04 01000000 3c00'],
    [
      realReplies.spawn(new Ship(1, 0, real.style.ship), true),
      true,
      '5452 21 01 00000000 00000000 11270000 01 6400 2c01 00 64 0000 0000 01',
    ],
    [
      realReplies.transforms([{ id: 1, x: 100, y: 300, scale: 2.5 }]),
      false,
      '5452 24 00 00000000 00000000 0100 11270000 6400 2c01 0000 c409',
    ],
  ])('writes vector %#', (reply, isReliable, bytes) => {
    expect(rt.wrap('little', reply, { sequence: 0, time: 0, isReliable })).toEqual(hex(bytes));
  });
});

describe('PSJM', () => {
  const state = { id: 7, x: 300, y: -1, scale: 1, health: [100, 100], score: 50 };

  test.each([
    ['93 00 00000000 01 00000000', { type: 'connect', clientId: 0 }],
    [
      '93 01 00000005 04 00000009 03 3ff0000000000000',
      { type: 'act', action: 'right', amount: 1, clientId: 1 },
    ],
    ['93 01 00000005 0c 00000001', undefined],
  ])('reads %s', (bytes, request) => {
    expect(psjm.requestIn(hex(bytes))).toEqual(request);
  });

  test.each([
    [psjmReplies.accept(1), 0, '93 00 00000000 02 00000001 01'],
    [psjmReplies.spawn(7, 'player'), 4, '93 00 00000004 08 00000011 0000000000000007 706c61796572 0d0a00'],
    [
      psjmReplies.states([state]),
      6,
      '93 00 00000006 16 00000016 01 07 13 00 b0ea01 9cffffff0f 00 64 64 01 e807 e807 02 32',
    ],
  ])('writes vector %#', (reply, sequence, bytes) => {
    expect(psjm.wrap(reply, sequence)).toEqual(hex(bytes));
  });

  test('compressed states are their size, little-endian, and then zlib', () => {
    const states = psjmReplies.states(Array(20).fill(state));
    const { type, payload } = psjmReplies.compressed(states);
    expect([type, payload.readUInt32LE()]).toEqual([0x17, states.payload.length]);
    expect(inflateSync(payload.subarray(4))).toEqual(states.payload);
  });

  test('the start widens each character of each name to eight bytes', () => {
    expect(psjmReplies.start(['A']).payload).toEqual(
      Buffer.concat([hex('0000000000000041'), padded('', 56)]),
    );
  });
});
