// What the host should know of each thing on the shelf: why it is not offered, or what will go wrong for guests.
import type { GeneralSettings } from '#shared/contract/settings.ts';
import type { ShelfEntry } from '#shared/contract/shelf.ts';
import { printable } from '#shared/text.ts';
import { findFromRoot, findGameFile } from './game-files.ts';
import type { Found, Game } from './games-shelf.ts';
import { isGodot4, loadedBy } from './page-text.ts';

const MOST_CHECKED = 50;
const MOST_WARNINGS = 5;
/** Stands for the party's own address. */
const HERE = 'http://party.invalid';
/** The libraries that the site serves to every game. */
const LIBRARY = /^\/(client|table)\.js$/;

export async function reportOn(found: Found, settings: GeneralSettings): Promise<ShelfEntry> {
  const { fileName, game } = found;
  const named = `“${printable(fileName, 80)}”`;
  if (!game) {
    const state = found.isPending ? 'pending' : 'refused';
    return { fileName, title: fileName, state, notes: [`${named} ${found.refusal}`] };
  }
  const notes = [
    ...[secureAddressAdvice(game, settings), ...(await loadingAdvice(game))].flatMap((rest) =>
      rest ? `${named} ${rest}` : [],
    ),
    ...game.warnings.slice(0, MOST_WARNINGS).map((warning) => `${named}: ${warning}`),
  ];
  return { fileName, title: game.manifest.title ?? game.name, state: 'offered', notes };
}

function secureAddressAdvice({ hasThreads, page }: Game, { tls }: GeneralSettings): string | undefined {
  if (!hasThreads && !isGodot4(page.html)) return undefined;
  const cause = hasThreads ? 'uses threads' : 'is made with Godot 4';
  return tls.certificate && tls.privateKey
    ? `${cause}, so it starts only for guests who open the party’s https address.`
    : `${cause}, so other devices can start it only over HTTPS: it needs a certificate, which you can add in Settings.`;
}

async function loadingAdvice(game: Game): Promise<(string | undefined)[]> {
  const missing: string[] = [];
  const outside: string[] = [];
  const hasOwnBase = /<base\s/i.test(game.page.html);
  for (const written of loadedBy(game.page.html).slice(0, MOST_CHECKED)) {
    if (!URL.canParse(written, HERE) || /[${+]/.test(written)) continue;
    const { origin, host, pathname } = new URL(written, HERE);
    if (origin !== HERE && host) outside.push(host);
    if (origin !== HERE || hasOwnBase || LIBRARY.test(pathname) || pathname.startsWith('/games/')) continue;
    const find = written.startsWith('/') ? findFromRoot : findGameFile;
    if (!(await find(game, pathname))) missing.push(written);
  }
  const remedy = game.isLoose ? 'put it in a folder with its files' : 'add the whole of its export';
  return [
    missing[0] && `needs ${printable(missing[0], 80)}, which it does not have: ${remedy}.`,
    outside[0] && `loads a file from ${printable(outside[0], 80)}, so it may not work without the internet.`,
  ];
}
