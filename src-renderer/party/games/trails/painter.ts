import { TICK_MS, type Game } from '#shared/games/trails/game.ts';
import type { Rider } from '#shared/games/trails/match.ts';
import type { Race } from '#shared/games/trails/race.ts';
import {
  ARENA,
  PICKUP_RADIUS,
  TICKS_A_SECOND,
  TRAIL_RADIUS,
  type Frame,
  type Head,
  type Pickup,
} from '#shared/games/trails/shapes.ts';
import { printable } from '#shared/text.ts';
import { circle, label, Shake } from '#party/play/paint.ts';
import { sounds } from '#party/play/sounds.svelte.ts';
import { Sparks } from '#party/play/sparks.ts';
import type { Moment, Pen, Picture, Point, Size } from '#party/play/types.ts';
import { bareFloor, drawTrail, isJump, type Move } from './floor.ts';
import { POWER_LOOKS } from './looks.ts';

const PORTAL_WARNING_TICKS = 2 * TICKS_A_SECOND;
/** What happened longer ago than this, while the page was hidden, gets no fireworks. */
const FRESH_TICKS = 12;

/** Trails pile up on the floor. All that moves is drawn afresh over it, between the last two frames. */
export class Painter implements Picture {
  readonly #game: Game;
  readonly #myId: string;
  readonly #sparks = new Sparks();
  readonly #shake = new Shake();
  /** Left and right are the bike's own, so the arena can be turned to fit the room. */
  #isSideways = false;
  #race: Race | undefined;
  #floor: { canvas: HTMLCanvasElement; scale: number; isSideways: boolean; upTo: number } | undefined;
  #seenUpTo = 0;
  #arrivedAt = 0;

  constructor(game: Game, myId: string) {
    this.#game = game;
    this.#myId = myId;
  }

  size(room: Size): Size {
    this.#isSideways = room.width > room.height;
    return this.#isSideways ? { width: ARENA.height, height: ARENA.width } : ARENA;
  }

  draw(pen: Pen, moment: Moment): void {
    const { race, match, frame } = this.#game;
    if (!race || !match || !frame) return;
    const { now } = moment;
    const last = race.frames.length - 1;
    if (race !== this.#race) [this.#race, this.#floor, this.#seenUpTo] = [race, undefined, last];
    if (last > this.#seenUpTo) this.#notice(race.frames, match.riders, now);
    const progress = Math.min((now - this.#arrivedAt) / TICK_MS, 1);

    this.#shake.apply(pen, now);
    pen.drawImage(this.#floorFor(race.frames, match.riders, moment), 0, 0, moment.width, moment.height);
    pen.lineCap = pen.lineJoin = 'round';
    drawWalls(pen, frame.portal, moment);
    for (const pickup of frame.pickups) drawPickup(pen, this.#turned(pickup), now);
    match.riders.forEach((rider, index) => {
      const move = this.#moveOf(race.frames, last, index);
      if (!move) return;
      const head = along(move, progress);
      drawTrail(pen, [[move[0], head]], rider.color);
      drawHead(pen, head, rider.color, rider.id === this.#myId ? now : undefined);
      if (frame.countdown > 0) this.#introduce(pen, head, rider);
    });
    this.#sparks.draw(pen, now);
  }

  #turned<Place extends Point>(place: Place): Place {
    return this.#isSideways ? { ...place, x: place.y, y: ARENA.width - place.x } : place;
  }

  #moveOf(frames: readonly Frame[], tick: number, rider: number): Move | undefined {
    const to = frames[tick]?.heads[rider];
    return to && [this.#turned(frames[tick - 1]?.heads[rider] ?? to), this.#turned(to)];
  }

  /** With every move but the last, which is still under way. */
  #floorFor(frames: readonly Frame[], riders: readonly Rider[], moment: Moment): HTMLCanvasElement {
    const { scale } = moment;
    const isSideways = this.#isSideways;
    const upTo = frames.length - 1;
    const afterWipe =
      frames.map(({ taken }) => taken.some(({ power }) => power === 'wipe')).lastIndexOf(true) + 1;
    let floor = this.#floor;
    if (floor?.scale !== scale || floor.isSideways !== isSideways || floor.upTo < afterWipe)
      floor = { canvas: bareFloor(moment, scale), scale, isSideways, upTo: afterWipe };
    const pen = floor.canvas.getContext('2d');
    const ticks = [...frames.keys()].slice(floor.upTo, upTo);
    riders.forEach(({ color }, rider) => {
      const moves = ticks
        .map((tick) => this.#moveOf(frames, tick, rider))
        .filter((move) => move !== undefined);
      if (pen && moves.length > 0) drawTrail(pen, moves, color);
    });
    this.#floor = { ...floor, upTo: Math.max(floor.upTo, upTo) };
    return floor.canvas;
  }

  #notice(frames: readonly Frame[], riders: readonly Rider[], now: number): void {
    const fresh = frames.slice(Math.max(this.#seenUpTo, frames.length - FRESH_TICKS));
    this.#seenUpTo = frames.length - 1;
    this.#arrivedAt = now;
    fresh.reduce((before, frame) => {
      if (frame.countdown !== before.countdown) sounds.play(frame.countdown > 0 ? 'count' : 'go');
      for (const pickup of frame.taken) {
        const { x, y, power } = this.#turned(pickup);
        this.#sparks.burst(x, y, POWER_LOOKS[power].color, 8);
        sounds.play('pickup');
      }
      riders.forEach((rider, index) => {
        const head = frame.heads[index];
        if (head?.trace === 'crashed' && before.heads[index]?.trace !== 'crashed') this.#crash(head, rider);
      });
      return frame;
    });
  }

  #crash(head: Head, { id, color }: Rider): void {
    const { x, y } = this.#turned(head);
    this.#sparks.burst(x, y, color, 26);
    sounds.play('crash');
    if (id !== this.#myId) return;
    this.#shake.start(8);
    sounds.buzz();
  }

  #introduce(pen: Pen, { x, y, heading }: Head, { id, name, color }: Rider): void {
    const bearing = this.#isSideways ? heading - Math.PI / 2 : heading;
    const place = { x, y: y + (Math.sin(bearing) > 0 ? -34 : 34) };
    if (id === this.#myId) label(pen, 'You', place, 30, color);
    else label(pen, printable(name, 12), place, 20, color);
    pen.save();
    pen.translate(x, y);
    pen.rotate(bearing);
    pen.strokeStyle = color;
    pen.lineWidth = 3.5;
    pen.stroke(new Path2D('M22 0h26m-9 -8l9 8l-9 8'));
    pen.restore();
  }
}

function along(move: Move, progress: number): Head {
  const [from, to] = move;
  if (isJump(move)) return to;
  return { ...to, x: from.x + (to.x - from.x) * progress, y: from.y + (to.y - from.y) * progress };
}

function drawWalls(pen: Pen, portalTicks: number, { width, height, now }: Moment): void {
  const isBlinking = portalTicks < PORTAL_WARNING_TICKS && Math.floor(portalTicks / 6) % 2 === 0;
  const looksOpen = portalTicks > 0 && !isBlinking;
  pen.strokeStyle = looksOpen ? POWER_LOOKS.portal.color : '#7c5cff';
  pen.lineWidth = 5;
  pen.setLineDash(looksOpen ? [4, 18] : []);
  pen.lineDashOffset = now / 30;
  pen.strokeRect(0, 0, width, height);
  pen.setLineDash([]);
}

function drawPickup(pen: Pen, { x, y, power }: Pickup, now: number): void {
  const { color, icon } = POWER_LOOKS[power];
  const disc = circle(x, y, PICKUP_RADIUS + Math.sin(now / 180));
  pen.fillStyle = '#1c1640';
  pen.strokeStyle = color;
  pen.lineWidth = 2;
  pen.fill(disc);
  pen.stroke(disc);
  pen.save();
  pen.translate(x - 12, y - 12);
  pen.stroke(new Path2D(icon));
  pen.restore();
}

/** With `pulse`, a halo tells a guest their own bike without their having to tell colours apart. */
function drawHead(pen: Pen, { x, y, trace }: Head, color: string, pulse: number | undefined): void {
  pen.strokeStyle = trace === 'crashed' ? '#fff' : color;
  pen.lineWidth = 2.5;
  if (trace === 'crashed') {
    pen.stroke(new Path2D(`M${x - 5} ${y - 5}l10 10m0 -10l-10 10`));
    return;
  }
  const dot = circle(x, y, TRAIL_RADIUS + (trace === 'ghost' ? 4 : 2));
  pen.fillStyle = trace === 'ghost' ? '#fff3' : '#fff';
  pen.fill(dot);
  pen.stroke(dot);
  if (pulse === undefined) return;
  pen.globalAlpha = 0.7;
  pen.stroke(circle(x, y, 14 + 1.5 * Math.sin(pulse / 140)));
  pen.globalAlpha = 1;
}
