import { USUAL_BOXES } from '#shared/games/rtype/boxes.ts';
import type { Clock } from '#engine/clock.ts';
import { DuplicateFilter } from '#engine/kit/duplicate-filter.ts';
import { SequenceNumbers } from '#engine/kit/sequence-numbers.ts';
import { inBatches } from '../adapter.ts';
import { Courier, type Topic } from '../courier.ts';
import type { News } from '../lobby.ts';
import { documentedReplies as replies, MOST_IN_SNAPSHOT, TOP_SPEED } from './documented-replies.ts';
import { RT_SHIP, type Conversation, type Form, type Line } from './form.ts';
import type { Incoming, Outgoing } from './packets.ts';

const NUMBERS = new SequenceNumbers(32);
const TICKS_PER_SNAPSHOT = 2;
const RESENDING = { intervalMs: 500, mostResends: 20 };
/**
 * The document gives up on a client after five resends of any one packet, which a poor line would soon
 * bring about by chance. So that rule holds only for a client that acknowledges nothing in all that time.
 */
const SILENCE_MS = 5.5 * RESENDING.intervalMs;

export const documented: Form = {
  style: {
    protocol: 'RT',
    countdownSeconds: 1,
    ship: { ...RT_SHIP, shotSpeed: TOP_SPEED, seesPickups: true },
    boxes: USUAL_BOXES,
  },
  via: 'UDP, RT as documented',
  replies,
  // The winner's id is one byte.
  highestId: 255,
  saysWhenReady: false,
  needsName: true,
  flagsAccept: false,
  converse: (line, clock) => new DocumentedConversation(line, clock),
};

class DocumentedConversation implements Conversation {
  readonly #line: Line;
  readonly #courier: Courier<Outgoing>;
  readonly #duplicates = new DuplicateFilter(NUMBERS);
  #newestInput: number | undefined;
  #answerAwaitedSince = 0;

  constructor(line: Line, clock: Clock) {
    const { peer } = line;
    const close = (reason: string): void => peer.close(reason);
    const send = (datagram: Buffer): void => {
      if (line.time - this.#answerAwaitedSince < SILENCE_MS) peer.send(datagram);
      else close('stopped acknowledging what it was sent');
    };
    this.#line = line;
    this.#courier = new Courier(clock, { send, close }, RESENDING, (reply) => line.stamp(reply, true));
  }

  admit(packet: Incoming): boolean {
    const { sequence } = packet;
    if (packet.isReliable) this.#line.send(replies.ack(sequence, this.#line.time));
    if (packet.type === 'ack') {
      this.#answerAwaitedSince = this.#line.time;
      this.#courier.acknowledge(packet.acknowledged);
      return true;
    }
    if (packet.type === 'input') {
      if (this.#newestInput !== undefined && !NUMBERS.isAfter(sequence, this.#newestInput)) return false;
      this.#newestInput = sequence;
    }
    return this.#duplicates.accept(sequence);
  }

  show(news: News): void {
    const line = this.#line;
    switch (news.type) {
      case 'started':
        this.#deliver('game', replies.gameStart(news.lobby));
        break;
      case 'level-started':
        this.#deliver('game', replies.levelStart(news.level));
        break;
      case 'spawned':
        if (news.thing.kind === 'shot') line.send(replies.fire(news.thing));
        this.#deliver(news.thing.id, replies.spawn(news.thing));
        break;
      case 'removed':
        this.#deliver(news.thing.id, replies.destroy(news.thing, news.cause));
        break;
      case 'hurt':
        if (news.victim.kind === 'ship') this.#deliver(news.victim.id, replies.hit(news));
        else if (news.victim.health > 0) line.send(replies.update(news.victim));
        break;
      case 'died':
        this.#deliver(news.ship.id, replies.death(news));
        break;
      case 'repaired':
        line.send(replies.update(news.ship));
        break;
      case 'collected':
        this.#deliver(news.ship.id, replies.pickup(news));
        break;
      case 'scored':
        line.send(replies.score(news));
        break;
      case 'ticked':
        if (news.tick % TICKS_PER_SNAPSHOT !== 0) return;
        for (const batch of inBatches(news.things, MOST_IN_SNAPSHOT))
          line.send(replies.snapshot(news.tick, batch));
        break;
      case 'level-cleared':
        this.#deliver('game', replies.levelComplete(news));
        break;
      case 'ended':
        this.#deliver(
          'game',
          replies.gameEnd(news.isVictory ? 'victory' : 'defeat', news.ships, news.seconds),
        );
        break;
      default:
    }
  }

  stop(): void {
    this.#courier.stop();
  }

  #deliver(topic: Topic, reply: Outgoing): void {
    if (this.#courier.isIdle) this.#answerAwaitedSince = this.#line.time;
    this.#courier.send(topic, reply);
  }
}
