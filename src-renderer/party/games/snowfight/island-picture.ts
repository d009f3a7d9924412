import { SIZE } from '#shared/games/snowfight/collisions.ts';
import type { News } from '#shared/games/snowfight/client-messages.ts';
import { distance, FULL_HEALTH, REACH, type Solid, type Thing } from '#shared/games/snowfight/entities.ts';
import type { Entrant, Roll } from '#shared/games/snowfight/roll.ts';
import { label, scatter, Shake } from '#party/play/paint.ts';
import { approach, clamp } from '#party/play/smooth.ts';
import { sounds } from '#party/play/sounds.svelte.ts';
import { Sparks } from '#party/play/sparks.ts';
import type { Moment, Pen, Picture, Point, Size } from '#party/play/types.ts';
import { drawGround, drawSnowfall, type Sight } from './ground.ts';
import { aimOf } from './hands.ts';
import { drawAim, drawPointer, drawPull } from './marks.ts';
import { drawFighter, drawHearts, drawThing, oval } from './sprites.ts';
import { World, type Figure, type Happening } from './world.ts';

const MOST_FOOTPRINTS = 160;
/** For those who are not guests. Each shows against snow. */
const SPARE_COLORS = ['#ff9445', '#b79bff', '#2fd4b5', '#5f93ff', '#c6f04a'];
const EARSHOT = 12;
const WHOOSH = { tones: [[500, 3000, 0.16]], voice: 'noise' } as const;

export function colorFor({ color, id }: Entrant): string {
  return color ?? SPARE_COLORS[id % SPARE_COLORS.length] ?? '#fff';
}

/** The island from above, following the guest's own fighter, or else all who still stand. */
export class IslandPicture implements Picture {
  readonly world = new World((happening) => this.#show(happening));
  roll: Roll | undefined;
  /** The direction bits that the guest's thumb asks for. */
  movement = 0;
  #sight: Sight = { x: 0, y: 0, halfWidth: 1, halfHeight: 1 };
  #zoom = 1;
  #footprints: Point[] = [];
  readonly #sparks = new Sparks();
  readonly #shake = new Shake();

  get me(): Figure | undefined {
    return this.world.figures.get(this.roll?.you ?? -1);
  }

  hear(news: News): void {
    if (news.type === 'snapshot') {
      // The host clears the island when a round ends, but the survivors should be seen standing on it.
      const survivors =
        this.roll?.stage === 'over' ? this.roll.entrants.filter(({ health }) => health > 0) : [];
      this.world.hear(
        news.tick,
        news.sightings.filter((seen) => !survivors.some(({ id }) => id === seen.id)),
      );
      return;
    }
    if (news.roll.round !== this.roll?.round) {
      this.world.clear();
      this.#footprints = [];
      if (news.roll.round === 0) this.world.hear(0, scenery());
    }
    this.roll = news.roll;
  }

  /** Where on the island a point of the picture is. */
  placeOf({ x, y }: Point): Point {
    const sight = this.#sight;
    return { x: sight.x - sight.halfWidth + x, y: -(sight.y - sight.halfHeight + y) };
  }

  size({ width, height }: Size): Size {
    const unit = Math.min(Math.sqrt(width * height) / 17, Math.min(width, height) / 11.5) / this.#zoom;
    return { width: width / unit, height: height / unit };
  }

  draw(pen: Pen, moment: Moment): void {
    const { me, world } = this;
    const time = moment.now / 1000;
    const isFighting = this.roll?.stage === 'fight';
    world.advance(moment.seconds, me && { id: me.id, movement: isFighting ? this.movement : 0 });
    const sight = this.#follow(moment);
    pen.save();
    this.#shake.apply(pen, moment.now);
    pen.translate(sight.halfWidth - sight.x, sight.halfHeight - sight.y);
    drawGround(pen, sight, time);
    for (const { x, y } of this.#footprints) oval(pen, '#c3d4ec', x, y, 0.11, 0.08);
    const solids = [...world.things.values(), ...world.figures.values()]
      .filter(
        ({ position: { x, y } }) =>
          Math.abs(x - sight.x) < sight.halfWidth + 1 && Math.abs(y + sight.y + 1) < sight.halfHeight + 2,
      )
      .sort((a, b) => b.position.y - a.position.y);
    this.#drawUnderlay(pen, solids, time);
    for (const solid of solids) this.#drawSolid(pen, solid, time);
    for (const figure of world.figures.values()) this.#drawTag(pen, figure);
    this.#sparks.draw(pen, moment.now);
    pen.restore();
    drawSnowfall(pen, moment.width, moment.height, time);
  }

  #follow({ width, height, seconds }: Moment): Sight {
    const places = (this.me ? [this.me] : [...this.world.figures.values()]).map(({ position }) => position);
    const span = (values: number[]): [middle: number, length: number] => {
      const [least, most] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 0];
      return [(least + most) / 2, most - least];
    };
    const [[x, wide], [y, high]] = [span(places.map(({ x }) => x)), span(places.map(({ y }) => -y - 0.7))];
    const zoom = clamp(this.#zoom * Math.max((wide + 6) / width, (high + 7) / height), 1, 4);
    const halfLife = this.me ? 0.08 : 0.35;
    this.#zoom = approach(this.#zoom, zoom, seconds, 0.4);
    return (this.#sight = {
      x: approach(this.#sight.x, x, seconds, halfLife),
      y: approach(this.#sight.y, y, seconds, halfLife),
      halfWidth: width / 2,
      halfHeight: height / 2,
    });
  }

  #drawUnderlay(pen: Pen, solids: readonly Solid[], time: number): void {
    const { me, world } = this;
    for (const solid of solids) {
      const wide = 0.7 * SIZE[solid.kind].x;
      if (!this.#isCarried(solid))
        oval(pen, '#4a6aa030', solid.position.x + 0.08, -solid.position.y, wide, 0.4 * wide);
    }
    for (const figure of world.figures.values()) {
      const thing = pulledBy(figure);
      if (thing) drawPull(pen, figure, thing, this.#colorOf(figure));
    }
    if (me?.holding) drawAim(pen, me, aimOf(me, world), time);
  }

  #drawSolid(pen: Pen, solid: Solid, time: number): void {
    if (this.#isCarried(solid)) return;
    const { x, y, z } = solid.position;
    pen.save();
    pen.translate(x, -y - 0.8 * z);
    const figure = this.world.figures.get(solid.id);
    if (figure) this.#drawFigure(pen, figure);
    else if (solid.kind !== 'player') this.#drawThing(pen, solid, time);
    pen.restore();
  }

  #drawFigure(pen: Pen, figure: Figure): void {
    const { holding } = figure;
    if (holding) {
      pen.save();
      if (holding.kind === 'tree') pen.transform(0, 0.9, -0.9, 0, -0.75, -1.95);
      else pen.transform(1.3, 0, 0, 1.3, 0, -1.45);
      drawThing(pen, holding);
      pen.restore();
    }
    drawFighter(pen, figure, this.#colorOf(figure), this.#entrantOf(figure)?.isBot ?? false);
  }

  #drawThing(pen: Pen, thing: Thing, time: number): void {
    const figures = [...this.world.figures.values()];
    if (thing.durability === undefined) {
      pen.rotate(18 * time);
      pen.translate(0, SIZE[thing.kind].z / 2);
    } else if (figures.some((figure) => pulledBy(figure) === thing)) {
      pen.rotate(0.25 * (1 - thing.durability) * Math.sin(35 * time));
    }
    if (thing.kind === 'tree' && figures.some((figure) => isBehind(figure, thing))) pen.globalAlpha = 0.6;
    drawThing(pen, thing);
  }

  #drawTag(pen: Pen, figure: Figure): void {
    const color = this.#colorOf(figure);
    pen.save();
    pen.translate(figure.position.x, -figure.position.y + 0.4);
    drawHearts(pen, figure.health, 0.17);
    if (figure !== this.me || this.roll?.stage === 'countdown')
      label(
        pen,
        figure === this.me ? 'You' : (this.#entrantOf(figure)?.name ?? ''),
        { x: 0, y: 0.52 },
        0.44 * Math.sqrt(this.#zoom),
      );
    pen.restore();
    drawPointer(pen, figure, this.#sight, color);
  }

  #show(happening: Happening): void {
    const solid = happening.type === 'smashed' ? happening.thing : happening.figure;
    const [x, y] = [solid.position.x, -solid.position.y];
    const isMine = solid.id === this.roll?.you;
    const isNear = Math.hypot(x - this.#sight.x, y - this.#sight.y) < EARSHOT * this.#zoom;
    if (happening.type === 'step') {
      const side = Math.floor(8 * happening.figure.stride) % 2 ? 0.12 : -0.12;
      this.#footprints = [...this.#footprints.slice(-MOST_FOOTPRINTS), { x: x + side, y: y + side / 2 }];
    } else if (happening.type === 'smashed') {
      this.#sparks.burst(
        x,
        y - 0.8 * solid.position.z,
        solid.kind === 'tree' ? '#27836c' : '#ee4f55',
        12,
        1.5,
      );
    } else if (happening.type === 'pulled') {
      if (isMine) sounds.play('pickup');
    } else if (happening.type === 'threw') {
      if (isNear) sounds.play(WHOOSH);
    } else if (this.roll?.stage !== 'countdown') {
      const isOut = happening.type === 'out';
      this.#sparks.burst(x, y - 0.7, this.#colorOf(happening.figure), isOut ? 36 : 14, isOut ? 3.5 : 2);
      if (isNear) sounds.play(isOut ? 'crash' : 'hit');
      if (isMine && this.roll?.stage === 'fight') {
        this.#shake.start(0.3);
        sounds.buzz();
      }
    }
  }

  #isCarried(solid: Solid): boolean {
    return solid.position.z > 0 && [...this.world.figures.values()].some(({ holding }) => holding === solid);
  }

  #entrantOf({ id }: Figure): Entrant | undefined {
    return this.roll?.entrants.find((entrant) => entrant.id === id);
  }

  #colorOf(figure: Figure): string {
    const entrant = this.#entrantOf(figure);
    return entrant ? colorFor(entrant) : '#ffffff';
  }
}

/** Something to look at before there has been an island. */
function scenery(): Thing[] {
  return Array.from({ length: 110 }, (_, id) => ({
    id,
    kind: id % 2 ? 'tree' : 'mushroom',
    position: { x: 30 * scatter(id, 1) - 15, y: 24 * scatter(id, 2) - 12, z: 0 },
    health: FULL_HEALTH,
    durability: 1,
  }));
}

function pulledBy(figure: Figure): Thing | undefined {
  const { breaking, holding } = figure;
  return !holding && breaking?.durability !== undefined && distance(figure, breaking) <= REACH
    ? breaking
    : undefined;
}

function isBehind({ position }: Figure, tree: Thing): boolean {
  const north = position.y - tree.position.y;
  return north > 0 && north < 1.5 && Math.abs(position.x - tree.position.x) < 0.8;
}
