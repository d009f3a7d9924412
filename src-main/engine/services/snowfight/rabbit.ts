// Rabbit, the game's encoding: a stream of bits, least significant first, padded with zeroes to whole bytes.

const FLOAT = new DataView(new ArrayBuffer(4));

export class RabbitWriter {
  readonly #bytes: number[] = [];
  #spareBits = 0;
  #spareCount = 0;

  /** At most 16 bits. */
  bits(value: number, count: number): this {
    this.#spareBits |= (value & ((1 << count) - 1)) << this.#spareCount;
    for (this.#spareCount += count; this.#spareCount >= 8; this.#spareCount -= 8) {
      this.#bytes.push(this.#spareBits & 0xff);
      this.#spareBits >>= 8;
    }
    return this;
  }

  flag(isSet: boolean): this {
    return this.bits(Number(isSet), 1);
  }

  /** Two bits say how many more bytes than one follow. */
  u32(value: number): this {
    const moreBytes = (31 - Math.clz32(value | 1)) >> 3;
    this.bits(moreBytes, 2);
    for (let index = 0; index <= moreBytes; index++) this.bits(value >>> (8 * index), 8);
    return this;
  }

  optionalU32(value: number | undefined): this {
    return value === undefined ? this.flag(false) : this.flag(true).u32(value);
  }

  f32(value: number): this {
    FLOAT.setFloat32(0, value, true);
    return this.bits(FLOAT.getUint16(0, true), 16).bits(FLOAT.getUint16(2, true), 16);
  }

  finish(): Buffer {
    return Buffer.from(this.#spareCount > 0 ? [...this.#bytes, this.#spareBits] : this.#bytes);
  }
}

/** Past the end it reads zeroes, so `bitsLeft` must be asked before anything read is believed. */
export class RabbitReader {
  readonly #bytes: Buffer;
  #at = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  get bitsLeft(): number {
    return this.#bytes.length * 8 - this.#at;
  }

  bits(count: number): number {
    let value = 0;
    for (let place = 0; place < count; place++, this.#at++) {
      value |= (((this.#bytes[this.#at >> 3] ?? 0) >> (this.#at & 7)) & 1) << place;
    }
    return value >>> 0;
  }

  flag(): boolean {
    return this.bits(1) === 1;
  }

  u32(): number {
    return this.bits(8 * (this.bits(2) + 1));
  }

  f32(): number {
    FLOAT.setUint32(0, this.bits(32));
    return FLOAT.getFloat32(0);
  }
}
