import type { Cell, Direction } from '#shared/games/mazewar/maze.ts';
import type { Codec } from './layout.ts';

export interface Missile extends Cell {
  readonly id?: number;
  /** Given only where receivers are meant to move it along by themselves. */
  readonly facing?: Direction;
}

/** Where a rat is, and what it has in the air. */
export interface Sighting extends Cell {
  /** Undefined while it is cloaked. */
  readonly facing: Direction | undefined;
  readonly missile?: Missile | undefined;
}

/** What one packet says of its sender, in the same terms for every dialect. */
export interface Report {
  readonly id: number;
  /** Left out if this packet is not numbered along with the sender's states. */
  readonly sequence?: number;
  readonly name?: string;
  readonly sighting?: Sighting | undefined;
  readonly score?: number;
  /** How often it has hit each rat, by id. Its victims' scores do not yet allow for these. */
  readonly hits?: ReadonlyMap<number, number>;
  /** What a shooter must quote to tag it. */
  readonly tagKey?: number;
  /** Whose name it wants. */
  readonly asks?: number | 'everyone';
  readonly isLeaving?: boolean;
  /** A client that does not list the sender would exit on hearing this. */
  readonly isForAcquaintances?: boolean;
}

export interface Dialect<Packet = unknown> extends Codec<Packet> {
  readonly title: string;
  /** How long its clients go on listing a silent rat. */
  readonly patienceMs: number;
  readonly sequenceBits: number;
  report(packet: Packet): Report;
}
