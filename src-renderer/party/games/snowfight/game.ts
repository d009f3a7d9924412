import { CHEST } from '#shared/games/snowfight/aim.ts';
import { readNews } from '#shared/games/snowfight/client-messages.ts';
import { movementToward, type Point } from '#shared/games/snowfight/entities.ts';
import type { Roll, SnowfightSpectacle } from '#shared/games/snowfight/roll.ts';
import type { Frame } from '#party/play/frame.svelte.ts';
import type { Game } from '#party/play/game.ts';
import { sounds } from '#party/play/sounds.svelte.ts';
import type { Scene } from '#party/play/types.ts';
import { aimOf, thingToPull } from './hands.ts';
import { IslandPicture } from './island-picture.ts';
import { Line } from './line.ts';
import { Announcer, resultOf } from './words.ts';

/** Long enough to see the last throw land. */
const RESULT_DELAY_MS = 1000;

class Fight implements Scene {
  readonly picture = new IslandPicture();
  readonly #frame: Frame;
  readonly #line: Line;
  /** The result stays while others begin the next round, which "Play again" joins. */
  #hasResult = false;

  constructor(frame: Frame) {
    const { picture } = this;
    const announcer = new Announcer(frame, picture);
    this.#frame = frame;
    this.#line = new Line(frame, {
      opened: () => (picture.roll = undefined),
      hear: (news) => {
        picture.hear(news);
        announcer.update();
        if (news.type === 'roll') this.#follow(news.roll);
        else this.#steer();
      },
    });
    frame.input.on('change', () => {
      picture.movement = movementToward(frame.input.stick.x, -frame.input.stick.y);
      this.#steer();
    });
    frame.input.on('press', () => this.#throw(picture.me && aimOf(picture.me, picture.world).at));
    frame.input.on('tap', (at) => {
      const { x, y } = picture.placeOf(at);
      // What is tapped is drawn at chest height, above the place where it stands.
      this.#throw({ x, y: y - 0.8 * CHEST, z: CHEST });
    });
  }

  /** Says whatever the host's picture of this fighter lacks, so a new round or connection needs no care. */
  #steer(): void {
    const { me, world, movement } = this.picture;
    if (!me) return;
    if (movement !== me.truth.movement) this.#line.send({ type: 'move', direction: movement });
    me.truth.movement = movement;
    const thing = thingToPull(me, world);
    if (thing && thing !== me.breaking) this.#line.send({ type: 'break', entity: thing.id });
  }

  #throw(target: Point | undefined): void {
    if (target && this.picture.me?.holding) this.#line.send({ type: 'throw', target });
    else sounds.play('tick');
  }

  #follow(roll: Roll): void {
    const frame = this.#frame;
    const enter = (): void => this.#line.send({ type: 'init', channel: 0 });
    const isOn = roll.stage === 'countdown' || roll.stage === 'fight';
    if (isOn && roll.you !== undefined) {
      this.#hasResult = false;
      frame.begin();
    } else if (roll.stage === 'over' && roll.you !== undefined && !this.#hasResult) {
      this.#hasResult = true;
      frame.after(RESULT_DELAY_MS, () => frame.finish({ ...resultOf(roll), again: enter }));
    } else if (!this.#hasResult) {
      frame.wait({
        title: isOn ? 'A fight is on' : 'Ready for a fight?',
        note: isOn ? undefined : 'Snowmen make up the numbers, and friends can jump in at any time.',
        players: roll.present,
        actions: [{ label: isOn ? 'Jump in' : 'Start', run: enter }],
      });
    }
  }
}

export const game: Game<SnowfightSpectacle> = {
  rules: [
    'Stay by a tree or a mushroom for a second, and you pull it up.',
    'Throw aims at the nearest foe. Or tap where you want it to land.',
    'Zigzag, and hide behind trees: three hits and you are out.',
  ],
  controls: { stick: 'shown', buttons: [{ name: 'Throw', keys: ['Space'] }] },
  play: (frame) => new Fight(frame),
  watch(hud) {
    const picture = new IslandPicture();
    const announcer = new Announcer(hud, picture);
    return {
      picture,
      show({ roll, snapshot }) {
        const news = readNews(Uint8Array.from(atob(snapshot), (byte) => byte.charCodeAt(0)));
        picture.hear({ type: 'roll', roll });
        if (news) picture.hear(news);
        announcer.update();
      },
    };
  },
};
