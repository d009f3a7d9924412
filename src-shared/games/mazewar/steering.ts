// How a browser steers a rat that lives on the host: a byte for each command, answered by lines of JSON.
import { ahead, isOpen, turned, type Cell, type Pose } from './maze.ts';

/** A command's byte is its place here. */
export const COMMANDS = ['forward', 'back', 'left', 'right', 'fire', 'play'] as const;
export type Command = (typeof COMMANDS)[number];
export type Move = Exclude<Command, 'fire' | 'play'>;

/** A missile flies a cell in each. */
export const TICK_MS = 80;
export const STEP_MS = 200;
/** So often every rat squeaks, which shows on every map where it was. */
export const SQUEAK_MS = 2000;

export interface Standing {
  readonly id: number;
  readonly name: string;
  readonly color: string;
  readonly isBot: boolean;
  /** In this round. */
  readonly score: number;
}

export interface RatView extends Standing {
  readonly squeakedAt: Cell | undefined;
}

export interface MissileView extends Cell {
  readonly shooter: number;
}

export interface TagView extends Cell {
  /** Rises with each tag. */
  readonly number: number;
  readonly shooter: number;
  readonly victim: number;
}

/** What everybody knows, and so all that a spectator is shown. */
export interface MazeView {
  readonly phase: 'countdown' | 'playing' | 'over';
  readonly secondsLeft: number;
  readonly squeaks: number;
  /** Best first. */
  readonly rats: readonly RatView[];
  readonly missiles: readonly MissileView[];
  /** The last few. */
  readonly tags: readonly TagView[];
}

export interface PlayerView extends MazeView {
  readonly me: number;
  readonly pose: Pose;
  /** Those down its corridors, or a step from them. */
  readonly near: readonly (Pose & { readonly id: number })[];
}

/** Where a move leads. Walls and other rats stop it. */
export function moved(pose: Pose, move: Move, isFree: (cell: Cell) => boolean): Pose {
  const { facing } = pose;
  if (move === 'left' || move === 'right')
    return { ...pose, facing: turned(facing, move === 'right' ? 1 : 3) };
  const cell = ahead(pose, move === 'forward' ? facing : turned(facing, 2));
  return isOpen(cell) && isFree(cell) ? { ...cell, facing } : pose;
}
