// The words that the host adds to Draw and Guess. See docs/draw-and-guess.md.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { fileProblem } from '#shared/failure.ts';
import { plain } from '#shared/games/draw/spelling.ts';
import { formatNumber, plural, printable } from '#shared/text.ts';
import { readText, type Warn } from '#files/stored-file.ts';

/** Windows hides the first ending, so people add a second. */
const FILE_NAME = /^words(\.txt){1,2}$/i;
const LARGEST_BYTES = 256 * 1024;
const MOST_WORDS = 5000;
const LONGEST_WORD = 30;
const BULLET = /^([-*•–]|\d+[.)])\s+/;

/** Read again whenever the file has changed, so the host need not restart. */
export class HostsWords {
  readonly #folder: string;
  readonly #warn: Warn;
  #known = { version: '', words: [] as string[] };

  constructor(folder: string, warn: Warn) {
    this.#folder = folder;
    this.#warn = warn;
  }

  read(): readonly string[] {
    const file = this.#find();
    if (!file) return [];
    if (file.version !== this.#known.version)
      this.#known = { version: file.version, words: this.#load(file.name) };
    return this.#known.words;
  }

  #find(): { name: string; version: string } | undefined {
    try {
      const name = readdirSync(this.#folder).find((name) => FILE_NAME.test(name));
      if (name === undefined) return undefined;
      const { size, ctimeMs } = statSync(join(this.#folder, name));
      return { name, version: `${name} ${size} ${ctimeMs}` };
    } catch {
      return undefined;
    }
  }

  #load(name: string): string[] {
    const warn = (clause: string): void => this.#warn(printable(`${name} ${clause}`));
    try {
      const { text, doubt } = readText(join(this.#folder, name), LARGEST_BYTES);
      if (/^(\{\\rtf|PK\p{Cc})/u.test(text))
        throw new Error('it is a formatted document, so save it as plain text');
      if (doubt) warn(doubt);
      return wordsIn(text, warn);
    } catch (error) {
      warn(`is not used: ${fileProblem(error)}.`);
      return [];
    }
  }
}

function wordsIn(text: string, warn: Warn): string[] {
  const words = new Map<string, string>();
  const unfit: number[] = [];
  stripVTControlCharacters(text)
    .split(/[\n\u2028\u2029]/)
    .forEach((line, index) => {
      if (/^\s*#/.test(line)) return;
      for (const entry of line.split(/[,;\t，、]/).map(tidy)) {
        const key = plain(entry);
        if (entry.length > LONGEST_WORD || (entry && !key)) unfit.push(index + 1);
        else if (key && !words.has(key)) words.set(key, entry);
      }
    });
  if (unfit.length > 0)
    warn(
      `has ${plural(unfit.length, 'word')} left out, first on line ${unfit[0]}: each needs a letter, and at most ${LONGEST_WORD} characters.`,
    );
  if (words.size > MOST_WORDS) warn(`has too many words: the first ${formatNumber(MOST_WORDS)} are used.`);
  return [...words.values()].slice(0, MOST_WORDS);
}

function tidy(entry: string): string {
  return entry
    .normalize()
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .replace(/[\u200b\u202a-\u202e\u2066-\u2069]/g, '')
    .trim()
    .replace(BULLET, '')
    .replace(/^["“”'‘’]+|["“”'‘’]+$/g, '')
    .trim();
}
