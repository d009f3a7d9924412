// A lobby as a phone or the big screen is shown it.
import type { Power } from './ship.ts';
import type { Breed, Thing, Weapon } from './things.ts';

export type Phase = 'waiting' | 'countdown' | 'playing' | 'over';
export type Look = 'ship' | Breed | `${Weapon}-shot` | Power;

/** In whole pixels. `detail` is an enemy's health in percent, or the slot of a ship or of its shot. */
export type Sighting = readonly [
  id: number,
  look: Look,
  x: number,
  y: number,
  vx: number,
  vy: number,
  detail: number,
];

export interface PilotView {
  /** That of its ship too. */
  readonly id: number;
  readonly slot: number;
  readonly name: string;
  readonly isReady: boolean;
  readonly isPlaying: boolean;
  readonly score: number;
  readonly lives: number;
  /** Pixels a second. */
  readonly speed: number;
  readonly isVulnerable: boolean;
  readonly powers: readonly Power[];
  /** Of its special shot, from 0 to 1. */
  readonly charge: number;
}

export interface View {
  readonly phase: Phase;
  readonly secondsToStart: number;
  readonly level: { readonly number: number; readonly name: string; readonly isCleared: boolean };
  /** How many must be cleared, unless there is no end. */
  readonly levels: number;
  readonly isEndless: boolean;
  readonly pilots: readonly PilotView[];
  readonly things: readonly Sighting[];
}

function lookOf(thing: Thing): [look: Look, detail: number] {
  switch (thing.kind) {
    case 'ship':
      return ['ship', thing.slot];
    case 'enemy':
      return [thing.breed, Math.ceil((100 * thing.health) / thing.fullHealth)];
    case 'shot':
      return [`${thing.weapon}-shot`, thing.shooter.kind === 'ship' ? thing.shooter.slot : 0];
    case 'pickup':
      return [thing.power, 0];
  }
}

export function sightingOf(thing: Thing): Sighting {
  const [look, detail] = lookOf(thing);
  const { round } = Math;
  return [thing.id, look, round(thing.x), round(thing.y), round(thing.vx), round(thing.vy), detail];
}
