// What the kit takes from the page that it runs in, and does for it.
import { KIT_HEADER, KIT_PATH, tableLink } from '../contract/lobby.ts';
import { DEFAULT_PORT } from '../urp/protocol.ts';
import type { Sitting } from './sitting.ts';

/** As much of a window as the kit needs, since this folder is compiled without the DOM. */
export interface Page extends EventTarget {
  readonly document: EventTarget & { readonly hidden: boolean };
  readonly location: { readonly href: string; replace(url: string): void };
  readonly history: {
    readonly state: unknown;
    replaceState(state: unknown, title: string, url: string): void;
  };
}

export const thisPage = 'document' in globalThis ? (globalThis as unknown as Page) : undefined;

/** From `#123456` or `?table=123456`. */
export function codeIn(url: URL): string | undefined {
  return /^#(\d{1,10})$/.exec(url.hash)?.[1] ?? url.searchParams.get('table') ?? undefined;
}

/** The big screen opens a game with `?as=screen`. */
export function roleIn(url: URL): 'screen' | undefined {
  return url.searchParams.get('as') === 'screen' ? 'screen' : undefined;
}

/** The folder on the shelf that the page is in. The example that comes with Partyline has only its name. */
export function folderIn(url: URL, game: string | undefined): string | undefined {
  if (url.pathname.startsWith('/party/')) return game;
  const name = /^\/games\/([^/]+)\//.exec(url.pathname)?.[1];
  return name && decodeURIComponent(name);
}

/** Where the kit or the page came from. A page on its author's own server looks for Partyline on that computer. */
export async function hostFor(url: URL): Promise<string> {
  const kit = new URL(import.meta.url);
  const candidate = kit.pathname === KIT_PATH ? kit : url;
  if (!candidate.protocol.startsWith('http')) return '127.0.0.1';
  const answer = await fetch(new URL(KIT_PATH, candidate), { method: 'HEAD' }).catch(() => undefined);
  // With no answer at all, the likelier address gives the better error.
  return !answer || answer.headers.has(KIT_HEADER)
    ? candidate.origin
    : `ws://${url.hostname}:${DEFAULT_PORT.webSocket}`;
}

/** Tells the keeper when the page is hidden, and mends the connection as soon as it can be. */
export function attendWith(page: Page, sitting: Pick<Sitting, 'attend' | 'on'>): void {
  const listening = new AbortController();
  const attend = (): void => sitting.attend({ isHidden: page.document.hidden });
  page.document.addEventListener('visibilitychange', attend, listening);
  page.addEventListener('online', attend, listening);
  sitting.on('close', () => listening.abort());
  attend();
}

/** Puts a new table's code in the address, so that a reload comes back to it. */
export function keepInAddress(page: Page, code: number): void {
  const url = new URL(page.location.href);
  if (url.hash) url.searchParams.set('table', String(code));
  else url.hash = String(code);
  page.history.replaceState(page.history.state, '', url.href);
}

/** A screen hangs up when its table moves on, before the old game can write to the new one's state. */
export function watchWhilePlaying(sitting: Pick<Sitting, 'close' | 'on' | 'facts'>, game: string): void {
  const check = (): void => {
    if (sitting.facts.game !== game) sitting.close();
  };
  sitting.on('facts', check);
  check();
}

/** A game on the shelf goes along when its table moves to another. */
export function followTable(
  page: Page,
  sitting: Pick<Sitting, 'attend' | 'on' | 'facts'>,
  folder: string,
): void {
  const follow = (): void => {
    const { game, code } = sitting.facts;
    if (game === folder) return;
    sitting.attend({ mayReferee: false });
    page.location.replace(tableLink(code));
  };
  sitting.on('facts', follow);
  follow();
}
