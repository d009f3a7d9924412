import {
  FEED_REPEAT_MS,
  WELCOME,
  type Programme,
  type ScreenFeed,
  type Show,
} from '#shared/contract/big-screen.ts';
import type { ShelfGame } from '#shared/contract/lobby.ts';
import type { ServiceSettings } from '#shared/contract/settings.ts';
import { Failure } from '#shared/failure.ts';
import { every, type Timer } from '#engine/clock.ts';
import type { Connection, Session } from '#engine/net/stream/session.ts';
import { framed } from '#engine/net/web/datagram-wire.ts';
import type { ScreenControls, ServiceContext } from '#engine/service.ts';
import { presentGuests } from '../presence.ts';
import { Director } from './director.ts';
import { showsAmong, type TableInPlay } from './shows.ts';

const LOOK_MS = 500;
const MOST_CHOICES = 50;

type ScreensContext = Pick<ServiceContext<ServiceSettings>, 'general' | 'clock' | 'party'>;

interface Sources {
  tables(): TableInPlay[];
  shelf(): Promise<ShelfGame[]>;
}

interface Viewer {
  readonly isOwnComputer: boolean;
  sent?: { readonly json: string; readonly at: number };
}

/** Feeds the big screens. It costs nothing while there is none. */
export class Screens implements ScreenControls {
  readonly #context: ScreensContext;
  readonly #sources: Sources;
  readonly #director = new Director();
  readonly #viewers = new Map<Connection, Viewer>();
  #shelf: readonly ShelfGame[] = [];
  #beat: Timer | undefined;

  constructor(context: ScreensContext, sources: Sources) {
    this.#context = context;
    this.#sources = sources;
  }

  seat(connection: Connection, isOwnComputer: boolean): Session {
    this.#viewers.set(connection, { isOwnComputer });
    this.#beat ??= every(this.#context.clock, LOOK_MS, () => {
      void this.readShelf();
      this.#feed();
    });
    this.#feed();
    return { unfinishedBytes: 0, receive: () => undefined, closed: () => this.#unseat(connection) };
  }

  /** A slow disk holds up no picture: each is made with the shelf as it was last read. */
  async readShelf(): Promise<void> {
    this.#shelf = await this.#sources.shelf();
  }

  async programme(): Promise<Programme> {
    await this.readShelf();
    const { pick } = this.#director;
    const shows = this.#shows();
    const showing = this.#director.choose(shows, this.#context.clock.now())?.id;
    const choices = shows.filter(
      ({ id, players }, rank) => id === pick || id === showing || (players > 0 && rank < MOST_CHOICES),
    );
    return { screens: this.#viewers.size, shows: choices, showing, pick };
  }

  async pick(id: string | undefined): Promise<void> {
    await this.readShelf();
    if (id !== undefined && id !== WELCOME && !this.#shows().some((show) => show.id === id))
      throw new Failure('That game cannot be shown: it is over, or its players keep it private.');
    this.#director.prefer(id);
    this.#feed();
  }

  #unseat(connection: Connection): void {
    this.#viewers.delete(connection);
    if (this.#viewers.size > 0) return;
    this.#beat?.cancel();
    this.#beat = undefined;
  }

  #shows(): Show[] {
    return showsAmong(this.#sources.tables(), this.#shelf, this.#context.party);
  }

  #feed(): void {
    const now = this.#context.clock.now();
    const feed = this.#describe(now);
    const isOff = !this.#context.general().party.enabled;
    const [forOwn, forOthers] = [JSON.stringify(feed), JSON.stringify({ ...feed, wifi: undefined })];
    for (const [connection, viewer] of this.#viewers) {
      if (isOff) {
        connection.close('the party page was turned off');
        continue;
      }
      const json = viewer.isOwnComputer ? forOwn : forOthers;
      const hasIt = viewer.sent?.json === json && now - viewer.sent.at < FEED_REPEAT_MS;
      if (hasIt || connection.isBacklogged) continue;
      connection.send(framed(Buffer.from(json)));
      viewer.sent = { json, at: now };
    }
  }

  #describe(now: number): ScreenFeed {
    const { party } = this.#context;
    const general = this.#context.general();
    return {
      brand: general.brand,
      welcome: general.party.welcome,
      ...party.directions(),
      ...presentGuests(party.guests),
      standings: party.standings(),
      show: this.#director.choose(this.#shows(), now),
    };
  }
}
