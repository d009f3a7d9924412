import { AWAY_MS, MOST_SEATS } from '#shared/table/limits.ts';
import type { Hello } from '#shared/table/notes.ts';
import type { Player } from '#shared/table/types.ts';
import type { Clock } from '#engine/clock.ts';
import type { Guest } from '#engine/roster/guest.ts';
import { tell } from './post.ts';
import { Pulse } from './pulse.ts';
import { refereeAmong, Seat, type Caller, type Sitter } from './seat.ts';

const MOST_SCREENS = 8;

/** Who sits at one table, who of them is connected, and who referees. */
export class Seating {
  /** In the order in which they sat down. */
  readonly seats = new Map<Guest, Seat>();
  /** By UID, longest connected first. */
  readonly sitters = new Map<number, Sitter>();
  referee: Sitter | undefined;
  readonly #clock: Clock;
  /** The players as they were last announced. */
  #announced = '';

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get playerSeats(): Seat[] {
    return [...this.seats.values()].filter(({ guest }) => !guest.isScreen);
  }

  get players(): Player[] {
    return this.playerSeats.map(({ player }) => player);
  }

  callers(except?: Sitter): Caller[] {
    return [...this.sitters.values()].filter((sitter) => sitter !== except).map(({ caller }) => caller);
  }

  seatOf(id: string): Seat | undefined {
    return [...this.seats.values()].find(({ guest }) => guest.id === id);
  }

  hasRoomFor({ isScreen }: Pick<Guest, 'isScreen'>, largestGroup: number): boolean {
    const players = this.playerSeats.length;
    return isScreen ? this.seats.size - players < MOST_SCREENS : players < Math.min(MOST_SEATS, largestGroup);
  }

  sit(caller: Caller, guest: Guest, { line, isHidden, mayReferee }: Hello): Sitter {
    const seat = this.seats.get(guest) ?? new Seat(guest);
    const attendance = { isHidden, mayReferee };
    const sitter = { caller, seat, line: seat.line(line), attendance, pulse: new Pulse(caller, this.#clock) };
    this.seats.set(guest, seat);
    this.sitters.set(caller.user.id, sitter);
    seat.sitters.add(sitter);
    return sitter;
  }

  /** Says whether that user was on the kit. */
  rise(uid: number): boolean {
    const sitter = this.sitters.get(uid);
    if (!sitter) return false;
    this.sitters.delete(uid);
    sitter.seat.sitters.delete(sitter);
    sitter.seat.leftAt = this.#clock.now();
    return true;
  }

  /** A screen's place is not kept for long, since screens move from table to table. */
  lapsed(): Seat[] {
    const now = this.#clock.now();
    return [...this.seats.values()].filter(
      ({ sitters, leftAt, guest }) =>
        sitters.size === 0 && now - leftAt >= (guest.isScreen ? AWAY_MS / 10 : AWAY_MS),
    );
  }

  /** Tells everyone what has changed of the players and the referee, but for a newcomer who is about to hear it all. */
  announce(newcomer?: Sitter): void {
    const { players, referee: before } = this;
    const description = JSON.stringify(players);
    if (description !== this.#announced) tell(this.callers(newcomer), { type: 'players', players });
    this.#announced = description;
    this.referee = refereeAmong([...this.sitters.values()], before);
    if (this.referee === before) return;
    for (const sitter of [before, this.referee]) {
      if (sitter && sitter !== newcomer && sitter.seat.sitters.has(sitter))
        tell([sitter.caller], { type: 'referee', isReferee: sitter === this.referee });
    }
  }
}
