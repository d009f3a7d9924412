// Keys and words as people spell them.

/** What is left of a key or a word without its case, width and separators: `Allow_List` is `allowlist`. */
export function folded(word: string): string {
  return word
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]|\.$/g, '');
}

/** How many letters must be added, dropped, changed or swapped with their neighbour to make one word of another. */
export function editDistance(from: string, to: string): number {
  let earlier: number[] = [];
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const replace = (row[j] ?? 0) + (from[i] === to[j] ? 0 : 1);
      const swap = from[i] === to[j - 1] && from[i - 1] === to[j] ? (earlier[j - 1] ?? 0) + 1 : Infinity;
      next.push(Math.min(replace, swap, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    [earlier, row] = [row, next];
  }
  return row[to.length] ?? 0;
}

export function isSlipFor(typed: string, word: string): boolean {
  return Math.abs(typed.length - word.length) <= 1 && editDistance(folded(typed), folded(word)) <= 1;
}

const ACCESS_WORD =
  /^(allow|whitelist|blacklist|block(list|ed|$)|den[yi]|ban(s|ned|list|$)|lock(ed)?$|permit)/;
const OFTEN_MISSPELT = ['access', 'allowlist', 'closed'];

/** Whether a key, or any text, has a word in it that could belong to a rule on who may join. */
export function speaksOfAccess(text: string): boolean {
  const words = text.match(/[a-z][\w-]*/gi) ?? [];
  return words
    .flatMap((word) => [word, ...word.split(/[_-]|(?<=[a-z])(?=[A-Z])/)])
    .some((word) => ACCESS_WORD.test(folded(word)) || OFTEN_MISSPELT.some((known) => isSlipFor(word, known)));
}
