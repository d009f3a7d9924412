import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { findFile, isForbiddenName } from '#engine/net/web/static-files.ts';

export function gamesFolder(dataFolder: string): string {
  return join(dataFolder, 'games');
}

/** The names of the folders on the shelf that have an `index.html`. */
export async function listGames(dataFolder: string): Promise<string[]> {
  const shelf = gamesFolder(dataFolder);
  const names = (await readdir(shelf).catch(() => [])).filter((name) => !isForbiddenName(name));
  const pages = await Promise.all(names.map((name) => findFile(join(shelf, name), '/')));
  return names.filter((_, index) => pages[index]).sort((a, b) => a.localeCompare(b));
}
