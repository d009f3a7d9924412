import type { Panorama } from '#shared/games/zappy/panorama.ts';
import type { Pen } from '#party/play/types.ts';
import { drawTile } from './art.ts';

/** Phones refuse a much larger canvas. */
const WIDEST_PIXELS = 2048;
const FINEST_TILE_PIXELS = 128;

/** The tiles on a canvas of their own, where each is painted again only when it has changed. */
export class Ground {
  readonly canvas = document.createElement('canvas');
  readonly #pen: Pen | null;
  readonly #painted: string[] = [];

  constructor({ width, height }: Panorama) {
    const scale = Math.min(Math.floor(WIDEST_PIXELS / Math.max(width, height)), FINEST_TILE_PIXELS);
    Object.assign(this.canvas, { width: width * scale, height: height * scale });
    this.#pen = this.canvas.getContext('2d');
    this.#pen?.scale(scale, scale);
  }

  update({ tiles, height }: Panorama): void {
    tiles.forEach((stock, index) => {
      const look = stock.join();
      if (!this.#pen || this.#painted[index] === look) return;
      this.#painted[index] = look;
      drawTile(this.#pen, { x: Math.floor(index / height), y: index % height }, stock);
    });
  }
}
