import { appendFileSync, existsSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';

const FILE_BYTES = 1024 * 1024;
const OLDER_FILES = 3;

export const logFolder = (dataFolder: string): string => join(dataFolder, 'logs');

/** `partyline.log`, which becomes `partyline.1.log` when it is full, and so on. */
export class LogFile {
  readonly #folder: string;
  #unwritten = '';

  constructor(dataFolder: string) {
    this.#folder = logFolder(dataFolder);
  }

  /** Lines that come in a burst are written together. */
  add(time: number, kind: string, text: string): void {
    if (!this.#unwritten) queueMicrotask(() => this.flush());
    this.#unwritten += `${new Date(time).toISOString()} ${kind.padEnd(7)} ${text}\n`;
  }

  flush(): void {
    const text = this.#unwritten;
    this.#unwritten = '';
    if (!text) return;
    try {
      mkdirSync(this.#folder, { recursive: true });
      const size = statSync(this.#path(0), { throwIfNoEntry: false })?.size ?? 0;
      if (size > 0 && size + Buffer.byteLength(text) > FILE_BYTES) this.#rotate();
      appendFileSync(this.#path(0), text);
    } catch {
      // A full or read-only disk must not spoil the party, and the dashboard still shows every line.
    }
  }

  #rotate(): void {
    for (let age = OLDER_FILES - 1; age >= 0; age--) {
      if (existsSync(this.#path(age))) renameSync(this.#path(age), this.#path(age + 1));
    }
  }

  #path(age: number): string {
    return join(this.#folder, age === 0 ? 'partyline.log' : `partyline.${age}.log`);
  }
}
