import { shortest, type Point, type Size } from '#shared/games/zappy/geometry.ts';
import { approach } from '#party/play/smooth.ts';

const TILE_PIXELS = { comfortable: 32, largest: 110 };

export const wrapped = (value: number, side: number): number => ((value % side) + side) % side;

/** Which part of the world is in view. The world's edges wrap, so the view has none. */
export class Camera {
  readonly #world: Size;
  #centre: Point;
  readonly #isClose: boolean;
  /** As the fingers have set it. */
  #chosenScale: number | undefined;
  #room: Size = { width: 1, height: 1 };

  /** One that `isClose` begins by filling its room, and any other by showing the whole world. */
  constructor(world: Size, isClose: boolean) {
    this.#isClose = isClose;
    this.#world = { width: world.width, height: world.height };
    this.#centre = { x: world.width / 2, y: world.height / 2 };
  }

  /** Pixels to a tile. */
  get scale(): number {
    const fits = [this.#room.width / this.#world.width, this.#room.height / this.#world.height];
    const first = this.#isClose ? Math.max(...fits, TILE_PIXELS.comfortable) : 0;
    return Math.max(this.#chosenScale ?? first, Math.min(...fits));
  }

  /** What is in view, in tiles: never more than the world, which would show a creature twice. */
  get span(): Size {
    const [room, world] = [this.#room, this.#world];
    return {
      width: Math.min(room.width / this.scale, world.width),
      height: Math.min(room.height / this.scale, world.height),
    };
  }

  fit(room: Size): void {
    this.#room = room;
  }

  zoom(factor: number): void {
    this.#chosenScale = Math.min(this.scale * factor, TILE_PIXELS.largest);
  }

  pan({ x, y }: Point): void {
    const { width, height } = this.#world;
    this.#centre = { x: wrapped(this.#centre.x + x, width), y: wrapped(this.#centre.y + y, height) };
  }

  follow(goal: Point, seconds: number): void {
    const { x, y } = this.inView(goal);
    const { width, height } = this.span;
    this.pan({ x: approach(0, x - width / 2, seconds, 0.35), y: approach(0, y - height / 2, seconds, 0.35) });
  }

  /** A place in the world, in tiles from the view's top left corner. */
  inView({ x, y }: Point): Point {
    const [world, span] = [this.#world, this.span];
    return {
      x: span.width / 2 + shortest(wrapped(x - this.#centre.x, world.width), world.width),
      y: span.height / 2 + shortest(wrapped(y - this.#centre.y, world.height), world.height),
    };
  }

  inWorld({ x, y }: Point): Point {
    const [world, span] = [this.#world, this.span];
    return {
      x: wrapped(this.#centre.x + x - span.width / 2, world.width),
      y: wrapped(this.#centre.y + y - span.height / 2, world.height),
    };
  }
}
