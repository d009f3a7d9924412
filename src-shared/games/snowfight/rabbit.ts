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

  text(value: string): this {
    const bytes = new TextEncoder().encode(value);
    this.u32(bytes.length);
    for (const byte of bytes) this.bits(byte, 8);
    return this;
  }

  finish(): Uint8Array {
    return Uint8Array.from(this.#spareCount > 0 ? [...this.#bytes, this.#spareBits] : this.#bytes);
  }
}

/** Past the end it reads zeroes, so `bitsLeft` must be asked before anything read is believed. */
export class RabbitReader {
  readonly #bytes: Uint8Array;
  #at = 0;

  constructor(bytes: Uint8Array) {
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

  optionalU32(): number | undefined {
    return this.flag() ? this.u32() : undefined;
  }

  /** A count, and so many items. It stops at the end of the bytes, whatever the count says. */
  list<Item>(readItem: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.u32(); left > 0 && this.bitsLeft >= 0; left--) items.push(readItem());
    return items;
  }

  text(): string {
    return new TextDecoder().decode(Uint8Array.from(this.list(() => this.bits(8))));
  }

  f32(): number {
    FLOAT.setUint32(0, this.bits(32));
    return FLOAT.getFloat32(0);
  }
}
