import type { User } from '#engine/roster/user.ts';
import type { Facing } from './geometry.ts';
import type { Team, Tile } from './land.ts';
import type { Command, Reply } from './messages.ts';
import type { Stock } from './resources.ts';
import type { Appointment } from './timeline.ts';

/** The program that steers a player. */
export interface Bot {
  readonly user: User;
  tell(reply: Reply): void;
  hangUp(reason: string): void;
}

export interface Ritual {
  readonly tile: Tile;
  /** The level that its players are rising from. */
  readonly level: number;
  /** The caster comes first. */
  readonly players: readonly Player[];
  isBroken: boolean;
}

export interface Player {
  readonly number: number;
  readonly team: Team;
  readonly bot: Bot;
  readonly stock: Stock;
  tile: Tile;
  facing: Facing;
  level: number;
  /** Commands not yet answered, starting with the one under way. */
  readonly pending: Command[];
  /** The end of the command under way. */
  work?: Appointment | undefined;
  nextMeal?: Appointment;
  /** While it is in one, its commands wait. */
  ritual?: Ritual | undefined;
  /** The time that its command still needed when a ritual interrupted it. */
  timeOwed?: number | undefined;
}
