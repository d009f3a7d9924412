import type { CommandOf } from '#shared/contract/commands.ts';
import { LARGEST_GAME_BYTES } from '#shared/contract/game-size.ts';
import { Failure } from '#shared/failure.ts';
import { formatBytes } from '#shared/text.ts';
import { base64Of } from '../ui/files.ts';

/** The command that adds what was picked: the files of a folder, or one zip or page. */
export async function gameIn(picked: readonly [File, ...File[]]): Promise<CommandOf<'add-game'>> {
  const [folder = ''] = picked[0].webkitRelativePath.split('/');
  const name = folder || picked[0].name.replace(/\.\w+$/, '');
  const pathOf = (file: File): string => file.webkitRelativePath.slice(folder.length + 1) || file.name;
  // Hidden files are never served, and a .git folder may outweigh the game. So may the tools that built it.
  const isBuilt = picked.some((file) => pathOf(file) === 'dist/index.html');
  const leftOut = isBuilt ? /(^|\/)\.|^node_modules\// : /(^|\/)\./;
  const served = picked.filter((file) => !leftOut.test(pathOf(file)));
  const bytes = served.reduce((sum, { size }) => sum + size, 0);
  if (bytes > LARGEST_GAME_BYTES) {
    throw new Failure(
      `“${name}” is over ${formatBytes(LARGEST_GAME_BYTES)}: open the games folder, and copy it there yourself.`,
    );
  }
  const files = [];
  for (const file of served) files.push({ path: pathOf(file), base64: await base64Of(file) });
  return { type: 'add-game', name, files };
}
