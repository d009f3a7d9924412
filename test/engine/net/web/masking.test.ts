import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mask, unmask } from '#engine/net/web/masking.ts';

const bytesOf = (lengths) => fc.uint8Array({ ...lengths, size: 'max' }).map((bytes) => Buffer.from(bytes));
const cases = [bytesOf({ maxLength: 400 }), bytesOf({ minLength: 4, maxLength: 4 }), fc.nat(8)] as const;
const padded = (bytes, offset) => Buffer.concat([Buffer.alloc(offset), bytes, Buffer.alloc(8)]);
const masked = (bytes, key) => bytes.map((byte, at) => byte ^ key[at % 4]);

test('unmasking works at any offset and length, and touches nothing around it', () => {
  fc.assert(
    fc.property(...cases, (data, key, offset) => {
      const memory = padded(masked(data, key), offset);
      unmask(memory.subarray(offset, offset + data.length), key);
      expect(memory).toEqual(padded(data, offset));
    }),
  );
});

test('masking writes into its target, and leaves the source alone', () => {
  fc.assert(
    fc.property(...cases, (data, key, offset) => {
      const [source, target] = [Buffer.from(data), Buffer.alloc(offset + data.length + 8)];
      mask(source, key, target, offset, data.length);
      expect([source, target]).toEqual([data, padded(masked(data, key), offset)]);
    }),
  );
});
