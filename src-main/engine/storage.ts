import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { writeFile } from 'atomically';
import * as z from 'zod';
import type { Tree } from '#shared/contract/keys.ts';
import { codeOf, fileProblem } from '#shared/failure.ts';
import { Patience } from '#files/patience.ts';
import { asidePath, readStored, setAside } from '#files/stored-file.ts';
import type { Activity } from './activity.ts';

const MOST_WARNINGS = 10;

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

/** One service's files: JSON with a format version, written atomically, readable by their owner alone. */
export class FileStorage implements Storage {
  readonly #folder: string;
  readonly #activity: Activity;
  readonly #unsaved = new Map<string, () => string>();
  /** Files that hold something which was left out, and which a save would lose. */
  readonly #partlyRead = new Set<string>();
  readonly #patience = new Patience();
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
    this.#patience.runLow();
    return this.#writing;
  }

  #read<Data>(path: string, { version, schema, empty }: Format<Data>): Data {
    const warnings: string[] = [];
    const check = ({ formatVersion }: Tree): void => {
      if (Number(formatVersion) > version) throw new Error('it is from a newer Partyline');
    };
    try {
      const file = z.object({ formatVersion: z.int().catch(version), data: schema });
      const { data } = readStored(path, file, { check, warn: (sentence) => warnings.push(sentence) });
      if (warnings.length > 0) this.#partlyRead.add(path);
      for (const warning of warnings.slice(0, MOST_WARNINGS)) this.#activity.record('problem', warning);
      if (warnings.length > MOST_WARNINGS)
        this.#activity.record('problem', `${path} has ${warnings.length} such faults in all.`);
      return data;
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return empty;
      if (!(error instanceof SyntaxError)) throw error;
      this.#activity.record(
        'problem',
        `${path} is damaged (${error.message}), and was set aside as ${setAside(path)}.`,
      );
      return empty;
    }
  }

  #save(path: string, file: unknown): void {
    const isQueued = this.#unsaved.has(path);
    this.#unsaved.set(path, () => `${JSON.stringify(file, undefined, 2)}\n`);
    if (!isQueued) this.#writing = this.#writing.then(() => this.#write(path));
  }

  #keepCopy(path: string): void {
    if (existsSync(path)) {
      const copy = asidePath(path);
      copyFileSync(path, copy);
      this.#activity.record('system', `What could not be read of ${path} is kept in ${copy}.`);
    }
    this.#partlyRead.delete(path);
  }

  async #write(path: string): Promise<void> {
    const text = this.#unsaved.get(path);
    this.#unsaved.delete(path);
    try {
      await this.#patience.with(async () => {
        if (this.#partlyRead.has(path)) this.#keepCopy(path);
        if (text) await writeFile(path, text(), { mode: 0o600, timeout: 0 });
      });
    } catch (error) {
      this.#activity.record('problem', `${path} could not be saved (${fileProblem(error)}).`);
    }
  }
}
