import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import type { ShelfGame } from '#shared/contract/lobby.ts';
import type { ServiceSettings } from '#shared/contract/settings.ts';
import type { ServiceContext } from '#engine/service.ts';
import type { Clock } from '#engine/clock.ts';
import { findFile, isForbiddenName } from '#engine/net/web/static-files.ts';
import { sendFrom, sendNotFound } from '../responses.ts';
import { gamesFolder, listGames } from './games-shelf.ts';

type ShelfContext = Pick<ServiceContext<ServiceSettings>, 'general' | 'folders' | 'clock' | 'activity'>;

const MOST_GAMES = 200;
/** However many phones are polling, the disk is read no more often than this. */
const FRESH_MS = 1000;

/** The games in the data folder, as guests' browsers list and fetch them. */
export class Shelf {
  readonly #dataFolder: string;
  readonly #clock: Clock;
  #listing: { readonly readAt: number; readonly games: Promise<string[]> } | undefined;

  constructor({ folders, clock }: ShelfContext) {
    this.#dataFolder = folders.data;
    this.#clock = clock;
  }

  async games(): Promise<ShelfGame[]> {
    const now = this.#clock.now();
    if (!this.#listing || now - this.#listing.readAt >= FRESH_MS) {
      this.#listing = { readAt: now, games: listGames(this.#dataFolder) };
    }
    return (await this.#listing.games)
      .slice(0, MOST_GAMES)
      .map((name) => ({ name, url: `/games/${encodeURIComponent(name)}/`, title: name, screen: false }));
  }

  /** Answers any GET or HEAD that no other route takes, if only with a 404. */
  async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, path = '', search = ''] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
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
    const folder = join(gamesFolder(this.#dataFolder), name);
    return (await findFile(folder, '/')) && folder;
  }
}

function decoded(segment: string): string | undefined {
  try {
    return decodeURIComponent(segment);
  } catch {
    return undefined;
  }
}
