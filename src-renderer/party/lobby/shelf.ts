import exampleUrl from '../../../examples/Catch the Dot/index.html?url';

const EXAMPLE = 'Catch the Dot';

/** The games that are pages of their own: those on the shelf, and the example that comes with Partyline. */
export function gamesOn(shelf: readonly string[]): { name: string; url: string; isExample: boolean }[] {
  const games = shelf.map((name) => ({ name, url: `/games/${encodeURIComponent(name)}/`, isExample: false }));
  return shelf.includes(EXAMPLE) ? games : [...games, { name: EXAMPLE, url: exampleUrl, isExample: true }];
}
