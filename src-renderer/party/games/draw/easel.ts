import { SHEET, type Stroke } from '#shared/games/draw/ink.ts';
import { circle } from '#party/play/paint.ts';
import type { Pen } from '#party/play/types.ts';
import { COLORS, PAPER, WIDTHS } from './palette.ts';

const signatureOf = ({ by, order, color, path }: Stroke): string =>
  `${by} ${order} ${color} ${path.length} ${path[0]}`;

/** Paints strokes. All but the last are kept as a picture, so a moving finger costs only its own stroke. */
export class Easel {
  readonly #canvas: HTMLCanvasElement;
  readonly #dry = document.createElement('canvas');
  #dried: string[] = [];

  constructor(canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
  }

  paint(strokes: readonly Stroke[], pixels: number): void {
    const [pen, dryPen] = [this.#canvas.getContext('2d'), this.#dry.getContext('2d')];
    if (!pen || !dryPen || pixels < 1) return;
    const finished = strokes.slice(0, -1);
    const signatures = finished.map(signatureOf);
    const fits = this.#dry.width === pixels && this.#dry.height === pixels;
    if (!fits || this.#dried.some((signature, at) => signature !== signatures[at])) {
      for (const each of [pen, dryPen]) blank(each, pixels);
      this.#dried = [];
    }
    for (const stroke of finished.slice(this.#dried.length)) trace(dryPen, stroke);
    this.#dried = signatures;
    pen.drawImage(this.#dry, 0, 0, SHEET, SHEET);
    for (const stroke of strokes.slice(-1)) trace(pen, stroke);
  }
}

function blank(pen: Pen, pixels: number): void {
  pen.canvas.width = pen.canvas.height = pixels;
  pen.scale(pixels / SHEET, pixels / SHEET);
  pen.lineCap = pen.lineJoin = 'round';
  pen.fillStyle = PAPER;
  pen.fillRect(0, 0, SHEET, SHEET);
}

/** Curves from midpoint to midpoint, which hides how few points a quick finger gives. */
function trace(pen: Pen, { color, width, path }: Stroke): void {
  let [x = 0, y = 0] = path;
  pen.fillStyle = pen.strokeStyle = COLORS[color]?.[1] ?? PAPER;
  pen.lineWidth = WIDTHS[width]?.[1] ?? 1;
  pen.fill(circle(x, y, pen.lineWidth / 2));
  pen.beginPath();
  pen.moveTo(x, y);
  for (let at = 2; at < path.length; at += 2) {
    const [nextX = x, nextY = y] = [path[at], path[at + 1]];
    pen.quadraticCurveTo(x, y, (x + nextX) / 2, (y + nextY) / 2);
    [x, y] = [nextX, nextY];
  }
  pen.lineTo(x, y);
  pen.stroke();
}
