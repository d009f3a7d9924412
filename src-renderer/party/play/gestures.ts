import { directionOf, type Input } from './input.svelte.ts';
import type { Direction, Point } from './types.ts';

const TAP_PIXELS = 12;
const SWIPE_PIXELS = 24;

interface Finger {
  readonly start: Point;
  at: Point;
  /** Where the next swipe is measured from. */
  anchor: Point;
  swiped?: Direction;
  isTap: boolean;
}

const between = (from: Point, to: Point): Point => ({ x: to.x - from.x, y: to.y - from.y });
const distance = (from: Point, to: Point): number => Math.hypot(to.x - from.x, to.y - from.y);
const placeOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

/** Turns what fingers do on an element into taps, swipes, drags and zooms. */
export function attachGestures(element: HTMLElement, input: Input, inGame: (at: Point) => Point): void {
  const fingers = new Map<number, Finger>();

  function swipe(finger: Finger): void {
    if (distance(finger.anchor, finger.at) < SWIPE_PIXELS) return;
    const direction = directionOf(between(finger.anchor, finger.at));
    if (direction !== finger.swiped) input.emit('swipe', direction);
    finger.swiped = direction;
    finger.anchor = finger.at;
  }

  function move(finger: Finger, at: Point): void {
    const from = finger.at;
    const other = [...fingers.values()].find((each) => each !== finger);
    finger.at = at;
    finger.isTap &&= !other && distance(finger.start, at) < TAP_PIXELS;
    if (other) {
      other.isTap = false;
      const factor = Math.max(distance(other.at, at), 1) / Math.max(distance(other.at, from), 1);
      input.emit('zoom', factor, inGame(other.at));
    } else if (!finger.isTap) {
      input.emit('drag', between(inGame(from), inGame(at)), inGame(at));
      swipe(finger);
    }
  }

  element.onpointerdown = (event) => {
    const at = placeOf(event);
    element.setPointerCapture(event.pointerId);
    fingers.set(event.pointerId, { start: at, at, anchor: at, isTap: true });
  };
  element.onpointermove = (event) => {
    const finger = fingers.get(event.pointerId);
    if (finger) move(finger, placeOf(event));
  };
  element.onpointerup = (event) => {
    if (fingers.get(event.pointerId)?.isTap) input.emit('tap', inGame(placeOf(event)));
    fingers.delete(event.pointerId);
  };
  element.onpointercancel = ({ pointerId }) => void fingers.delete(pointerId);
  element.onwheel = (event) => input.emit('zoom', Math.exp(-event.deltaY / 500), inGame(placeOf(event)));
}
