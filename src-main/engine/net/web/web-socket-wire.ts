import type { Socket } from 'node:net';
import type { WebSocket } from 'ws';
import { SMALL_PIECE_BYTES } from '../stream/byte-list.ts';
import { FULL_CHUNK_BYTES } from '../stream/intake.ts';
import { whyBroken, writeAtOnce } from '../stream/tcp-wire.ts';
import type { Wire, WireListener } from '../stream/wire.ts';
import { frameOf } from './frames.ts';

const CONTROL_HEADER_BYTES = 6;
/** What `ws` spends on keeping one more chunk, however short. */
const CHUNK_OVERHEAD_BYTES = 256;
/** About what `ws` takes to parse a short frame. */
const FRAME_MS = 0.0003;
const NORMAL_CLOSURE = 1000;
/** With the cause as its reason, so that a page can tell a kick from a lost connection. */
const DISMISSED = 4000;

/** A WebSocket as a stream of bytes: frame borders mean nothing, and text counts as bytes. */
export class WebSocketWire implements Wire {
  readonly #webSocket: WebSocket;
  readonly socket: Socket;
  // `ws` keeps an unfinished message to itself, so its size is worked out from what goes in and comes out.
  partialBytes = 0;
  heldBytes = 0;
  /** The chunks of that message. Freeing them early lowers the peak under 1,500 stalled messages. */
  #frameChunks: Buffer[] = [];
  /** While `ws` parses a chunk: its short messages, which go on as one, as they would have over TCP. */
  #short: Buffer[] | undefined;

  constructor(webSocket: WebSocket, socket: Socket) {
    this.#webSocket = webSocket;
    this.socket = socket;
  }

  attach(listener: WireListener): void {
    const onControl = (data: Buffer): void => {
      // The answer to a ping refers to the bytes that it came in.
      this.#frameChunks = [];
      this.#setPartial(this.partialBytes - CONTROL_HEADER_BYTES - data.length);
    };
    this.socket.prependListener('data', (chunk: Buffer) => {
      this.#short = [];
      this.#frameChunks.push(chunk);
      this.partialBytes += chunk.length;
      this.heldBytes += chunk.length + CHUNK_OVERHEAD_BYTES;
    });
    this.socket.on('data', (chunk: Buffer) => {
      const parsingMs = (this.#short?.length ?? 0) * FRAME_MS;
      this.#passShort(listener);
      this.#short = undefined;
      listener.onFrameBytes(chunk.length, parsingMs);
    });
    this.socket.on('error', (error) => listener.onBroken(whyBroken(error)));
    this.#webSocket.on('ping', onControl).on('pong', onControl);
    this.#webSocket.on('message', (data: Buffer) => this.#onMessage(data, listener));
    this.#webSocket.on('error', (error) => {
      this.#passShort(listener);
      listener.onBroken(`broke the WebSocket rules (${error.message})`);
    });
    this.#webSocket.on('close', () => {
      for (const chunk of this.#frameChunks.splice(0)) listener.onSpent(chunk);
      listener.onEnd();
    });
  }

  pack(pieces: Buffer[], length: number): readonly Buffer[] {
    return frameOf(pieces, length);
  }

  write(pieces: readonly Buffer[], later: () => void): boolean {
    // Without compression `ws` writes its own frames whole and at once, so ours cannot land inside one.
    return this.#webSocket.readyState !== this.#webSocket.OPEN || writeAtOnce(this.socket, pieces, later);
  }

  ping(): void {
    this.#webSocket.ping();
  }

  pause(): void {
    this.#webSocket.pause();
  }

  resume(): void {
    this.#webSocket.resume();
  }

  end(farewell: string | undefined): void {
    this.#webSocket.close(farewell ? DISMISSED : NORMAL_CLOSURE, farewell);
  }

  destroy(): void {
    this.#webSocket.terminate();
  }

  protected pass(data: Buffer, listener: WireListener): void {
    if (this.#short && data.length < SMALL_PIECE_BYTES) {
      this.#short.push(data);
    } else {
      this.#passShort(listener);
      this.#handOver(data, listener);
    }
  }

  #passShort(listener: WireListener): void {
    const messages = this.#short?.splice(0) ?? [];
    const bytes = messages.length > 1 ? Buffer.concat(messages) : messages[0];
    if (bytes) this.#handOver(bytes, listener);
  }

  /** A chunk of which the listener has a part is no longer ours to free. */
  #handOver(bytes: Buffer, listener: WireListener): void {
    if (bytes.buffer === this.#frameChunks.at(-1)?.buffer) this.#frameChunks.pop();
    listener.onBytes(bytes);
  }

  #onMessage(data: Buffer, listener: WireListener): void {
    const latest = this.#frameChunks.pop();
    for (let chunk; (chunk = this.#frameChunks.pop());)
      if (chunk.buffer !== data.buffer) listener.onSpent(chunk);
    // A full one likely holds the start of the next frame, and is freed with that. Leaving these to the garbage
    // collector cost floods and bulk transfers a full collection several times a second.
    if (latest?.length === FULL_CHUNK_BYTES) this.#frameChunks.push(latest);
    this.#setPartial(0);
    // A frame that may have to wait must not keep a chunk of mostly other things alive.
    // Short ones are packed if they wait in any number.
    const isSliver = data.length >= SMALL_PIECE_BYTES && data.length * 4 < data.buffer.byteLength;
    if (data.length > 0) this.pass(isSliver ? Buffer.from(data) : data, listener);
  }

  #setPartial(bytes: number): void {
    this.partialBytes = Math.max(bytes, 0);
    if (bytes <= 0) this.heldBytes = 0;
  }
}
