// The one reader of every file that Partyline stores or that a person writes for it.
import { readFileSync, renameSync, statSync } from 'node:fs';
import type * as z from 'zod';
import type { Tree } from '#shared/contract/keys.ts';
import { formatBytes, printable } from '#shared/text.ts';
import { asMeant, faultOf, writtenTwice, type Note } from './as-meant.ts';
import { decodeText, type DecodedText } from './decode-text.ts';
import { parseJsonText } from './json-text.ts';

const LARGEST_BYTES = 64 * 1024 * 1024;

export type Warn = (sentence: string) => void;

export function readBytes(path: string, largest = LARGEST_BYTES): Buffer {
  if (statSync(path).size > largest) throw new Error(`it is over ${formatBytes(largest)}`);
  return readFileSync(path);
}

export function readText(path: string, largest?: number): DecodedText {
  return decodeText(readBytes(path, largest));
}

/** Makes whole sentences of what is noted about this file. */
export function notesOn(file: string, warn: Warn): Note {
  return (clause) => warn(printable(`In ${file}, ${clause}.`, 1000));
}

export interface ReadOptions {
  /** Hears of whatever is lost or guessed. */
  readonly warn?: Warn;
  /** What warnings call the file. */
  readonly name?: string;
  readonly largest?: number;
  /** Sees what is written before the schema does, and may throw. */
  readonly check?: (written: Tree) => void;
}

/** What a file means by this schema. Throws the disk's error, or a SyntaxError whose message is a clause. */
export function readStored<Data>(path: string, schema: z.ZodType<Data>, options: ReadOptions = {}): Data {
  const { warn = () => undefined, name = path, largest, check } = options;
  const { text, doubt } = readText(path, largest);
  const note = notesOn(name, warn);
  if (doubt) warn(`${name} ${doubt}`);
  const written = parseJsonText(text, (key) => note(writtenTwice(key)));
  check?.(written);
  const meant = asMeant(schema, written, '', note);
  const fault = faultOf(schema, meant);
  if (fault) throw new SyntaxError(fault.replace(/^has a fault: /, ''));
  return schema.parse(meant);
}

/** A name beside this file, under which what could not be understood is safe from the next save. */
export function asidePath(path: string): string {
  const stamp = new Date().toISOString().replace(/[:.]/g, '-');
  return path.replace(/(\.json)?$/, `.damaged-${stamp}$1`);
}

/** Moves a file to that name, and gives it. */
export function setAside(path: string): string {
  const newPath = asidePath(path);
  renameSync(path, newPath);
  return newPath;
}
