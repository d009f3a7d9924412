// A drawing lies in the table's state, so a latecomer has all of it. A stroke is cut into pieces, one to a key,
// so that a moving finger sends only the last.
import * as z from 'zod/mini';
import type { Table, TableState } from '#shared/table/types.ts';
import { readerOf } from '../reader.ts';

/** The sheet is square, and this many units wide. */
export const SHEET = 1000;
const NUMBERS_A_PIECE = 80;
/** Together they keep a drawing well within a table's state. */
const MOST = { numbers: 20_000, pieces: 600 };
const KEY = /^ink:(\d+):(.+)$/;

const small = z.int().check(z.gte(0), z.lte(SHEET));
const piece = z.object({
  by: z.string(),
  order: z.uint32(),
  part: z.uint32(),
  /** Places in the palette. */
  color: small,
  width: small,
  /** x, y, x, y… */
  path: z.array(small).check(z.maxLength(NUMBERS_A_PIECE)),
});
const readPiece = readerOf(piece);

export type Stroke = Omit<z.infer<typeof piece>, 'part'>;
export type Brush = Pick<Stroke, 'color' | 'width'>;
type Piece = z.infer<typeof piece>;

function piecesOn({ state }: Table, sheet: number): [key: string, piece: Piece][] {
  return Object.entries(state).flatMap(([key, value]): [string, Piece][] => {
    const piece = key.startsWith(`ink:${sheet}:`) && readPiece(value);
    return piece ? [[key, piece]] : [];
  });
}

/** In the order in which they were begun. */
export function strokesOn(table: Table, sheet: number): Stroke[] {
  const pieces = piecesOn(table, sheet)
    .map(([, piece]) => piece)
    .sort((a, b) => a.order - b.order || a.by.localeCompare(b.by, 'en') || a.part - b.part);
  const strokes: Stroke[] = [];
  for (const { by, order, color, width, path } of pieces) {
    const last = strokes.at(-1);
    if (last?.by === by && last.order === order) last.path.push(...path);
    else strokes.push({ by, order, color, width, path: [...path] });
  }
  return strokes;
}

/** The patch that removes the sheets before this one. */
export function withoutOldInk({ state }: Table, sheet: number): Partial<TableState> {
  return without(Object.keys(state).filter((key) => Number(KEY.exec(key)?.[1]) < sheet));
}

function without(keys: readonly string[]): Partial<TableState> {
  return Object.fromEntries(keys.map((key) => [key, undefined]));
}

/** One player's hand on one sheet. */
export class Hand {
  /** The stroke under the finger, which is ahead of the state. */
  stroke: Stroke | undefined;
  readonly #table: Table;
  readonly #sheet: number;
  #sentNumbers = 0;
  #cleared: [string, Piece][] = [];

  constructor(table: Table, sheet: number) {
    this.#table = table;
    this.#sheet = sheet;
  }

  get isSheetFull(): boolean {
    const pieces = piecesOn(this.#table, this.#sheet);
    const numbers = pieces.reduce((sum, [, { path }]) => sum + path.length, 0);
    return pieces.length >= MOST.pieces || numbers >= MOST.numbers;
  }

  begin({ color, width }: Brush): void {
    this.lift();
    if (this.isSheetFull) return;
    const order = (strokesOn(this.#table, this.#sheet).at(-1)?.order ?? 0) + 1;
    this.stroke = { by: this.#table.me.id, order, color, width, path: [] };
    this.#sentNumbers = 0;
  }

  moveTo(x: number, y: number): void {
    const path = this.stroke?.path;
    const [across = 0, down = 0] = [x, y].map((value) => Math.round(Math.min(Math.max(value, 0), SHEET)));
    const [lastX = Infinity, lastY = Infinity] = path?.slice(-2) ?? [];
    // A finger that rests trembles.
    if (Math.hypot(across - lastX, down - lastY) >= 4) path?.push(across, down);
  }

  /** Shows the others what is new of the stroke. */
  flush(): void {
    const { stroke } = this;
    if (!stroke || stroke.path.length === this.#sentNumbers) return;
    const patch: TableState = {};
    const first = Math.floor(this.#sentNumbers / NUMBERS_A_PIECE);
    for (let part = first; part * NUMBERS_A_PIECE < stroke.path.length; part++) {
      const path = stroke.path.slice(part * NUMBERS_A_PIECE, (part + 1) * NUMBERS_A_PIECE);
      patch[`ink:${this.#sheet}:${stroke.by}.${stroke.order}.${part}`] = { ...stroke, part, path };
    }
    this.#sentNumbers = stroke.path.length;
    this.#set(patch);
    if (this.isSheetFull) this.stroke = undefined;
  }

  lift(): void {
    this.flush();
    this.stroke = undefined;
  }

  /** Takes back this player's last stroke, or else their clearing of the sheet. */
  undo(): void {
    this.lift();
    const all = piecesOn(this.#table, this.#sheet);
    const own = all.filter(([, { by }]) => by === this.#table.me.id);
    const last = Math.max(...own.map(([, { order }]) => order));
    if (all.length === 0) this.#set(Object.fromEntries(this.#cleared.splice(0)));
    else this.#set(without(own.filter(([, { order }]) => order === last).map(([key]) => key)));
  }

  clear(): void {
    this.lift();
    const pieces = piecesOn(this.#table, this.#sheet);
    if (pieces.length > 0) this.#cleared = pieces;
    this.#set(without(pieces.map(([key]) => key)));
  }

  /** Ink that the table refuses vanishes from the sheet, which says enough. */
  #set(patch: Partial<TableState>): void {
    this.#table.set(patch).catch(() => undefined);
  }
}
