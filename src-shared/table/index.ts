// The table kit for browsers, and any other runtime with a standard WebSocket.
import { dialByWebSocket } from '../urp/client/browser.ts';
import { ownSecret, storedName } from '../urp/client/identity.ts';
import {
  attendWith,
  codeIn,
  folderIn,
  followTable,
  hostFor,
  keepInAddress,
  roleIn,
  thisPage,
  watchWhilePlaying,
  type Page,
} from './page.ts';
import { Sitting } from './sitting.ts';
import type { JoinTable, JoinTableOptions, Table } from './types.ts';
import { wishOf } from './wish.ts';

export * from './api.ts';

export const joinTable: JoinTable = async (options = {}) => {
  if (thisPage) return joinFrom(thisPage, options);
  const wish = wishOf(options);
  return Sitting.join(dialByWebSocket(options.address, wish.guest), wish);
};

async function joinFrom<State extends object>(page: Page, options: JoinTableOptions): Promise<Table<State>> {
  const url = new URL(page.location.href);
  // The party page knows a game by its folder, whatever the game calls itself.
  const folder = options.address === undefined ? folderIn(url, options.game) : undefined;
  const as = options.as ?? roleIn(url);
  const isOwnGuest = options.secret === undefined && as !== 'screen';
  const wish = wishOf({
    ...options,
    as,
    game: folder ?? options.game,
    code: options.code ?? codeIn(url),
    name: options.name ?? (isOwnGuest ? storedName() : undefined),
    secret: options.secret ?? ownSecret(),
  });
  // An old tab that is reloaded must follow its table, not drag it back.
  const follows = folder !== undefined && options.code === undefined;
  const dial = dialByWebSocket(options.address ?? (await hostFor(url)), wish.guest);
  const sitting = await Sitting.join<State>(dial, {
    ...wish,
    isHidden: page.document.hidden,
    mayMove: !follows,
  });
  attendWith(page, sitting);
  if (wish.code === undefined) keepInAddress(page, sitting.code);
  if (follows && as === 'screen') watchWhilePlaying(sitting, folder);
  else if (follows) followTable(page, sitting, folder);
  return sitting;
}
