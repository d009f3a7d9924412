import type { Connection } from '#engine/net/stream/session.ts';
import { encodeNews } from './viewer-codec.ts';
import type { News, Query } from './viewer-messages.ts';
import type { World } from './world.ts';

const MOST_VIEWERS = 32;
const PLAYER_FACTS = { ppo: 'position', plv: 'level', pin: 'inventory' } as const;

/** Where a connection that asks to watch is put. */
export interface Seating {
  readonly viewers: ReadonlySet<Connection>;
  /** Says whether there was a seat. */
  admit(viewer: Connection): boolean;
  answer(viewer: Connection, query: Query): void;
  release(viewer: Connection): void;
}

/** The viewers. Some never ask for anything, so each is told everything once, and then every change. */
export class Gallery implements Seating {
  readonly viewers = new Set<Connection>();
  readonly #world: World;
  readonly #viewersSetSpeed: boolean;
  /** Others ask for the whole map many times a second, so it is kept until a tile changes. */
  #map: Buffer | undefined;

  constructor(world: World, viewersSetSpeed: boolean) {
    this.#world = world;
    this.#viewersSetSpeed = viewersSetSpeed;
    world.listeners.push((news) => this.#tellAll(news));
  }

  admit(viewer: Connection): boolean {
    if (this.viewers.size >= MOST_VIEWERS) return false;
    this.seat(viewer);
    return true;
  }

  seat(viewer: Connection): void {
    this.viewers.add(viewer);
    for (const type of ['msz', 'sgt', 'mct', 'tna'] as const) this.answer(viewer, { type });
    viewer.send(encodeNews([...this.#population()]));
  }

  release(viewer: Connection): void {
    this.viewers.delete(viewer);
  }

  answer(viewer: Connection, query: Query): void {
    const { land, timeline } = this.#world;
    if (query.type === 'mct') {
      viewer.send((this.#map ??= encodeNews(land.tiles.map((tile) => ({ type: 'tile', tile })))));
    } else if (query.type === 'sst' && this.#viewersSetSpeed) {
      timeline.speed = query.speed;
      this.#tellAll([{ type: 'speed', speed: query.speed }]);
    } else {
      viewer.send(encodeNews(this.#lookUp(query)));
    }
  }

  #lookUp(query: Query): News[] {
    const { land, timeline, teams, players } = this.#world;
    switch (query.type) {
      case 'msz':
        return [{ type: 'size', size: land }];
      case 'sgt':
      case 'sst':
        return [{ type: 'speed', speed: timeline.speed }];
      case 'tna':
        return teams.map(({ name }) => ({ type: 'team', team: name }));
      case 'bct': {
        const isOnMap = query.at.x < land.width && query.at.y < land.height;
        return [isOnMap ? { type: 'tile', tile: land.at(query.at) } : { type: 'bad-arguments' }];
      }
      case 'ppo':
      case 'plv':
      case 'pin': {
        const player = players.get(query.player);
        return [player ? { type: PLAYER_FACTS[query.type], player } : { type: 'bad-arguments' }];
      }
      case 'bad-arguments':
        return [{ type: 'bad-arguments' }];
      default:
        return [{ type: 'unknown' }];
    }
  }

  *#population(): Generator<News> {
    const { players, teams, winner } = this.#world;
    for (const player of players.values()) {
      for (const type of ['born', 'inventory', 'level'] as const) yield { type, player };
    }
    const eggs = teams.flatMap((team) => [...team.eggs]).sort((a, b) => a.number - b.number);
    for (const egg of eggs) yield { type: 'laid', egg };
    if (winner) yield { type: 'won', team: winner.name };
  }

  #tellAll(news: readonly News[]): void {
    if (news.some(({ type }) => type === 'tile')) this.#map = undefined;
    if (this.viewers.size === 0) return;
    const bytes = encodeNews(news);
    for (const viewer of this.viewers) viewer.send(bytes);
  }
}
