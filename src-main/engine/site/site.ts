import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { LOBBY_PATH, TABLE_PATH, type ListedTable, type Lobby } from '#shared/contract/lobby.ts';
import type { ServiceSettings } from '#shared/contract/settings.ts';
import type { ServiceContext } from '../service.ts';
import { sendFrom, sendJson, sendText } from './responses.ts';
import { Shelf } from './shelf/shelf.ts';

const PAGE_HEADERS = {
  'content-security-policy':
    "default-src 'self'; img-src 'self' blob:; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'referrer-policy': 'no-referrer',
};
/** A game that is still on its author's own server may import the library, and look for tables. */
const ANY_ORIGIN = { 'access-control-allow-origin': '*' };
/** Their names change with their contents. */
const ASSET_HEADERS = { 'cache-control': 'max-age=31536000, immutable' };

type SiteContext = Pick<ServiceContext<ServiceSettings>, 'general' | 'folders' | 'clock' | 'activity'>;

interface Tables {
  listed(largestGroup: number): ListedTable[];
  gidFor(key: string): number | undefined;
}

/** All that a guest's browser can fetch: the party page, the client library and the games shelf. */
export class PartySite {
  readonly #context: SiteContext;
  readonly #tables: Tables;
  readonly #shelf: Shelf;

  constructor(context: SiteContext, tables: Tables) {
    this.#context = context;
    this.#tables = tables;
    this.#shelf = new Shelf(context);
  }

  serve(request: IncomingMessage, response: ServerResponse): void {
    this.#route(request, response).catch(() => response.destroy());
  }

  async #route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { app } = this.#context.folders;
    const [, path = '', search = ''] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      sendText(response, 405, 'This address can only be read.', { allow: 'GET, HEAD' });
    } else if (path === '/client.js') {
      await sendFrom(app, path, response, ANY_ORIGIN);
    } else if (!this.#context.general().party.enabled) {
      sendText(response, 404, 'The party page is turned off.');
    } else if (path === '/' || /^\/index\.html?$/i.test(path)) {
      await sendFrom(join(app, 'party'), '/', response, PAGE_HEADERS);
    } else if (path.startsWith('/party/assets/')) {
      await sendFrom(
        join(app, 'party', 'assets'),
        path.slice('/party/assets'.length),
        response,
        ASSET_HEADERS,
      );
    } else if (path === LOBBY_PATH) {
      sendJson(response, await this.#lobby(), ANY_ORIGIN);
    } else if (path === TABLE_PATH) {
      const gid = this.#tables.gidFor(new URLSearchParams(search).get('key') ?? '');
      sendJson(response, { gid }, ANY_ORIGIN);
    } else {
      await this.#shelf.serve(request, response);
    }
  }

  async #lobby(): Promise<Lobby> {
    const shelf = await this.#shelf.games();
    const games = shelf.map(({ name }) => name);
    const { brand, party, limits } = this.#context.general();
    return { brand, welcome: party.welcome, games, shelf, tables: this.#tables.listed(limits.maxGroupSize) };
  }
}
