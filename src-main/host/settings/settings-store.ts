import { setTimeout as delay } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { valueAt, type Tree } from '#shared/contract/keys.ts';
import type { Settings } from '#shared/contract/settings.ts';
import { Failure } from '#shared/failure.ts';
import { faultIn, settingsWith } from './catalogue.ts';
import { SettingsFile } from './settings-file.ts';
import { sift } from './sift.ts';
import { entriesIn, entryOf } from './written-value.ts';

/** A change waits this long for its save. If another program holds the file for longer, the party goes on meanwhile. */
const SAVE_WAIT_MS = 2000;

export class BadSettings extends Failure {
  /** A clause for each bad value, by its key. */
  readonly fields: Readonly<Record<string, string>>;

  constructor(faults: [string, string][]) {
    super(`${faults.map((fault) => fault.join(' ')).join('; ')}.`);
    this.fields = Object.fromEntries(faults);
  }
}

/** The settings in force: the defaults, then the file, then what was given for this run only. */
export class SettingsStore {
  current: Settings;
  readonly file: SettingsFile;
  readonly #stored: Tree;
  readonly #overrides: Tree;
  /** Changes that the disk refused. Each later save tries them again. */
  #unsaved: Tree = {};
  #saving = Promise.resolve();

  private constructor(file: SettingsFile, stored: Tree, overrides: Tree) {
    this.file = file;
    this.#stored = stored;
    this.#overrides = { ...overrides };
    this.current = settingsWith({ ...stored, ...overrides });
  }

  static async open(
    dataFolder: string,
    overrides: Tree,
    warn: (sentence: string) => void,
  ): Promise<SettingsStore> {
    const file = new SettingsFile(dataFolder, warn);
    const { values, warnings } = sift(await file.load(), file.path);
    for (const warning of warnings) warn(warning);
    return new SettingsStore(file, values, overrides);
  }

  /** Takes all of these values, by dotted key, or none. They replace any given for this run only. */
  async change(values: Readonly<Tree>): Promise<void> {
    const faults = Object.entries(values).flatMap(([key, value]): [string, string][] => {
      const fault = faultIn(key, value);
      return fault ? [[key, fault]] : [];
    });
    if (faults.length > 0) throw new BadSettings(faults);
    for (const key of Object.keys(values)) Reflect.deleteProperty(this.#overrides, key);
    await this.#store(values);
  }

  /** Edits a list in the file and in force alike, without saving entries that were given for this run only. */
  async edit(key: string, edited: (settings: Settings) => unknown[]): Promise<void> {
    if (key in this.#overrides) this.#overrides[key] = edited(this.current);
    const stored = settingsWith(this.#stored);
    const [before, now] = [valueAt(stored, key) as unknown[], edited(stored)];
    const written = this.#unsaved[key] ?? this.file.peek(key);
    const saved = written === undefined ? now : withSameEdit(key, entriesIn(written), before, now);
    await this.#store({ [key]: now }, { [key]: saved });
  }

  /** Resolves when every change is saved, or has been given a last few seconds. */
  settled(): Promise<void> {
    this.file.patience.runLow();
    return this.#saving;
  }

  async #store(values: Readonly<Tree>, saved = values): Promise<void> {
    Object.assign(this.#stored, values);
    this.current = settingsWith({ ...this.#stored, ...this.#overrides });
    this.#unsaved = { ...this.#unsaved, ...saved };
    this.#saving = this.#saving.then(() => this.#save());
    await Promise.race([this.#saving, delay(SAVE_WAIT_MS, undefined, { ref: false })]);
  }

  async #save(): Promise<void> {
    const values = this.#unsaved;
    if ((await this.file.save(values)) && this.#unsaved === values) this.#unsaved = {};
  }
}

/** A list as its file has it, edited as `before` was. Entries added by hand, bad ones and unknown keys all stay. */
function withSameEdit(key: string, written: unknown[], before: unknown[], after: unknown[]): unknown[] {
  const lacks = (list: unknown[], item: unknown): boolean =>
    !list.some((other) => isDeepStrictEqual(other, item));
  const removed = before.filter((item) => lacks(after, item));
  const added = after.filter((item) => lacks(before, item));
  const kept = written.filter((item) => lacks([...removed, ...added], entryOf(key, item)));
  return [...kept, ...added];
}
