import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ShelfGame } from '#shared/contract/lobby.ts';
import type { ServiceSettings } from '#shared/contract/settings.ts';
import { fileProblem } from '#shared/failure.ts';
import { namesIn } from '#engine/net/web/static-files.ts';
import type { ServiceContext } from '#engine/service.ts';
import { sendNotFound, sendText } from '../responses.ts';
import { findFromRoot, findGameFile, sendGameFile, type GameFile } from './game-files.ts';
import { GamesShelf, type Found, type Game } from './games-shelf.ts';
import { reportOn } from './report.ts';

type ShelfContext = Pick<ServiceContext<ServiceSettings>, 'general' | 'folders' | 'clock' | 'activity'>;

/** However many phones are polling, the whole shelf is read no more often than this. */
const FRESH_MS = 1000;
const GAME_PATH = /^\/games\/([^/]+)(.*)$/s;
/** Names the game that this browser opened last. */
const COOKIE = 'partyline-game';
const COOKIE_VALUE = new RegExp(`(?:^|; )${COOKIE}=([^;]*)`);

/** The games in the data folder, as guests' browsers list and fetch them. */
export class Shelf {
  readonly #context: ShelfContext;
  readonly #shelf: GamesShelf;
  #listing: { readonly readAt: number; readonly games: Promise<Game[]> } | undefined;
  /** What each thing on the shelf was like when the host was last told of it. */
  #reported = new Map<string, string>();

  constructor(context: ShelfContext) {
    this.#context = context;
    this.#shelf = new GamesShelf(context.folders.data);
    // The host hears of a game that will not work before any guest tries it.
    if (context.general().party.enabled) void this.#read();
  }

  async games(): Promise<ShelfGame[]> {
    return (await this.#recent()).map(
      ({ name, manifest: { title = name, description, players, screen } }) => ({
        name,
        url: `/games/${encodeURIComponent(name)}/`,
        title,
        ...(description && { description }),
        ...(players && { players }),
        screen: screen ?? false,
      }),
    );
  }

  /** Answers any GET or HEAD that no other route takes, if only with a 404. */
  async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, path = '', search = ''] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
    const [, segment, within = ''] = GAME_PATH.exec(path) ?? [];
    const game = await this.#named(segment);
    if (!game) return this.#serveFromRoot(path, request, response);
    const file = within ? await findGameFile(game, within) : undefined;
    if (file) {
      const cookie = `${COOKIE}=${encodeURIComponent(game.name)}; Path=/; HttpOnly; SameSite=Lax`;
      await this.#send(response, game, file, isPage(file) ? { 'set-cookie': cookie } : {});
    } else if (!path.endsWith('/') && (await findGameFile(game, `${within}/`))) {
      // Without the slash, the page's relative links would miss.
      response.writeHead(302, { location: `${path}/${search}` }).end();
    } else {
      sendNotFound(response);
    }
  }

  /**
   * A game that was built for a site of its own asks for `/assets/x.js`. It gets the file at that very address:
   * after a redirect, a module would have two addresses, and run twice.
   */
  async #serveFromRoot(path: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    // A service worker from the root would take over the party page.
    const askers = request.headers['service-worker'] || path.endsWith('/') ? [] : await this.#askers(request);
    for (const game of askers) {
      const file = await findFromRoot(game, path);
      // An address that is typed in leads to no game's page.
      if (file && (request.headers.referer || !isPage(file)))
        return this.#send(response, game, file, { vary: 'accept-encoding, referer, cookie' });
    }
    sendNotFound(response);
  }

  /** The games that a request may come from, the likeliest first. */
  async #askers({ headers: { referer = '', cookie = '' } }: IncomingMessage): Promise<Game[]> {
    const from = URL.canParse(referer) ? new URL(referer).pathname : '';
    const referring = await this.#named(GAME_PATH.exec(from)?.[1]);
    if (referring) return [referring];
    // A module or a style sheet gives its own address as the referrer, which names no game. But its game has it.
    const last = await this.#named(COOKIE_VALUE.exec(cookie)?.[1]);
    const isFile = /\.\w+$/.test(from);
    if (last && (!isFile || (await findFromRoot(last, from)))) return [last];
    const games = isFile ? await this.#recent() : [];
    const files = await Promise.all(games.map((game) => findFromRoot(game, from)));
    return games.filter((_, index) => files[index]);
  }

  async #named(segment: string | undefined): Promise<Game | undefined> {
    return segment ? this.#shelf.game(namesIn(segment).join()) : undefined;
  }

  async #send(
    response: ServerResponse,
    game: Game,
    file: GameFile,
    headers: Record<string, string>,
  ): Promise<void> {
    try {
      await sendGameFile(response, { game, file, unpacked: this.#shelf.unpacked }, headers);
    } catch (error) {
      const cause = `${file.path} could not be sent (${fileProblem(error)})`;
      this.#context.activity.record('problem', `“${game.name}” may not start: ${cause}.`);
      sendText(response, 500, 'This file of the game cannot be read.');
    }
  }

  #recent(): Promise<Game[]> {
    const now = this.#context.clock.now();
    if (!this.#listing || now - this.#listing.readAt >= FRESH_MS)
      this.#listing = { readAt: now, games: this.#read() };
    return this.#listing.games;
  }

  async #read(): Promise<Game[]> {
    const found = await this.#shelf.list();
    await this.#tellHost(found);
    return found.flatMap(({ game }) => game ?? []);
  }

  async #tellHost(found: Found[]): Promise<void> {
    const { activity, general } = this.#context;
    const before = this.#reported;
    const states = found.map(({ fileName, game, refusal }): [string, string] => [
      fileName,
      refusal ?? [game.page.html.length, game.hasThreads, ...game.warnings].join(),
    ]);
    const now = (this.#reported = new Map(states));
    for (const changed of found.filter(({ fileName }) => before.get(fileName) !== now.get(fileName))) {
      const { state, notes } = await reportOn(changed, general());
      if (state !== 'pending')
        for (const note of notes) activity.record('problem', `In the games folder, ${note}`);
    }
  }
}

function isPage({ contentType }: GameFile): boolean {
  return contentType.startsWith('text/html');
}
