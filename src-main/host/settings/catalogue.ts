// Every setting there is, and the checking of values for them.
import { leavesOf, type Field, type Leaf } from '#shared/contract/fields.ts';
import { withValues, type Tree } from '#shared/contract/keys.ts';
import type { Settings } from '#shared/contract/settings.ts';
import { SERVICES } from '#engine/services/index.ts';
import { settingsSchema } from '#engine/settings-schema.ts';
import { editDistance } from '#files/spelling.ts';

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

export function leafAt(key: string): Leaf | undefined {
  return leaves.get(key);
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
