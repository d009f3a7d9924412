import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { CommandOf } from '#shared/contract/commands.ts';
import { Failure, fileProblem } from '#shared/failure.ts';
import { gamesFolder } from '#engine/site/shelf/games-shelf.ts';
import { isForbiddenName } from '#engine/net/web/static-files.ts';

/** Puts a game on the shelf, whole or not at all. Files that would never be served are left out. */
export async function addGame(dataFolder: string, { name, files }: CommandOf<'add-game'>): Promise<void> {
  const shelf = gamesFolder(dataFolder);
  const served = files.filter(({ path }) => !path.split('/').some(isForbiddenName));
  if (name.trim() === '' || isForbiddenName(name)) {
    throw new Failure(
      `“${name}” cannot be a game’s name: rename its folder, without a slash, colon or leading dot.`,
    );
  }
  if (!served.some(({ path }) => path === 'index.html')) {
    throw new Failure(`“${name}” has no index.html: choose the folder that has the game’s page in it.`);
  }
  if (existsSync(join(shelf, name))) {
    throw new Failure(
      `There is a game named “${name}” already: rename this one, or delete that from the games folder.`,
    );
  }
  let draft: string | undefined;
  try {
    await mkdir(shelf, { recursive: true });
    draft = await mkdtemp(join(shelf, '.adding-'));
    for (const { path, base64 } of served) {
      await mkdir(dirname(join(draft, path)), { recursive: true });
      await writeFile(join(draft, path), base64, 'base64');
    }
    await rename(draft, join(shelf, name));
  } catch (error) {
    if (draft) await rm(draft, { recursive: true, force: true });
    throw new Failure(`“${name}” could not be added to ${shelf} (${fileProblem(error)}).`);
  }
}
