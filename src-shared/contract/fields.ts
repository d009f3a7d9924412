// Building blocks for settings. Each gives a type, a default, a range, a message, and what a form needs to draw it.
import * as z from 'zod';
import { formatNumber, utf8Length } from '../text.ts';

interface Wording {
  readonly label: string;
  /** One sentence on the effect that it has on players. */
  readonly help: string;
}

export type Transport = 'tcp' | 'udp';

type Input =
  | { readonly kind: 'toggle' }
  | { readonly kind: 'number'; readonly min: number; readonly max: number; readonly unit?: string }
  | { readonly kind: 'port'; readonly transport: Transport }
  | { readonly kind: 'text'; readonly maxBytes: number }
  | { readonly kind: 'choice'; readonly options: Readonly<Record<string, string>> }
  | { readonly kind: 'list' };

/** A setting as plain data, under its dotted key. */
export type Field = Wording & Input & { readonly key: string; readonly initial: unknown };

export type Setting<Value> = z.ZodType<Value>;
export type Section<Shape extends z.ZodRawShape> = z.ZodPrefault<z.ZodObject<Shape>>;

const descriptions = new WeakMap<z.ZodType, Wording & Input>();

function described<Value>(schema: z.ZodType<Value>, initial: Value, about: Wording & Input): Setting<Value> {
  const setting = z.preprocess((value) => (value === undefined ? initial : value), schema);
  descriptions.set(setting, about);
  return setting;
}

function between(min: number, max: number, error: string): z.ZodType<number> {
  return z.int({ error }).min(min, { error }).max(max, { error });
}

export function toggle(initial: boolean, wording: Wording): Setting<boolean> {
  return described(z.boolean({ error: 'must be true or false' }), initial, { ...wording, kind: 'toggle' });
}

export function wholeNumber(
  initial: number,
  about: Wording & { min: number; max: number; unit?: string },
): Setting<number> {
  const error = `must be a whole number from ${formatNumber(about.min)} to ${formatNumber(about.max)}`;
  return described(between(about.min, about.max, error), initial, { ...about, kind: 'number' });
}

export function port(initial: number, about: Wording & { transport: Transport }): Setting<number> {
  const error = 'must be a port number from 1 to 65535, or 0 for off';
  return described(between(0, 65535, error), initial, { ...about, kind: 'port' });
}

/** `rule` adds conditions of the caller's own. */
export function text(
  initial: string,
  { rule = z.string(), ...about }: Wording & { maxBytes: number; rule?: z.ZodType<string, string> },
): Setting<string> {
  const schema = z
    .string({ error: 'must be text' })
    .refine((value) => utf8Length(value) <= about.maxBytes, `must be at most ${about.maxBytes} bytes long`)
    .refine((value) => !value.includes('\0'), 'must not contain a zero character');
  return described(schema.pipe(rule), initial, { ...about, kind: 'text' });
}

/** `options` maps each stored value to the words shown for it. */
export function choice<Option extends string>(
  initial: NoInfer<Option>,
  about: Wording & { options: Record<Option, string> },
): Setting<Option> {
  const values = Object.keys(about.options) as Option[];
  const schema = z.literal(values, { error: `must be one of: ${values.join(', ')}` });
  return described(schema, initial, { ...about, kind: 'choice' });
}

/** `rule` adds conditions on the list as a whole. */
export function list<Item>(
  initial: Item[],
  { item, rule, ...wording }: Wording & { item: z.ZodType<Item>; rule?: z.ZodType<Item[], Item[]> },
): Setting<Item[]> {
  const schema = z.array(item, { error: 'must be a list' });
  return described(rule ? schema.pipe(rule) : schema, initial, { ...wording, kind: 'list' });
}

/** A group of settings, any of which may be left out. */
export function section<Shape extends z.ZodRawShape>(shape: Shape): Section<Shape> {
  const object = z.object(shape);
  return object.prefault({} as z.input<typeof object>);
}

export interface Leaf {
  readonly field: Field;
  readonly schema: z.ZodType;
}

/** Every setting within a section, in the order declared. */
export function leavesOf(schema: z.ZodType, key = ''): Leaf[] {
  const about = descriptions.get(schema);
  if (about) return [{ schema, field: { ...about, key, initial: schema.parse(undefined) } }];
  const { shape } = (schema as Section<Record<string, z.ZodType>>).unwrap();
  return Object.entries(shape).flatMap(([name, inner]) => leavesOf(inner, key ? `${key}.${name}` : name));
}

export function fieldsOf(schema: z.ZodType, key = ''): Field[] {
  return leavesOf(schema, key).map((leaf) => leaf.field);
}
