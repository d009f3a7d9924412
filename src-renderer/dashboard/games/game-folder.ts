import type { CommandOf } from '#shared/contract/commands.ts';
import { LARGEST_GAME_BYTES } from '#shared/contract/game-size.ts';
import { Failure } from '#shared/failure.ts';
import { formatBytes } from '#shared/text.ts';
import { base64Of } from '../ui/files.ts';

/** The command that adds the folder which these files were picked from. */
export async function gameIn(picked: readonly [File, ...File[]]): Promise<CommandOf<'add-game'>> {
  const [name = ''] = picked[0].webkitRelativePath.split('/');
  const pathOf = (file: File): string => file.webkitRelativePath.slice(name.length + 1);
  // Hidden files are never served, and a .git folder may outweigh the game.
  const served = picked.filter((file) => !/(^|\/)\./.test(pathOf(file)));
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
