import { BREEDS } from '#shared/games/rtype/breeds.ts';
import { FIELD } from '#shared/games/rtype/space.ts';
import { colorOf, label, Shake } from '#party/play/paint.ts';
import { sounds, type Tune } from '#party/play/sounds.svelte.ts';
import { Sparks } from '#party/play/sparks.ts';
import type { Pen, Point } from '#party/play/types.ts';
import { isBreed, isPower } from './art.ts';
import { ENEMIES, POWERS } from './shapes.ts';
import type { Sprite } from './sprite.ts';

const BLAST: Tune = {
  tones: [
    [180, 1100, 0.07],
    [1100, 90, 0.25],
  ],
  voice: 'sawtooth',
  loudness: 0.6,
};
const WORD_MS = 900;

interface Word extends Point {
  readonly text: string;
  readonly color: string;
  readonly born: number;
}

/** The sparks, sounds and rising words that go with things coming and going. */
export class Effects {
  readonly shake = new Shake();
  readonly #sparks = new Sparks();
  readonly #onScreen: (place: Point) => Point;
  #words: Word[] = [];

  constructor(onScreen: (place: Point) => Point) {
    this.#onScreen = onScreen;
  }

  came({ look, detail }: Sprite, mySlot: number | undefined): void {
    if (look === 'charged-shot') sounds.play(BLAST);
    if (look === 'basic-shot' && detail === mySlot) sounds.play('shoot');
  }

  /** `isSwept` if it went only because its level is over. */
  went(sprite: Sprite, isSwept: boolean): void {
    const { look, x } = sprite;
    if (x < 0 || x > FIELD.width - 30) return;
    if (look === 'boss') {
      for (const far of [-120, 0, 120])
        this.#burst({ x: x + far, y: sprite.y }, far ? '#ffb02e' : '#ffffff', 30, 520);
      this.#say(sprite, `+${BREEDS.boss.points}`, '#fff');
      this.shake.start(30);
      sounds.play('boom');
    } else if (isBreed(look)) {
      this.#burst(sprite, ENEMIES[look].color, 14, 140);
      if (!isSwept) this.#say(sprite, `+${BREEDS[look].points}`, '#fff');
      sounds.play('hit');
    } else if (isPower(look) && !isSwept) {
      this.#burst(sprite, POWERS[look].color, 10, 160);
      this.#say(sprite, POWERS[look].name, POWERS[look].color);
      sounds.play('pickup');
    } else if (look === 'basic-shot' || look === 'charged-shot') {
      this.#burst(sprite, colorOf(sprite.detail), 4, look === 'basic-shot' ? 50 : 170);
    }
  }

  lostLife(ship: Sprite, isMine: boolean): void {
    this.#burst(ship, colorOf(ship.detail), 26, 280);
    sounds.play('crash');
    if (!isMine) return;
    this.shake.start(22);
    sounds.buzz();
  }

  draw(pen: Pen, now: number): void {
    this.#sparks.draw(pen, now);
    this.#words = this.#words.filter(({ born }) => now - born < WORD_MS);
    for (const { x, y, text, color, born } of this.#words) {
      const age = Math.max(now - born, 0) / WORD_MS;
      pen.globalAlpha = 1 - age ** 3;
      label(pen, text, { x, y: y - 70 * age }, 40, color);
    }
    pen.globalAlpha = 1;
  }

  #burst(place: Point, color: string, count: number, radius: number): void {
    const { x, y } = this.#onScreen(place);
    this.#sparks.burst(x, y, color, count, radius);
  }

  #say(place: Point, text: string, color: string): void {
    this.#words = [
      ...this.#words.slice(-12),
      { ...this.#onScreen(place), text, color, born: performance.now() },
    ];
  }
}
