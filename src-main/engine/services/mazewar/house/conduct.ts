import type { Dialect } from '../dialects/dialect.ts';
import type { Rat } from '../rat.ts';
import type { Persona } from './persona.ts';

/** What one of the host's rats says on each occasion, for as long as it stays in one game. */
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
  /** Its missile has reached a rat, in dialects that leave the first word to the shooter. */
  strike?(victim: Rat): Packet[];
  /** How often it has hit a rat, in the dialect where the victim's own score does not say. */
  hitsOn?(victim: Rat): number;
  leave(): Packet[];
}

/** How a rat behaves in one dialect. */
export interface Conduct<Packet = unknown> {
  readonly dialect: Dialect<Packet>;
  /** The longest that it may go without saying its state. */
  readonly beatMs: number;
  /** The ids that there are, best first, where they are few. */
  readonly ids?: readonly number[];
  mannersOf(self: Persona): Manners<Packet>;
}
