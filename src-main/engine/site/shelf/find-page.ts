// Finds the page that starts a game, in a folder that may be an export, a wrapper around one, or a whole project.
import { readdir } from 'node:fs/promises';
import { basename, join, parse } from 'node:path';
import { Failure } from '#shared/failure.ts';
import { printable } from '#shared/text.ts';
import { findFile, looseName } from '#engine/net/web/static-files.ts';
import { headOf, loadedBy } from './page-text.ts';
import { isWorthKeeping } from './unzip.ts';

const DEEPEST = 4;
const MOST_FOLDERS_A_LEVEL = 32;
const BUILT = /^(dist|build|out|export)$/i;
const NEEDS_BUILDING = /\.([cm]?ts|[jt]sx|vue|svelte)$/i;

export interface Page {
  /** The folder that is served. */
  readonly root: string;
  readonly fileName: string;
  /** The start of its text. */
  readonly html: string;
}

interface Level {
  readonly folder: string;
  readonly names: readonly string[];
  readonly folders: readonly string[];
}

export function isPageName(name: string): boolean {
  return /\.html?$/i.test(name);
}

/** Rejects with a `Failure` whose message follows the game's name. */
export async function findPage(top: string, gameName: string): Promise<Page> {
  let levels = [await levelAt(top)];
  let doubt: Failure | undefined;
  for (let depth = 0; depth < DEEPEST; depth++) {
    const indexed = levels.filter(({ names }) => names.some(isIndex));
    const candidates = indexed.length > 0 ? indexed : levels.filter(({ names }) => names.some(isPageName));
    const level =
      candidates.length > 1 ? candidates.find(({ folder }) => BUILT.test(basename(folder))) : candidates[0];
    const fileName = level && startOf(level, gameName);
    // A read-me beside the game's folder is no game.
    const wraps = level && !indexed.length && (await below([level])).some(({ names }) => names.some(isIndex));
    if (fileName && !(wraps && !isNamed(fileName, gameName))) return builtPage(level, fileName);
    if (candidates.length > 0)
      doubt ??= new Failure('has several pages: add one game at a time, and name its first page index.html.');
    if (indexed.length > 0) break;
    levels = await below(levels);
  }
  throw doubt ?? new Failure('has no index.html or other page: export the game for the web, and add that.');
}

export async function pageAt(root: string, fileName: string): Promise<Page> {
  const file = await findFile(root, encodeURIComponent(fileName));
  if (!file) throw new Failure(`has a page that cannot be opened (${printable(fileName)}): copy it again.`);
  return { root, fileName, html: (await headOf(file)).toString() };
}

/** A project's own page only points at its source code. The one to serve is in the folder that its build made. */
async function builtPage(level: Level, fileName: string): Promise<Page> {
  const page = await pageAt(level.folder, fileName);
  const scripts = loadedBy(page.html);
  const isProject = level.names.includes('package.json') && scripts.some((url) => /^\.?\/?src\//.test(url));
  const needsBuilding = scripts.some((url) => NEEDS_BUILDING.test(url));
  if (!isProject && !needsBuilding) return page;
  const built = (await below([level])).find(
    ({ folder, names }) => BUILT.test(basename(folder)) && names.some(isIndex),
  );
  const builtName = built?.names.find(isIndex);
  if (built && builtName) return pageAt(built.folder, builtName);
  if (!needsBuilding) return page;
  throw new Failure(
    'is source code, which browsers cannot run: build it (npm run build), and add its dist folder.',
  );
}

function startOf({ folder, names }: Level, gameName: string): string | undefined {
  const pages = names.filter(isPageName);
  // Godot writes a second page, to show when there is no network.
  const starts = pages.filter((name) => !/\.offline\.html$/i.test(name));
  return (
    pages.find((name) => name === 'index.html') ??
    pages.find(isIndex) ??
    pages.find((name) => isNamed(name, gameName) || isNamed(name, basename(folder))) ??
    (starts.length === 1 ? starts[0] : undefined)
  );
}

function isIndex(name: string): boolean {
  return /^index\.html?$/i.test(name);
}

function isNamed(fileName: string, name: string): boolean {
  return looseName(parse(fileName).name) === looseName(name);
}

async function levelAt(folder: string): Promise<Level> {
  const entries = (await readdir(folder, { withFileTypes: true })).filter(({ name }) =>
    isWorthKeeping([name]),
  );
  const folders = entries.filter((entry) => entry.isDirectory() && entry.name !== 'node_modules');
  return {
    folder,
    names: entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name),
    folders: folders.map(({ name }) => join(folder, name)),
  };
}

function below(levels: Level[]): Promise<Level[]> {
  return Promise.all(
    levels
      .flatMap(({ folders }) => folders)
      .slice(0, MOST_FOLDERS_A_LEVEL)
      .map(levelAt),
  );
}
