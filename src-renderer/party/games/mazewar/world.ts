import type { Cell } from '#shared/games/mazewar/maze.ts';
import { TICK_MS, type MazeView, type RatView, type TagView } from '#shared/games/mazewar/steering.ts';
import { Glide } from '#party/play/smooth.ts';

/** Things that the host moves a cell at a time, by id. */
export class Movers {
  readonly #milliseconds: number;
  glides = new Map<number, Glide>();

  constructor(milliseconds: number) {
    this.#milliseconds = milliseconds;
  }

  take(places: readonly (readonly [id: number, at: Cell])[]): void {
    this.glides = new Map(
      places.map(([id, at]) => {
        const glide = this.glides.get(id) ?? new Glide(at, this.#milliseconds, 3);
        glide.to(at);
        return [id, glide];
      }),
    );
  }
}

export interface News {
  readonly tags: readonly TagView[];
  /** Who has just fired. */
  readonly shooters: readonly number[];
  readonly hasSqueaked: boolean;
}

/** What everybody knows of the maze, kept between the host's views. */
export class World {
  view: MazeView | undefined;
  squeakedAt = -Infinity;
  readonly missiles = new Movers(TICK_MS);

  take(view: MazeView): News {
    const before = this.view ?? view;
    const lastTag = before.tags.at(-1)?.number ?? 0;
    const shooters = view.missiles
      .map(({ shooter }) => shooter)
      .filter((id) => !this.missiles.glides.has(id));
    const hasSqueaked = view.squeaks !== before.squeaks;
    if (hasSqueaked) this.squeakedAt = performance.now();
    this.view = view;
    this.missiles.take(view.missiles.map((missile) => [missile.shooter, missile]));
    return { tags: view.tags.filter(({ number }) => number > lastTag), shooters, hasSqueaked };
  }

  rat(id: number): Pick<RatView, 'name' | 'color'> {
    return this.view?.rats.find((rat) => rat.id === id) ?? { name: 'Somebody', color: '#ffffff' };
  }
}
