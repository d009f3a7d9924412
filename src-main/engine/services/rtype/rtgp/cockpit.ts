import type { ShipModel } from '#shared/games/rtype/ship.ts';
import { every, type Clock, type Timer } from '#engine/clock.ts';
import type { Lobby } from '../lobby.ts';
import { spectacleOf } from '../spectacle.ts';
import type { RtgpLink } from './link.ts';
import { replies } from './replies.ts';

const VIEW_MS = 1000 / 30;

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

/** Shows a page its whole lobby whenever that changes. RTGP itself has no names, and no score but the last. */
export class Cockpit {
  readonly #lobby: Lobby;
  readonly #link: RtgpLink;
  readonly #timer: Timer;
  #shown = '';

  constructor(lobby: Lobby, link: RtgpLink, clock: Clock) {
    this.#lobby = lobby;
    this.#link = link;
    this.#timer = every(clock, VIEW_MS, () => this.refresh());
  }

  refresh(): void {
    const view = JSON.stringify(spectacleOf(this.#lobby));
    if (view !== this.#shown) this.#link.send(replies.view(view));
    this.#shown = view;
  }

  /** Sends it even if nothing has changed, since the last may have been dropped. */
  repeat(): void {
    this.#shown = '';
    this.refresh();
  }

  stop(): void {
    this.#timer.cancel();
  }
}
