import { bearing, corridor } from '#shared/games/mazewar/maze.ts';
import { SQUEAK_MS, STEP_MS, type PlayerView, type TagView } from '#shared/games/mazewar/steering.ts';
import { circle, disc, glow, label, Shake } from '#party/play/paint.ts';
import { approach, clamp } from '#party/play/smooth.ts';
import { Sparks } from '#party/play/sparks.ts';
import type { Moment, Pen, Picture, Point, Size } from '#party/play/types.ts';
import { ANGLES, Lens } from './lens.ts';
import { drawPointer, drawSqueak, MAP, MazeMap } from './map.ts';
import { drawRat } from './rat.ts';
import { drawFace, drawFloor, drawGloom } from './scenery.ts';
import { Movers, type World } from './world.ts';

const RAT_HEIGHT = 0.68;
const FLASH_MS = 700;
const GAP = 6;

interface Thing {
  readonly at: Point;
  draw(): void;
}

/** A player's picture: the corridor ahead, and the map. */
export class RatsEye implements Picture {
  readonly #world: World;
  readonly #map: MazeMap;
  readonly #rats = new Movers(STEP_MS);
  readonly #sparks = new Sparks();
  readonly #shake = new Shake();
  #view: PlayerView | undefined;
  #lens: Lens | undefined;
  #angle = 0;
  #flash = { color: '#ffffff', at: -Infinity };

  constructor(world: World) {
    this.#world = world;
    this.#map = new MazeMap(world);
  }

  take(view: PlayerView): void {
    if (!this.#view) this.#angle = ANGLES[view.pose.facing];
    this.#view = view;
    this.#rats.take([[view.me, view.pose], ...view.near.map((rat) => [rat.id, rat] as const)]);
  }

  showTag(tag: TagView): void {
    const { color } = this.#world.rat(tag.victim);
    this.#map.sparks.burst(tag.x, tag.y, color, 12, 2.5);
    if (tag.victim === this.#view?.me) {
      this.#flash = { color: this.#world.rat(tag.shooter).color, at: performance.now() };
      this.#shake.start(12);
    } else if (this.#view && bearing(this.#view.pose, tag) === this.#view.pose.facing) {
      const spot = this.#lens?.project([tag.x, tag.y, 0.35]);
      if (spot) this.#sparks.burst(spot.x, spot.y, color, 30, 50 + spot.scale / 2);
    }
  }

  size(room: Size): Size {
    return room;
  }

  draw(pen: Pen, { width, height, now, seconds, scale }: Moment): void {
    const view = this.#view;
    const here = view && this.#rats.glides.get(view.me)?.at(now);
    if (!view || !here) return;
    const turn = ANGLES[view.pose.facing] - this.#angle;
    this.#angle += approach(0, Math.atan2(Math.sin(turn), Math.cos(turn)), seconds, 0.045);

    const isMapBelow = height > width * 0.95;
    const cell = (isMapBelow ? Math.min(width, height * 0.66) : width * 0.3) / MAP.width;
    const pane = { width, height: isMapBelow ? height - cell * MAP.height - GAP : height };
    pen.save();
    pen.beginPath();
    pen.rect(0, 0, pane.width, pane.height);
    pen.clip();
    pen.translate(pane.width / 2, pane.height / 2);
    this.#drawCorridor(pen, view, new Lens(here, this.#angle, pane), pane, now);
    pen.restore();

    const spare = width - cell * MAP.width;
    pen.save();
    if (isMapBelow) pen.translate(spare / 2, pane.height + GAP);
    else pen.translate(spare - GAP, GAP);
    pen.scale(cell, cell);
    this.#map.draw(pen, scale * cell, now, () => this.#drawMarks(pen, view, here, now));
    pen.restore();
  }

  #drawCorridor(pen: Pen, view: PlayerView, lens: Lens, pane: Size, now: number): void {
    this.#lens = lens;
    drawGloom(pen, pane);
    this.#shake.apply(pen, now);
    const { floors, faces } = lens.survey();
    const isInView = ({ at }: Thing): boolean =>
      floors.some(({ x, y }) => Math.abs(x - at.x) < 0.9 && Math.abs(y - at.y) < 0.9);
    for (const floor of floors) drawFloor(pen, lens, floor);
    const things = [
      ...faces.map((face): Thing => ({ at: face, draw: () => drawFace(pen, lens, face) })),
      ...[...this.#ratsIn(pen, view, lens, now), ...this.#missilesIn(pen, lens, now)].filter(isInView),
    ];
    for (const thing of things.sort((a, b) => lens.distanceTo(b.at) - lens.distanceTo(a.at))) thing.draw();
    this.#sparks.draw(pen, now);
    this.#drawSights(pen, view);
    const flash = 1 - (now - this.#flash.at) / FLASH_MS;
    if (flash <= 0) return;
    pen.globalAlpha = Math.min(flash, 1) * 0.8;
    pen.fillStyle = this.#flash.color;
    pen.fillRect(-pane.width, -pane.height, 2 * pane.width, 2 * pane.height);
  }

  #ratsIn(pen: Pen, view: PlayerView, lens: Lens, now: number): Thing[] {
    return view.near.flatMap(({ id, facing }) => {
      const at = this.#rats.glides.get(id)?.at(now);
      const feet = at && lens.project([at.x, at.y, 0]);
      if (!at || !feet) return [];
      const { name, color } = this.#world.rat(id);
      // Drawn larger than life far away, where it would be a speck.
      const size = Math.max(feet.scale * RAT_HEIGHT, 14);
      const draw = (): void => {
        pen.save();
        pen.translate(feet.x, feet.y);
        pen.scale(size, size);
        glow(pen, 0, -0.45, 1, '#0b081d');
        drawRat(pen, color, ANGLES[facing] - lens.angle, now);
        pen.restore();
        label(pen, name, { x: feet.x, y: feet.y - size * 1.06 - 9 }, clamp(size / 5, 11, 18), color);
      };
      return { at, draw };
    });
  }

  #missilesIn(pen: Pen, lens: Lens, now: number): Thing[] {
    return [...this.#world.missiles.glides].flatMap(([shooter, glide]) => {
      const at = glide.at(now);
      const spot = lens.project([at.x, at.y, 0.36]);
      if (!spot) return [];
      const draw = (): void => {
        glow(pen, spot.x, spot.y, 6 + spot.scale * 0.3, this.#world.rat(shooter).color);
        disc(pen, spot.x, spot.y, 1 + spot.scale * 0.06, '#fff');
      };
      return { at, draw };
    });
  }

  #drawSights(pen: Pen, { pose, near }: PlayerView): void {
    const hasTarget = corridor(pose, pose.facing).some(({ x, y }) =>
      near.some((rat) => rat.x === x && rat.y === y),
    );
    pen.strokeStyle = hasTarget ? '#ff5f6d' : '#ffffff50';
    pen.lineWidth = 2;
    pen.stroke(
      hasTarget ? new Path2D('M-34-22v-12h12M34-22v-12h-12M-34 22v12h12M34 22v12h-12') : circle(0, 0, 4),
    );
  }

  #drawMarks(pen: Pen, view: PlayerView, here: Point, now: number): void {
    const age = clamp((now - this.#world.squeakedAt) / SQUEAK_MS, 0, 1);
    for (const { id, color, squeakedAt } of view.rats) {
      const seen = view.near.find((rat) => rat.id === id && bearing(view.pose, rat));
      const at = seen && this.#rats.glides.get(id)?.at(now);
      if (at) disc(pen, at.x, at.y, 0.5, color);
      else if (squeakedAt && id !== view.me) drawSqueak(pen, squeakedAt, color, age);
    }
    drawPointer(pen, here, this.#angle, this.#world.rat(view.me).color);
  }
}
