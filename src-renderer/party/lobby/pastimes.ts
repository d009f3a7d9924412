// All that a guest can pick: the games of a table, those on the shelf, and those of the services.
import type { Component } from 'svelte';
import { PLAY_PATH, type OfferedService } from '#shared/contract/gateway.ts';
import {
  BUILT_IN,
  EXAMPLE_GAME,
  titleOfGame,
  type ListedTable,
  type Lobby,
  type ShelfGame,
} from '#shared/contract/lobby.ts';
import type { Sitting } from '#shared/table/sitting.ts';
import { plural } from '#shared/text.ts';
import exampleUrl from '../../../examples/Catch the Dot/index.html?url';
import { entryFor, type Card } from '../play/catalogue.ts';
import { listOfNames } from '../words.ts';
import chatPicture from './chat.svg';
import examplePicture from './example.svg';

export type TableGame = Component<{ table: Sitting }>;

export interface Pastime extends Card {
  /** What a table calls it, or the id of its service. */
  readonly game: string;
  readonly picture?: string;
  /** Its own page, if it has one. */
  readonly url?: string;
  readonly load?: () => Promise<TableGame>;
  /** Who is playing it now. */
  readonly company?: string;
}

const tableGames = import.meta.glob<TableGame>('../games/*/TableGame.svelte', { import: 'default' });

export const TABLE_GAMES = Object.entries(BUILT_IN).flatMap(([folder, game]): Pastime[] => {
  const [entry, load] = [entryFor(folder), tableGames[`../games/${folder}/TableGame.svelte`]];
  return entry && load ? [{ ...entry, game, load }] : [];
});

export const CHAT: Pastime = {
  game: BUILT_IN.chat,
  title: 'Chat',
  blurb: 'Talk, and pass photos and files.',
  players: 'Everyone',
  picture: chatPicture,
};

const EXAMPLE: Pastime = {
  game: EXAMPLE_GAME,
  title: EXAMPLE_GAME,
  blurb: 'The fastest finger scores.',
  players: '2 or more players',
  picture: examplePicture,
  url: exampleUrl,
};

export function shelfOf(lobby: Lobby | undefined): Pastime[] {
  if (!lobby) return [];
  return [...lobby.shelf.map(fromShelf), ...(lobby.games.includes(EXAMPLE.game) ? [] : [EXAMPLE])];
}

export function servicesOf(lobby: Lobby | undefined): Pastime[] {
  return (lobby?.services ?? []).flatMap((service) => {
    const entry = entryFor(service.id);
    const url = `${PLAY_PATH}${service.id}/`;
    return entry ? [{ ...entry, game: service.id, url, company: companyAt(service) }] : [];
  });
}

/** A table may be playing something that this page knows only by name. */
export function pastimeOf(game: string, lobby: Lobby | undefined): Pastime {
  const known = [CHAT, ...TABLE_GAMES, ...shelfOf(lobby)].find((pastime) => pastime.game === game);
  return known ?? { game, title: titleOfGame(game), blurb: '', players: '' };
}

/** Where a plain URP group is joined, if it is listed as a game on the shelf. */
export function linkToGroup({ gid, game }: ListedTable, lobby: Lobby): string | undefined {
  const url = lobby.shelf.find(({ name }) => name === game)?.url;
  return url && `${url}#${gid}`;
}

function fromShelf({ name, url, title, description = 'From the games shelf.', players }: ShelfGame): Pastime {
  const from = players && players.min < players.max ? `${players.min} to ` : '';
  return {
    game: name,
    url,
    title,
    blurb: description,
    players: players ? from + plural(players.max, 'player') : '',
  };
}

function companyAt({ players, names }: OfferedService): string {
  if (players === 0) return '';
  return names.length > 0 ? listOfNames(names, players) : plural(players, 'player');
}
