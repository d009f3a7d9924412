import type { Controls, Direction, Point } from './types.ts';

export interface InputEvents {
  /** The stick or a button has changed. */
  change: [];
  /** The stick now leans mostly another way, or has been let go. */
  steer: [direction: Direction | undefined];
  press: [button: string];
  release: [button: string];
  /** On the stage. A finger that stays down swipes again each time that it turns. */
  swipe: [direction: Direction];
  /** These three are in the game's units. */
  tap: [at: Point];
  drag: [by: Point, at: Point];
  zoom: [factor: number, at: Point];
}

type Listeners = { [Name in keyof InputEvents]?: ((...details: InputEvents[Name]) => void)[] };

export const STEPS: Record<Direction, Point> = {
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
};
const AT_REST: Point = { x: 0, y: 0 };
const DEAD_ZONE = 0.25;

export function directionOf({ x, y }: Point): Direction {
  if (Math.abs(x) > Math.abs(y)) return x < 0 ? 'left' : 'right';
  return y < 0 ? 'up' : 'down';
}

/** Fingers, keys and gamepads as one stick and one set of buttons. */
export class Input {
  readonly controls: Controls;
  /** No longer than 1, with y downwards. */
  stick = $state.raw(AT_REST);
  /** Of two keys that are down, the later. */
  direction: Direction | undefined;
  #held = $state.raw<readonly { source: string; button: string }[]>([]);
  #leans: { source: string; by: Point }[] = [];
  readonly #listeners: Listeners = {};

  constructor(controls: Controls) {
    this.controls = controls;
  }

  /** The stick as the nearest of eight ways: each of x and y is -1, 0 or 1. */
  get eightWay(): Point {
    const { x, y } = this.stick;
    const least = Math.hypot(x, y) * Math.sin(Math.PI / 8);
    return { x: Math.abs(x) > least ? Math.sign(x) : 0, y: Math.abs(y) > least ? Math.sign(y) : 0 };
  }

  isHeld(name: string): boolean {
    return this.#held.some(({ button }) => button === name);
  }

  on<Name extends keyof InputEvents>(name: Name, listener: (...details: InputEvents[Name]) => void): void {
    const listeners: NonNullable<Listeners[Name]> = (this.#listeners[name] ??= []);
    listeners.push(listener);
  }

  emit<Name extends keyof InputEvents>(name: Name, ...details: InputEvents[Name]): void {
    for (const listener of this.#listeners[name] ?? []) listener(...details);
  }

  /** `source` is a finger, a key or a gamepad. */
  lean(source: string, by = AT_REST): void {
    this.#leans = this.#leans.filter((lean) => lean.source !== source);
    if (Math.hypot(by.x, by.y) > DEAD_ZONE) this.#leans.push({ source, by });
    const x = this.#leans.reduce((sum, lean) => sum + lean.by.x, 0);
    const y = this.#leans.reduce((sum, lean) => sum + lean.by.y, 0);
    const length = Math.max(Math.hypot(x, y), 1);
    const latest = this.#leans.at(-1);
    const direction = latest && directionOf(latest.by);
    const hasTurned = direction !== this.direction;
    if (!hasTurned && x / length === this.stick.x && y / length === this.stick.y) return;
    this.stick = { x: x / length, y: y / length };
    this.direction = direction;
    if (hasTurned) this.emit('steer', direction);
    this.emit('change');
  }

  hold(source: string, button: string, isDown: boolean): void {
    const wasHeld = this.isHeld(button);
    const others = this.#held.filter((held) => held.source !== source || held.button !== button);
    this.#held = isDown ? [...others, { source, button }] : others;
    if (wasHeld === this.isHeld(button)) return;
    this.emit(isDown ? 'press' : 'release', button);
    this.emit('change');
  }

  releaseAll(): void {
    for (const { source } of this.#leans) this.lean(source);
    for (const { source, button } of this.#held) this.hold(source, button, false);
  }
}
