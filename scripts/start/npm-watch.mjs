// npm runs a script through a shell and signals that shell alone, so we have to notice for ourselves that it has gone.
import { readFileSync } from 'node:fs';

const LOOK_EVERY_MS = 100;

/** @type {(pid: number) => boolean} */
const isRunning = (pid) => {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === 'EPERM';
  }
};

/** @type {(pid: number) => string | undefined} Known on Linux alone. Elsewhere no shell outlives npm. */
const parentOfShell = (pid) => {
  try {
    const isShell = readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0')[1] === '-c';
    return isShell ? /^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] : undefined;
  } catch {
    return undefined;
  }
};

/** @type {() => string} Changes when npm or its shell ends: Unix gives an orphan a new parent, and Windows keeps the dead one. */
const lineage = () => [process.ppid, isRunning(process.ppid), parentOfShell(process.ppid)].join();

/** @type {(stop: () => void) => void} Does nothing unless `npm start` started this process. */
export const whenNpmEnds = (stop) => {
  if (process.env.npm_lifecycle_event !== 'start') return;
  const atFirst = lineage();
  const timer = setInterval(() => {
    if (lineage() === atFirst) return;
    clearInterval(timer);
    stop();
  }, LOOK_EVERY_MS).unref();
};
