import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ByteReader, readPacket } from '#engine/kit/byte-reader.ts';
import { ByteWriter } from '#engine/kit/byte-writer.ts';
import { hex } from '#test/support/bytes.ts';

test.each([
  ['big', '01 0203 040506 0708090a ff fffe fffffffd 3fc00000'],
  ['little', '01 0302 060504 0a090807 ff feff fdffffff 0000c03f'],
])('numbers are written and read in %s-endian order', (order, bytes) => {
  const writer = new ByteWriter(order).u8(1).u16(0x0203).u24(0x040506).u32(0x0708090a);
  expect(writer.u8(-1).u16(-2).u32(-3).f32(1.5).finish()).toEqual(hex(bytes));

  const reader = new ByteReader(hex(bytes), order);
  expect([reader.u8(), reader.u16(), reader.u24(), reader.u32()]).toEqual([1, 0x0203, 0x040506, 0x0708090a]);
  expect([reader.i8(), reader.i16(), reader.i32(), reader.f32()]).toEqual([-1, -2, -3, 1.5]);
  expect(reader.remaining).toBe(0);
});

test('eight-byte numbers follow the byte order too', () => {
  expect(new ByteWriter().u64(2 ** 32 + 2).finish()).toEqual(hex('00000001 00000002'));
  expect(new ByteWriter('little').u64(2 ** 32 + 2).finish()).toEqual(hex('02000000 01000000'));
  expect(new ByteReader(hex('3ff0000000000000')).f64()).toBe(1);
  expect(new ByteReader(hex('000000000000f03f'), 'little').f64()).toBe(1);
});

test('text is padded to its field, and cut between characters', () => {
  expect(new ByteWriter().text('ab', 4).text('abcé', 4).finish()).toEqual(hex('61620000 61626300'));
  expect(new ByteWriter().terminatedText('abcd', 4).finish()).toEqual(hex('61626300'));
});

test('text ends at its first zero or with its field', () => {
  const reader = new ByteReader(hex('6100ffff 62636465'));
  expect([reader.text(4), reader.text(4)]).toEqual(['a', 'bcde']);
});

test('a packet that is too short reads as undefined, and other errors pass', () => {
  expect(readPacket(hex('010203'), (reader) => reader.skip(1).u16())).toBe(0x0203);
  expect(readPacket(hex('010203'), (reader) => reader.u32())).toBeUndefined();
  expect(readPacket(hex('010203'), (reader) => reader.bytes(-1))).toBeUndefined();
  expect(() => readPacket(hex('01'), () => JSON.parse('{'))).toThrow(SyntaxError);
});

test('a writer grows to hold whatever it is given', () => {
  fc.assert(
    fc.property(fc.array(fc.uint8Array({ maxLength: 300, size: 'max' })), (pieces) => {
      const writer = new ByteWriter();
      for (const piece of pieces) writer.bytes(piece);
      expect(writer.finish().equals(Buffer.concat(pieces))).toBe(true);
    }),
  );
});
