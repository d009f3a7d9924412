import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { writeFile } from 'atomically';
import { valueAt, type Tree } from '#shared/contract/keys.ts';
import { codeOf, fileProblem, messageOf } from '#shared/failure.ts';
import { Patience } from '#files/patience.ts';
import { readText, setAside } from '#files/stored-file.ts';
import { CLOSED, closedBecauseOf, hasNewRules } from './door.ts';
import { editSettings } from './edit-text.ts';
import { parseSettings } from './spelt-keys.ts';

const FORMAT_VERSION = 1;
const EMPTY = `{\n  "formatVersion": ${FORMAT_VERSION}\n}\n`;

/** `settings.json` and its last good copy. Trouble with the disk is reported, and never stops anything. */
export class SettingsFile {
  readonly path: string;
  readonly patience = new Patience();
  readonly #copyPath: string;
  readonly #warn: (sentence: string) => void;

  constructor(dataFolder: string, warn: (sentence: string) => void) {
    this.path = join(dataFolder, 'settings.json');
    this.#copyPath = join(dataFolder, 'settings.last-good.json');
    this.#warn = warn;
  }

  /** Text that can be parsed. */
  async load(): Promise<string> {
    const { text, state } = this.#read('now');
    if (state === 'recovered') await this.#write(this.path, text);
    if (state === 'good' && text !== this.#readCopy()) await this.#writeCopy(text);
    if (Number(parseSettings(text).formatVersion) > FORMAT_VERSION) {
      this.#warn(
        `${this.path} is from a newer Partyline. What this one does not know is kept, but not used.`,
      );
    }
    return text;
  }

  /** Changes these values in the file as it is now, so that edits made by hand meanwhile are kept. */
  async save(values: Readonly<Tree>): Promise<boolean> {
    // Whatever outlasts the wait is met again, and reported, by the reading below.
    await this.patience.with(() => readText(this.path)).catch(() => undefined);
    const { text, state } = this.#read('next start');
    if (state === 'untouchable') return false;
    const { formatVersion = FORMAT_VERSION } = parseSettings(text);
    const edited = editSettings(text, { formatVersion, ...values });
    const isSaved = await this.#write(this.path, edited);
    if (isSaved) await this.#writeCopy(edited);
    return isSaved;
  }

  /** The value for this key exactly as the file has it now, if it can be read. */
  peek(key: string): unknown {
    try {
      return valueAt(parseSettings(readText(this.path).text), key);
    } catch {
      return undefined;
    }
  }

  /** Gives a newcomer a file to edit. Not having one does no harm, so a failure is not worth a word. */
  async create(): Promise<void> {
    if (!existsSync(this.path)) await writeFile(this.path, EMPTY, { timeout: 0 }).catch(() => undefined);
  }

  #read(takesEffect: 'now' | 'next start'): {
    text: string;
    state: 'good' | 'missing' | 'recovered' | 'untouchable';
  } {
    try {
      return { text: this.#readJson(this.path), state: 'good' };
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return { text: EMPTY, state: 'missing' };
      const copy = this.#readCopy();
      const isRuleLost = this.#mayHoldNewRules(copy);
      const aside = error instanceof SyntaxError ? this.#setAside() : undefined;
      const trouble =
        error instanceof SyntaxError
          ? `is damaged (${messageOf(error)})`
          : `cannot be read (${fileProblem(error)})`;
      const fate = aside ? `It was set aside as ${aside}` : 'It is left as it is';
      this.#warn(
        `${this.path} ${trouble}. ${fate}, and ${copy ? 'the last good copy is' : 'the defaults are'} used.`,
      );
      if (isRuleLost) this.#warn(closedBecauseOf(aside ?? this.path, takesEffect));
      const text = isRuleLost ? editSettings(copy ?? EMPTY, CLOSED) : (copy ?? EMPTY);
      return { text, state: aside ? 'recovered' : 'untouchable' };
    }
  }

  #mayHoldNewRules(copy: string | undefined): boolean {
    try {
      return hasNewRules(readText(this.path).text, copy ?? '');
    } catch (error) {
      return copy === undefined && codeOf(error) !== 'EISDIR' && existsSync(this.path);
    }
  }

  /** Throws unless the text can be parsed. */
  #readJson(path: string): string {
    const { text, doubt } = readText(path);
    if (doubt) this.#warn(`${path} ${doubt}`);
    parseSettings(text);
    return text;
  }

  #readCopy(): string | undefined {
    try {
      return this.#readJson(this.#copyPath);
    } catch {
      return undefined;
    }
  }

  #setAside(): string | undefined {
    try {
      return setAside(this.path);
    } catch {
      return undefined;
    }
  }

  async #write(path: string, text: string): Promise<boolean> {
    try {
      await this.patience.with(() => writeFile(path, text, { timeout: 0 }));
      return true;
    } catch (error) {
      this.#warn(
        `${path} cannot be saved (${fileProblem(error)}), so changes last only until Partyline quits.`,
      );
      return false;
    }
  }

  async #writeCopy(text: string): Promise<void> {
    await writeFile(this.#copyPath, text, { timeout: 0 }).catch(() => undefined);
  }
}
