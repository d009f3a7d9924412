import type { Point } from '#shared/games/zappy/geometry.ts';
import { VIEWER_TEAM } from '#shared/games/zappy/messages.ts';
import { EXHIBITION_SPEEDS, PAGE_LINES, type Panorama } from '#shared/games/zappy/panorama.ts';
import { Viewer } from '#shared/games/zappy/viewer.ts';
import { remembered } from '#party/memory.ts';
import type { Frame } from '#party/play/frame.svelte.ts';
import type { Link } from '#party/play/link.ts';
import { sounds } from '#party/play/sounds.svelte.ts';
import { Trantor } from './picture.ts';
import { standingsOf, tellStatus } from './standings.ts';

/** Lines come one at a time, and are shown together. */
const SHOW_MS = 40;
/** In tiles. A finger that is not quite on a creature means a gift, where gifts can be given. */
const TAP_REACH = { exhibition: 0.4, live: 1.2 };

/** A guest's place before Trantor: what they see, whom they cheer for, and what their fingers do. */
export class Seat {
  readonly picture = new Trantor({ isInHand: true });
  panorama = $state.raw<Panorama>();
  favourite = $state(remembered.zappyTeam.read());
  followed = $state<number>();
  readonly #frame: Frame;
  readonly #link: Link;
  #viewer = new Viewer();
  #isShowDue = false;

  constructor(frame: Frame) {
    this.#frame = frame;
    this.#link = frame.connect({
      port: 'gateway',
      opened: () => {
        this.#viewer = new Viewer();
        this.#link.send(`${VIEWER_TEAM}\n`);
      },
      received: (bytes) => this.#take(bytes),
    });
    frame.input.on('tap', (at) => this.#tap(at));
    frame.input.on('zoom', (factor) => this.picture.camera?.zoom(factor));
    frame.input.on('drag', ({ x, y }) => this.#pan({ x: -x, y: -y }));
    frame.every(20, () => this.#pan({ x: frame.input.stick.x / 6, y: frame.input.stick.y / 6 }));
  }

  cheerFor(name: string): void {
    remembered.zappyTeam.write((this.favourite = name));
    this.#follow(this.#champion());
  }

  setPace(pace: keyof typeof EXHIBITION_SPEEDS): void {
    this.#link.send(`sst ${EXHIBITION_SPEEDS[pace]}\n`);
  }

  /** The best of the favourite team, or among real bots the best of any. */
  #champion(): number | undefined {
    const { teams = [], creatures = [], isExhibition } = this.panorama ?? {};
    const best = [...creatures].sort((a, b) => b.level - a.level);
    return (best.find(({ team }) => teams[team] === this.favourite) ?? (isExhibition ? undefined : best[0]))
      ?.number;
  }

  #take(bytes: Uint8Array): void {
    for (const call of this.#viewer.read(bytes)) this.picture.hear(call);
    if (this.#isShowDue) return;
    this.#isShowDue = true;
    this.#frame.after(SHOW_MS, () => this.#show());
  }

  #show(): void {
    const [before, panorama] = [this.panorama, this.#viewer.panorama];
    this.#isShowDue = false;
    if (!panorama) return;
    this.panorama = panorama;
    this.picture.show(panorama);
    // A view of a large world could open on nothing at all.
    const isGone =
      this.followed !== undefined && !panorama.creatures.some(({ number }) => number === this.followed);
    if (isGone || panorama.isExhibition !== before?.isExhibition) this.picture.followed = this.#champion();
    this.followed = this.picture.followed;
    tellStatus(this.#frame, panorama);
    if (!panorama.winner) this.#frame.begin();
    else if (panorama.winner !== before?.winner) this.#showResult(panorama);
  }

  #showResult(panorama: Panorama): void {
    const { winner, teams } = panorama;
    const isMine = winner === this.favourite;
    sounds.play(isMine || !teams.includes(this.favourite ?? '') ? 'win' : 'lose');
    this.#frame.wait({
      title: isMine ? `Your team ${winner} wins!` : `${winner} wins!`,
      note: 'Stay here for the next game.',
      players: standingsOf(panorama).sort((a, b) => b.progress - a.progress),
      actions: [{ label: 'Keep watching', run: () => this.#frame.begin() }],
    });
  }

  #tap(at: Point): void {
    const place = this.picture.camera?.inWorld(at);
    if (!place) return;
    const isExhibition = this.panorama?.isExhibition;
    const creature = this.picture.creatureAt(place, TAP_REACH[isExhibition ? 'exhibition' : 'live']);
    if (creature || !isExhibition) this.#follow(creature?.number);
    else this.#give(place);
  }

  #give(place: Point): void {
    this.#link.send(`${PAGE_LINES.gift} ${Math.floor(place.x)} ${Math.floor(place.y)}\n`);
    this.picture.sparkle(place, '#ffe9a3');
    sounds.play('pickup');
  }

  #pan(by: Point): void {
    if (by.x === 0 && by.y === 0) return;
    this.followed = this.picture.followed = undefined;
    this.picture.camera?.pan(by);
  }

  #follow(creature: number | undefined): void {
    this.followed = this.picture.followed = creature;
    sounds.play('tick');
  }
}
