import type { Socket } from 'node:net';

/** A stream of bytes to one peer, whatever carries it. */
export interface Wire {
  /** For asking about, not for reading or writing. */
  readonly socket: Socket;
  /** How much has arrived of a frame that is not whole yet, and the memory that it holds. */
  readonly partialBytes: number;
  readonly heldBytes: number;
  attach(listener: WireListener): void;
  /** Makes these bytes ready for `write`. Short pieces are copied together. */
  pack(pieces: Buffer[], length: number): readonly Buffer[];
  /** Returns whether the system took all of it at once. If not, `later` is called when it has. */
  write(pieces: readonly Buffer[], later: () => void): boolean;
  /** Asks for a sign of life, on a wire where the system does not do so itself. */
  ping?(): void;
  pause(): void;
  resume(): void;
  /** Tells the peer that no more will come, and why if the wire has a way to. */
  end(farewell: string | undefined): void;
  destroy(): void;
}

export interface WireListener {
  onBytes(chunk: Buffer): void;
  /** This much arrived on a wire with frames of its own, whether or not it held bytes for the session. */
  onFrameBytes(length: number, parsingMs: number): void;
  /** A chunk that nothing refers to any more. */
  onSpent(chunk: Buffer): void;
  /** The peer will send no more. */
  onEnd(): void;
  /** The wire is of no more use. The reason is a clause. */
  onBroken(reason: string): void;
}
