import { closeSync } from 'node:fs';
import { isatty } from 'node:tty';

/** A shell passes the signal on a moment before its terminal goes. */
const GRACE_MS = 500;

/**
 * SIGHUP comes from a terminal that has closed, which should end the party, and from tools that have renewed a
 * certificate, which should not: its files are followed anyway. Only the first takes the terminal with it.
 */
export function onTerminalClosed(stop: () => void): void {
  const terminals = [0, 1, 2].filter((descriptor) => isatty(descriptor));
  const closeTerminals = (): void => terminals.forEach((descriptor) => closeSync(descriptor));
  const stopIfGone = (): void => {
    if (terminals.every((descriptor) => isatty(descriptor))) return;
    // Node aborts if it cannot restore a terminal as it exits, but passes over one that is closed.
    process.removeListener('exit', closeTerminals).on('exit', closeTerminals);
    stop();
  };
  process.removeAllListeners('SIGHUP').on('SIGHUP', () => {
    if (process.platform === 'win32') stop();
    else setTimeout(stopIfGone, GRACE_MS).unref();
  });
}
