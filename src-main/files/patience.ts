// Virus scanners, indexers and sync programs hold new files for a while, above all on Windows.
import { codeOf } from '#shared/failure.ts';

const PATIENCE_MS = 60_000;
const LAST_PATIENCE_MS = 5000;
const LONGEST_PAUSE_MS = 250;

/** Whether this error may only mean that another program has the file open. */
export function isHeld(error: unknown, platform: NodeJS.Platform = process.platform): boolean {
  const code = codeOf(error);
  if (code === 'EBUSY') return true;
  // Elsewhere these are final, except from a network drive that is asked to rename what it has just let us write.
  const isRename = error instanceof Error && 'syscall' in error && error.syscall === 'rename';
  return (code === 'EPERM' || code === 'EACCES') && (platform === 'win32' || isRename);
}

export class Patience {
  #mostMs = PATIENCE_MS;

  /** Tries a task until the file is let go. */
  async with<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    for (let waited = 0; ;) {
      try {
        return await task();
      } catch (error) {
        if (!isHeld(error) || waited >= this.#mostMs) throw error;
        const pause = Math.min(waited + 10, LONGEST_PAUSE_MS);
        await new Promise((resolve) => setTimeout(resolve, pause));
        waited += pause;
      }
    }
  }

  /** For when somebody is waiting to stop or quit. */
  runLow(): void {
    this.#mostMs = LAST_PATIENCE_MS;
  }
}
