import type { Report } from '#shared/games/pacman/reports.ts';
import { FrameReader } from '#engine/kit/frame-reader.ts';
import type { Format } from './format.ts';

const FLOAT = new DataView(new ArrayBuffer(4));

/** A cursor over a message's bits, most significant first. */
export class Bits {
  readonly #bytes: Buffer;
  #at = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  take(count: number): number {
    let value = 0;
    for (const end = this.#at + count; this.#at < end; this.#at++) {
      value = value * 2 + (((this.#bytes[this.#at >> 3] ?? 0) >> (7 - (this.#at & 7))) & 1);
    }
    return value;
  }

  flag(): boolean {
    return this.take(1) === 1;
  }

  float(): number {
    FLOAT.setUint32(0, this.take(32));
    return FLOAT.getFloat32(0);
  }

  skip(count: number): this {
    this.#at += count;
    return this;
  }
}

/** A message's size, and how to read what follows its type. */
type Layout = readonly [bytes: number, read: (bits: Bits) => Report | Report[]];

/** A format whose messages start with four bits of type, which fixes their size. */
export function binaryFormat(name: string, layouts: Readonly<Partial<Record<number, Layout>>>): Format {
  const layoutOf = (message: Buffer): Layout | undefined => layouts[message.readUInt8() >> 4];
  const framing = {
    headerBytes: 1,
    frameBytes: (header: Buffer) => layoutOf(header)?.[0] ?? 0,
    longestFrame: Infinity,
  };
  return {
    name,
    decoder() {
      const frames = new FrameReader(framing);
      return {
        *read(chunk) {
          for (const frame of frames.read(chunk)) {
            yield frame === 'garbled' ? frame : [layoutOf(frame)?.[1](new Bits(frame).skip(4)) ?? []].flat();
          }
        },
      };
    },
  };
}
