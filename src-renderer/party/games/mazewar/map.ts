// The maze from above, in cells.
import { CELLS, HEIGHT, isOpen, WIDTH } from '#shared/games/mazewar/maze.ts';
import { circle, disc, glow, stamp } from '#party/play/paint.ts';
import { Sparks } from '#party/play/sparks.ts';
import type { Pen, Point } from '#party/play/types.ts';
import { hueAt } from './scenery.ts';
import type { World } from './world.ts';

export const MAP = { width: WIDTH, height: HEIGHT };

function paintPlan(pen: Pen): void {
  pen.fillStyle = '#0b081d';
  pen.beginPath();
  pen.roundRect(0, 0, WIDTH, HEIGHT, 0.7);
  pen.fill();
  pen.translate(0.5, 0.5);
  pen.lineCap = 'round';
  pen.lineWidth = 0.42;
  for (const { x, y } of CELLS.filter((cell) => !isOpen(cell))) {
    pen.beginPath();
    for (const to of [
      { x, y },
      { x: x + 1, y },
      { x, y: y + 1 },
    ]) {
      if (to.x >= WIDTH || to.y >= HEIGHT || isOpen(to)) continue;
      pen.moveTo(x, y);
      pen.lineTo(to.x, to.y + 0.001);
    }
    pen.strokeStyle = `hsl(${hueAt(x)} 50% 42%)`;
    pen.stroke();
  }
}

export class MazeMap {
  readonly sparks = new Sparks();
  readonly #world: World;
  #plan: { scale: number; image: HTMLCanvasElement } | undefined;

  constructor(world: World) {
    this.#world = world;
  }

  /** `drawRats` is given a pen whose whole numbers are the centres of cells. */
  draw(pen: Pen, scale: number, now: number, drawRats: () => void): void {
    if (this.#plan?.scale !== scale) this.#plan = { scale, image: stamp(MAP, scale, paintPlan) };
    pen.drawImage(this.#plan.image, 0, 0, WIDTH, HEIGHT);
    pen.translate(0.5, 0.5);
    drawRats();
    for (const [shooter, glide] of this.#world.missiles.glides) {
      const { x, y } = glide.at(now);
      glow(pen, x, y, 1, this.#world.rat(shooter).color);
      disc(pen, x, y, 0.2, '#fff');
    }
    this.sparks.draw(pen, now);
  }
}

/** A ripple from where a rat was heard. `age` runs from 0 to 1 between squeaks. */
export function drawSqueak(pen: Pen, { x, y }: Point, color: string, age: number): void {
  pen.globalAlpha = Math.max(1 - 2 * age, 0);
  pen.strokeStyle = color;
  pen.lineWidth = 0.15;
  pen.stroke(circle(x, y, 0.5 + 3 * age));
  pen.globalAlpha = 1 - 0.6 * age;
  disc(pen, x, y, 0.45, color);
  pen.globalAlpha = 1;
}

export function drawPointer(pen: Pen, { x, y }: Point, angle: number, color: string): void {
  glow(pen, x, y, 2, color);
  pen.save();
  pen.translate(x, y);
  pen.rotate(angle);
  const arrow = new Path2D('M.85 0L-.55.62L-.25 0L-.55-.62Z');
  pen.lineJoin = 'round';
  pen.lineWidth = 0.28;
  pen.strokeStyle = '#fff';
  pen.fillStyle = color;
  pen.stroke(arrow);
  pen.fill(arrow);
  pen.restore();
}
