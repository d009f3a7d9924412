import type { Player } from '#shared/games/snowfight/entities.ts';
import { TICKS_A_SECOND } from '#shared/games/snowfight/island.ts';
import type { Roll } from '#shared/games/snowfight/roll.ts';
import type { Guest } from '#engine/roster/guest.ts';
import type { User } from '#engine/roster/user.ts';
import { Bot, TEMPERS, TICKS_A_THOUGHT } from './bot.ts';
import { Match, ROOM, type Stewardship, type Surroundings } from './match.ts';

const COUNTDOWN_MS = 3000;
/** The countdown is this long while other guests have yet to say that they will play. */
const GATHERING_MS = 8000;
const FIGHT_TICKS = 120 * TICKS_A_SECOND;
const FEWEST_FIGHTERS = 4;
/** How long a guest's place is kept for them. */
const ABSENCE_MS = 30_000;
const LANDING_RADIUS = 7;

interface Place {
  readonly player: Player;
  user: User;
  /** When their page went away. */
  leftAt: number | undefined;
}

/** What guests add to a match: a countdown, bots, a time limit, and places that wait for them. */
export class Round {
  readonly match: Match;
  readonly #around: Surroundings;
  readonly #seats: () => number;
  readonly #changed: () => void;
  readonly #places = new Map<Guest, Place>();
  readonly #bots = new Map<Player, Bot>();
  /** Neither is set on an island that a real client began. */
  #startsAt: number | undefined;
  #lastTick: number | undefined;
  #landings = 0;

  constructor(around: Surroundings, seats: () => number, steward: Omit<Stewardship, 'mayPlay'>) {
    this.#around = around;
    this.#seats = seats;
    this.#changed = () => steward.changed();
    this.match = new Match(around, { ...steward, mayPlay: () => this.#mayPlay() });
  }

  get progress(): Pick<Roll, 'stage' | 'msLeft'> {
    const { isOn, isDecided, island } = this.match;
    if (!isOn) return { stage: isDecided ? 'over' : 'idle' };
    if (this.#startsAt !== undefined)
      return { stage: 'countdown', msLeft: Math.round(this.#startsAt - this.#around.clock.now()) };
    return {
      stage: 'fight',
      msLeft: this.#lastTick && Math.round(((this.#lastTick - island.tick) * 1000) / TICKS_A_SECOND),
    };
  }

  /** Its people are all guests whose pages have gone, so it waits. */
  get isDeserted(): boolean {
    const isUnattended = [...this.#places.values()].every(({ leftAt }) => leftAt !== undefined);
    return (
      isUnattended && [...this.match.contestants.values()].every(({ user }) => !user || this.#isAbsent(user))
    );
  }

  /** Also once it is knocked out. */
  playerOf(guest: Guest): Player | undefined {
    return this.#places.get(guest)?.player;
  }

  land(guest: Guest, user: User, pagesOpen: number): void {
    const now = this.#around.clock.now();
    const isFirst = this.match.contestants.size === 0;
    if (isFirst) [this.#startsAt, this.#lastTick] = [now + GATHERING_MS, FIGHT_TICKS];
    const userNow = (): User => this.#places.get(guest)?.user ?? user;
    const contestant = {
      get user(): User {
        return userNow();
      },
      name: guest.name,
    };
    this.#places.set(guest, {
      player: this.match.join(contestant, this.#nextLanding()),
      user,
      leftAt: undefined,
    });
    if (this.#startsAt === undefined) return;
    if (this.#places.size >= pagesOpen) this.#startsAt = Math.min(this.#startsAt, now + COUNTDOWN_MS);
    this.#makeUpNumbers(FEWEST_FIGHTERS);
  }

  noteReturn(guest: Guest, user: User): void {
    const place = this.#places.get(guest);
    if (!place) return;
    Object.assign(place, { user, leftAt: undefined });
    if (this.match.contestants.has(place.player)) Object.assign(user, { role: 'Playing', room: ROOM });
  }

  noteAbsence(guest: Guest, user: User): void {
    const place = this.#places.get(guest);
    if (place?.user !== user) return;
    place.leftAt = this.#around.clock.now();
    place.player.movement = 0;
  }

  withdraw(guest: Guest): void {
    const player = this.playerOf(guest);
    if (!player || !this.match.contestants.has(player)) return;
    this.#places.delete(guest);
    this.match.leave(player);
  }

  /** Whether a person can land. A bot gives way to one. */
  makeRoom(): boolean {
    if (this.match.contestants.size >= this.#seats()) this.#dropBot();
    return this.match.contestants.size < this.#seats();
  }

  #isAbsent(user: User): boolean {
    const place = user.guest && this.#places.get(user.guest);
    return place?.user === user && place.leftAt !== undefined;
  }

  #mayPlay(): boolean {
    const now = this.#around.clock.now();
    for (const [guest, { leftAt = now }] of this.#places) if (now - leftAt > ABSENCE_MS) this.withdraw(guest);
    if (this.#startsAt !== undefined) {
      if (now < this.#startsAt) return false;
      this.#startsAt = undefined;
      this.#changed();
    }
    if (this.isDeserted) return false;
    const { contestants, island } = this.match;
    if (island.tick === this.#lastTick) {
      this.match.decide();
      return false;
    }
    const isGuestAlone =
      contestants.size === 1 && [...this.#places.values()].some(({ player }) => contestants.has(player));
    if (isGuestAlone) this.#makeUpNumbers(2);
    for (const [player, bot] of this.#bots) {
      if (!contestants.has(player)) this.#bots.delete(player);
      else if ((island.tick + player.id) % TICKS_A_THOUGHT === 0) bot.think();
    }
    return true;
  }

  #makeUpNumbers(wanted: number): void {
    const { contestants, island } = this.match;
    while (contestants.size > wanted && this.#bots.size > 0) this.#dropBot();
    for (const temper of TEMPERS.slice(this.#bots.size)) {
      if (contestants.size >= Math.min(wanted, this.#seats())) break;
      const player = this.match.join({ user: undefined, name: temper.name }, this.#nextLanding());
      this.#bots.set(player, new Bot(player, island, temper, this.#around.random));
    }
    this.#changed();
  }

  #dropBot(): void {
    const player = [...this.#bots.keys()].at(-1);
    if (!player) return;
    this.#bots.delete(player);
    this.match.leave(player);
  }

  /** The golden angle keeps any number of landings apart. */
  #nextLanding(): { x: number; y: number } {
    const angle = this.#landings++ * Math.PI * (3 - Math.sqrt(5));
    return { x: LANDING_RADIUS * Math.sin(angle), y: -LANDING_RADIUS * Math.cos(angle) };
  }
}
