import { beside, cellAt, placeOf } from '#shared/games/pacman/maze.ts';
import { CELL, COLUMNS } from '#shared/games/pacman/reports.ts';
import { disc, glow, scatter, stamp } from '#party/play/paint.ts';
import type { Pen, Size } from '#party/play/types.ts';

const WATER = '#06182c';
const TONES = [
  { rock: '#0e4860', rim: '#2490ab', corals: ['#1f8296', '#3cc9a8', '#17708c'] },
  { rock: '#5c2360', rim: '#c9509a', corals: ['#8f3480', '#e8798a', '#772d78'] },
] as const;

/** One maze and its food. A unit is a cell, and whole numbers are their middles. */
export class Reef {
  size: Size = { width: COLUMNS, height: COLUMNS };
  readonly #tones: (typeof TONES)[number];
  #cells = '';
  #food = new Path2D();
  #rock: { readonly key: string; readonly image: HTMLCanvasElement } | undefined;
  #walls = '';

  constructor(side: number) {
    this.#tones = side === 0 ? TONES[0] : TONES[1];
  }

  show(cells: string): void {
    if (cells === this.#cells) return;
    this.#cells = cells;
    // A short maze is followed by rows of nothing.
    const rows = Math.ceil((cells.lastIndexOf(CELL.wall) + 1) / COLUMNS) || COLUMNS;
    this.size = { width: COLUMNS, height: rows };
    this.#walls = cells.slice(0, rows * COLUMNS).replaceAll(/[.*]/g, CELL.empty);
    this.#food = new Path2D();
    for (const { x, y } of this.#placesOf(CELL.food)) {
      this.#food.moveTo(x + 0.17, y);
      this.#food.arc(x, y, 0.17, 0, 2 * Math.PI);
    }
  }

  /** `scale` is the device pixels to a cell at its largest, and `beyond` the colour of the other maze. */
  draw(pen: Pen, scale: number, beyond: string, now: number): void {
    const key = `${scale}${this.#walls}`;
    if (this.#rock?.key !== key)
      this.#rock = { key, image: stamp(this.size, scale, (inner) => this.#paintRock(inner)) };
    pen.drawImage(this.#rock.image, -0.5, -0.5, this.size.width, this.size.height);
    pen.fillStyle = '#ffeeb8';
    pen.fill(this.#food);
    const pulse = Math.sin(now / 200);
    for (const { x, y } of this.#placesOf(CELL.pill)) {
      glow(pen, x, y, 1.5 + 0.3 * pulse, '#fff3c4');
      disc(pen, x, y, 0.55, '#e6dcff');
      disc(pen, x - 0.1, y - 0.1, 0.38, '#fff');
    }
    for (const { x, y } of this.#placesOf(CELL.tunnel)) {
      const outwards = x === 0 ? -1 : 1;
      glow(pen, x, y, 2.2 + 0.3 * pulse, beyond);
      const tip = x + outwards * (0.15 + 0.12 * pulse);
      pen.fillStyle = '#fff';
      pen.fill(
        new Path2D(`M${tip} ${y}l${-0.65 * outwards} -.5l${0.2 * outwards} .5l${-0.2 * outwards} .5z`),
      );
    }
  }

  #placesOf(cell: string): { x: number; y: number }[] {
    const places = [];
    for (let at = this.#cells.indexOf(cell); at >= 0; at = this.#cells.indexOf(cell, at + 1))
      places.push(placeOf(at));
    return places;
  }

  /** A slab of coral, with the corridors washed out of it. */
  #paintRock(pen: Pen): void {
    const { rock, rim, corals } = this.#tones;
    const walls = this.#walls;
    pen.beginPath();
    pen.roundRect(0, 0, this.size.width, this.size.height, 1);
    pen.clip();
    pen.fillStyle = rock;
    pen.fill();
    pen.translate(0.5, 0.5);
    const corridors = new Path2D();
    for (const [index, cell] of Array.from(walls).entries()) {
      const place = placeOf(index);
      const [x, y] = [place.x + scatter(index, 1) - 0.5, place.y + scatter(index, 2) - 0.5];
      disc(pen, x, y, 0.08 + 0.3 * scatter(index) ** 3, corals[index % corals.length] ?? rock);
      for (const next of cell === CELL.wall ? [] : [beside(place, 'right'), beside(place, 'down')]) {
        if (cellAt(walls, next) === CELL.wall) continue;
        corridors.moveTo(place.x, place.y);
        corridors.lineTo(next.x, next.y);
      }
    }
    pen.lineCap = 'round';
    for (const [colour, width] of [
      [rim, 2.05],
      ['#0a2740', 1.8],
      [WATER, 1.4],
    ] as const) {
      pen.strokeStyle = colour;
      pen.lineWidth = width;
      pen.stroke(corridors);
    }
  }
}
