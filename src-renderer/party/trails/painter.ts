import { printable } from '#shared/text.ts';
import { colourOf, POWER_LOOKS } from './looks.ts';
import {
  ARENA,
  PICKUP_RADIUS,
  TICKS_A_SECOND,
  TRAIL_RADIUS,
  type Frame,
  type Pickup,
  type Rider,
} from './shapes.ts';
import { circle, Sparks } from './sparks.ts';

/** No sharper than the screen can show, for the sake of slow phones. */
export const PIXELS_A_UNIT = Math.min(screen.width, screen.height) * devicePixelRatio > 640 ? 2 : 1;
/** A longer move than this went through a portal. */
const LONGEST_MOVE = 20;
const PORTAL_WARNING_TICKS = 2 * TICKS_A_SECOND;

type Pen = CanvasRenderingContext2D;
type Head = Frame['heads'][number];

/** Trails pile up on one canvas. All that moves is drawn afresh on another, between the last two frames. */
export class Painter {
  readonly #trails: Pen;
  readonly #top: Pen;
  readonly #sparks = new Sparks();
  readonly #identity: string;
  #riders: readonly Rider[] = [];
  #earlier: Frame | undefined;
  #latest: Frame | undefined;
  #arrivedAt = 0;

  constructor(trails: Pen, top: Pen, identity: string) {
    this.#trails = trails;
    this.#top = top;
    this.#identity = identity;
    for (const pen of [trails, top]) {
      pen.setTransform(PIXELS_A_UNIT, 0, 0, PIXELS_A_UNIT, 0, 0);
      pen.lineCap = pen.lineJoin = 'round';
    }
  }

  clear(): void {
    this.#earlier = this.#latest = undefined;
    wipe(this.#trails);
  }

  take(frame: Frame, riders: readonly Rider[]): void {
    this.#drawMoves(this.#trails, 1);
    if (this.#latest?.taken.some(({ power }) => power === 'wipe')) wipe(this.#trails);
    this.#riders = riders;
    this.#earlier = this.#latest;
    this.#latest = frame;
    this.#arrivedAt = performance.now();
    for (const { x, y, power } of frame.taken) this.#sparks.burst(x, y, POWER_LOOKS[power].colour, 8);
    frame.heads.forEach(([x, y, , trace], index) => {
      const before = this.#earlier?.heads[index]?.[3] ?? 'crashed';
      if (trace === 'crashed' && before !== 'crashed') this.#sparks.burst(x, y, colourOf(riders[index]), 26);
    });
  }

  draw(): void {
    const now = performance.now();
    const frame = this.#latest;
    wipe(this.#top);
    if (!frame) return;
    const progress = Math.min(((now - this.#arrivedAt) * TICKS_A_SECOND) / 1000, 1);
    this.#drawWalls(frame.portal, now);
    for (const pickup of frame.pickups) this.#drawPickup(pickup, now);
    this.#drawMoves(this.#top, progress);
    frame.heads.forEach((head, index) => {
      const rider = this.#riders[index];
      if (!rider) return;
      this.#drawHead(between(this.#earlier?.heads[index], head, progress), rider, now);
      if (frame.countdown > 0) this.#introduce(head, rider);
    });
    this.#sparks.draw(this.#top, now);
  }

  #drawMoves(pen: Pen, progress: number): void {
    this.#latest?.heads.forEach((head, index) => {
      const from = this.#earlier?.heads[index];
      const leavesLine = head[3] === 'line' || (head[3] === 'crashed' && from?.[3] === 'line');
      if (!from || !leavesLine || isJump(from, head)) return;
      const [x, y] = between(from, head, progress);
      pen.strokeStyle = pen.shadowColor = colourOf(this.#riders[index]);
      pen.shadowBlur = pen === this.#trails ? 9 * PIXELS_A_UNIT : 0;
      pen.lineWidth = 2 * TRAIL_RADIUS;
      pen.stroke(new Path2D(`M${from[0]} ${from[1]}L${x} ${y}`));
      pen.shadowBlur = 0;
    });
  }

  #drawWalls(portalTicks: number, now: number): void {
    const pen = this.#top;
    const isBlinking = portalTicks < PORTAL_WARNING_TICKS && Math.floor(portalTicks / 6) % 2 === 0;
    const looksOpen = portalTicks > 0 && !isBlinking;
    pen.strokeStyle = looksOpen ? POWER_LOOKS.portal.colour : '#7c5cff';
    pen.lineWidth = 5;
    pen.setLineDash(looksOpen ? [4, 18] : []);
    pen.lineDashOffset = now / 30;
    pen.strokeRect(0, 0, ARENA.width, ARENA.height);
    pen.setLineDash([]);
  }

  #drawPickup({ x, y, power }: Pickup, now: number): void {
    const pen = this.#top;
    const { colour, icon } = POWER_LOOKS[power];
    const disc = circle(x, y, PICKUP_RADIUS + Math.sin(now / 180));
    pen.fillStyle = '#1c1640';
    pen.strokeStyle = colour;
    pen.lineWidth = 2;
    pen.fill(disc);
    pen.stroke(disc);
    pen.save();
    pen.translate(x - 12, y - 12);
    pen.stroke(new Path2D(icon));
    pen.restore();
  }

  #drawHead([x, y, , trace]: Head, rider: Rider, now: number): void {
    const pen = this.#top;
    pen.strokeStyle = colourOf(rider);
    pen.lineWidth = 2.5;
    if (trace === 'crashed') {
      pen.strokeStyle = '#fff';
      pen.stroke(new Path2D(`M${x - 5} ${y - 5}l10 10m0 -10l-10 10`));
      return;
    }
    const dot = circle(x, y, TRAIL_RADIUS + (trace === 'ghost' ? 4 : 2));
    pen.fillStyle = trace === 'ghost' ? '#fff3' : '#fff';
    pen.fill(dot);
    pen.stroke(dot);
    if (rider.identity !== this.#identity) return;
    // The halo tells a guest their own bike without their having to tell colours apart.
    pen.globalAlpha = 0.7;
    pen.stroke(circle(x, y, 14 + 1.5 * Math.sin(now / 140)));
    pen.globalAlpha = 1;
  }

  #introduce([x, y, heading]: Head, rider: Rider): void {
    const pen = this.#top;
    const isMe = rider.identity === this.#identity;
    pen.save();
    pen.strokeStyle = pen.fillStyle = colourOf(rider);
    pen.font = `${isMe ? '800 28px' : '600 19px'} ${getComputedStyle(pen.canvas).fontFamily}`;
    pen.textAlign = 'center';
    pen.textBaseline = 'middle';
    pen.fillText(isMe ? 'You' : printable(rider.name, 14), x, y + (Math.sin(heading) > 0 ? -34 : 34), 150);
    pen.translate(x, y);
    pen.rotate(heading);
    pen.lineWidth = 3.5;
    pen.stroke(new Path2D('M22 0h26m-9 -8l9 8l-9 8'));
    pen.restore();
  }
}

function wipe(pen: Pen): void {
  pen.clearRect(0, 0, ARENA.width, ARENA.height);
}

function isJump(from: Head, to: Head): boolean {
  return Math.hypot(to[0] - from[0], to[1] - from[1]) > LONGEST_MOVE;
}

function between(from: Head | undefined, to: Head, progress: number): Head {
  if (!from || isJump(from, to)) return to;
  return [from[0] + (to[0] - from[0]) * progress, from[1] + (to[1] - from[1]) * progress, to[2], to[3]];
}
