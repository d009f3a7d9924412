import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { LOBBY_PATH, TABLE_PATH, type Lobby } from '../../../../../src-shared/contract/lobby.ts';
import { gamesFolder, listGames } from '../../../games-shelf.ts';
import { findFile, isForbiddenName, sendFile } from '../../../net/web/static-files.ts';
import type { ServiceContext } from '../../../service.ts';
import type { UrpSettings } from '../settings.ts';
import type { Tables } from './tables.ts';

const MOST_GAMES = 200;
/** However many phones are polling, the disk is read no more often than this. */
const SHELF_FRESH_MS = 1000;

const PAGE_HEADERS = {
  'content-security-policy':
    "default-src 'self'; img-src 'self' blob:; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'referrer-policy': 'no-referrer',
};
/** A game that is still on its author's own server may import the library. */
const LIBRARY_HEADERS = { 'access-control-allow-origin': '*' };
/** Their names change with their contents. */
const ASSET_HEADERS = { 'cache-control': 'max-age=31536000, immutable' };

type SiteContext = Pick<ServiceContext<UrpSettings>, 'general' | 'folders' | 'clock'>;

/** All that a guest's browser can fetch: the party page, the client library and the games shelf. */
export class PartySite {
  readonly #context: SiteContext;
  readonly #tables: Tables;
  #shelf: { readonly readAt: number; readonly games: Promise<string[]> } | undefined;

  constructor(context: SiteContext, tables: Tables) {
    this.#context = context;
    this.#tables = tables;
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
      await sendFrom(app, path, response, LIBRARY_HEADERS);
    } else if (!this.#context.general().party.enabled) {
      sendText(response, 404, 'The party page is turned off.');
    } else if (path === '/') {
      await sendFrom(join(app, 'party'), path, response, PAGE_HEADERS);
    } else if (path.startsWith('/party/assets/')) {
      await sendFrom(
        join(app, 'party', 'assets'),
        path.slice('/party/assets'.length),
        response,
        ASSET_HEADERS,
      );
    } else if (path === LOBBY_PATH) {
      sendJson(response, await this.#lobby());
    } else if (path === TABLE_PATH) {
      sendJson(response, { gid: this.#tables.gidFor(new URLSearchParams(search).get('key') ?? '') });
    } else {
      await this.#serveShelf(path, search, response);
    }
  }

  async #serveShelf(path: string, search: string, response: ServerResponse): Promise<void> {
    const [, segment = '', within = ''] = /^\/games\/([^/]+)(.*)$/s.exec(path) ?? [];
    const folder = await this.#gameFolder(segment);
    if (folder === undefined) {
      sendNotFound(response);
    } else if (!path.endsWith('/') && (await findFile(folder, `${within}/`))) {
      // Without the slash, the page's relative links would miss.
      response.writeHead(302, { location: `${path}/${search}` }).end();
    } else {
      await sendFrom(folder, within, response);
    }
  }

  /** A folder is a game, and is served, only if it has an `index.html`. */
  async #gameFolder(segment: string): Promise<string | undefined> {
    const name = decoded(segment);
    if (!name || isForbiddenName(name)) return undefined;
    const folder = join(gamesFolder(this.#context.folders.data), name);
    return (await findFile(folder, '/')) && folder;
  }

  async #lobby(): Promise<Lobby> {
    const { clock, folders } = this.#context;
    if (!this.#shelf || clock.now() - this.#shelf.readAt >= SHELF_FRESH_MS) {
      this.#shelf = { readAt: clock.now(), games: listGames(folders.data) };
    }
    const games = (await this.#shelf.games).slice(0, MOST_GAMES);
    const { brand, party, limits } = this.#context.general();
    return { brand, welcome: party.welcome, games, tables: this.#tables.listed(limits.maxGroupSize) };
  }
}

function decoded(segment: string): string | undefined {
  try {
    return decodeURIComponent(segment);
  } catch {
    return undefined;
  }
}

async function sendFrom(
  folder: string,
  path: string,
  response: ServerResponse,
  headers?: OutgoingHttpHeaders,
): Promise<void> {
  const file = await findFile(folder, path);
  if (file) sendFile(response.req, response, file, headers);
  else sendNotFound(response);
}

function sendNotFound(response: ServerResponse): void {
  sendText(response, 404, 'There is nothing at this address.');
}

function sendJson(response: ServerResponse, value: unknown): void {
  sendText(response, 200, JSON.stringify(value), { 'content-type': 'application/json' });
}

function sendText(
  response: ServerResponse,
  status: number,
  text: string,
  headers?: OutgoingHttpHeaders,
): void {
  response.writeHead(status, {
    'content-type': 'text/plain; charset=utf-8',
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
    ...headers,
  });
  response.end(`${text}\n`);
}
