import { DEN } from '#shared/games/pacman/maze.ts';
import type { Happening } from '#shared/games/pacman/player.ts';
import { COLUMNS } from '#shared/games/pacman/reports.ts';
import type { MatchView, SideView } from '#shared/games/pacman/view.ts';
import { colorOf, label, Shake } from '#party/play/paint.ts';
import { approach, mix } from '#party/play/smooth.ts';
import { Sparks } from '#party/play/sparks.ts';
import type { Moment, Pen, Point, Size } from '#party/play/types.ts';
import { Reef } from './reef.ts';
import { drawFish, drawJelly } from './sea-life.ts';

export const LAST_SECONDS = 10;
const GAP = 8;
const TALLEST = 29;
const POINTS_MS = 900;
const SPARKS = { pill: '#fff3c4', ghost: '#d5f2ff', caught: '#ff6b4a', tunnel: '#ffffff' };

/** Where a maze stands: its middle, and the size of its cells. */
interface Slot extends Point {
  readonly cell: number;
}

/** What only a player's own phone knows. That player is side 0. */
export interface Own {
  readonly isSafe: boolean;
  readonly isFrightEnding: boolean;
  readonly secondsLeft: number;
}

/** Both mazes, side by side. On an upright phone the one that its player is in is on top, and larger. */
export class Sea {
  readonly #sides = [0, 1].map((side) => ({ reef: new Reef(side), sparks: new Sparks() }));
  readonly #shake = new Shake();
  /** Where each thing that moves by word from elsewhere is shown. */
  readonly #shown = new Map<string, Point>();
  #points: (Happening & { readonly born: number })[] = [];
  #swap = 0;

  celebrate(happening: Happening): void {
    const { type, place, isAway, points } = happening;
    if (type === 'food') return;
    this.#sides[Number(isAway)]?.sparks.burst(place.x, place.y, SPARKS[type], 18, type === 'tunnel' ? 3 : 5);
    if (points !== 0) this.#points = [...this.#points.slice(-4), { ...happening, born: performance.now() }];
    if (type === 'caught') this.#shake.start(5);
  }

  draw(pen: Pen, moment: Moment, match: MatchView, own?: Own): void {
    const isAway = own !== undefined && match[0]?.isAway === true;
    const [first, second] = slotsIn(moment);
    const isSwapped = isAway && moment.height > moment.width;
    this.#swap = approach(this.#swap, Number(isSwapped), moment.seconds, 0.05);
    this.#shake.apply(pen, moment.now);
    // The player's maze comes last, so that it is in front while they change places.
    for (const side of isAway ? [0, 1] : [1, 0]) {
      const [scenery, view] = [this.#sides[side], match[side]];
      if (!scenery || !view) continue;
      const { reef, sparks } = scenery;
      const part = side === 0 ? this.#swap : 1 - this.#swap;
      reef.show(view.cells);
      const cell = mix(first.cell, second.cell, part) * Math.min(TALLEST / reef.size.height, 1);
      pen.save();
      pen.translate(mix(first.x, second.x, part), mix(first.y, second.y, part));
      pen.scale(cell, cell);
      pen.translate((1 - reef.size.width) / 2, (1 - reef.size.height) / 2);
      if (own && side !== Number(isAway)) pen.globalAlpha = 0.6;
      reef.draw(pen, first.cell * moment.scale, colorOf(1 - side), moment.now);
      if (own && side === Number(isAway)) drawClock(pen, own.secondsLeft);
      this.#drawJellies(pen, moment, view, side, side === 0 ? own : undefined);
      for (const [player, visitor] of [...match.entries()].reverse())
        if ((visitor.isAway ? 1 - player : player) === side)
          this.#drawFish(pen, moment, visitor, player, own);
      sparks.draw(pen, moment.now);
      this.#drawPoints(pen, moment.now, side);
      pen.restore();
    }
  }

  #drawJellies(
    pen: Pen,
    { now, seconds }: Moment,
    { ghosts }: SideView,
    side: number,
    own: Own | undefined,
  ): void {
    const isFlashing = own?.isFrightEnding === true && now % 400 < 200;
    for (const [number, ghost] of ghosts.entries()) {
      const at = own ? ghost : this.#follow(`ghost ${side} ${number}`, ghost, seconds);
      drawJelly(pen, at, number, ghost.isFrightened && !isFlashing, now);
    }
  }

  #drawFish(
    pen: Pen,
    { now, seconds }: Moment,
    { pacman, status }: SideView,
    player: number,
    own: Own | undefined,
  ): void {
    if (!pacman) return;
    const isMe = own !== undefined && player === 0;
    const at = isMe ? pacman : this.#follow(`fish ${player}`, pacman, seconds);
    pen.save();
    if (isMe && own.isSafe) pen.globalAlpha = 0.65 + 0.35 * Math.sin(now / 60);
    drawFish(pen, at, pacman.direction ?? 'right', colorOf(player), now);
    pen.restore();
    if (isMe && status === 'startup')
      label(pen, 'You', { x: at.x, y: at.y + 2 + 0.2 * Math.sin(now / 150) }, 1.5);
  }

  #drawPoints(pen: Pen, now: number, side: number): void {
    for (const { place, points, isAway, born } of this.#points) {
      const age = (now - born) / POINTS_MS;
      const at = { x: Math.min(Math.max(place.x, 2), COLUMNS - 3), y: place.y - 1 - 1.5 * age };
      if (age < 1 && Number(isAway) === side) label(pen, points > 0 ? `+${points}` : `−${-points}`, at, 1.5);
    }
  }

  #follow(key: string, target: Point, seconds: number): Point {
    const before = this.#shown.get(key) ?? target;
    const from = Math.hypot(target.x - before.x, target.y - before.y) > 3 ? target : before;
    const at = { x: approach(from.x, target.x, seconds, 0.03), y: approach(from.y, target.y, seconds, 0.03) };
    this.#shown.set(key, at);
    return at;
  }
}

/** On the ghosts' den, where the eye already is. */
function drawClock(pen: Pen, secondsLeft: number): void {
  const seconds = Math.ceil(secondsLeft);
  const text = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
  label(pen, text, { x: (COLUMNS - 1) / 2, y: DEN.y + 2 }, 1.9, seconds <= LAST_SECONDS ? '#ffd93d' : '#fff');
}

function slotsIn({ width, height }: Size): [Slot, Slot] {
  if (width >= height) {
    const cell = Math.min((width - 3 * GAP) / 2 / COLUMNS, (height - GAP) / TALLEST);
    const apart = (cell * COLUMNS + GAP) / 2;
    return [
      { x: width / 2 - apart, y: height / 2, cell },
      { x: width / 2 + apart, y: height / 2, cell },
    ];
  }
  const large = Math.min((width - GAP) / COLUMNS, (0.72 * height) / TALLEST);
  const below = height - large * TALLEST;
  const small = Math.min((below - 2 * GAP) / TALLEST, 0.75 * large);
  return [
    { x: width / 2, y: (large * TALLEST) / 2, cell: large },
    { x: width / 2, y: height - below / 2, cell: small },
  ];
}
