import type { Dialect } from '../dialects/dialect.ts';
import type { Rat } from '../rat.ts';
import type { HouseRat } from './house-rat.ts';

/** What the house rat says on each occasion, for as long as it stays in one game. */
export interface Manners<Packet = unknown> {
  /** Said once, before all else. */
  join?(): Packet[];
  state(): Packet[];
  /** Its state and its name, where the state alone does not name it. */
  introduce?(): Packet[];
  askName?(rat: Rat): Packet;
  /** Hears each packet of another rat. */
  answer(packet: Packet, sender: Rat): Packet[];
  /** Owns up to the missiles that strike it, in dialects that leave that to the victim. */
  confess?(): Packet[];
  leave(): Packet[];
}

/** How a rat behaves in one dialect. */
export interface Conduct<Packet = unknown> {
  readonly dialect: Dialect<Packet>;
  /** The longest that it may go without saying its state. */
  readonly beatMs: number;
  /** The ids that there are, best first, where they are few. */
  readonly ids?: readonly number[];
  mannersOf(self: HouseRat): Manners<Packet>;
}
