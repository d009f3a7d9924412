import type { Cell, MazePlan } from './plan.ts';

export const VERSION = 0;

export interface Looks {
  readonly name: string;
  /** A real client has none. */
  readonly color?: string | undefined;
}

export type Request =
  | { readonly type: 'hello'; readonly version: number }
  | { readonly type: 'move'; readonly to: Cell }
  | { readonly type: 'join' | 'ready' | 'leave' | 'error' | 'illegal' | 'join-as-guest' | 'race-bot' };

export type Fault = 'unknown' | 'illegal-opcode' | 'version-mismatch' | 'full-queue';

/** Not in the protocol, and sent only to those who join as guests. */
export type Aside =
  | { readonly type: 'waiting'; readonly secondsToBot: number; readonly awaited: readonly string[] }
  | { readonly type: 'rival'; readonly rival: Looks; readonly isBot: boolean; readonly isUnderWay: boolean };

export type Reply =
  | Aside
  | { readonly type: 'hello-ack' | 'start' | 'timeout' }
  | { readonly type: 'maze'; readonly maze: MazePlan }
  | { readonly type: 'bad-move' | 'opponent-move'; readonly cell: Cell }
  | { readonly type: 'result'; readonly hasWon: boolean }
  | { readonly type: 'error'; readonly fault: Fault };

/** The protocol's only goodbye that blames nobody. */
export const GOODBYE: Reply = { type: 'error', fault: 'unknown' };

/** A race as a spectator sees it. */
export interface RaceView {
  readonly id: string;
  readonly maze: MazePlan;
  readonly racers: readonly (Looks & { readonly cell: Cell })[];
  readonly hasStarted: boolean;
}
