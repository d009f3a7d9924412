import { route, type Cell } from '#shared/games/mazewar/maze.ts';
import { SQUEAK_MS, type MazeView } from '#shared/games/mazewar/steering.ts';
import { glow, label } from '#party/play/paint.ts';
import { clamp, mix } from '#party/play/smooth.ts';
import type { Moment, Pen, Picture, Size } from '#party/play/types.ts';
import { MAP, MazeMap } from './map.ts';
import { drawRat } from './rat.ts';
import { World } from './world.ts';

/** No rat runs further between squeaks. */
const LONGEST_RUN = 14;

/** A spectator's picture. Each rat runs from one squeak to the next, so it is always behind the real one. */
export class BirdsEye implements Picture {
  readonly world = new World();
  readonly #map = new MazeMap(this.world);
  #trails = new Map<number, readonly Cell[]>();

  take(view: MazeView): void {
    const { tags, hasSqueaked } = this.world.take(view);
    for (const { x, y, victim } of tags) this.#map.sparks.burst(x, y, this.world.rat(victim).color, 24, 3);
    const trails = new Map<number, readonly Cell[]>();
    for (const { id, squeakedAt } of view.rats) {
      if (!squeakedAt) continue;
      const trail = this.#trails.get(id) ?? [squeakedAt];
      const from = trail.at(-1) ?? squeakedAt;
      const run = hasSqueaked ? [from, ...route(from, [squeakedAt])] : trail;
      trails.set(id, run.length > LONGEST_RUN ? [squeakedAt] : run);
    }
    this.#trails = trails;
  }

  size(): Size {
    return MAP;
  }

  draw(pen: Pen, { now, scale }: Moment): void {
    const age = clamp((now - this.world.squeakedAt) / SQUEAK_MS, 0, 1);
    this.#map.draw(pen, scale, now, () => {
      for (const [id, trail] of this.#trails) this.#drawRunner(pen, id, trail, age * (trail.length - 1), now);
    });
  }

  #drawRunner(pen: Pen, id: number, trail: readonly Cell[], along: number, now: number): void {
    const [from, to] = [trail[Math.floor(along)], trail[Math.ceil(along)]];
    if (!from || !to) return;
    const [x, y] = [mix(from.x, to.x, along % 1), mix(from.y, to.y, along % 1)];
    const { name, color } = this.world.rat(id);
    glow(pen, x, y, 1.4, color);
    pen.save();
    pen.translate(x, y + 0.5);
    pen.scale(1.15, 1.15);
    drawRat(pen, color, Math.atan2(to.x - from.x, from.y - to.y - 0.01), now);
    pen.restore();
    label(pen, name, { x, y: y - 1 }, 0.55, color);
  }
}
