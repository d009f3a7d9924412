import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { BIG_SCREEN_PATH, SCREEN_FEED_PATH } from '#shared/contract/big-screen.ts';
import { PLAY_PATH, WATCH_PATH } from '#shared/contract/gateway.ts';
import { claimIn, PRESENCE_PATH } from '#shared/contract/guests.ts';
import {
  FILES_PATH,
  KIT_HEADER,
  KIT_PATH,
  LOBBY_PATH,
  TABLE_PATH,
  WORDS_PATH,
  type ListedTable,
  type Lobby,
} from '#shared/contract/lobby.ts';
import type { ServiceSettings } from '#shared/contract/settings.ts';
import type { SocketRoute } from '../net/web/web-listener.ts';
import type { ServiceContext } from '../service.ts';
import { Gateway } from './gateway/gateway.ts';
import { HostsWords } from './hosts-words.ts';
import { greetGuest, presentGuests } from './presence.ts';
import { sendFrom, sendJson, sendText } from './responses.ts';
import { isFromOwnComputer } from './screen/own-computer.ts';
import { Screens } from './screen/screens.ts';
import type { TableInPlay } from './screen/shows.ts';
import { SharedFiles, type Attach } from './shared-files.ts';
import { Shelf } from './shelf/shelf.ts';
import { Spectators } from './spectators.ts';

const PAGE_HEADERS = {
  'content-security-policy':
    "default-src 'self'; img-src 'self' blob:; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'referrer-policy': 'no-referrer',
};
/** A game that is still on its author's own server may import the libraries, and look for tables. */
const ANY_ORIGIN = { 'access-control-allow-origin': '*' };
const KIT_HEADERS = { ...ANY_ORIGIN, [KIT_HEADER]: '1', 'access-control-expose-headers': KIT_HEADER };
/** Their names change with their contents. */
const ASSET_HEADERS = { 'cache-control': 'max-age=31536000, immutable' };
const ASSETS_PATH = '/party/assets/';
/** One page shows them all, and tells by its address which is meant. */
const PAGE_PATH = new RegExp(`^(/|/index\\.html?|/${BIG_SCREEN_PATH}/?)$`, 'i');

/** Making the lobby looks at every guest, and every guest asks for it, so a crowd shares one for a moment. */
const CROWD = { guests: 64, sharesForMs: 250 };

type SiteContext = Pick<
  ServiceContext<ServiceSettings>,
  'general' | 'folders' | 'clock' | 'activity' | 'random' | 'party'
>;

/** What the site needs of the relay. */
interface Tables {
  listed(largestGroup: number): ListedTable[];
  inPlay(): TableInPlay[];
  gidFor(key: string): number | undefined;
  attachFor(code: number, secret: string): Attach | undefined;
}

/** All that a guest's browser reaches beside the relay: pages, libraries, shared files, the shelf and the gateway. */
export class PartySite {
  readonly screens: Screens;
  readonly #context: SiteContext;
  readonly #tables: Tables;
  readonly #shelf: Shelf;
  readonly #files: SharedFiles;
  readonly #gateway: Gateway;
  readonly #words: HostsWords;
  readonly #spectators: Spectators;
  #lastLobby: { readonly lobby: Lobby; readonly at: number } | undefined;

  constructor(context: SiteContext, tables: Tables) {
    const { folders, random, activity, party, clock } = context;
    this.#context = context;
    this.#tables = tables;
    this.#shelf = new Shelf(context);
    this.#files = new SharedFiles({
      folder: join(folders.data, 'shared-files'),
      random,
      activity,
      attachFor: (code, secret) => tables.attachFor(code, secret),
    });
    this.#words = new HostsWords(folders.data, (sentence) => activity.record('problem', sentence));
    this.#gateway = new Gateway(party, clock);
    this.#spectators = new Spectators(party, clock);
    this.screens = new Screens(context, { tables: () => tables.inPlay(), shelf: () => this.#shelf.games() });
  }

  serve(request: IncomingMessage, response: ServerResponse): void {
    this.#answer(request, response).catch(() => response.destroy());
  }

  async route(
    path: string,
    query: URLSearchParams,
    via: string,
    request: IncomingMessage,
  ): Promise<SocketRoute | undefined> {
    if (!this.#context.general().party.enabled) return undefined;
    if (path.startsWith(PLAY_PATH)) return this.#gateway.route(serviceIn(path), query);
    if (path.startsWith(WATCH_PATH)) {
      const service = nameAfter(WATCH_PATH, path);
      if (!this.#isOffered(service)) return undefined;
      const accept: SocketRoute['accept'] = (connection) => this.#spectators.seat(connection, service);
      return { arrival: { via, visitor: true }, carriesDatagrams: true, accept };
    }
    const claim = claimIn(query);
    if (path === SCREEN_FEED_PATH && claim?.isScreen) {
      const isOwn = isFromOwnComputer(request, this.#context.general().network.trustedProxies);
      await this.screens.readShelf();
      const accept: SocketRoute['accept'] = (connection) => this.screens.seat(connection, isOwn);
      return { arrival: { via, claim }, carriesDatagrams: true, accept };
    }
    return path === PRESENCE_PATH && claim ? { arrival: { via, claim }, accept: greetGuest } : undefined;
  }

  stop(): void {
    this.#files.clear();
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { app } = this.#context.folders;
    const isOn = this.#context.general().party.enabled;
    const [, path = '', search = ''] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
    const query = new URLSearchParams(search);
    if (request.method === 'PUT' && path.startsWith(FILES_PATH) && isOn)
      await this.#files.receive(
        request,
        response,
        Number(nameAfter(FILES_PATH, path)),
        query.get('name') ?? '',
      );
    else if (request.method !== 'GET' && request.method !== 'HEAD')
      sendText(response, 405, 'This address can only be read.', { allow: 'GET, HEAD' });
    else if (path === '/client.js') await sendFrom(app, path, response, ANY_ORIGIN);
    else if (path === KIT_PATH) await sendFrom(app, path, response, KIT_HEADERS);
    else if (isOn) await this.#read(path, query, response);
    else sendText(response, 404, 'The party page is turned off.');
  }

  async #read(path: string, query: URLSearchParams, response: ServerResponse): Promise<void> {
    const pages = join(this.#context.folders.app, 'party');
    if (PAGE_PATH.test(path)) await sendFrom(pages, '/', response, PAGE_HEADERS);
    else if (path.startsWith(PLAY_PATH)) await this.#sendGame(path, pages, response);
    else if (path.startsWith(ASSETS_PATH))
      await sendFrom(join(pages, 'assets'), path.slice(ASSETS_PATH.length - 1), response, ASSET_HEADERS);
    else if (path.startsWith(FILES_PATH))
      await this.#files.serve(response.req, response, nameAfter(FILES_PATH, path));
    else if (path === LOBBY_PATH) sendJson(response, await this.#lobby(), ANY_ORIGIN);
    else if (path === WORDS_PATH) sendJson(response, this.#words.read());
    else if (path === TABLE_PATH)
      sendJson(response, { gid: this.#tables.gidFor(query.get('key') ?? '') }, ANY_ORIGIN);
    else await this.#shelf.serve(response.req, response);
  }

  async #sendGame(path: string, pages: string, response: ServerResponse): Promise<void> {
    if (this.#isOffered(serviceIn(path))) await sendFrom(pages, '/', response, PAGE_HEADERS);
    else sendText(response, 404, 'This party does not offer that game.', { refresh: '3; url=/' });
  }

  #isOffered(service: string): boolean {
    return this.#context.party.offers().some(({ id }) => id === service);
  }

  async #lobby(): Promise<Lobby> {
    const shelf = await this.#shelf.games();
    const [last, now] = [this.#lastLobby, this.#context.clock.now()];
    if (last && last.lobby.guestCount > CROWD.guests && now - last.at < CROWD.sharesForMs) return last.lobby;
    this.#lastLobby = { lobby: this.#describe(shelf), at: now };
    return this.#lastLobby.lobby;
  }

  #describe(shelf: Lobby['shelf']): Lobby {
    const { party } = this.#context;
    const general = this.#context.general();
    return {
      brand: general.brand,
      welcome: general.party.welcome,
      games: shelf.map(({ name }) => name),
      shelf,
      tables: this.#tables.listed(general.limits.maxGroupSize),
      services: party.offers(),
      standings: party.standings(),
      ...presentGuests(party.guests),
    };
  }
}

function nameAfter(prefix: string, path: string): string {
  return path.slice(prefix.length).split('/', 1).join('');
}

function serviceIn(path: string): string {
  return path.slice(PLAY_PATH.length).replace(/\/$/, '');
}
