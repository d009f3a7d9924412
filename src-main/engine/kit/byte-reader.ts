export type ByteOrder = 'big' | 'little';

class OutOfBytes extends RangeError {}

/** A cursor over one whole packet. Reading past its end throws, which `readPacket` turns into undefined. */
export class ByteReader {
  readonly #bytes: Buffer;
  readonly #isLittle: boolean;
  #at = 0;

  constructor(bytes: Buffer, order: ByteOrder = 'big') {
    this.#bytes = bytes;
    this.#isLittle = order === 'little';
  }

  get remaining(): number {
    return this.#bytes.length - this.#at;
  }

  u8(): number {
    return this.#unsigned(1);
  }

  u16(): number {
    return this.#unsigned(2);
  }

  u24(): number {
    return this.#unsigned(3);
  }

  u32(): number {
    return this.#unsigned(4);
  }

  i8(): number {
    return (this.u8() << 24) >> 24;
  }

  i16(): number {
    return (this.u16() << 16) >> 16;
  }

  i32(): number {
    return this.u32() | 0;
  }

  f32(): number {
    const at = this.#pass(4);
    return this.#isLittle ? this.#bytes.readFloatLE(at) : this.#bytes.readFloatBE(at);
  }

  f64(): number {
    const at = this.#pass(8);
    return this.#isLittle ? this.#bytes.readDoubleLE(at) : this.#bytes.readDoubleBE(at);
  }

  /** A view of the next bytes, not a copy; all that are left unless a length is given. */
  bytes(length = this.remaining): Buffer {
    return this.#bytes.subarray(this.#pass(length), this.#at);
  }

  /** UTF-8 in a field of this width, up to its first zero byte. What follows that is often garbage. */
  text(width = this.remaining): string {
    const field = this.bytes(width);
    const end = field.indexOf(0);
    return field.toString('utf8', 0, end < 0 ? width : end);
  }

  skip(length: number): this {
    this.#pass(length);
    return this;
  }

  #unsigned(size: number): number {
    const at = this.#pass(size);
    return this.#isLittle ? this.#bytes.readUIntLE(at, size) : this.#bytes.readUIntBE(at, size);
  }

  /** Moves past so many bytes, and says where they begin. */
  #pass(length: number): number {
    if (length < 0 || length > this.remaining) throw new OutOfBytes('The packet is too short.');
    this.#at += length;
    return this.#at - length;
  }
}

/** What `read` makes of a packet, or undefined if the packet is too short for it. */
export function readPacket<Result>(
  bytes: Buffer,
  read: (reader: ByteReader) => Result,
  order: ByteOrder = 'big',
): Result | undefined {
  try {
    return read(new ByteReader(bytes, order));
  } catch (error) {
    if (error instanceof OutOfBytes) return undefined;
    throw error;
  }
}
