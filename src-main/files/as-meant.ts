// Fits what a person wrote to the schema that says what was wanted, so that one mistake costs as little as it can.
import * as z from 'zod';
import { isTree, type Tree } from '#shared/contract/keys.ts';
import { printable } from '#shared/text.ts';
import { joined, keyIn } from './json-text.ts';
import { folded, isSlipFor } from './spelling.ts';

/** Hears of each thing that was lost or guessed, as a clause that follows "In FILE, ". */
export type Note = (clause: string) => void;
type Schema = z.core.$ZodType;

const SWITCH_WORDS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);
/** "1.000" is left out: it is one to some and a thousand to others. */
const NUMBER = /^[+-]?(\d+|\d{1,3}([,_'\s]\d{3})+)(\.0)?$/;

const wholeLists = new WeakSet<Schema>();

/** Marks a list that must not go on without one of its entries. A bad one then costs whatever holds the list. */
export function allOrNothing<List extends z.ZodArray>(list: List): List {
  wholeLists.add(list);
  return list;
}

/** A list in which no two entries have the same value for this key. Only the later of two is bad. */
export function distinctBy<Item>(name: keyof Item & string, item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z.array(item).superRefine((items, context) => {
    const seen = new Set<unknown>();
    items.forEach((entry, index) => {
      const message = 'is that of an earlier entry';
      if (seen.has(entry[name])) context.addIssue({ code: 'custom', path: [index, name], message });
      seen.add(entry[name]);
    });
  });
}

export function switchValue(word: string): boolean | undefined {
  return SWITCH_WORDS.get(folded(word));
}

/**
 * The value in the types and spellings of the schema, and without the bad entries of its lists.
 * What cannot be fitted is left as it is, for the schema to refuse.
 */
export function asMeant(schema: Schema, value: unknown, key: string, note: Note): unknown {
  if (value === undefined) return value;
  if (schema instanceof z.ZodPipe) {
    return schema.in instanceof z.ZodTransform
      ? asMeant(schema.out, z.parse(schema.in, value), key, note)
      : asMeant(schema.in, value, key, note);
  }
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault)
    return asMeant(schema.unwrap(), value ?? undefined, key, note);
  if (schema instanceof z.ZodCatch) return unlessBad(schema.unwrap(), value, key, note);
  if (schema instanceof z.ZodObject) return isTree(value) ? groupAsMeant(schema, value, key, note) : value;
  if (schema instanceof z.ZodArray) return listAsMeant(schema, value, key, note);
  return typeof value === 'string' || typeof value === 'number'
    ? (wordAsMeant(schema, value) ?? value)
    : value;
}

/** The first thing that a schema has against a value, as a clause that follows its key. */
export function faultOf(schema: Schema, value: unknown): string | undefined {
  const issue = issuesOf(schema, value)[0];
  return issue && clauseOf(issue.path, issue.message);
}

export function quote(value: unknown): string {
  return printable(JSON.stringify(value), 80);
}

export function writtenTwice(key: string): string {
  return `${key} is written twice, and only the last is read`;
}

function wordAsMeant(schema: Schema, value: string | number): unknown {
  const word = String(value).normalize('NFKC').trim();
  if (schema instanceof z.ZodString) return String(value);
  if (schema instanceof z.ZodBoolean) return switchValue(word);
  if (schema instanceof z.ZodNumber) return NUMBER.test(word) ? Number(word.replace(/[,_'\s]/g, '')) : value;
  const options = schema instanceof z.ZodLiteral ? [...schema.values] : [];
  return options.find((option) => folded(String(option)) === folded(word));
}

function unlessBad(schema: Schema, value: unknown, key: string, note: Note): unknown {
  const meant = asMeant(schema, value, key, note);
  const fault = faultOf(schema, meant);
  if (fault) note(`${key} ${fault}, so ${quote(value)} is ignored`);
  return fault ? undefined : meant;
}

function groupAsMeant({ shape, def }: z.ZodObject, group: Tree, key: string, note: Note): Tree {
  const schemas = new Map<string, Schema>(Object.entries(shape));
  const names = [...schemas.keys()];
  const nameFor = (typed: string): string => {
    const same = names.find((name) => folded(name) === folded(typed));
    const near = same ?? names.find((name) => !(name in group) && isSlipFor(typed, name));
    if (near && !same) note(`${keyIn(key, typed)} is read as ${near}`);
    if (!near && !def.catchall) note(`${keyIn(key, typed)} is not known, so it is ignored`);
    return near ?? typed;
  };
  const respelt = Object.entries(group).map(([typed, value]): [string, unknown] => [nameFor(typed), value]);
  const properties = Object.entries(joined(respelt, key, (repeated) => note(writtenTwice(repeated))));
  return Object.fromEntries(
    properties.map(([name, value]) => {
      const schema = schemas.get(name);
      return [name, schema ? asMeant(schema, value, keyIn(key, name), note) : value];
    }),
  );
}

function listAsMeant(schema: z.ZodArray, value: unknown, key: string, note: Note): unknown {
  if (value === null) return value;
  const written: unknown[] = Array.isArray(value) ? value : [value];
  let entries = written.map((item) => ({ item, meant: asMeant(schema.element, item, key, note) }));
  // Twice, because rules on the list as a whole are tried only once every entry is sound.
  for (let pass = 0; pass < 2 && !wholeLists.has(schema); pass++) {
    const items = entries.map(({ meant }) => meant);
    const issues = new Map(issuesOf(schema, items).map((issue) => [issue.path[0], issue]));
    entries = entries.filter(({ item }, index) => {
      const issue = issues.get(index);
      const fault = issue && clauseOf(issue.path.slice(1), issue.message);
      if (fault) note(`an entry of ${key} ${fault}, so ${quote(item)} is ignored`);
      return !fault;
    });
  }
  return entries.map(({ meant }) => meant);
}

/** Where a schema has no words of its own, the library's are for programmers. */
function issuesOf(schema: Schema, value: unknown): z.core.$ZodIssue[] {
  const error = ({ input }: { input?: unknown }): string =>
    input === undefined ? 'is missing' : 'is not valid';
  return z.safeParse(schema, value, { error }).error?.issues ?? [];
}

function clauseOf(path: PropertyKey[], message: string): string {
  const name = path.filter((part) => typeof part === 'string').join('.');
  return name ? `has a fault: its ${name} ${message}` : message;
}
