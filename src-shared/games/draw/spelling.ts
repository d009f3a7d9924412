// How a guess compares with the word, and how much of the word is given away.
import { seeded } from '../seeded.ts';

export const LONGEST_GUESS = 40;
const LETTER = /[\p{L}\p{N}]/u;

export type Verdict = 'right' | 'close' | 'wrong';

/** Case, accents, spaces, punctuation and a leading article make no difference. */
export function plain(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/^\s*(an?|the)\s+/, '')
    .replace(/[^\p{L}\p{N}\p{M}]|[\u0300-\u036f]/gu, '');
}

/** A guess that is close would give the word away, so the others are not shown it. */
export function judge(guess: string, word: string): Verdict {
  const [tried, wanted] = [plain(guess), plain(word)];
  if (tried === wanted || isPlural(tried, wanted) || isPlural(wanted, tried)) return 'right';
  const slips = Math.min(Math.floor(wanted.length / 4), 2);
  return tried.includes(wanted) || distance(tried, wanted) <= slips ? 'close' : 'wrong';
}

/** A blank for each letter, but for up to `hints` of them, and never more than a third. */
export function blanksOf(word: string, hints: number, seed: number): string {
  const characters = Array.from(word);
  const letters = [...characters.keys()].filter((at) => LETTER.test(characters[at] ?? ''));
  const shown = shuffled(letters, seed).slice(0, Math.min(hints, Math.floor((letters.length - 1) / 3)));
  return characters
    .map((character, at) => (letters.includes(at) && !shown.includes(at) ? '_' : character))
    .join('');
}

export function shuffled<Item>(items: readonly Item[], seed: number): Item[] {
  const random = seeded(seed);
  return items
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

/** Scrambles words for the state, where they must outlast any phone but must not be there to be read. */
export function seal(words: readonly string[], key: number): number[] {
  const random = seeded(key);
  return words
    .join('\n')
    .split('')
    .map((unit) => unit.charCodeAt(0) ^ (random() * 0x10000));
}

export function unseal(sealed: readonly number[], key: number): string[] {
  const random = seeded(key);
  return String.fromCharCode(...sealed.map((unit) => unit ^ (random() * 0x10000))).split('\n');
}

function isPlural(many: string, one: string): boolean {
  return many === `${one}s` || many === one.replace(/(s|x|o|ch|sh)$/, '$1es').replace(/y$/, 'ies');
}

/** How many letters must be added, dropped or changed. */
function distance(first: string, second: string): number {
  let row = Array.from({ length: second.length + 1 }, (_, at) => at);
  for (let down = 0; down < first.length; down++) {
    const next = [down + 1];
    for (let across = 0; across < second.length; across++) {
      const changed = (row[across] ?? 0) + Number(first[down] !== second[across]);
      next.push(Math.min(changed, (row[across + 1] ?? 0) + 1, (next[across] ?? 0) + 1));
    }
    row = next;
  }
  return row.at(-1) ?? 0;
}
