import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { writeFile } from 'atomically';
import * as z from 'zod';
import { codeOf, fileProblem } from '#shared/failure.ts';
import type { Activity } from './activity.ts';

export interface Format<Data> {
  /** The file's name, without its ending. */
  readonly name: string;
  readonly version: number;
  readonly schema: z.ZodType<Data>;
  readonly empty: Data;
}

export interface Stored<Data> {
  /** What the file held when it was opened. */
  readonly data: Data;
  /** Writes in the background. A failure is logged, and the next save tries again. */
  save(data: Data): void;
}

export interface Storage {
  open<Data>(format: Format<Data>): Stored<Data>;
}

/** Moves a file that cannot be understood to a name of its own, so that nothing in it is overwritten. */
export function setAside(path: string): string {
  const stamp = new Date().toISOString().replace(/[:.]/g, '-');
  const newPath = path.replace(/(\.json)?$/, `.damaged-${stamp}$1`);
  renameSync(path, newPath);
  return newPath;
}

function whatIsWrong(error: SyntaxError | z.ZodError): string {
  const [issue] = error instanceof z.ZodError ? error.issues : [];
  return issue ? `${issue.path.join('.')}: ${issue.message}` : error.message;
}

/** One service's files: JSON with a format version, written atomically, readable by their owner alone. */
export class FileStorage implements Storage {
  readonly #folder: string;
  readonly #activity: Activity;
  readonly #unsaved = new Map<string, () => string>();
  #writing = Promise.resolve();

  constructor(folder: string, activity: Activity) {
    this.#folder = folder;
    this.#activity = activity;
  }

  open<Data>(format: Format<Data>): Stored<Data> {
    const path = join(this.#folder, `${format.name}.json`);
    try {
      const save = (data: Data): void => this.#save(path, { formatVersion: format.version, data });
      return { data: this.#read(path, format), save };
    } catch (error) {
      this.#activity.record(
        'problem',
        `${path} cannot be read (${fileProblem(error)}), so changes will not be saved.`,
      );
      return { data: format.empty, save: () => undefined };
    }
  }

  /** Resolves when everything saved so far is written. */
  settled(): Promise<void> {
    return this.#writing;
  }

  #read<Data>(path: string, { version, schema, empty }: Format<Data>): Data {
    try {
      const file: unknown = JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, ''));
      const { formatVersion, data } = z.object({ formatVersion: z.int(), data: z.unknown() }).parse(file);
      if (formatVersion > version) throw new Error('it is from a newer Partyline');
      return schema.parse(data);
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return empty;
      if (!(error instanceof SyntaxError || error instanceof z.ZodError)) throw error;
      this.#activity.record(
        'problem',
        `${path} is damaged (${whatIsWrong(error)}), and was set aside as ${setAside(path)}.`,
      );
      return empty;
    }
  }

  #save(path: string, file: unknown): void {
    const isQueued = this.#unsaved.has(path);
    this.#unsaved.set(path, () => `${JSON.stringify(file, undefined, 2)}\n`);
    if (!isQueued) this.#writing = this.#writing.then(() => this.#write(path));
  }

  async #write(path: string): Promise<void> {
    const text = this.#unsaved.get(path);
    this.#unsaved.delete(path);
    try {
      if (text) await writeFile(path, text(), { mode: 0o600 });
    } catch (error) {
      this.#activity.record('problem', `${path} could not be saved (${fileProblem(error)}).`);
    }
  }
}
