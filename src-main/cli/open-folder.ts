import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Failure } from '#shared/failure.ts';

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { win32: 'explorer', darwin: 'open' };

/** Shows a folder in the system's file manager, where there is one. */
export async function openFolder(path: string): Promise<void> {
  const failure = new Failure(`No file manager can be opened from here. The folder is ${path}`);
  const opener = OPENERS[process.platform];
  if (!opener && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) throw failure;
  const child = spawn(opener ?? 'xdg-open', [path], { stdio: 'ignore', detached: true });
  child.unref();
  await once(child, 'spawn').catch(() => Promise.reject(failure));
}
