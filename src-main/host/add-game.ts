import { mkdir, writeFile } from 'node:fs/promises';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { CommandOf } from '#shared/contract/commands.ts';
import { Failure, fileProblem } from '#shared/failure.ts';
import { findPage } from '#engine/site/shelf/find-page.ts';
import type { GamesShelf } from '#engine/site/shelf/games-shelf.ts';
import { makeWhole } from '#engine/site/shelf/unpacked.ts';
import { isWorthKeeping, unzip } from '#engine/site/shelf/unzip.ts';

type Upload = CommandOf<'add-game'>;

/** Puts a game on the shelf, whole or not at all. Its files may be a single zip, which is unpacked. */
export async function addGame(shelf: GamesShelf, { name, files }: Upload): Promise<void> {
  if (name.trim() === '' || !isWorthKeeping([name]))
    throw new Failure(`“${name}” cannot be a game’s name: rename it, without a slash, colon or leading dot.`);
  if (existsSync(join(shelf.folder, name)) || (await shelf.game(name))) {
    throw new Failure(
      `There is a game named “${name}” already: rename this one, or delete that from the games folder.`,
    );
  }
  try {
    await mkdir(shelf.folder, { recursive: true });
    await makeWhole(shelf.folder, name, async (folder) => {
      await write(files, folder);
      await findPage(folder, name);
    });
  } catch (error) {
    const rest = `could not be added to ${shelf.folder} (${fileProblem(error)}).`;
    throw new Failure(`“${name}” ${error instanceof Failure ? error.message : rest}`);
  }
}

/** Files that would never be served are left out. */
async function write(files: Upload['files'], folder: string): Promise<void> {
  const [only] = files;
  if (files.length === 1 && only && /\.zip$/i.test(only.path))
    return unzip(Buffer.from(only.base64, 'base64'), folder);
  await mkdir(folder);
  for (const { path, base64 } of files.filter((file) => isWorthKeeping(file.path.split('/')))) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), base64, 'base64');
  }
}
