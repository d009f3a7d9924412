import type { RemoteInfo } from 'node:dgram';
import mdns from 'multicast-dns';
import { codeOf, messageOf } from '#shared/failure.ts';
import type { Adapter } from '#engine/net/udp/adapters.ts';

export const MDNS_PORT = 5353;

interface Ears {
  readonly query?: (query: mdns.QueryPacket, from: RemoteInfo) => void;
  readonly response?: (response: mdns.ResponsePacket, from: RemoteInfo) => void;
  /** Given a clause on what went wrong. */
  readonly trouble: (reason: string) => void;
}

/** mDNS on one adapter. Whatever goes wrong there becomes `trouble`, and is never thrown. */
export class Link {
  readonly #socket: mdns.MulticastDNS;
  readonly #ears: Ears;

  constructor(adapter: Adapter, ears: Ears) {
    this.#ears = ears;
    // Only a socket on every address hears multicast, and then it may hear that of other adapters too.
    this.#socket = mdns({ interface: adapter.address, bind: '0.0.0.0' });
    this.#socket.on('error', this.#complain);
    // A failed join comes as a warning, and is tried again. So does a stranger's bad packet, which names no call.
    this.#socket.on('warning', (warning: Error) => {
      if ('syscall' in warning) this.#complain(warning);
    });
    this.#socket.on('packet', (packet: mdns.QueryPacket | mdns.ResponsePacket, from: RemoteInfo) => {
      if (from.port === 0 || !adapter.reaches(from.address)) return;
      try {
        if (packet.type === 'query') ears.query?.(packet, from);
        else ears.response?.(packet, from);
      } catch (error) {
        this.#complain(error);
      }
    });
  }

  ask(questions: mdns.QueryOutgoingPacket['questions']): void {
    this.#socket.query({ questions }, this.#complain);
  }

  /** To the whole group, unless told to whom. Resolves with whether it was sent. */
  respond(response: mdns.ResponseOutgoingPacket, to?: RemoteInfo): Promise<boolean> {
    return new Promise((resolve) => {
      this.#socket.respond(response, to, (error) => {
        this.#complain(error);
        resolve(!error);
      });
    });
  }

  close(): Promise<void> {
    return new Promise((resolve) => this.#socket.destroy(resolve));
  }

  readonly #complain = (error: unknown): void => {
    if (!error) return;
    const isTaken = codeOf(error) === 'EADDRINUSE';
    this.#ears.trouble(isTaken ? `another program keeps UDP port ${MDNS_PORT} to itself` : messageOf(error));
  };
}
