import type { Directions } from '#shared/contract/big-screen.ts';
import type { OfferedService } from '#shared/contract/gateway.ts';
import type { GuestClaim } from '#shared/contract/guests.ts';
import type { Standing } from '#shared/contract/lobby.ts';
import type { Entrance } from './net/entrances.ts';
import type { Guest } from './roster/guest.ts';
import type { Guests } from './roster/guests.ts';
import type { Refusal } from './roster/refusals.ts';
import type { User } from './roster/user.ts';

/** The party as a whole. Games only `report`; the rest is for the relay, whose ports guests come in by. */
export interface Party {
  /** Counts a finished match in the night's standings. Higher scores are better, and a bot is `undefined`. */
  report(title: string, scores: Iterable<readonly [Pick<User, 'guest'> | undefined, number]>): void;
  standings(): Standing[];
  directions(): Directions;
  readonly guests: Guests;
  /** The engine's memory budget, to which what is kept for guests is charged. */
  readonly budget: { usedBytes: number };
  /** Makes a connection a guest's, unless that guest may not come in. */
  identify(userId: number, claim: GuestClaim): Guest | Refusal;
  /** The services that browsers may play now. */
  offers(): OfferedService[];
  /** An offered service's busiest match, as a spectator sees it. */
  spectate(service: string): unknown;
  /** Starts an offered service if it is not running. `port` is one's name, or the number of one opened for a match. */
  entrance(service: string, port: string | undefined): (Entrance & { readonly title: string }) | undefined;
}
