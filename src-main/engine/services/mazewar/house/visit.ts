import { every, type Timer } from '#engine/clock.ts';
import type { Source } from '#engine/net/udp/multicast.ts';
import { Throttle } from '#engine/throttle.ts';
import type { Report } from '../dialects/dialect.ts';
import type { Pose } from '#shared/games/mazewar/maze.ts';
import type { Rat } from '../rat.ts';
import type { Conduct, Manners } from './conduct.ts';
import type { Persona } from './persona.ts';

const TICK_MS = 100;
/** Slower than the slowest missile, so that it can be caught. */
const TICKS_A_STEP = 7;
const TICKS_BETWEEN_ASKING = 10;
const INTRODUCTIONS = { burst: 1, perSecond: 2 };
const ANSWERS = { burst: 20, perSecond: 10 };

/** One stay of one of the host's rats in a game: when it speaks, and to whom. */
export class Visit {
  readonly self: Persona;
  readonly #manners: Manners;
  readonly #ticksABeat: number;
  readonly #send: (packet: unknown, audience: readonly Source[]) => void;
  readonly #timer: Timer;
  readonly #introductions: Throttle;
  readonly #answers: Throttle;
  readonly #met = new WeakSet<Rat>();
  readonly #isRoaming: boolean;
  #ticks = 0;
  #owesIntroduction = true;
  #shownPose: Pose;
  #shownMissile: Pose | undefined;
  #shownScore = 0;
  /** Those who were there when it last spoke. They may be off the roster by the time that it says goodbye. */
  #company: readonly Source[] = [];

  constructor(
    self: Persona,
    conduct: Conduct,
    send: (packet: unknown, audience: readonly Source[]) => void,
    isRoaming: boolean,
  ) {
    this.#isRoaming = isRoaming;
    this.self = self;
    this.#manners = conduct.mannersOf(self);
    this.#ticksABeat = Math.floor(conduct.beatMs / TICK_MS);
    this.#send = send;
    this.#shownPose = self.body.pose;
    this.#introductions = new Throttle(self.company.clock, INTRODUCTIONS);
    this.#answers = new Throttle(self.company.clock, ANSWERS);
    this.#timer = every(self.company.clock, TICK_MS, () => this.#tick());
    this.#say(this.#manners.join?.() ?? []);
  }

  hear(packet: unknown, { asks }: Report, sender: Rat): void {
    if (!this.#met.has(sender) || asks === this.self.id || asks === 'everyone') this.#owesIntroduction = true;
    this.#met.add(sender);
    this.#introduceIfOwed();
    if (this.#answers.allows(String(sender.id))) {
      const answer = this.#manners.answer(packet, sender);
      if (answer.length > 0) this.#answers.spend(String(sender.id));
      this.#say(answer);
    }
    this.#react(false);
  }

  /** To be called when its body has moved, fired or scored. */
  update(): void {
    this.#introduceIfOwed();
    this.#react(false);
  }

  strike(victim: Rat): void {
    this.#volunteer(this.#manners.strike?.(victim) ?? []);
  }

  hitsOn(victim: Rat): number {
    return this.#manners.hitsOn?.(victim) ?? 0;
  }

  introduceTo(bystander: Source): void {
    if (!this.#introductions.spend('bystanders')) return;
    for (const packet of this.#introduction()) this.#send(packet, [bystander]);
  }

  leave(): void {
    this.abandon();
    for (const packet of this.#manners.leave()) this.#send(packet, this.#company);
  }

  abandon(): void {
    this.#timer.cancel();
  }

  #tick(): void {
    this.#ticks++;
    this.#introduceIfOwed();
    if (this.#isRoaming && this.#ticks % TICKS_A_STEP === 0) this.self.body.roam();
    this.#react(this.#ticks % this.#ticksABeat === 0);
    if (this.#ticks % TICKS_BETWEEN_ASKING !== 0) return;
    const nameless = [...this.self.company.others].filter(({ name }) => name === undefined);
    this.#volunteer(nameless.flatMap((rat) => this.#manners.askName?.(rat) ?? []));
  }

  #react(isBeat: boolean): void {
    const { body } = this.self;
    this.#volunteer(this.#manners.confess?.() ?? []);
    body.giveWay();
    const { pose, missile, score } = body;
    if (!isBeat && pose === this.#shownPose && missile === this.#shownMissile && score === this.#shownScore)
      return;
    [this.#shownPose, this.#shownMissile, this.#shownScore] = [pose, missile, score];
    this.#volunteer(this.#manners.state());
  }

  #introduceIfOwed(): void {
    if (!this.#owesIntroduction || !this.#introductions.spend('')) return;
    this.#owesIntroduction = false;
    this.#say(this.#introduction());
  }

  #introduction(): readonly unknown[] {
    return this.#manners.introduce?.() ?? this.#manners.state();
  }

  /** One datagram, whose source may be forged, does not start a stream to an address outside the group. */
  #volunteer(packets: readonly unknown[]): void {
    this.#say(packets, (rat) => rat.isSettled || rat.source.network !== undefined);
  }

  #say(packets: readonly unknown[], isListener: (rat: Rat) => boolean = () => true): void {
    if (packets.length === 0) return;
    const others = [...this.self.company.others];
    this.#company = others.map(({ source }) => source);
    const audience = others.filter(isListener).map(({ source }) => source);
    for (const packet of packets) this.#send(packet, audience);
  }
}
