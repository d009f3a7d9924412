import type { Seat } from '#shared/games/graveyard/messages.ts';
import {
  ARMY,
  BURIED,
  COLUMNS,
  EMPTY,
  ownerOf,
  pieceFor,
  ROWS,
  SQUARES,
} from '#shared/games/graveyard/rules.ts';
import type { GameView } from '#shared/games/graveyard/view.ts';
import { circle, disc, glow, Shake } from '#party/play/paint.ts';
import { clamp, mix } from '#party/play/smooth.ts';
import { sounds, type Tune } from '#party/play/sounds.svelte.ts';
import { Sparks } from '#party/play/sparks.ts';
import type { Moment, Pen, Picture, Point, Size } from '#party/play/types.ts';
import { Art, colourOf } from './art.ts';
import { creatureOf, CREATURES } from './creatures.ts';

const MARGIN = 0.1;
/** The width of the strip that ranks the pieces, and counts those that each side has left. */
const LADDER = 0.8;
const STEP_MS = 380;
const RISING: Tune = { tones: [[140, 520, 0.28]], voice: 'triangle' };
const BEFORE_PLAY = {
  id: 0,
  players: [],
  board: BURIED.repeat(SQUARES.length),
  fallen: '',
  turn: 1,
  moves: 0,
} as const;

/** What the player whose turn it is can do. */
export interface Hints {
  readonly movable: readonly number[];
  readonly chosen?: number | undefined;
  readonly targets: readonly number[];
}

/** The board, which stands on end on an upright phone. A unit is a square. */
export class Yard implements Picture {
  hints: Hints | undefined;
  readonly #art = new Art();
  readonly #sparks = new Sparks();
  readonly #shake = new Shake();
  #game: GameView = BEFORE_PLAY;
  #isUpright = false;
  #step: { at: number; victim: string } | undefined;

  show(game: GameView): void {
    const before = this.#game;
    this.#game = game;
    if (game.id === before.id && game.moves === before.moves) return;
    const [, to] = game.lastStep ?? [];
    const isNext = game.id === before.id && game.moves === before.moves + 1 && to !== undefined;
    this.#step = isNext ? { at: performance.now(), victim: before.board.charAt(to) } : undefined;
    if (this.#step?.victim !== BURIED || to === undefined) return;
    const { x, y } = this.#middleOf(to);
    this.#sparks.burst(x, y, '#9dffcf', 10, 0.8);
    sounds.play(RISING);
  }

  squareAt(point: Point): number {
    return SQUARES.findIndex((_, square) => {
      const { x, y } = this.#middleOf(square);
      return Math.abs(point.x - x) <= 0.5 && Math.abs(point.y - y) <= 0.5;
    });
  }

  size(room: Size): Size {
    this.#isUpright = room.height > room.width;
    const { x, y } = this.#turned(COLUMNS + 2 * MARGIN, ROWS + 2 * MARGIN + LADDER);
    return { width: x, height: y };
  }

  draw(pen: Pen, { now, scale, width, height }: Moment): void {
    this.#art.setScale(scale);
    pen.fillStyle = '#171331';
    pen.fillRect(0, 0, width, height);
    this.#drawLadder(pen);
    this.#shake.apply(pen, now);
    for (const square of SQUARES.keys()) this.#drawPlot(pen, square);
    this.#drawMist(pen, now);
    const moving = this.#step && this.#game.lastStep?.[1];
    for (const square of SQUARES.keys()) if (square !== moving) this.#drawSquare(pen, square, now);
    this.#drawStep(pen, now);
    this.#drawTargets(pen, now);
    this.#sparks.draw(pen, now);
  }

  #turned(along: number, across: number): Point {
    return this.#isUpright ? { x: across, y: along } : { x: along, y: across };
  }

  #middleOf(square: number): Point {
    return this.#turned(MARGIN + 0.5 + (square % COLUMNS), MARGIN + 0.5 + Math.floor(square / COLUMNS));
  }

  #drawPlot(pen: Pen, square: number): void {
    const { x, y } = this.#middleOf(square);
    const isDark = (square + Math.floor(square / COLUMNS)) % 2 === 0;
    const grass = isDark ? '#1a3336' : '#1f3d3d';
    pen.fillStyle = this.#game.lastStep?.includes(square) ? '#4a6338' : grass;
    pen.beginPath();
    pen.roundRect(x - 0.48, y - 0.48, 0.96, 0.96, 0.12);
    pen.fill();
  }

  #drawMist(pen: Pen, now: number): void {
    pen.globalAlpha = 0.16;
    for (const wisp of [0, 1, 2]) {
      const { x, y } = this.#turned(
        4 + 3 * Math.sin(now / 7000 + wisp * 2.1),
        2 + Math.cos(now / 5000 + wisp * 4),
      );
      glow(pen, x, y, 1.6, '#9dffcf');
    }
    pen.globalAlpha = 1;
  }

  #drawSquare(pen: Pen, square: number, now: number): void {
    const at = this.#middleOf(square);
    const piece = this.#game.board.charAt(square);
    const isChosen = this.hints?.chosen === square;
    if (piece === BURIED) this.#art.grave(pen, at, square);
    if (isChosen || (this.hints?.movable.includes(square) && this.hints.targets.length === 0)) {
      pen.strokeStyle = '#fff';
      pen.lineWidth = isChosen ? 0.12 : 0.05 + 0.025 * Math.sin(now / 220);
      pen.stroke(circle(at.x, at.y, isChosen ? 0.46 : 0.45));
    }
    this.#drawPiece(pen, at, isChosen ? 1.08 : 1, piece);
  }

  #drawPiece(pen: Pen, at: Point, size: number, piece: string): void {
    const [creature, owner] = [creatureOf(piece), ownerOf(piece)];
    if (creature && owner) this.#art.piece(pen, at, size, creature, colourOf(this.#game, owner));
  }

  /** The last move, while it is under way. */
  #drawStep(pen: Pen, now: number): void {
    const [step, lastStep] = [this.#step, this.#game.lastStep];
    if (!step || !lastStep) return;
    const [from, to] = [this.#middleOf(lastStep[0]), this.#middleOf(lastStep[1])];
    const piece = this.#game.board.charAt(lastStep[1]);
    const part = clamp((now - step.at) / STEP_MS, 0, 1);
    const eased = part * part * (3 - 2 * part);
    const hop = Math.sin(part * Math.PI);
    if (step.victim === BURIED) {
      pen.globalAlpha = 1 - eased;
      this.#art.grave(pen, to, lastStep[1]);
      pen.globalAlpha = 1;
      this.#drawPiece(pen, { x: to.x, y: to.y - 0.2 * hop }, eased + 0.5 * hop, piece);
    } else {
      this.#drawPiece(pen, to, 1, step.victim);
      this.#drawPiece(
        pen,
        { x: mix(from.x, to.x, eased), y: mix(from.y, to.y, eased) },
        1 + 0.3 * hop,
        piece,
      );
    }
    if (part === 1) this.#land(to, step.victim);
  }

  #land({ x, y }: Point, victim: string): void {
    const loser = ownerOf(victim);
    this.#step = undefined;
    if (victim === EMPTY) sounds.play('tick');
    if (!loser) return;
    sounds.play('hit');
    this.#sparks.burst(x, y, colourOf(this.#game, loser), 22, 1.4);
    this.#shake.start(0.05);
  }

  #drawTargets(pen: Pen, now: number): void {
    const pulse = Math.sin(now / 180);
    for (const square of this.hints?.targets ?? []) {
      const { x, y } = this.#middleOf(square);
      if (this.#game.board[square] === EMPTY) {
        glow(pen, x, y, 0.42, '#6cf58c');
        disc(pen, x, y, 0.14 + 0.02 * pulse, '#b6ffc8');
      } else {
        pen.strokeStyle = '#ff3d5e';
        pen.lineWidth = 0.09;
        pen.setLineDash([0.24, 0.12]);
        pen.lineDashOffset = now / 1500;
        pen.stroke(circle(x, y, 0.46));
        pen.setLineDash([]);
      }
    }
  }

  #drawLadder(pen: Pen): void {
    const across = ROWS + MARGIN + LADDER / 2 + 0.04;
    for (const [index, creature] of CREATURES.entries()) {
      const along = MARGIN + 0.38 + (index * COLUMNS) / CREATURES.length;
      this.#art.piece(pen, this.#turned(along, across), 0.66, creature, '#5d5885');
      for (const seat of [1, 2] as const)
        this.#drawPips(pen, seat, creature.rank, along + 0.28 + 0.15 * seat, across);
    }
  }

  /** One for each of a side's pieces of a rank, which goes out when that piece is taken. */
  #drawPips(pen: Pen, seat: Seat, rank: string, along: number, across: number): void {
    const count = ARMY.split(rank).length - 1;
    const lost = this.#game.fallen.split(pieceFor(seat, rank)).length - 1;
    for (let pip = 0; pip < count; pip++) {
      const { x, y } = this.#turned(along, across + (pip - (count - 1) / 2) * 0.135);
      disc(pen, x, y, 0.052, pip < count - lost ? colourOf(this.#game, seat) : '#2e2950');
    }
  }
}
