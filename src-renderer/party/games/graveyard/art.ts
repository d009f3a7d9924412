// Pieces and graves, each painted once for the size at which it is shown.
import type { Seat } from '#shared/games/graveyard/messages.ts';
import type { GameView } from '#shared/games/graveyard/view.ts';
import { disc, label, scatter, stamp } from '#party/play/paint.ts';
import type { Pen, Point } from '#party/play/types.ts';
import type { Creature } from './creatures.ts';

const SIDES = { orange: '#ff9430', purple: '#a678ff' };
const UNDECIDED = '#9a97b5';
const BOX = 100;
const HEADSTONES = [
  'M-24 30v-38a24 24 0 0 1 48 0v38z',
  'M-24 30v-44l24-21 24 21v44z',
  'M-25 30v-46h8a17 17 0 0 1 34 0h8v46z',
];

export function colourOf({ creatorsColour }: GameView, seat: Seat): string {
  if (!creatorsColour) return UNDECIDED;
  return (creatorsColour === 'O') === (seat === 1) ? SIDES.orange : SIDES.purple;
}

export class Art {
  readonly #stamps = new Map<string, HTMLCanvasElement>();
  #scale = 0;

  /** In device pixels to a square. */
  setScale(scale: number): void {
    if (scale !== this.#scale) this.#stamps.clear();
    this.#scale = scale;
  }

  piece(pen: Pen, at: Point, size: number, creature: Creature, colour: string): void {
    this.#put(pen, at, size, creature.rank + colour, (inner) => paintPiece(inner, creature, colour));
  }

  /** Its look depends on the square alone, so that it tells nothing. */
  grave(pen: Pen, at: Point, square: number): void {
    this.#put(pen, at, 1, String(square), (inner) => paintGrave(inner, square));
  }

  #put(pen: Pen, { x, y }: Point, size: number, key: string, paint: (pen: Pen) => void): void {
    const image =
      this.#stamps.get(key) ??
      stamp({ width: BOX, height: BOX }, this.#scale / BOX, (inner) => {
        inner.translate(BOX / 2, BOX / 2);
        paint(inner);
      });
    this.#stamps.set(key, image);
    pen.drawImage(image, x - size / 2, y - size / 2, size, size);
  }
}

function fill(pen: Pen, colour: string, path: string): void {
  pen.fillStyle = colour;
  pen.fill(new Path2D(path));
}

function paintPiece(pen: Pen, { face, strength }: Creature, colour: string): void {
  disc(pen, 0, 4, 43, '#0008');
  disc(pen, 0, 0, 43, colour);
  disc(pen, 0, 0, 37, '#1b123340');
  pen.save();
  pen.scale(0.9, 0.9);
  for (const [shade, path] of face) fill(pen, shade, path);
  pen.restore();
  disc(pen, 32, 32, 16, colour);
  disc(pen, 32, 32, 13.5, '#1b1233');
  label(pen, String(strength), { x: 32, y: 33 }, 21);
}

function paintGrave(pen: Pen, square: number): void {
  const stone = HEADSTONES[Math.floor(scatter(square) * HEADSTONES.length)] ?? '';
  pen.save();
  pen.rotate((scatter(square, 1) - 0.5) * 0.2);
  pen.translate(5, 0);
  fill(pen, '#434a68', stone);
  pen.translate(-6, 0);
  fill(pen, '#747d9f', stone);
  fill(pen, '#4c5475', 'M-13 10h26v3h-26zM-9 17h18v3h-18z');
  fill(
    pen,
    '#4c5475',
    scatter(square, 2) < 0.5
      ? 'M3-20a11 11 0 1 0 7 17a10 10 0 0 1-7-17'
      : 'M0-21l3 8 9 3-9 3-3 9-3-9-9-3 9-3z',
  );
  pen.restore();
  fill(pen, '#2b5a4b', 'M-38 38q6-13 38-13t38 13q-38 6-76 0');
  fill(pen, '#47906a', 'M-30 32l-4-13 7 9 1-13 4 15zM22 31l4-11 1 9 6-6-3 10z');
}
