import { shell } from 'electron';
import type { Host } from '#host/host.ts';

/** Web addresses only: any other scheme could start a program. */
export function openInBrowser({ log }: Host, address: string): void {
  if (!/^https?:\/\//.test(address)) return;
  shell.openExternal(address).catch(() => {
    log.record('problem', `No browser could be opened. The address is ${address}`);
  });
}
