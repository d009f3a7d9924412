import { POINTS } from '#shared/games/mazewar/points.ts';
import type { Channel, Source } from '#engine/net/udp/multicast.ts';
import { Allowance } from './allowance.ts';
import { Bridge } from './bridge.ts';
import type { Dialect } from './dialects/dialect.ts';
import type { Conduct } from './house/conduct.ts';
import { House } from './house/house.ts';
import type { Rat } from './rat.ts';
import { Rats } from './rats.ts';
import { Recent } from './recent.ts';
import type { MazewarContext } from './settings.ts';

/** Longer than a packet takes to go round a loop. */
const ECHO_MS = 1000;

/** One dialect on its port: who is playing, the bridge between them, and the host's own rats. */
export class Game {
  readonly id: string;
  readonly dialect: Dialect;
  readonly channel: Channel;
  readonly rats: Rats;
  readonly house: House;
  readonly #allowance: Allowance;
  readonly #bridge: Bridge;
  readonly #heard: Recent;

  constructor(id: string, conduct: Conduct, channel: Channel, context: MazewarContext) {
    this.id = id;
    this.dialect = conduct.dialect;
    this.channel = channel;
    this.rats = new Rats(id, this.dialect, context, () => this.house.review());
    this.#allowance = new Allowance(context.clock);
    this.#bridge = new Bridge(channel, context.clock);
    this.#heard = new Recent(context.clock, ECHO_MS);
    this.house = new House(conduct, this.rats, context, (packet, audience) => this.#say(packet, audience));
  }

  get isPlayed(): boolean {
    return this.rats.size > 0;
  }

  scoreOf(rat: Rat): number {
    const timesHit = [...this.rats].reduce(
      (sum, { hits }) => sum + (hits.get(rat.id) ?? 0),
      this.house.hitsOn(rat),
    );
    return (rat.score ?? 0) + timesHit * POINTS.beingHit;
  }

  hear(datagram: Buffer, source: Source): void {
    const packet = this.dialect.read(datagram);
    if (packet === undefined) return;
    const report = this.dialect.report(packet);
    if (!this.#allowance.spend(report, source.address)) return;

    // Written afresh, so that garbage in the unused bytes does not disguise a repeat.
    const essence = this.dialect.write(packet).toString('latin1');
    if (this.#heard.has(essence)) {
      this.#bridge.noteCopy(report, source);
      return;
    }
    if (this.rats.isBystander(report, source)) {
      this.#heard.add(essence);
      if (this.isPlayed) this.#bridge.carry(datagram, report, source);
      this.house.hearBystander(report, source);
      return;
    }
    const rat = this.rats.hear(report, source);
    if (!rat) return;
    this.#heard.add(essence);
    rat.user.countIn(datagram.length);
    this.#bridge.carry(datagram, report, source);
    if (!report.isLeaving) this.house.hear(packet, report, rat);
  }

  #say(packet: unknown, audience: readonly Source[]): void {
    const datagram = this.dialect.write(packet);
    this.#heard.add(datagram.toString('latin1'));
    this.channel.say(datagram, audience);
  }
}
