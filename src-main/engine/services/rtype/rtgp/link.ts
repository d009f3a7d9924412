import type { Clock } from '#engine/clock.ts';
import { DuplicateFilter } from '#engine/kit/duplicate-filter.ts';
import { SequenceNumbers } from '#engine/kit/sequence-numbers.ts';
import type { Peer } from '#engine/net/udp/udp-session.ts';
import { Courier, type Topic } from '../courier.ts';
import { wrap, type Envelope, type Incoming, type Outgoing } from './header.ts';
import { replies } from './replies.ts';

const NUMBERS = new SequenceNumbers(16);
/** A game sends thousands of reliable packets. With the client's own limit of five, a poor line would end it. */
const RESENDING = { intervalMs: 200, mostResends: 25 };
/** A connect may be forged, so its answer is repeated no more than a real client would wait for. */
const SENDS_BEFORE_PROOF = 6;
/**
 * A client numbers its acknowledgements too, so in one game its count can go half way round, and a new
 * packet would pass for an old one. Numbers are compared only for this long, which outlasts any resending.
 */
const MEMORY_MS = 5000;

/** RTGP's reliability layer, for one player. */
export class RtgpLink {
  readonly #peer: Peer;
  readonly #courier: Courier<Outgoing & { ack?: number | undefined }>;
  readonly #clock: Clock;
  #duplicates = new DuplicateFilter(NUMBERS);
  #reliableHeardAt = 0;
  #sequence = 0;
  #heard = 0;
  #newestUnreliable = { sequence: 0, at: -Infinity };

  constructor(peer: Peer, clock: Clock) {
    this.#peer = peer;
    this.#clock = clock;
    let sendsLeft = SENDS_BEFORE_PROOF;
    const send = (datagram: Buffer): void => {
      if (peer.isProven || sendsLeft-- > 0) peer.send(datagram);
    };
    this.#courier = new Courier(
      clock,
      { send, close: (reason) => peer.close(reason) },
      RESENDING,
      (reply) => ({
        sequence: this.#sequence,
        datagram: this.#wrap(reply, { isReliable: true, ack: reply.ack }),
      }),
    );
  }

  /** Takes and gives acknowledgements, and says whether the packet is anything but a reliable one heard before. */
  admit({ sequence, ack, isReliable }: Incoming): boolean {
    this.#heard = sequence;
    if (ack !== undefined) this.#courier.acknowledge(ack);
    if (!isReliable) return true;
    this.send(replies.ack(), { ack: sequence });
    const now = this.#clock.now();
    if (now - this.#reliableHeardAt > MEMORY_MS) this.#duplicates = new DuplicateFilter(NUMBERS);
    this.#reliableHeardAt = now;
    return this.#duplicates.accept(sequence);
  }

  /** For packets of which only the latest counts. */
  isLatest({ sequence }: Incoming): boolean {
    const [now, newest] = [this.#clock.now(), this.#newestUnreliable];
    if (now - newest.at <= MEMORY_MS && NUMBERS.isAfter(newest.sequence, sequence)) return false;
    this.#newestUnreliable = { sequence, at: now };
    return true;
  }

  /** Sends it once. */
  send(reply: Outgoing, envelope: Omit<Envelope, 'sequence'> = {}): void {
    this.#peer.send(this.#wrap(reply, envelope));
  }

  /** Sends it until it is acknowledged. */
  deliver(topic: Topic, reply: Outgoing, ack?: number): void {
    this.#courier.send(topic, { ...reply, ack });
  }

  stop(): void {
    this.#courier.stop();
  }

  #wrap(reply: Outgoing, envelope: Omit<Envelope, 'sequence'>): Buffer {
    const datagram = wrap(reply, { ...envelope, sequence: this.#sequence, heard: this.#heard });
    this.#sequence = NUMBERS.next(this.#sequence);
    return datagram;
  }
}
