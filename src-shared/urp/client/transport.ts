import type { UrpError } from './errors.ts';

/** A stream of bytes to a relay. The relay speaks first, so nobody needs to hear that it has opened. */
export interface Transport {
  readonly bufferedBytes: number;
  write(bytes: Uint8Array<ArrayBuffer>): void;
  /** Calls back once what is buffered has gone. It need not, if the stream ends first. */
  whenDrained(callback: () => void): void;
  /** Sends what is buffered, then hangs up. */
  end(): void;
  destroy(): void;
}

export interface TransportListener {
  onBytes(bytes: Uint8Array): void;
  /** Without an error if the stream had been open and no reason was given. */
  onEnd(error?: UrpError): void;
}

export type Dial = (listener: TransportListener) => Transport;
