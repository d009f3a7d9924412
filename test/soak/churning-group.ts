import { setTimeout as sleep } from 'node:timers/promises';
import type { Random } from '#engine/random.ts';
import { KIB } from '../support/figures.ts';
import type { Served } from '../support/served.ts';
import { DOORS, Peer, type Door } from '#test/support/peer.ts';
import { stopwatch, type Stage } from '#test/support/stage.ts';

const MOST_MEMBERS = 8;
const MOST_MESSAGES_A_STEP = 20;
const PATIENCE_SECONDS = 10;
/** Each message starts with its sender, whom the classic dialect would not name, and a serial number. */
const LABEL_BYTES = 8;
/** The longest still fits a classic packet. */
const LENGTH_LIMITS = [16, 16, 256, 256, 256, 4 * KIB, 63 * KIB];
const WAYS_OUT = [
  'quit',
  'kicked by the host',
  'kicked by the operator',
  'close',
  'reset',
  'reset mid-packet',
] as const;

export interface Score {
  steps: number;
  deliveries: number;
  wrong: number;
}

interface Member {
  readonly peer: Peer;
  readonly door: Door;
  /** What it has yet to receive, by sender. */
  readonly owed: Map<number, Buffer[]>;
}

/**
 * A group whose members come and go at random while they talk. Whoever stays must get every message in order,
 * and whoever is leaving must get nothing but the next one.
 */
export class ChurningGroup {
  readonly #stage: Stage;
  readonly #served: Served;
  readonly #random: Random;
  readonly #score: Score;
  /** The host is first. */
  #members: Member[] = [];
  #serial = 0;

  constructor(stage: Stage, served: Served, random: Random, score: Score) {
    this.#stage = stage;
    this.#served = served;
    this.#random = random;
    this.#score = score;
  }

  async churnWhile(isTime: () => boolean): Promise<void> {
    do {
      if (this.#random.below(MOST_MEMBERS) >= this.#members.length) await this.#admit();
      else await this.#expel(this.#random.pick(this.#members));
      this.#talk(this.#members);
      await this.#settle();
      this.#score.steps++;
    } while (isTime());
  }

  leave(): void {
    for (const { peer } of this.#members) peer.link.socket.destroy();
  }

  /** For a stop, which has to cope with messages on their way. */
  async talkUntilClosed(): Promise<void> {
    await this.#await('a stop to close every connection', () => {
      this.#talk(this.#members.filter(({ peer }) => !peer.isClosed));
      return this.#members.every(({ peer }) => peer.isClosed);
    });
  }

  async #admit(): Promise<void> {
    const door = this.#random.pick(Object.keys(DOORS) as Door[]);
    const peer = await Peer.connect(this.#served, door);
    const member: Member = { peer, door, owed: new Map() };
    peer.onText = (data) => {
      const expected = data.length >= LABEL_BYTES && member.owed.get(data.readUInt32LE())?.shift();
      if (expected && expected.equals(data)) this.#score.deliveries++;
      else this.#score.wrong++;
    };
    const host = this.#members[0]?.peer;
    await (host ? peer.join(host.gid) : peer.make());
    this.#members.push(member);
  }

  async #expel(leaver: Member): Promise<void> {
    const everyone = this.#members;
    const stayers = everyone.filter((member) => member !== leaver);
    const isHost = leaver === everyone[0];
    // When the host goes the group does, and then nothing is promised to anyone.
    if (!isHost) this.#talk(stayers);
    await this.#showOut(leaver, everyone[0]?.peer ?? leaver.peer);
    this.#members = isHost ? [] : stayers;
    if (isHost) await this.#await('a group to close', () => stayers.every(({ peer }) => peer.gid === 0));
    await this.#settle();
    for (const { peer } of isHost ? everyone : [leaver]) peer.link.socket.destroy();
  }

  async #showOut({ peer, door }: Member, host: Peer): Promise<void> {
    const { socket } = peer.link;
    const way = this.#random.pick(WAYS_OUT);
    if (way === 'kicked by the operator') {
      await this.#served.command({ type: 'kick', id: peer.uid });
    } else if (way === 'kicked by the host' && host.dialect !== 'classic') {
      host.ask('kick', peer.uid);
    } else if (way === 'reset' || way === 'reset mid-packet') {
      if (way === 'reset mid-packet') await peer.write(peer.broadcastOf(this.#message(peer)).subarray(0, -1));
      // Node cannot reset a TLS socket.
      if (DOORS[door].scheme === 'wss') socket.destroy();
      else socket.resetAndDestroy();
    } else if (way === 'close') {
      socket.end();
    } else {
      peer.ask('quit');
    }
    await this.#await(`a member to be out (${way}, ${door})`, () => peer.isClosed || peer.gid === 0);
  }

  #talk(senders: readonly Member[]): void {
    for (let left = senders.length && this.#random.below(MOST_MESSAGES_A_STEP); left > 0; left--) {
      const { peer } = this.#random.pick(senders);
      const named = this.#random.pick(this.#members);
      const type = this.#random.pick(['broadcast', 'send']);
      const message = this.#message(peer);
      peer.ask(type, named.peer.uid, message);
      for (const { owed } of type === 'send' ? [named] : this.#members.filter((member) => member !== named)) {
        owed.set(peer.uid, [...(owed.get(peer.uid) ?? []), message]);
      }
    }
  }

  #message(sender: Peer): Buffer {
    const length = LABEL_BYTES + this.#random.below(this.#random.pick(LENGTH_LIMITS));
    const message = Buffer.alloc(length, this.#random.bytes(7));
    message.writeUInt32LE(sender.uid, 0);
    message.writeUInt32LE(this.#serial++, 4);
    return message;
  }

  async #settle(): Promise<void> {
    const [host, ...guests] = this.#members.map(({ peer }) => peer);
    await this.#await('every message to arrive', () =>
      this.#members.every(({ owed }) => [...owed.values()].every((messages) => messages.length === 0)),
    );
    await this.#await(
      'the host to hear who is in its group',
      () => !host || (host.guests.size === guests.length && guests.every(({ uid }) => host.guests.has(uid))),
    );
  }

  async #await(what: string, isSo: () => boolean): Promise<void> {
    const elapsed = stopwatch();
    while (!isSo()) {
      if (this.#stage.isOver || elapsed() > PATIENCE_SECONDS)
        throw new Error(`Waited ${PATIENCE_SECONDS} s in vain for ${what}.`);
      await sleep(2);
    }
  }
}
