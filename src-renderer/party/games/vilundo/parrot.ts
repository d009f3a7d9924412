// Company for a guest who is alone: a parrot that jumbles words. It lives in the page.

// prettier-ignore
const WORDS: Readonly<Record<string, readonly string[]>> = {
  'something to eat': ['pizza', 'waffle', 'noodle', 'pretzel', 'popcorn', 'mango', 'biscuit', 'pancake', 'cherry', 'burrito'],
  'an animal': ['otter', 'penguin', 'walrus', 'giraffe', 'badger', 'dolphin', 'rabbit', 'lobster', 'falcon', 'hamster'],
  'something at a party': ['balloon', 'candle', 'music', 'confetti', 'guitar', 'friend', 'costume', 'karaoke', 'ribbon', 'trophy'],
  'something in the sky': ['comet', 'rainbow', 'planet', 'rocket', 'thunder', 'galaxy', 'cloud', 'eclipse', 'sunset', 'glider'],
  'a place': ['island', 'castle', 'jungle', 'library', 'volcano', 'desert', 'museum', 'bakery', 'canyon', 'circus'],
};
const RIDDLES = Object.entries(WORDS).flatMap(([clue, words]) => words.map((word) => ({ clue, word })));

export interface Riddle {
  readonly word: string;
  /** How many of its letters have been given away. */
  readonly hints: number;
  readonly streak: number;
}

interface Squawk {
  readonly says: readonly string[];
  readonly riddle: Riddle;
}

function shuffled<Item>(items: Iterable<Item>): Item[] {
  return Array.from(items, (item) => ({ item, rank: Math.random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

function jumbled(word: string): string {
  const letters = shuffled(word);
  return letters.join('') === word ? jumbled(word) : letters.join(' ').toUpperCase();
}

function pose(remark: string, streak: number, last?: string): Squawk {
  const { clue = '', word = '' } = shuffled(RIDDLES).find((riddle) => riddle.word !== last) ?? {};
  return { says: [remark, `It is ${clue}:\n${jumbled(word)}`], riddle: { word, hints: 0, streak } };
}

export function greeting(): Squawk {
  return pose('Squawk! I jumble every word I hear. Can you put them right?', 0);
}

export function answer({ word, hints, streak }: Riddle, guess: string): Squawk {
  if (guess.toLowerCase().replace(/[^a-z]/g, '') === word)
    return pose(
      streak > 0 ? `Right again! That is ${streak + 1} in a row.` : 'Right! Clever human.',
      streak + 1,
      word,
    );
  if (hints === 2) return pose(`It was ${word.toUpperCase()}. Have another!`, 0, word);
  const says = [`Not that. It begins with ${word.slice(0, hints + 1).toUpperCase()}.`];
  return { says, riddle: { word, hints: hints + 1, streak } };
}
