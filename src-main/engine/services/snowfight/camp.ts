import { encode } from '#shared/games/snowfight/messages.ts';
import type { Roll, SnowfightSpectacle } from '#shared/games/snowfight/roll.ts';
import type { Timer } from '#engine/clock.ts';
import type { Guest } from '#engine/roster/guest.ts';
import type { User } from '#engine/roster/user.ts';
import type { Link } from './link.ts';
import type { Match, Seat, Surroundings } from './match.ts';
import { Round } from './round.ts';

/** A guest with the game open, who is shown the island whether or not they are on it. */
export interface Page {
  readonly user: User;
  readonly guest: Guest;
  readonly link: Link;
}

/** One island after another, and the pages that follow them. */
export class Camp {
  readonly #around: Surroundings;
  readonly #maxPlayers: number;
  readonly #pages = new Set<Page>();
  #round: Round | undefined;
  #roundCount = 0;
  #beatCount = 0;
  #rollCall: Timer | undefined;

  constructor(around: Surroundings, maxPlayers: number) {
    this.#around = around;
    this.#maxPlayers = maxPlayers;
  }

  get current(): Match | undefined {
    return this.#round?.match.isOn ? this.#round.match : undefined;
  }

  matchWithRoom(): Match | undefined {
    return this.#roundWithRoom()?.match;
  }

  seatOf(guest: Guest): Seat | undefined {
    const [match, player] = [this.current, this.#round?.playerOf(guest)];
    return player && match?.contestants.has(player) ? { match, player } : undefined;
  }

  welcome(page: Page): void {
    this.#pages.add(page);
    this.#round?.noteReturn(page.guest, page.user);
    this.#callRollSoon();
  }

  /** One who was knocked out waits for the next island. */
  enter({ guest, user }: Page): void {
    if (this.current && this.#round?.playerOf(guest)) return;
    this.#roundWithRoom()?.land(guest, user, this.#pages.size);
  }

  withdraw({ guest }: Page): void {
    this.#round?.withdraw(guest);
  }

  part(page: Page): void {
    this.#pages.delete(page);
    this.#round?.noteAbsence(page.guest, page.user);
    this.#callRollSoon();
  }

  spectate(): SnowfightSpectacle | undefined {
    const match = this.#round?.match;
    if (!match || !(match.isOn || (match.isDecided && this.#pages.size > 0))) return undefined;
    return { roll: this.#roll(), snapshot: Buffer.from(match.snapshot('everything')).toString('base64') };
  }

  #roundWithRoom(): Round | undefined {
    if (this.#round?.isDeserted) this.current?.callOff('a new round began');
    if (!this.#round?.match.isOn) {
      const seats = (): number => Math.min(this.#maxPlayers, this.#around.general().limits.maxGroupSize);
      this.#roundCount++;
      this.#round = new Round(this.#around, seats, {
        watch: (snapshot, isEverything) => this.#show(snapshot, isEverything),
        changed: () => this.#callRollSoon(),
      });
    }
    return this.#round.makeRoom() ? this.#round : undefined;
  }

  /** A page moves things smoothly by itself, so every other snapshot is enough. */
  #show(snapshot: () => Uint8Array, isEverything: boolean): void {
    if (isEverything) this.#callRollSoon();
    // Until the roll has said that this is a new island, a page would mix it with the old one.
    if (++this.#beatCount % 2 === 0 && !this.#rollCall)
      for (const { link } of this.#pages) link.send(snapshot());
  }

  #roll(): Roll {
    return {
      round: this.#roundCount,
      ...(this.#round?.progress ?? { stage: 'idle' }),
      entrants: this.#round?.match.entrants ?? [],
      present: Array.from(this.#pages, ({ guest: { name, color } }) => ({ name, color })),
    };
  }

  /** Changes come in bunches, and only where they end is worth telling. */
  #callRollSoon(): void {
    if (this.#pages.size > 0) this.#rollCall ??= this.#around.clock.after(0, () => this.#callRoll());
  }

  /** The whole island follows each roll. */
  #callRoll(): void {
    this.#rollCall = undefined;
    const roll = this.#roll();
    const island = this.#round?.match.snapshot('everything');
    for (const { guest, link } of this.#pages) {
      link.send(
        encode({ type: 'roll', channel: 0, roll: { ...roll, you: this.#round?.playerOf(guest)?.id } }),
      );
      if (island) link.send(island);
    }
  }
}
