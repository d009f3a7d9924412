// What the world is made of. These all refer to each other, so they are declared together.
import type { Facing, Point } from '#shared/games/zappy/geometry.ts';
import type { Command, Reply } from '#shared/games/zappy/messages.ts';
import type { Stock } from '#shared/games/zappy/resources.ts';
import type { User } from '#engine/roster/user.ts';
import type { Appointment } from './timeline.ts';

export interface Team {
  readonly name: string;
  /** Each is a place for one more bot. */
  readonly eggs: Set<Egg>;
}

export interface Egg {
  readonly number: number;
  /** The number of the player who laid it, unless the game began with it. */
  readonly parent: number | undefined;
  readonly team: Team;
  readonly tile: Tile;
}

export interface Tile extends Point {
  readonly stock: Stock;
  readonly players: Set<Player>;
  readonly eggs: Set<Egg>;
}

/** The program that steers a player. */
export interface Bot {
  /** The host's own bots are on no roster. */
  readonly user?: User;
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
