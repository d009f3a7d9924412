import type { Clock } from '#engine/clock.ts';
import { Resender, type ResendRules } from '#engine/kit/resender.ts';
import type { Peer } from '#engine/net/udp/udp-session.ts';

const MOST_UNDELIVERED = 1024;

/** What a message is about: the id of a thing, or the game as a whole. */
export type Topic = number | 'game' | 'chat';

/** Gives a message the next sequence number. */
type Stamp<Message> = (message: Message) => { sequence: number; datagram: Buffer };

/**
 * Delivers reliable messages, in order within each topic. Clients act on whatever comes as it comes,
 * so a spawn that was resent after its own removal would leave a ghost on the screen for ever.
 */
export class Courier<Message> {
  readonly #peer: Pick<Peer, 'send' | 'close'>;
  readonly #stamp: Stamp<Message>;
  readonly #resender: Resender;
  /** For each topic with a message on its way, those that wait behind it. */
  readonly #queues = new Map<Topic, Message[]>();
  readonly #topicsOnTheWay = new Map<number, Topic>();
  #undelivered = 0;

  constructor(
    clock: Clock,
    peer: Pick<Peer, 'send' | 'close'>,
    rules: Omit<ResendRules, 'mostWaiting'>,
    stamp: Stamp<Message>,
  ) {
    this.#peer = peer;
    this.#stamp = stamp;
    this.#resender = new Resender(clock, peer, { ...rules, mostWaiting: MOST_UNDELIVERED });
  }

  get isIdle(): boolean {
    return this.#undelivered === 0;
  }

  send(topic: Topic, message: Message): void {
    if (this.#undelivered >= MOST_UNDELIVERED) {
      this.#peer.close('fell too far behind');
      return;
    }
    this.#undelivered++;
    const queue = this.#queues.get(topic);
    if (queue) {
      queue.push(message);
    } else {
      this.#queues.set(topic, []);
      this.#dispatch(topic, message);
    }
  }

  /** Says whether that message was on its way. */
  acknowledge(sequence: number): boolean {
    const topic = this.#topicsOnTheWay.get(sequence);
    if (topic === undefined) return false;
    this.#topicsOnTheWay.delete(sequence);
    this.#resender.acknowledge(sequence);
    this.#undelivered--;
    const next = this.#queues.get(topic)?.shift();
    if (next) this.#dispatch(topic, next);
    else this.#queues.delete(topic);
    return true;
  }

  stop(): void {
    this.#resender.stop();
  }

  #dispatch(topic: Topic, message: Message): void {
    const { sequence, datagram } = this.#stamp(message);
    this.#topicsOnTheWay.set(sequence, topic);
    this.#resender.send(sequence, datagram);
  }
}
