import type { Person } from '#shared/contract/names.ts';
import { plural } from '#shared/text.ts';

/** People who arrive this close together are announced together... */
const LULL_MS = 3000;
/** ...but nobody waits longer than this. */
const LONGEST_WAIT_MS = 20_000;
const MOST_REMEMBERED = 50_000;
const MOST_NAMED = 3;

/** A guest is always the same one. For others, a reload changes the id, but neither the address nor the name. */
const personOf = ({ guest, address, name }: Person): string =>
  guest?.id ?? (name ? `${address} ${name}` : address);
/** A new name changes neither its id nor its address. */
const connectionOf = ({ id, address }: Person): string => `${id} ${address}`;

/** Picks out of each list of players those who are new to this party. */
export class Newcomers {
  readonly #known = new Set<string>();
  #knownConnections = new Set<string>();
  #wave: { startedAt: number; grewAt: number; size: number } | undefined;

  /** Those who are due to be announced now. Each person is returned once. */
  among(players: readonly Person[], now: number): Person[] {
    const isKnown = (player: Person): boolean =>
      this.#known.has(personOf(player)) || this.#knownConnections.has(connectionOf(player));
    const strangers = new Map(
      players.filter((player) => !isKnown(player)).map((player) => [personOf(player), player]),
    );
    const isDue = this.#isWaveOver(strangers.size, now);
    this.#remember(isDue ? players : players.filter(isKnown));
    return isDue ? [...strangers.values()] : [];
  }

  #isWaveOver(size: number, now: number): boolean {
    const wave = this.#wave ?? { startedAt: now, grewAt: now, size };
    const grewAt = size > wave.size ? now : wave.grewAt;
    const isOver = size === 0 || now - grewAt >= LULL_MS || now - wave.startedAt >= LONGEST_WAIT_MS;
    this.#wave = isOver ? undefined : { ...wave, grewAt, size };
    return isOver;
  }

  #remember(players: readonly Person[]): void {
    if (this.#known.size > MOST_REMEMBERED) this.#known.clear();
    // The address too, since a page that reloads has no name at first.
    for (const player of players) this.#known.add(personOf(player)).add(player.address);
    this.#knownConnections = new Set(players.map(connectionOf));
  }
}

/** "Sam has joined", "Sam, Mei and 5 others have joined" */
export function haveJoined(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMED - 1);
  const parts = names.length > MOST_NAMED ? [...shown, plural(names.length - shown.length, 'other')] : names;
  return `${new Intl.ListFormat('en-GB').format(parts)} ${names.length === 1 ? 'has' : 'have'} joined`;
}
