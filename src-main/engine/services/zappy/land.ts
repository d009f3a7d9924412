import type { Point, Size } from '#shared/games/zappy/geometry.ts';
import { RESOURCES, stockOf, type Resource, type Stock } from '#shared/games/zappy/resources.ts';
import type { Random } from '#engine/random.ts';
import type { Tile } from './things.ts';

const PER_HUNDRED_TILES: Stock = {
  food: 50,
  linemate: 30,
  deraumere: 15,
  sibur: 10,
  mendiane: 10,
  phiras: 8,
  thystame: 5,
};

/** The tiles, and the food and stones that lie on them. */
export class Land implements Size {
  readonly width: number;
  readonly height: number;
  /** Column by column, the order in which viewers are told of them. */
  readonly tiles: readonly Tile[];
  readonly #totals = stockOf();
  readonly #random: Random;

  constructor({ width, height }: Size, random: Random) {
    this.width = width;
    this.height = height;
    this.#random = random;
    this.tiles = Array.from({ length: width * height }, (_, index) => ({
      x: Math.floor(index / height),
      y: index % height,
      stock: stockOf(),
      players: new Set(),
      eggs: new Set(),
    }));
  }

  /** Any point is on some tile, since the edges wrap. */
  at({ x, y }: Point): Tile {
    const wrapped = (value: number, side: number): number => ((value % side) + side) % side;
    return this.tiles[wrapped(x, this.width) * this.height + wrapped(y, this.height)] as Tile;
  }

  anywhere(): Tile {
    return this.#random.pick(this.tiles);
  }

  add(tile: Tile, resource: Resource, amount: number): void {
    tile.stock[resource] += amount;
    this.#totals[resource] += amount;
  }

  /** Scatters as much as the land is short of. Returns the tiles that gained. */
  refill(): Set<Tile> {
    const changed = new Set<Tile>();
    for (const resource of RESOURCES) {
      const quota = Math.floor((this.tiles.length * PER_HUNDRED_TILES[resource]) / 100);
      while (this.#totals[resource] < quota) {
        const tile = this.anywhere();
        this.add(tile, resource, 1);
        changed.add(tile);
      }
    }
    return changed;
  }

  strip(): void {
    for (const { stock } of this.tiles) Object.assign(stock, stockOf());
    Object.assign(this.#totals, stockOf());
  }
}
