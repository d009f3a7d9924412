// Every setting there is, and the checking of values for them.
import { leavesOf, type Field, type Leaf } from '#shared/contract/fields.ts';
import { isTree, withValues, type Tree } from '#shared/contract/keys.ts';
import type { Settings } from '#shared/contract/settings.ts';
import { printable } from '#shared/text.ts';
import { SERVICES } from '#engine/services/index.ts';
import { settingsSchema } from '#engine/settings-schema.ts';

const schema = settingsSchema(SERVICES);
const leaves = new Map(leavesOf(schema).map((leaf) => [leaf.field.key, leaf]));

export const FIELDS: readonly Field[] = [...leaves.values()].map((leaf) => leaf.field);

/** Good values by dotted key, and a sentence on each thing that was left out. */
export interface Sifted {
  readonly values: Tree;
  readonly warnings: string[];
}

/** The defaults, with these good values put in. */
export function settingsWith(values: Readonly<Tree>): Settings {
  return schema.parse(withValues({}, values));
}

/** What is wrong with this value for this key, as a clause that follows the key. */
export function faultIn(key: string, value: unknown): string | undefined {
  const leaf = leaves.get(key);
  return leaf ? leaf.schema.safeParse(value).error?.issues[0]?.message : notASetting(key);
}

/** What an entry of that list means, or undefined if it is a bad one. */
export function entryOf(key: string, written: unknown): unknown {
  const list = leaves.get(key)?.schema.safeParse([written]).data;
  return Array.isArray(list) ? list[0] : undefined;
}

/** Takes the good values out of what a file holds. A bad one costs only itself. */
export function sift(tree: Tree, source: string): Sifted {
  const sifted: Sifted = { values: {}, warnings: [] };
  const warn = (key: string, clause: string): void => {
    sifted.warnings.push(printable(`In ${source}, ${key} ${clause}.`, 1000));
  };
  const visit = (key: string, value: unknown): void => {
    const leaf = leaves.get(key);
    if (leaf) {
      const good = Array.isArray(value) ? withoutBadItems(leaf, value, warn) : value;
      const fault = faultIn(key, good);
      if (fault) warn(key, `${fault}, so ${quote(value)} is ignored`);
      else sifted.values[key] = good;
    } else if (!FIELDS.some((field) => field.key.startsWith(`${key}.`))) {
      warn(key, `${notASetting(key)}, so it is ignored`);
    } else if (isTree(value)) {
      for (const [name, inner] of dottedFirst(value)) visit(`${key}.${name}`, inner);
    } else {
      warn(key, `must be a group of settings in { }, so ${quote(value)} is ignored`);
    }
  };
  for (const [key, value] of dottedFirst(tree)) if (key !== 'formatVersion') visit(key, value);
  return sifted;
}

/** A file may spell a key with dots. Saves spell it nested, so that spelling comes last and wins. */
function dottedFirst(tree: Tree): [string, unknown][] {
  return Object.entries(tree).sort(([a], [b]) => Number(b.includes('.')) - Number(a.includes('.')));
}

function withoutBadItems(
  leaf: Leaf,
  items: unknown[],
  warn: (key: string, clause: string) => void,
): unknown[] {
  const issues = leaf.schema.safeParse(items).error?.issues ?? [];
  return items.filter((item, index) => {
    const issue = issues.find(({ path }) => path[0] === index);
    if (issue) warn(`an entry of ${leaf.field.key}`, `${issue.message}, so ${quote(item)} is ignored`);
    return !issue;
  });
}

function quote(value: unknown): string {
  return printable(JSON.stringify(value), 80);
}

function notASetting(key: string): string {
  const lower = key.toLowerCase().slice(0, 80);
  const [best] = FIELDS.map((field) => {
    const known = field.key.toLowerCase();
    return { key: field.key, distance: known.endsWith(`.${lower}`) ? 1 : editDistance(lower, known) };
  }).sort((a, b) => a.distance - b.distance);
  return best && best.distance <= 2 + key.length / 10
    ? `is not a setting (did you mean ${best.key}?)`
    : 'is not a setting';
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const replace = (row[j] ?? 0) + (from[i] === to[j] ? 0 : 1);
      next.push(Math.min(replace, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[to.length] ?? 0;
}
