// The keys of a settings file, however they are spelt: `Limits.max_users` is `maxUsers` within `limits`.
import { isTree, type Tree } from '#shared/contract/keys.ts';
import { joined, keyIn, parseJsonText, type OnRepeat } from '#files/json-text.ts';
import { folded } from '#files/spelling.ts';
import { FIELDS } from './catalogue.ts';

const KEYS = ['formatVersion', ...FIELDS.map(({ key }) => key)];
const GROUPS = new Set(
  KEYS.flatMap((key) => [...key.matchAll(/\./g)].map(({ index }) => key.slice(0, index))),
);
const BY_FOLDED = new Map([...KEYS, ...GROUPS].map((key) => [folded(key), key]));

export function isGroup(key: string): boolean {
  return GROUPS.has(key);
}

/** What this text holds, nested and spelt as a save would have it. Throws a SyntaxError that names the line. */
export function parseSettings(text: string, onRepeat: OnRepeat = () => undefined): Tree {
  return respelt(parseJsonText(text, onRepeat), '', onRepeat);
}

function respelt(group: Tree, groupKey: string, onRepeat: OnRepeat): Tree {
  const knownAs = (name: string): string | undefined => BY_FOLDED.get(folded(keyIn(groupKey, name)));
  const properties = dottedFirst(group).map(([typed, written]): [string, unknown] => {
    const [first = '', ...rest] = typed.split('.');
    const key = knownAs(first);
    if (key === undefined || (rest.length > 0 && !isGroup(key))) return [typed, written];
    const value = rest.length > 0 ? { [rest.join('.')]: written } : written;
    const name = key.slice(key.lastIndexOf('.') + 1);
    return [name, isGroup(key) && isTree(value) ? respelt(value, key, onRepeat) : value];
  });
  return joined(properties, groupKey, onRepeat);
}

/** Saves spell a key nested, so that spelling comes last and wins. */
function dottedFirst(tree: Tree): [string, unknown][] {
  return Object.entries(tree).sort(([a], [b]) => Number(b.includes('.')) - Number(a.includes('.')));
}
