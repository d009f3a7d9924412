import type * as z from 'zod/mini';

/**
 * Reads values of a table's state, where any member can put anything. One of another shape is `undefined`, and
 * the same value gives the same object.
 */
export function readerOf<Value>(shape: z.ZodMiniType<Value>): (value: unknown) => Value | undefined {
  const known = new WeakMap<object, Value | undefined>();
  return (value) => {
    if (typeof value !== 'object' || value === null) return undefined;
    if (!known.has(value)) known.set(value, shape.safeParse(value).data);
    return known.get(value);
  };
}
