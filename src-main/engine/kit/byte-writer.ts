import type { ByteOrder } from './byte-reader.ts';

const FIRST_CAPACITY = 64;

/**
 * Builds one packet, a field at a time. Whole numbers are cut to their field as in C,
 * so the same method writes signed and unsigned values, and none of them throws.
 */
export class ByteWriter {
  readonly #isLittle: boolean;
  #buffer = Buffer.allocUnsafe(FIRST_CAPACITY);
  #length = 0;

  constructor(order: ByteOrder = 'big') {
    this.#isLittle = order === 'little';
  }

  get length(): number {
    return this.#length;
  }

  u8(value: number): this {
    return this.#whole(value & 0xff, 1);
  }

  u16(value: number): this {
    return this.#whole(value & 0xffff, 2);
  }

  u24(value: number): this {
    return this.#whole(value & 0xffffff, 3);
  }

  u32(value: number): this {
    return this.#whole(value >>> 0, 4);
  }

  /** For values from 0 to `Number.MAX_SAFE_INTEGER`. */
  u64(value: number): this {
    const high = value / 2 ** 32;
    return this.#isLittle ? this.u32(value).u32(high) : this.u32(high).u32(value);
  }

  f32(value: number): this {
    const at = this.#claim(4);
    if (this.#isLittle) this.#buffer.writeFloatLE(value, at);
    else this.#buffer.writeFloatBE(value, at);
    return this;
  }

  bytes(bytes: Uint8Array): this {
    const at = this.#claim(bytes.length);
    this.#buffer.set(bytes, at);
    return this;
  }

  zeros(count: number): this {
    const at = this.#claim(count);
    this.#buffer.fill(0, at, at + count);
    return this;
  }

  /** UTF-8 in a field of this width, padded with zeros. What does not fit is cut between characters. */
  text(text: string, width: number): this {
    this.zeros(width);
    this.#buffer.write(text, this.#length - width, width);
    return this;
  }

  /** Like `text`, but the field always ends in a zero, as C programs need. */
  terminatedText(text: string, width: number): this {
    return this.text(text, width - 1).u8(0);
  }

  finish(): Buffer {
    return this.#buffer.subarray(0, this.#length);
  }

  #whole(value: number, size: number): this {
    const at = this.#claim(size);
    if (this.#isLittle) this.#buffer.writeUIntLE(value, at, size);
    else this.#buffer.writeUIntBE(value, at, size);
    return this;
  }

  /** Makes room for so many more bytes, and says where they begin. It may replace the buffer. */
  #claim(size: number): number {
    const at = this.#length;
    this.#length += size;
    if (this.#length > this.#buffer.length) {
      const larger = Buffer.allocUnsafe(this.#length * 2);
      this.#buffer.copy(larger, 0, 0, at);
      this.#buffer = larger;
    }
    return at;
  }
}
