// What lies in the games folder: the games, and why anything else is none.
import { readdir, stat } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { setTimeout as after } from 'node:timers/promises';
import { Failure, fileProblem } from '#shared/failure.ts';
import { findFile, looseName } from '#engine/net/web/static-files.ts';
import { findPage, isPageName, pageAt, type Page } from './find-page.ts';
import { readManifest, type Manifest } from './manifest.ts';
import { hasGodotThreads } from './page-text.ts';
import { Unpacked } from './unpacked.ts';
import { isWorthKeeping, unzip } from './unzip.ts';

const MOST_GAMES = 200;
/** A list waits this long for a zip. A larger one joins a later list. */
const UNZIP_WAIT_MS = 3000;
const LEFT_BY_SYSTEMS = /^(desktop\.ini|thumbs\.db|icon\r)$/i;
/** Where two would have one name, the earlier kind has it. */
const KINDS = ['folder', 'zip', 'page', 'other'] as const;

export interface Game {
  readonly name: string;
  readonly page: Page;
  /** A page that lies loose on the shelf: the files beside it are not its own. */
  readonly isLoose: boolean;
  readonly manifest: Manifest;
  readonly hasThreads: boolean;
  readonly warnings: readonly string[];
}

/** A file or folder on the shelf. A `refusal` is the rest of a sentence that begins with its name. */
export type Found = { readonly fileName: string } & (
  | { readonly game: Game; readonly refusal?: never }
  | { readonly game?: never; readonly refusal: string; readonly isPending?: boolean }
);

interface Item {
  readonly fileName: string;
  readonly name: string;
  readonly kind: (typeof KINDS)[number];
}

class Pending extends Failure {}

export class GamesShelf {
  readonly unpacked: Unpacked;
  readonly folder: string;

  constructor(dataFolder: string) {
    this.folder = join(dataFolder, 'games');
    this.unpacked = new Unpacked(dataFolder);
  }

  /** Everything, by name. */
  async list(): Promise<Found[]> {
    const [items] = await Promise.all([this.#items(await this.#fileNames()), this.unpacked.sweep()]);
    const found = await Promise.all(items.map((item) => this.#open(item)));
    const owners = new Map<string, string>();
    return found.map((one): Found => {
      const { fileName, game } = one;
      const owner = game && owners.get(game.name);
      if (owner)
        return { fileName, refusal: `has the same name as “${owner}”: rename or delete one of them.` };
      if (game && owners.size >= MOST_GAMES)
        return { fileName, refusal: `is past the limit of ${MOST_GAMES} games: delete another.` };
      if (game) owners.set(game.name, fileName);
      return one;
    });
  }

  /** The game of this name as it is now, in any case. */
  async game(name: string): Promise<Game | undefined> {
    const isIt = (other: string): boolean => looseName(other) === looseName(name);
    const fileNames = (await this.#fileNames()).filter((other) => isIt(other) || isIt(parse(other).name));
    const items = (await this.#items(fileNames)).filter((item) => isIt(item.name));
    for (const item of items.sort((a, b) => Number(b.name === name) - Number(a.name === name))) {
      const { game } = await this.#open(item);
      if (game) return game;
    }
    return undefined;
  }

  async #fileNames(): Promise<string[]> {
    const names = await readdir(this.folder).catch(() => []);
    return names.filter(
      (name) => !name.startsWith('.') && name !== '__MACOSX' && !LEFT_BY_SYSTEMS.test(name),
    );
  }

  async #items(fileNames: string[]): Promise<Item[]> {
    const items = await Promise.all(
      fileNames.map(async (fileName): Promise<Item> => {
        const stats = await stat(join(this.folder, fileName)).catch(() => undefined);
        if (!stats?.isFile()) return { fileName, name: fileName, kind: 'folder' };
        const kind = /\.zip$/i.test(fileName) ? 'zip' : isPageName(fileName) ? 'page' : 'other';
        return { fileName, name: parse(fileName).name, kind };
      }),
    );
    return items.sort(
      (a, b) => a.name.localeCompare(b.name) || KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind),
    );
  }

  async #open(item: Item): Promise<Found> {
    const { fileName } = item;
    try {
      return { fileName, game: await this.#gameIn(item) };
    } catch (error) {
      const refusal = error instanceof Failure ? error.message : `cannot be opened (${fileProblem(error)}).`;
      return { fileName, refusal, isPending: error instanceof Pending };
    }
  }

  async #gameIn({ fileName, name, kind }: Item): Promise<Game> {
    if (!isWorthKeeping([name])) throw new Failure('has a colon or a backslash in its name: rename it.');
    if (kind === 'other')
      throw new Failure('is not a folder, a zip or a page: unpack it, or move it into its game’s folder.');
    const path = join(this.folder, fileName);
    const top = kind === 'zip' ? await this.#unzipped(path) : path;
    const isLoose = kind === 'page';
    const page = await (isLoose ? pageAt(this.folder, fileName) : findPage(top, name));
    const file = !isLoose && ((await findFile(page.root, 'game.json')) ?? (await findFile(top, 'game.json')));
    const warnings: string[] = [];
    const manifest = file ? readManifest(file.path, (sentence) => warnings.push(sentence)) : {};
    return {
      name,
      page,
      isLoose,
      manifest,
      warnings,
      hasThreads: manifest.threads ?? hasGodotThreads(page.html),
    };
  }

  async #unzipped(path: string): Promise<string> {
    const giveUp = after(UNZIP_WAIT_MS, undefined, { ref: false });
    const folder = await Promise.race([this.unpacked.of(path, unzip), giveUp]);
    if (folder === undefined) throw new Pending('is being unpacked.');
    return folder;
  }
}
