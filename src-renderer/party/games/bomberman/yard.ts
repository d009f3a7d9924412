import { FUSE_TURNS, type Arena } from '#shared/games/bomberman/arena.ts';
import type { Entrant } from '#shared/games/bomberman/packets.ts';
import { circle, glow, label, scatter, Shake, stamp } from '#party/play/paint.ts';
import { clamp } from '#party/play/smooth.ts';
import { sounds } from '#party/play/sounds.svelte.ts';
import { Sparks } from '#party/play/sparks.ts';
import type { Moment, Pen, Picture, Point, Size } from '#party/play/types.ts';
import { drawBomb, drawBomber, drawCrate, drawPillar, slab } from './sprites.ts';

const MARGIN = 0.3;
const FLAME_MS = 420;
const FLAME_LAYERS = [
  ['#ff7a2e', 0.95],
  ['#ffd04a', 0.62],
  ['#fffbe0', 0.28],
] as const;
/** For those who are not guests. */
const SPARE_COLORS = ['#c6f04a', '#ff9445', '#b79bff', '#f4f4ff'];
const PLOP = { tones: [[220, 520, 0.07]] } as const;

interface Walker {
  at: Point;
  facing: Point;
}

export function colorFor(entrant: Entrant | undefined, seat: number): string {
  return entrant?.color ?? SPARE_COLORS[seat] ?? '#fff';
}

/** The whole map from above. It notices for itself what each turn has changed. */
export class Yard implements Picture {
  entrants: readonly Entrant[] = [];
  seat: number | undefined;
  /** Where the guest's own next step leads, which is drawn before the host has played it. */
  heading: Point | undefined;
  showsNames = true;
  turnMs = 200;
  #arena: Arena | undefined;
  #before = { blocks: new Set<number>(), bombs: new Set<number>(), alive: [] as boolean[] };
  #doom = new Map<number, number>();
  #walkers: Walker[] = [];
  #blasts: { cells: ReadonlySet<number>; at: number }[] = [];
  #scenery: { scale: number; picture: HTMLCanvasElement } | undefined;
  readonly #sparks = new Sparks();
  readonly #shake = new Shake();

  /** `isSequel` says that it follows from what was shown last. */
  show(arena: Arena, isSequel: boolean): void {
    this.#arena = arena;
    if (isSequel) this.#react(arena);
    else this.#walkers = arena.bombers.map(({ at }) => ({ at, facing: { x: 0, y: 1 } }));
    if (!isSequel || arena.flames.size > 0) this.#scenery = undefined;
    this.#doom = arena.forecast();
    this.#before = {
      blocks: new Set(arena.tiles.flatMap((tile, cell) => (tile === 'block' ? cell : []))),
      bombs: new Set(arena.bombs.keys()),
      alive: arena.bombers.map(({ isAlive }) => isAlive),
    };
  }

  /** Takes a fresh copy of what it shows already. */
  keep(arena: Arena): void {
    this.#arena = arena;
  }

  size(): Size {
    return { width: (this.#arena?.width ?? 1) + 2 * MARGIN, height: (this.#arena?.height ?? 1) + 2 * MARGIN };
  }

  draw(pen: Pen, moment: Moment): void {
    const arena = this.#arena;
    if (!arena) return;
    const { now, scale, width, height } = moment;
    if (this.#scenery?.scale !== scale)
      this.#scenery = { scale, picture: stamp(moment, scale, (inner) => this.#drawScenery(inner, arena)) };
    pen.save();
    this.#shake.apply(pen, now);
    pen.drawImage(this.#scenery.picture, 0, 0, width, height);
    pen.translate(MARGIN + 0.5, MARGIN + 0.5);
    this.#drawWarnings(pen);
    for (const [cell, { at, owner, fuse }] of arena.bombs) {
      const heat = 1 - (this.#doom.get(cell) ?? fuse) / FUSE_TURNS;
      within(pen, at, () => drawBomb(pen, this.#colorOf(owner), heat, now / 1000));
    }
    this.#blasts = this.#blasts.filter(({ at }) => now - at < FLAME_MS);
    for (const { cells, at } of this.#blasts)
      this.#drawBlast(pen, arena, cells, Math.max(now - at, 0) / FLAME_MS);
    const seats = [...arena.bombers.keys()].sort((a, b) => Number(a === this.seat) - Number(b === this.seat));
    for (const seat of seats) this.#drawWalker(pen, arena, seat, moment);
    this.#sparks.draw(pen, now);
    pen.restore();
  }

  #react(arena: Arena): void {
    const before = this.#before;
    if ([...arena.bombs.keys()].some((cell) => !before.bombs.has(cell))) sounds.play(PLOP);
    if (arena.flames.size === 0) return;
    this.#blasts = [...this.#blasts.slice(-3), { cells: new Set(arena.flames), at: performance.now() }];
    this.#shake.start(0.1);
    sounds.play('boom');
    for (const cell of arena.flames) {
      const { x, y } = this.#pointOf(cell);
      if (before.blocks.has(cell)) this.#sparks.burst(x, y, '#e0a763', 7, 1.3);
    }
    arena.bombers.forEach(({ at, isAlive }, seat) => {
      if (isAlive || !before.alive[seat]) return;
      this.#sparks.burst(at.x, at.y, this.#colorOf(seat), 36, 3.5);
      sounds.play('crash');
      if (seat === this.seat) sounds.buzz();
    });
  }

  #drawScenery(pen: Pen, arena: Arena): void {
    const { width, height } = this.size();
    slab(pen, '#333a66', 0, 0, width, height, 0.5);
    pen.translate(MARGIN + 0.5, MARGIN + 0.5);
    slab(pen, '#24605c', -0.5, -0.5, arena.width, arena.height, 0.15);
    arena.tiles.forEach((tile, cell) =>
      within(pen, this.#pointOf(cell), () => {
        if (cell % 2 === 0) slab(pen, '#286a64', -0.5, -0.5, 1, 1, 0.15);
        if (scatter(cell) < 0.3) slab(pen, '#3b8a78', 0.6 * scatter(cell, 1) - 0.3, 0.1, 0.06, 0.2, 0.03);
        if (tile === 'pillar') drawPillar(pen);
        if (tile === 'block') drawCrate(pen);
      }),
    );
  }

  /** What is about to burn glows, since a blast goes through crates and is hard to judge on a small screen. */
  #drawWarnings(pen: Pen): void {
    for (const [cell, turns] of this.#doom) {
      const { x, y } = this.#pointOf(cell);
      pen.globalAlpha = 0.45 + 0.45 * (1 - turns / FUSE_TURNS) ** 2;
      slab(pen, '#ff2d46', x - 0.46, y - 0.46, 0.92, 0.92, 0.2);
    }
    pen.globalAlpha = 1;
  }

  #drawBlast(pen: Pen, arena: Arena, cells: ReadonlySet<number>, age: number): void {
    const path = new Path2D();
    pen.globalAlpha = 1 - age;
    for (const cell of cells) {
      const { x, y } = this.#pointOf(cell);
      glow(pen, x, y, 1.3, '#ff9445');
      path.moveTo(x, y);
      path.lineTo(x + (x + 1 < arena.width && cells.has(cell + 1) ? 1 : 0.01), y);
      path.moveTo(x, y);
      path.lineTo(x, y + (cells.has(cell + arena.width) ? 1 : 0.01));
    }
    pen.globalAlpha = 1;
    pen.lineCap = 'round';
    for (const [color, width] of FLAME_LAYERS) {
      pen.strokeStyle = color;
      pen.lineWidth = width * Math.min(0.6 + 4 * age, 1) * (1 - age ** 2) + 0.001;
      pen.stroke(path);
    }
  }

  #drawWalker(pen: Pen, arena: Arena, seat: number, { seconds, now }: Moment): void {
    const [walker, bomber, entrant] = [this.#walkers[seat], arena.bombers[seat], this.entrants[seat]];
    if (!walker || !bomber?.isAlive) return;
    const isMe = seat === this.seat;
    walk(walker, (isMe ? this.heading : undefined) ?? bomber.at, (1000 * seconds) / this.turnMs);
    const { at, facing } = walker;
    if (isMe) {
      pen.strokeStyle = '#ffffff';
      pen.lineWidth = 0.08;
      pen.stroke(circle(at.x, at.y, this.showsNames ? 1 + 0.2 * Math.sin(now / 120) : 0.7));
    }
    within(pen, at, () =>
      drawBomber(
        pen,
        this.#colorOf(seat),
        entrant?.isBot ?? false,
        facing,
        (at.x + at.y) % 1,
        now / 1000 + seat,
      ),
    );
    if (!this.showsNames || !entrant) return;
    const name = isMe ? 'You' : entrant.name.slice(0, 12);
    const half = 0.22 * name.length;
    const place = {
      x: clamp(at.x, half - 0.5, arena.width - 0.5 - half),
      y: at.y + (at.y < 1.5 ? 1.3 : -1.2),
    };
    label(pen, name, place, isMe ? 0.9 : 0.65, this.#colorOf(seat));
  }

  #pointOf(cell: number): Point {
    const width = this.#arena?.width ?? 1;
    return { x: cell % width, y: Math.floor(cell / width) };
  }

  #colorOf(seat: number): string {
    return colorFor(this.entrants[seat], seat);
  }
}

function within(pen: Pen, { x, y }: Point, draw: () => void): void {
  pen.save();
  pen.translate(x, y);
  draw();
  pen.restore();
}

/** A cell a turn, and faster when it has fallen behind. */
function walk(walker: Walker, to: Point, turns: number): void {
  const [x, y] = [to.x - walker.at.x, to.y - walker.at.y];
  const gap = Math.hypot(x, y);
  if (gap === 0) return;
  const share = (turns * 1.1 * Math.max(gap ** 2, 1)) / gap;
  walker.facing = { x: x / gap, y: y / gap };
  walker.at = share >= 1 ? to : { x: walker.at.x + x * share, y: walker.at.y + y * share };
}
