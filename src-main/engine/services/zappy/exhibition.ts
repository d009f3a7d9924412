import { distance, type Point } from '#shared/games/zappy/geometry.ts';
import { PLAYERS_TO_WIN } from '#shared/games/zappy/levels.ts';
import { EXHIBITION_SPEEDS } from '#shared/games/zappy/panorama.ts';
import type { ServiceContext } from '#engine/service.ts';
import type { ZappySettings } from './settings.ts';
import type { Team, Tile } from './things.ts';
import { Tribe } from './tribe.ts';
import { World } from './world.ts';

const TERMS = { teams: ['Coral', 'Lagoon', 'Honey'], width: 12, height: 12, slots: PLAYERS_TO_WIN };
const APPLAUSE_MS = 10_000;
const LARGEST_GIFT_HEAP = 6;

/** A world apart, in which the host's own bots play for guests while there are no others to watch. */
export class Exhibition {
  readonly world: World;
  readonly #context: ServiceContext<ZappySettings>;
  #tribes: Tribe[] = [];

  /** Time stands still in it until it is given a speed. */
  constructor(context: ServiceContext<ZappySettings>) {
    const { clock, random } = context;
    const general = context.general();
    this.#context = context;
    this.world = new World({
      settings: { ...context.settings, ...TERMS, speed: 0 },
      general: () => ({ ...general, limits: { ...general.limits, maxGroupSize: Infinity } }),
      clock,
      random,
      activity: { record: () => undefined },
    });
    this.world.listeners.push((news) => {
      if (news.some(({ type }) => type === 'won')) clock.after(APPLAUSE_MS, () => this.#begin());
    });
    this.#begin();
  }

  /** No viewer can make it cost more than at its fastest. */
  static speedNear(asked: number): number {
    return Math.min(Math.max(asked, EXHIBITION_SPEEDS.slow), EXHIBITION_SPEEDS.fast);
  }

  /** Drops food on a tile, and a stone that the nearest tribe is looking for. */
  give(at: Point): void {
    const { land } = this.world;
    const tile = land.at(at);
    const far = ({ members }: Tribe): number =>
      Math.min(...members.map((each) => distance(each.tile, tile, land)));
    const stones = this.#tribes.toSorted((a, b) => far(a) - far(b))[0]?.lacking.slice(-1) ?? [];
    for (const resource of ['food', 'food', ...stones] as const)
      if (tile.stock[resource] < LARGEST_GIFT_HEAP) land.add(tile, resource, 1);
    this.world.report({ type: 'tile', tile });
  }

  /** The first to join a game that has been won begins the next. */
  #begin(): void {
    const altars = new Map<Team, Tile>();
    this.#tribes = this.world.teams.map((team) => new Tribe(this.world, team, altars, this.#context.random));
  }
}
