import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFile } from 'atomically';
import { valueAt, type Tree } from '#shared/contract/keys.ts';
import { codeOf, fileProblem, messageOf } from '#shared/failure.ts';
import { setAside } from '#engine/storage.ts';
import { decodeText } from '#files/decode-text.ts';
import { editJsonText, parseJsonText } from './json-text.ts';

const FORMAT_VERSION = 1;
const EMPTY = `{\n  "formatVersion": ${FORMAT_VERSION}\n}\n`;
/** Long enough to outlast a virus scanner's hold on the file, and short enough not to stall on a read-only disk. */
const RETRY_MS = 500;

/** `settings.json` and its last good copy. Trouble with the disk is reported, and never stops anything. */
export class SettingsFile {
  readonly path: string;
  readonly #copyPath: string;
  readonly #warn: (sentence: string) => void;

  constructor(dataFolder: string, warn: (sentence: string) => void) {
    this.path = join(dataFolder, 'settings.json');
    this.#copyPath = join(dataFolder, 'settings.last-good.json');
    this.#warn = warn;
  }

  async load(): Promise<Tree> {
    const { text, state } = this.#read();
    if (state === 'recovered') await this.#write(this.path, text);
    if (state === 'good' && text !== this.#readCopy()) await this.#writeCopy(text);
    const tree = parseJsonText(text);
    if (typeof tree.formatVersion === 'number' && tree.formatVersion > FORMAT_VERSION) {
      this.#warn(
        `${this.path} is from a newer Partyline. What this one does not know is kept, but not used.`,
      );
    }
    return tree;
  }

  /** Changes these values in the file as it is now, so that edits made by hand meanwhile are kept. */
  async save(values: Readonly<Tree>): Promise<boolean> {
    const { text, state } = this.#read();
    if (state === 'untouchable') return false;
    const { formatVersion = FORMAT_VERSION } = parseJsonText(text);
    const edited = editJsonText(text, { formatVersion, ...values });
    const isSaved = await this.#write(this.path, edited);
    if (isSaved) await this.#writeCopy(edited);
    return isSaved;
  }

  /** The value for this key exactly as the file has it now, if it can be read. */
  peek(key: string): unknown {
    try {
      return valueAt(parseJsonText(decodeText(readFileSync(this.path)).text), key);
    } catch {
      return undefined;
    }
  }

  /** Gives a newcomer a file to edit. Not having one does no harm, so a failure is not worth a word. */
  async create(): Promise<void> {
    if (!existsSync(this.path)) await writeFile(this.path, EMPTY, { timeout: 0 }).catch(() => undefined);
  }

  #read(): { text: string; state: 'good' | 'missing' | 'recovered' | 'untouchable' } {
    try {
      return { text: this.#readJson(this.path), state: 'good' };
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return { text: EMPTY, state: 'missing' };
      const copy = this.#readCopy();
      const aside = error instanceof SyntaxError ? this.#setAside() : undefined;
      const trouble =
        error instanceof SyntaxError
          ? `is damaged (${messageOf(error)})`
          : `cannot be read (${fileProblem(error)})`;
      const fate = aside ? `It was set aside as ${aside}` : 'It is left as it is';
      this.#warn(
        `${this.path} ${trouble}. ${fate}, and ${copy ? 'the last good copy is' : 'the defaults are'} used.`,
      );
      return { text: copy ?? EMPTY, state: aside ? 'recovered' : 'untouchable' };
    }
  }

  /** Throws unless the text can be parsed. */
  #readJson(path: string): string {
    const { text, doubt } = decodeText(readFileSync(path));
    if (doubt) this.#warn(`${path} ${doubt}`);
    parseJsonText(text);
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
      await writeFile(path, text, { timeout: RETRY_MS });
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
