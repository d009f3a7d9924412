import { EXHIBITION_SPEEDS, type Counts, type Panorama } from '#shared/games/zappy/panorama.ts';
import { RESOURCES, type Stock } from '#shared/games/zappy/resources.ts';
import type { Timer } from '#engine/clock.ts';
import type { Connection } from '#engine/net/stream/session.ts';
import type { ServiceContext } from '#engine/service.ts';
import { Exhibition } from './exhibition.ts';
import { Gallery, type Seating } from './gallery.ts';
import type { ZappySettings } from './settings.ts';
import { encodeNews } from './viewer-codec.ts';
import type { News, Query } from './viewer-messages.ts';
import type { World } from './world.ts';

/** How long the real world stays in view after its game has ended. */
const LINGER_MS = 10_000;

/** What guests watch: the real world while bots play in it, and the exhibition otherwise. */
export class Stage implements Seating {
  readonly viewers = new Set<Connection>();
  readonly #context: ServiceContext<ZappySettings>;
  readonly #world: World;
  readonly #real: Gallery;
  #house: { readonly exhibition: Exhibition; readonly gallery: Gallery } | undefined;
  #isLive = false;
  #curtain: Timer | undefined;

  constructor(world: World, context: ServiceContext<ZappySettings>) {
    this.#context = context;
    this.#world = world;
    this.#real = new Gallery(world, context.settings.viewersSetSpeed);
    world.listeners.push((news) => this.#follow(news));
  }

  admit(viewer: Connection): boolean {
    this.viewers.add(viewer);
    this.#seat(viewer);
    return true;
  }

  release(viewer: Connection): void {
    this.viewers.delete(viewer);
    this.#unseat(viewer);
  }

  answer(viewer: Connection, query: Query): void {
    const house = this.#isLive ? undefined : this.#house;
    if (!house) this.#real.answer(viewer, query);
    else if (query.type === 'gft') house.exhibition.give(query.at);
    else if (query.type === 'sst')
      house.gallery.answer(viewer, { ...query, speed: Exhibition.speedNear(query.speed) });
    else house.gallery.answer(viewer, query);
  }

  /** The big screen joins an exhibition that somebody is watching, but starts none. */
  spectate(): Panorama | undefined {
    if (this.#isLive) return panoramaOf(this.#world, false);
    return this.#house && this.viewers.size > 0 ? panoramaOf(this.#house.exhibition.world, true) : undefined;
  }

  #seat(viewer: Connection): void {
    if (this.#isLive) this.#real.seat(viewer);
    else this.#seatAtExhibition(viewer);
  }

  #seatAtExhibition(viewer: Connection): void {
    const exhibition = this.#house?.exhibition ?? new Exhibition(this.#context);
    this.#house ??= { exhibition, gallery: new Gallery(exhibition.world, true) };
    exhibition.world.timeline.speed ||= EXHIBITION_SPEEDS.usual;
    this.#house.gallery.seat(viewer);
    viewer.send(encodeNews([{ type: 'exhibition' }]));
  }

  #unseat(viewer: Connection): void {
    this.#real.release(viewer);
    this.#house?.gallery.release(viewer);
    if (this.#house?.gallery.viewers.size === 0) this.#house.exhibition.world.timeline.speed = 0;
  }

  #follow(news: readonly News[]): void {
    for (const { type } of news) {
      const isOver = type === 'won' || (type === 'died' && this.#world.players.size === 0);
      if (isOver || type === 'born') this.#curtain?.cancel();
      if (isOver) this.#curtain = this.#context.clock.after(LINGER_MS, () => this.#show(false));
      if (type === 'born') this.#show(true);
    }
  }

  #show(isLive: boolean): void {
    if (isLive === this.#isLive) return;
    this.#isLive = isLive;
    for (const viewer of this.viewers) {
      this.#unseat(viewer);
      this.#seat(viewer);
    }
  }
}

const countsOf = (stock: Stock): Counts => RESOURCES.map((name) => stock[name]);

function panoramaOf({ land, timeline, teams, players, winner }: World, isExhibition: boolean): Panorama {
  return {
    width: land.width,
    height: land.height,
    isExhibition,
    speed: timeline.speed,
    teams: teams.map(({ name }) => name),
    tiles: land.tiles.map(({ stock }) => countsOf(stock)),
    creatures: Array.from(
      players.values(),
      ({ number, team, tile: { x, y }, facing, level, stock, ritual }) => ({
        number,
        team: teams.indexOf(team),
        x,
        y,
        facing,
        level,
        stock: countsOf(stock),
        isInRitual: ritual?.tile === land.at({ x, y }),
      }),
    ),
    eggs: land.tiles.filter(({ eggs }) => eggs.size > 0).map(({ x, y }) => ({ x, y })),
    winner: winner?.name,
  };
}
