import type { Clock, Timer } from '#engine/clock.ts';
import { DuplicateFilter } from '#engine/kit/duplicate-filter.ts';
import { Resender } from '#engine/kit/resender.ts';
import { SequenceNumbers } from '#engine/kit/sequence-numbers.ts';
import type { Peer } from '#engine/net/udp/udp-session.ts';
import { Assembler } from '#shared/games/snowfight/assembler.ts';
import type { Handshake } from './handshakes.ts';
import {
  acknowledgementOf,
  CHUNK_BYTES,
  END,
  FLAG,
  packetsOf,
  readPacket,
  writePacket,
  type Packet,
} from '#shared/games/snowfight/packets.ts';

const NUMBERS = new SequenceNumbers(16);
/** The real client sends two messages a frame with no cap on frames, so a resend can be thousands behind. */
const REMEMBERED_MESSAGES = 8192;
const RESENDING = { intervalMs: 100, mostResends: 150, mostWaiting: 256 };
const PARTING_MS = 5000;
/** Nobody acknowledges an END, so it is sent this often. */
const ENDS = 3;

export interface Delivery {
  readonly payload: Uint8Array;
  /** Its place among the client's messages. Unlike a sequence number, it never wraps. */
  readonly order: number;
}

/** Whole messages to and from one client, over datagrams that may be lost, doubled or reordered. */
export class Link {
  readonly #peer: Peer;
  readonly #clock: Clock;
  readonly #handshake: Handshake;
  readonly #resender: Resender;
  readonly #assembler = new Assembler();
  readonly #delivered = new DuplicateFilter(NUMBERS, REMEMBERED_MESSAGES);
  #nextSequence = 0;
  #latest = { sequence: 0, order: 0 };
  #parting: { readonly reason: string; readonly timer: Timer } | undefined;

  constructor(peer: Peer, clock: Clock, handshake: Handshake) {
    this.#peer = peer;
    this.#clock = clock;
    this.#handshake = handshake;
    const recipient = { send: peer.send.bind(peer), close: this.close.bind(this) };
    this.#resender = new Resender(clock, recipient, RESENDING);
  }

  send(payload: Uint8Array): void {
    for (const packet of this.#number(payload, 0)) this.#transmit(writePacket(packet));
  }

  sendReliably(payload: Uint8Array): void {
    for (const packet of this.#number(payload, FLAG.reliable))
      this.#resender.send(keyOf(packet), Buffer.from(writePacket(packet)));
  }

  /** The message that this datagram completes, if any. */
  receive(datagram: Buffer): Delivery | undefined {
    const packet = readPacket(datagram);
    // The handshake has no header, so a late copy of it would read as any flags at all.
    if (!packet || datagram.equals(this.#handshake.salt) || datagram.equals(this.#handshake.seasoning))
      return undefined;
    if (packet.flags & FLAG.end) this.#peer.close(this.#parting?.reason ?? 'quit');
    else if (packet.flags & FLAG.ack) this.#noteAcknowledged(packet);
    else if (hasWrongSize(packet)) this.close('sent a chunk of the wrong size');
    else return this.#receiveChunk(packet);
    return undefined;
  }

  /** Closes once all that is reliable has been acknowledged, and delivers nothing meanwhile. */
  part(reason: string): void {
    this.#parting ??= { reason, timer: this.#clock.after(PARTING_MS, () => this.close(reason)) };
  }

  close(reason: string): void {
    this.sayEnd();
    this.#peer.close(this.#parting?.reason ?? reason);
  }

  sayEnd(): void {
    for (let count = 0; count < ENDS; count++) this.#transmit(END);
  }

  stop(): void {
    this.#resender.stop();
    this.#parting?.timer.cancel();
  }

  #transmit(datagram: Uint8Array): void {
    this.#peer.send(Buffer.from(datagram));
  }

  #number(payload: Uint8Array, flags: number): Iterable<Packet> {
    const sequence = this.#nextSequence;
    this.#nextSequence = NUMBERS.next(sequence);
    return packetsOf(payload, sequence, flags);
  }

  #noteAcknowledged(packet: Packet): void {
    this.#resender.acknowledge(keyOf(packet));
    if (this.#parting && this.#resender.waitingCount === 0) this.close(this.#parting.reason);
  }

  #receiveChunk(packet: Packet): Delivery | undefined {
    const { flags, sequence } = packet;
    if (flags & FLAG.reliable) this.#transmit(acknowledgementOf(packet));
    if (this.#parting || this.#delivered.has(sequence)) return undefined;
    const payload = this.#assembler.add(packet);
    if (!payload) return undefined;
    this.#delivered.accept(sequence);
    const order = this.#latest.order + NUMBERS.distance(sequence, this.#latest.sequence);
    this.#latest = { sequence, order };
    return { payload, order };
  }
}

function keyOf({ sequence, chunk }: Packet): number {
  return sequence * 256 + chunk;
}

function hasWrongSize({ flags, body }: Packet): boolean {
  return flags & FLAG.final ? body.length > CHUNK_BYTES : body.length !== CHUNK_BYTES;
}
