// Distances are pixels from the top left corner, and times are seconds.
export const FIELD = { width: 1920, height: 1080 } as const;
export const TICKS_PER_SECOND = 60;
export const TICK = 1 / TICKS_PER_SECOND;

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A box that moves. Its position is its centre. */
export interface Body extends Point, Size {
  readonly id: number;
  vx: number;
  vy: number;
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}

export function touches(a: Body, b: Body): boolean {
  return Math.abs(a.x - b.x) * 2 < a.width + b.width && Math.abs(a.y - b.y) * 2 < a.height + b.height;
}

const WHOLE_FIELD: Body = { id: 0, ...FIELD, x: FIELD.width / 2, y: FIELD.height / 2, vx: 0, vy: 0 };

export function isInSight(body: Body): boolean {
  return touches(body, WHOLE_FIELD);
}

/** Where a body is going, as a vector of length 1, or of length 0 if it is still. */
export function headingOf({ vx, vy }: Body): Point {
  const speed = Math.hypot(vx, vy) || 1;
  return { x: vx / speed, y: vy / speed };
}
