// Processes and folders that never outlive the benchmark or the soak.
import {
  spawn,
  type ChildProcessWithoutNullStreams,
  type SpawnOptionsWithoutStdio,
} from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';

const KEPT_ERROR_CHARACTERS = 4000;

const running = new Set<Child>();
const folders: string[] = [];

process.on('SIGINT', () => process.exit(130)).on('SIGTERM', () => process.exit(143));
process.on('exit', () => {
  for (const child of running) child.signal('SIGKILL');
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'partyline-'));
  folders.push(folder);
  return folder;
}

export class Child {
  /** The end of its standard error. */
  errors = '';
  readonly ended: Promise<void>;
  readonly #process: ChildProcessWithoutNullStreams;

  constructor([program = '', ...args]: readonly string[], options?: SpawnOptionsWithoutStdio) {
    this.#process = spawn(program, args, options);
    running.add(this);
    const keep = (text: string): void =>
      void (this.errors = (this.errors + text).slice(-KEPT_ERROR_CHARACTERS));
    this.#process.stderr.setEncoding('utf8').on('data', keep);
    this.#process.on('error', (error) => keep(error.message));
    this.ended = new Promise((resolve) => {
      this.#process.on('close', () => {
        running.delete(this);
        resolve();
      });
    });
  }

  get pid(): number {
    return this.#process.pid ?? NaN;
  }

  get output(): Readable {
    return this.#process.stdout;
  }

  get isRunning(): boolean {
    return running.has(this);
  }

  get exitCode(): number | null {
    return this.#process.exitCode;
  }

  signal(signal: NodeJS.Signals): void {
    this.#process.kill(signal);
  }

  kill(): Promise<void> {
    this.signal('SIGKILL');
    return this.ended;
  }
}
