import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CELLS, isOpen } from '#shared/games/mazewar/maze.ts';
import { hex } from '#test/support/bytes.ts';
import { dialectOf, DIALECTS, voiceOf } from './packets.ts';
import { VECTORS } from './vectors.ts';

test.for(VECTORS)('$dialect reads and writes a $origin $packet.type', ({ dialect, bytes, packet }) => {
  const read = dialectOf(dialect).read(bytes);
  expect(read).toMatchObject(packet);
  expect(dialectOf(dialect).write(read)).toEqual(bytes);
});

test('the maze has 250 open cells, among them those where real rats were seen', () => {
  expect(CELLS.filter(isOpen)).toHaveLength(250);
  const seen = VECTORS.filter(({ origin, packet }) => origin === 'real' && 'x' in packet);
  expect(seen.map(({ packet }) => isOpen(packet))).toEqual(Array(7).fill(true));
});

test('garbage after a packet is ignored, up to the 36 bytes that version 0 allows', () => {
  for (const { dialect, bytes, packet } of VECTORS) {
    const padded = Buffer.concat([bytes, Buffer.alloc(2048, 0xa5)], dialect === 'versionZero' ? 36 : 2048);
    expect(dialectOf(dialect).read(padded)).toMatchObject(packet);
  }
});

test.for([
  ['mw', '4d57 09 77 01 77 4119 00000001 07 02 fe 77 00000000 00000001', { facing: 'east' }],
  ['mw', '4d57 01 00 21 00 4119 00000001 0001 0001 00000002', { isAccepted: true }],
  ['mw', `4d57 01 00 11 00 4119 00000001 ${'61'.repeat(24)}`, { name: 'a'.repeat(24) }],
  ['tagRequest', '01 02 ffff 00000001 00000002 00000009 00000007 9999 8888 7f', { shooter: 9 }],
  [
    'versionZero',
    `01 000001 0000004d ${'61'.repeat(12)} 0000 01 05 00000000`,
    { type: 'state', name: 'a'.repeat(12) },
  ],
  ['versionZero', `10 000001 0000004d ${'ff'.repeat(20)}`, { type: 'quit' }],
])('%s puts up with %s', ([dialect, bytes, packet]) => {
  expect(dialectOf(dialect).read(hex(bytes))).toMatchObject(packet);
});

test.for([
  ['cafe', 'an unknown type', 'cafe 77 00 00000001 00000001 00000000 0000'],
  ['cafe', 'a place outside the maze', 'cafe 20 00 00000001 00000001 00000000 03e7 03e7 0000'],
  ['cafe', 'a fifth direction', 'cafe 20 00 00000001 00000001 00000000 0001 0001 0004'],
  [
    'hitMatrix',
    'a wrong checksum',
    `00 00 fff8 00000000 0001 0005 0000 0000 0000 0000 0000 ${'ffff'.repeat(7)}`,
  ],
  ['hitMatrix', 'a ninth slot', `02 08 fdf7 00000000 ${'00'.repeat(20)}`],
  ['tagRequest', 'another version', '02 04 0034 00000001 00000001 00000001 00000001'],
  [
    'tagRequest',
    'two directions at once',
    `01 01 0034 00000001 00000001 30 000000 0001 0001 ${'00'.repeat(44)}`,
  ],
  ['cloaking', 'an unknown type', `0004 ${'00'.repeat(60)}`],
  ['versionZero', 'another version', `20 ${'00'.repeat(27)}`],
  ['versionZero', '37 bytes', '00'.repeat(37)],
  ['versionZero', 'a quit of 27 bytes', `10 ${'00'.repeat(26)}`],
  ['versionZero', 'a missile that is not there', `02 ${'00'.repeat(27)}`],
  ['opCode', 'an unknown op-code', `06 ${'00'.repeat(31)}`],
])('%s refuses %s', ([dialect, , bytes]) => {
  expect(dialectOf(dialect).read(hex(bytes))).toBeUndefined();
});

test('the two dialects of port 5012 never read each other', () => {
  for (const [speaker, listener] of [
    ['cafe', 'mw'],
    ['mw', 'cafe'],
  ]) {
    const read = VECTORS.filter(({ dialect }) => dialect === speaker).map(({ bytes }) =>
      dialectOf(listener).read(bytes),
    );
    expect(new Set(read)).toEqual(new Set([undefined]));
  }
});

test.for(DIALECTS)('%s reports a state in the common terms', (name) => {
  const dialect = dialectOf(name);
  const report = dialect.report(dialect.read(voiceOf(name, 5)({ x: 30, y: 14, score: -7 })));
  expect(report).toMatchObject({ id: 5, sequence: 1, score: -7, sighting: { x: 30, y: 14, facing: 'east' } });
  expect(report.sighting.missile).toBeUndefined();
});

test.for(DIALECTS)('%s never throws on damaged packets, and can write again whatever it reads', (name) => {
  const dialect = dialectOf(name);
  const damaged = fc
    .tuple(
      fc.constantFrom(...VECTORS.filter((vector) => vector.dialect === name)),
      fc.array(fc.tuple(fc.nat(63), fc.nat(255)), { maxLength: 3 }),
      fc.nat(100),
    )
    .map(([vector, changes, length]) => {
      const bytes = Buffer.from(vector.bytes);
      for (const [at, byte] of changes) bytes[at] = byte;
      return bytes.subarray(0, length);
    });
  fc.assert(
    fc.property(fc.oneof(damaged, fc.uint8Array({ maxLength: 80 }).map(Buffer.from)), (bytes) => {
      const packet = dialect.read(bytes);
      if (packet === undefined) return;
      const again = dialect.read(dialect.write(packet));
      expect({ ...again, name: '' }).toEqual({ ...packet, name: '' });
      expect(dialect.report(again).id).toBe(packet.id);
    }),
  );
});
