// What a game gives the frame. See docs/browser-games.md.
import type { Component } from 'svelte';

export type Pen = CanvasRenderingContext2D;
export type Direction = 'up' | 'down' | 'left' | 'right';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Controls {
  /** A touch stick, the arrow keys, WASD and a gamepad's stick. `unseen` leaves out the touch stick. */
  readonly stick?: 'shown' | 'unseen';
  /** The first is the largest, and the first on a gamepad. */
  readonly buttons?: readonly Button[];
}

export interface Button {
  /** Its label, and what the input calls it. */
  readonly name: string;
  /** As in `KeyboardEvent.code`. */
  readonly keys: readonly string[];
  /** A stroked path in a box of 24, shown in place of the name. */
  readonly icon?: string;
}

export interface Scene {
  readonly picture?: Picture;
  /** Takes the whole stage, or stands beside the picture. Made by `panelOf`. */
  readonly panel?: Panel;
  /** Links and timers made through the frame end by themselves. */
  stop?(): void;
}

export interface Picture {
  /** In the game's own units. It is scaled to fit `room`, which is in CSS pixels. Asked before each frame. */
  size(room: Size): Size;
  /** The pen is cleared, and draws in the game's units. */
  draw(pen: Pen, moment: Moment): void;
}

export interface Moment extends Size {
  /** As `performance.now()`. */
  readonly now: number;
  /** Since the frame before, and never more than a tenth. */
  readonly seconds: number;
  /** Device pixels to one of the game's units. */
  readonly scale: number;
}

export interface Panel {
  readonly component: Component<object>;
  readonly props: object;
}

export function panelOf<Props extends object>(component: Component<Props>, props: Props): Panel {
  return { component: component as Component<object>, props };
}

export interface Player {
  readonly name: string;
  readonly color?: string | undefined;
  readonly isMe?: boolean | undefined;
  /** Dimmed. */
  readonly isOut?: boolean | undefined;
  readonly score?: number | string | undefined;
  /** Such as "Ready" or "♥♥". */
  readonly note?: string | undefined;
}

export interface Action {
  readonly label: string;
  readonly isDisabled?: boolean;
  run(): void;
}

/** The waiting room, a result, or anything else that stops play. */
export interface Prompt {
  readonly title: string;
  readonly note?: string | undefined;
  readonly players?: readonly Player[];
  /** The first is the main one. */
  readonly actions?: readonly Action[];
}

export interface Result extends Prompt {
  /** Chooses the tune. */
  readonly outcome: 'won' | 'lost' | 'drawn';
  /** Behind "Play again". */
  again(): void;
}
