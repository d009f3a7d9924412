import type { Field } from '#shared/contract/fields.ts';
import type { About } from '#shared/contract/snapshot.ts';

/** The settings with these keys, or in the sections of these keys. */
export function fieldsUnder({ fields }: About, ...keys: string[]): Field[] {
  return keys.flatMap((wanted) => fields.filter(({ key }) => key === wanted || key.startsWith(`${wanted}.`)));
}
