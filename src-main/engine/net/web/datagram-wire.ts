import { FrameReader, type Framing } from '#engine/kit/frame-reader.ts';
import type { WireListener } from '../stream/wire.ts';
import { frameOf } from './frames.ts';
import { WebSocketWire } from './web-socket-wire.ts';

const LONGEST_DATAGRAM = 65_507;
const LENGTH_BYTES = 4;

export const DATAGRAM_FRAMING: Framing = {
  headerBytes: LENGTH_BYTES,
  frameBytes: (header) => LENGTH_BYTES + header.readUInt32BE(),
  // Only the engine writes these lengths, and `pass` checks what comes in.
  longestFrame: Infinity,
};

export function framed(datagram: Buffer): Buffer {
  const frame = Buffer.allocUnsafe(LENGTH_BYTES + datagram.length);
  frame.writeUInt32BE(datagram.length);
  frame.set(datagram, LENGTH_BYTES);
  return frame;
}

/** A WebSocket with one datagram a frame. Flow control cuts and joins bytes freely, so inside each has its length before it. */
export class DatagramWire extends WebSocketWire {
  readonly #outgoing = new FrameReader(DATAGRAM_FRAMING);

  override pack(pieces: Buffer[]): readonly Buffer[] {
    const frames = pieces.flatMap((piece) => [...this.#outgoing.read(piece)]);
    return frames.flatMap((frame) =>
      frame === 'garbled' ? [] : frameOf([frame.subarray(LENGTH_BYTES)], frame.length - LENGTH_BYTES),
    );
  }

  protected override pass(data: Buffer, listener: WireListener): void {
    if (data.length <= LONGEST_DATAGRAM) super.pass(framed(data), listener);
    else listener.onBroken('sent a frame longer than any datagram');
  }
}
