import { mayBeShown, type Show } from '#shared/contract/big-screen.ts';
import { BUILT_IN, EXAMPLE_GAME, titleOfGame, type ShelfGame } from '#shared/contract/lobby.ts';
import type { TableFacts } from '#shared/table/notes.ts';
import type { Player } from '#shared/table/types.ts';
import type { Party } from '#engine/party.ts';

const BUILT_IN_GAMES: readonly string[] = Object.values(BUILT_IN).filter((game) => game !== BUILT_IN.chat);

export interface TableInPlay {
  readonly facts: TableFacts;
  readonly players: readonly Player[];
}

/** Every game that the room may see, busiest first. Of two as busy, a table that asked for the screen comes first. */
export function showsAmong(
  tables: readonly TableInPlay[],
  shelf: readonly ShelfGame[],
  party: Party,
): Show[] {
  const atTables = tables
    .filter(({ facts }) => mayBeShown(facts))
    .sort((a, b) => Number(b.facts.isOnScreen) - Number(a.facts.isOnScreen))
    .flatMap((table) => showAt(table, shelf) ?? []);
  const inServices = party.offers().map(({ id, title, players }): Show => {
    const hasMatch = players > 0 && party.spectate(id) !== undefined;
    const guests = players > 0 ? guestsIn(id, party) : [];
    return {
      kind: 'service',
      id: `service:${id}`,
      service: id,
      title,
      players: hasMatch ? players : 0,
      guests,
    };
  });
  return [...atTables, ...inServices].sort((a, b) => b.players - a.players);
}

function guestsIn(service: string, { guests }: Party): string[] {
  const playing = [...guests].filter(({ users }) =>
    [...users].some(({ arrival }) => arrival.service === service),
  );
  return playing.map(({ id }) => id);
}

function showAt(
  { facts: { code, game }, players }: TableInPlay,
  shelf: readonly ShelfGame[],
): Show | undefined {
  const [host] = players;
  const added = shelf.find(({ name, screen }) => screen && name === game);
  const isExample = game === EXAMPLE_GAME && shelf.every(({ name }) => name !== game);
  if (!host || !(added || isExample || BUILT_IN_GAMES.includes(game))) return undefined;
  return {
    kind: 'table',
    id: `table:${code}`,
    title: added?.title ?? titleOfGame(game),
    players: players.filter(({ isAway }) => !isAway).length,
    guests: players.map(({ id }) => id),
    code,
    game,
    host: host.name,
    url: added?.url,
  };
}
