import type { ShipModel } from '#shared/games/rtype/ship.ts';
import { TICK } from '#shared/games/rtype/space.ts';
import { every, type Clock, type Timer } from '#engine/clock.ts';
import type { Lobby, News } from '../lobby.ts';
import { spectacleOf } from '../spectacle.ts';
import type { RtgpLink } from './link.ts';
import { replies } from './replies.ts';

const TICKS_A_VIEW = 2;
const VIEW_MS = TICKS_A_VIEW * TICK * 1000;

/** A thumb is clumsier than keys and a phone is small, so a page's ship is quicker and harder to hit. */
export const PAGE_SHIP: ShipModel = {
  width: 64,
  height: 36,
  speed: 620,
  shotSpeed: 1300,
  reloadSeconds: 0.26,
  hull: 1,
  relaunches: false,
  start: { x: 260, y: 270 },
  spacing: 180,
  bossFactor: 2.5,
  seesPickups: true,
};

/** All the pages of a lobby see the same, so a tick is written out once. */
const viewsOfTicks = new WeakMap<News, string>();

/** Shows a page its whole lobby whenever that changes. RTGP itself has no names, and no score but the last. */
export class Cockpit {
  readonly #lobby: Lobby;
  readonly #link: RtgpLink;
  readonly #timer: Timer;
  #shown = '';
  #hasTicked = false;

  constructor(lobby: Lobby, link: RtgpLink, clock: Clock) {
    this.#lobby = lobby;
    this.#link = link;
    this.#timer = every(clock, VIEW_MS, () => {
      if (!this.#hasTicked) this.refresh();
      this.#hasTicked = false;
    });
  }

  /** In flight a view follows its tick at once. On a beat of its own, it would show each input up to a tick later. */
  tell(news: News): void {
    if (news.type === 'ended' || news.type === 'readiness') this.refresh();
    if (news.type !== 'ticked') return;
    this.#hasTicked = true;
    if (news.tick % TICKS_A_VIEW !== 0) return;
    const view = viewsOfTicks.get(news) ?? this.#look();
    viewsOfTicks.set(news, view);
    this.#show(view);
  }

  refresh(): void {
    this.#show(this.#look());
  }

  /** Sends it even if nothing has changed, since the last may have been dropped. */
  repeat(): void {
    this.#shown = '';
    this.refresh();
  }

  stop(): void {
    this.#timer.cancel();
  }

  #look(): string {
    return JSON.stringify(spectacleOf(this.#lobby));
  }

  #show(view: string): void {
    if (view !== this.#shown) this.#link.send(replies.view(view));
    this.#shown = view;
  }
}
