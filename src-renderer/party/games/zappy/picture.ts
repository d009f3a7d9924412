import { shortest, type Point, type Size } from '#shared/games/zappy/geometry.ts';
import type { Creature, Panorama } from '#shared/games/zappy/panorama.ts';
import type { Call } from '#shared/games/zappy/viewer.ts';
import { circle, label } from '#party/play/paint.ts';
import { approach } from '#party/play/smooth.ts';
import { notes, sounds, type Tune } from '#party/play/sounds.svelte.ts';
import { Sparks } from '#party/play/sparks.ts';
import type { Moment, Pen, Picture } from '#party/play/types.ts';
import { drawCall, drawCreature, drawEgg, drawRitual, teamColor } from './art.ts';
import { Camera, wrapped } from './camera.ts';
import { Ground } from './ground.ts';

const CALL_MS = 1500;
const MOST_CALLS = 4;
const LONGEST_CALL = 20;
/** How far from its middle a ritual's light reaches, in tiles. */
const REACH = 2;
const SMALLEST_CREATURE_PIXELS = 32;
const RISE: Tune = { tones: notes(0.08, 523, 784, 1047), loudness: 0.7 };
const CHANT: Tune = { tones: [[196, 392, 0.7]], voice: 'sine' };

interface Figure {
  creature: Creature;
  /** Where it is drawn, and where it is heading: its own spot on its tile. */
  at: Point;
  goal: Point;
  /** Whether it is the first on its tile, which carries the label and the ritual for all. */
  isLeader: boolean;
}

const lengthOf = ({ x, y }: Point): number => Math.hypot(x, y);
const middleOf = ({ x, y }: Point): Point => ({ x: x + 0.5, y: y + 0.5 });

/** Trantor from above, moving smoothly from each panorama to the next. */
export class Trantor implements Picture {
  camera: Camera | undefined;
  /** The number of the creature that the camera keeps to. */
  followed: number | undefined;
  readonly #isInHand: boolean;
  readonly #sparks = new Sparks();
  #figures = new Map<number, Figure>();
  #calls: (Call & { readonly since: number })[] = [];
  #panorama: Panorama | undefined;
  #ground: Ground | undefined;

  constructor({ isInHand }: { isInHand: boolean }) {
    this.#isInHand = isInHand;
  }

  show(panorama: Panorama): void {
    const { width, height, isExhibition } = this.#panorama ?? {};
    if (width !== panorama.width || height !== panorama.height || isExhibition !== panorama.isExhibition) {
      this.camera = new Camera(panorama, this.#isInHand);
      this.followed = undefined;
      this.#ground = new Ground(panorama);
      this.#figures.clear();
    }
    this.#panorama = panorama;
    this.#ground?.update(panorama);
    this.#place(panorama);
  }

  hear({ creature, text }: Call): void {
    if (this.#calls.length >= MOST_CALLS) return;
    this.#calls.push({ creature, text: text.slice(0, LONGEST_CALL), since: performance.now() });
  }

  sparkle(at: Point, color: string, radius = 1): void {
    this.#sparks.burst(at.x, at.y, color, 14, radius);
  }

  /** The nearest creature within `reach` tiles of a place in the world. */
  creatureAt(place: Point, reach: number): Creature | undefined {
    const far = ({ at }: Figure): number => lengthOf(this.#way(at, place));
    const near = [...this.#figures.values()].filter((figure) => far(figure) < reach);
    return near.sort((a, b) => far(a) - far(b))[0]?.creature;
  }

  size(room: Size): Size {
    this.camera?.fit(room);
    return this.camera?.span ?? room;
  }

  draw(pen: Pen, { now, seconds, width, height }: Moment): void {
    const [camera, world, ground] = [this.camera, this.#panorama, this.#ground];
    if (!camera || !world || !ground) return;
    const followed = this.#figures.get(this.followed ?? -1);
    if (followed) camera.follow(followed.at, seconds);
    this.#calls = this.#calls.filter(({ since }) => now - since < CALL_MS);
    const figures = [...this.#figures.values()].sort((a, b) => a.at.y - b.at.y);
    for (const figure of figures) this.#walk(figure, world, seconds);

    // The world is laid out again beyond each edge, wherever that is in view.
    const corner = camera.inWorld({ x: 0, y: 0 });
    const copies = [-1, 0, 1, 2].flatMap((column) =>
      [-1, 0, 1, 2].map((row) => ({ x: column * world.width - corner.x, y: row * world.height - corner.y })),
    );
    const isSeen = ({ x, y }: Point, size: Size, margin: number): boolean =>
      x < width + margin && y < height + margin && x + size.width > -margin && y + size.height > -margin;
    pen.fillStyle = '#183d45';
    pen.fillRect(0, 0, width, height);
    for (const { x, y } of copies.filter((copy) => isSeen(copy, world, 0)))
      pen.drawImage(ground.canvas, x, y, world.width, world.height);
    for (const { x, y } of copies.filter((copy) => isSeen(copy, world, REACH))) {
      const shows = (at: Point): boolean =>
        isSeen({ x: x + at.x, y: y + at.y }, { width: 0, height: 0 }, REACH);
      pen.save();
      pen.translate(x, y);
      for (const egg of world.eggs.filter(shows)) drawEgg(pen, middleOf(egg));
      this.#drawLife(
        pen,
        figures.filter(({ at }) => shows(at)),
        now,
      );
      pen.restore();
    }
  }

  #drawLife(pen: Pen, figures: readonly Figure[], now: number): void {
    const bulk = Math.max(SMALLEST_CREATURE_PIXELS / (this.camera?.scale ?? Infinity), 1);
    const leaders = figures.filter(({ isLeader }) => isLeader);
    for (const { creature } of leaders)
      if (creature.isInRitual) drawRitual(pen, middleOf(creature), teamColor(creature.team), now);
    for (const { creature, at, goal } of figures) {
      const stride = Math.min(lengthOf(this.#way(at, goal)), 1);
      const isDancing =
        creature.isInRitual || this.#panorama?.teams[creature.team] === this.#panorama?.winner;
      const hop = Math.abs(Math.sin(isDancing ? now / 170 + creature.number : Math.PI * stride));
      pen.strokeStyle = '#fff';
      pen.lineWidth = 0.06;
      if (creature.number === this.followed) pen.stroke(circle(at.x, at.y, 0.6 * bulk));
      drawCreature(pen, at, creature, { hop, bulk }, now);
    }
    for (const { creature, at } of leaders)
      label(pen, String(creature.level), { x: at.x + 0.34 * bulk, y: at.y + 0.3 * bulk }, 0.36 * bulk);
    for (const { creature, text, since } of this.#calls) {
      const caller = figures.find((figure) => figure.creature.number === creature);
      if (caller) drawCall(pen, caller.at, text, Math.max(now - since, 0) / CALL_MS);
    }
    this.#sparks.draw(pen, now);
  }

  #way(from: Point, to: Point): Point {
    const { width = 1, height = 1 } = this.#panorama ?? {};
    return { x: shortest(to.x - from.x, width), y: shortest(to.y - from.y, height) };
  }

  #walk(figure: Figure, { width, height, speed }: Panorama, seconds: number): void {
    const way = this.#way(figure.at, figure.goal);
    const halfLife = Math.min(Math.max(5 / speed, 0.03), 0.15);
    figure.at = {
      x: wrapped(figure.at.x + approach(0, way.x, seconds, halfLife), width),
      y: wrapped(figure.at.y + approach(0, way.y, seconds, halfLife), height),
    };
  }

  /** Those who share a tile stand in a ring. */
  #place({ creatures, height }: Panorama): void {
    const crowds = new Map<number, Creature[]>();
    for (const creature of creatures) {
      const tile = creature.x * height + creature.y;
      crowds.set(tile, [...(crowds.get(tile) ?? []), creature]);
    }
    const before = this.#figures;
    this.#figures = new Map();
    for (const crowd of crowds.values()) {
      const radius = crowd.length === 1 ? 0 : Math.min(0.1 + 0.1 * crowd.length, 0.7);
      crowd.forEach((creature, index) => {
        const angle = (2 * Math.PI * index) / crowd.length;
        const goal = middleOf({
          x: creature.x + radius * Math.cos(angle),
          y: creature.y + radius * Math.sin(angle),
        });
        const known = before.get(creature.number);
        if (known && index === 0) this.#celebrate(known.creature, creature);
        before.delete(creature.number);
        this.#figures.set(creature.number, { creature, at: known?.at ?? goal, goal, isLeader: index === 0 });
      });
    }
    for (const { at } of before.values()) this.sparkle(at, '#9aa7b8');
  }

  #celebrate(was: Creature, is: Creature): void {
    if (is.isInRitual && !was.isInRitual) sounds.play(CHANT);
    if (is.level <= was.level) return;
    this.sparkle(middleOf(is), teamColor(is.team), 3);
    sounds.play(RISE);
  }
}
