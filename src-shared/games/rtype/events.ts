import type { Level } from './levels.ts';
import type { Ship } from './ship.ts';
import type { Enemy, Pickup, Thing } from './things.ts';

export type Removal = 'hit-by-player' | 'hit-by-enemy' | 'out-of-sight' | 'taken-away' | 'swept';
export type Merit = 'enemy' | 'boss' | 'pickup' | 'level';

/** What the shooter says as it plays. The things in an event go on changing, so read them at once. */
export type GameEvent =
  | { type: 'spawned'; thing: Thing }
  | { type: 'removed'; thing: Thing; cause: Removal }
  | { type: 'hurt'; victim: Ship | Enemy; attacker: Ship | Enemy; damage: number }
  | { type: 'died'; ship: Ship; killer: Ship | Enemy }
  | { type: 'repaired'; ship: Ship }
  | { type: 'collected'; ship: Ship; pickup: Pickup; seconds: number }
  | { type: 'scored'; ship: Ship; points: number; merit: Merit }
  | { type: 'level-started'; level: Level }
  | { type: 'level-cleared'; level: Level; isLast: boolean; bonus: number; seconds: number }
  | { type: 'ticked'; tick: number; things: readonly Thing[] }
  | {
      type: 'ended';
      isVictory: boolean;
      level: Level;
      ships: readonly Ship[];
      score: number;
      seconds: number;
    };

export type EventOf<Type extends GameEvent['type']> = Extract<GameEvent, { type: Type }>;
