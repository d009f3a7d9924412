import { FIELD } from '#shared/games/rtype/space.ts';
import type { View } from '#shared/games/rtype/view.ts';
import { colorOf, label } from '#party/play/paint.ts';
import { clamp } from '#party/play/smooth.ts';
import type { Moment, Pen, Picture, Point, Size } from '#party/play/types.ts';
import { drawShip, drawThing } from './art.ts';
import { Backdrop } from './backdrop.ts';
import { Effects } from './effects.ts';
import { Sprite } from './sprite.ts';

/** Distances along the field give by this much to fill a screen. Things keep their shapes. */
const MOST_STRETCH = 1.3;
const EDGE = 20;

/** The field. On an upright screen it is turned, so that ships fly upwards. */
export class Sky implements Picture {
  readonly #backdrop = new Backdrop();
  readonly #effects = new Effects((place) => this.#onScreen(place));
  #sprites = new Map<number, Sprite>();
  #view: View | undefined;
  #myId: number | undefined;
  #lean: Point = { x: 0, y: 0 };
  #isUpright = false;
  #stretch = 1;

  size({ width, height }: Size): Size {
    // By the window, since the stick leaves a small phone's stage nearly square.
    this.#isUpright = innerHeight > innerWidth;
    const shape = (this.#isUpright ? height / width : width / height) / (FIELD.width / FIELD.height);
    this.#stretch = clamp(shape, 1 / MOST_STRETCH, MOST_STRETCH);
    const length = FIELD.width * this.#stretch;
    return this.#isUpright
      ? { width: FIELD.height, height: length }
      : { width: length, height: FIELD.height };
  }

  /** Takes the stick as the guest sees it, and returns it as the field does. */
  steer({ x, y }: Point): Point {
    return (this.#lean = this.#isUpright ? { x: -y, y: x } : { x, y });
  }

  show(view: View, myId?: number): void {
    const [before, old] = [this.#view, this.#sprites];
    const isSameGame = before?.phase === 'playing' && view.phase !== 'waiting' && myId === this.#myId;
    const mySlot = view.pilots.find(({ id }) => id === myId)?.slot;
    this.#view = view;
    this.#myId = myId;
    this.#sprites = new Map();
    // The guest's own ship is drawn last, so that nothing hides it.
    for (const sighting of [...view.things].sort(([a], [b]) => Number(a === myId) - Number(b === myId))) {
      const known = old.get(sighting[0]);
      const sprite = known?.look === sighting[1] ? known : new Sprite(sighting);
      sprite.see(sighting);
      this.#sprites.set(sprite.id, sprite);
      if (isSameGame && !known) this.#effects.came(sprite, mySlot);
    }
    if (!isSameGame) return;
    for (const [id, sprite] of old)
      if (!this.#sprites.has(id)) this.#effects.went(sprite, view.level.isCleared);
    for (const { id, lives } of before.pilots) {
      const ship = old.get(id);
      const hasLost = view.pilots.some((pilot) => pilot.id === id && pilot.lives < lives);
      if (ship && hasLost) this.#effects.lostLife(ship, id === myId);
    }
  }

  draw(pen: Pen, { width, now, seconds }: Moment): void {
    const view = this.#view;
    const length = FIELD.width * this.#stretch;
    const turn = this.#isUpright ? -Math.PI / 2 : 0;
    const isWarping = view?.phase === 'countdown' || view?.level.isCleared === true;
    this.#effects.shake.apply(pen, now);
    pen.lineCap = pen.lineJoin = 'round';
    pen.save();
    if (this.#isUpright) pen.translate(0, length);
    pen.rotate(turn);
    this.#backdrop.draw(pen, length, seconds, view?.level.number ?? 1, isWarping);
    for (const sprite of this.#sprites.values()) {
      const pilot = sprite.look === 'ship' ? view?.pilots.find(({ id }) => id === sprite.id) : undefined;
      const isMine = sprite.id === this.#myId;
      sprite.move(
        seconds,
        isMine && view?.phase === 'playing' ? this.#velocityOf(sprite, pilot?.speed) : undefined,
      );
      pen.save();
      pen.translate(sprite.x * this.#stretch, sprite.y);
      if (pilot) drawShip(pen, sprite, pilot, isMine, now);
      else drawThing(pen, sprite, now, -turn);
      pen.restore();
    }
    pen.restore();
    this.#drawNames(pen);
    this.#drawBossHealth(pen, width);
    this.#effects.draw(pen, now);
  }

  #velocityOf({ x, y }: Point, speed = 0): Point {
    const along = (lean: number, at: number, size: number): number =>
      (lean < 0 ? at : size - at) > 2 * EDGE ? lean * speed : 0;
    return { x: along(this.#lean.x, x, FIELD.width), y: along(this.#lean.y, y, FIELD.height) };
  }

  #onScreen({ x, y }: Point): Point {
    return this.#isUpright ? { x: y, y: (FIELD.width - x) * this.#stretch } : { x: x * this.#stretch, y };
  }

  #drawNames(pen: Pen): void {
    const pilots = this.#view?.pilots ?? [];
    for (const { id, name, slot } of pilots.length > 1 ? pilots : []) {
      const ship = this.#sprites.get(id);
      if (!ship) continue;
      const { x, y } = this.#onScreen(ship);
      const text = id === this.#myId ? 'You' : Array.from(name).slice(0, 8).join('');
      label(pen, text, this.#isUpright ? { x, y: y + 118 } : { x: x - 10, y: y - 70 }, 34, colorOf(slot));
    }
  }

  #drawBossHealth(pen: Pen, width: number): void {
    const boss = [...this.#sprites.values()].find(({ look }) => look === 'boss');
    if (!boss) return;
    pen.lineWidth = 18;
    for (const [color, percent] of [
      ['#ffffff28', 100],
      ['#ff4d79', boss.detail],
    ] as const) {
      pen.strokeStyle = color;
      pen.stroke(new Path2D(`M${width * 0.2} ${2 * EDGE}h${width * 0.006 * percent}`));
    }
  }
}
