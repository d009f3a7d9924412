import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';

export interface Display {
  /** What a program needs in its environment to draw there. */
  readonly env: Record<string, string>;
  close(): void;
}

export const NO_DISPLAY = 'There is no display, and no Xvfb to stand in for one: install xvfb.';

/** The user's own display, or else a virtual one. */
export async function openDisplay(): Promise<Display | undefined> {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform !== 'linux' || DISPLAY || WAYLAND_DISPLAY) return { env: {}, close: () => undefined };
  if (!hasXvfb() && process.getuid?.() === 0) installXvfb();
  if (!hasXvfb()) return undefined;

  // It picks a free number, and prints that once it is ready.
  const server = spawn(
    'Xvfb',
    ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-screen', '0', '1920x1440x24'],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const close = (): void => void server.kill();
  process.once('exit', close);
  await once(server.stdout, 'readable');
  const number = server.stdout.read() as Buffer | null;
  if (!number) throw new Error('Xvfb did not start.');
  return { env: { DISPLAY: `:${number.toString().trim()}` }, close };
}

function hasXvfb(): boolean {
  return !spawnSync('Xvfb', ['-help']).error;
}

function installXvfb(): void {
  spawnSync('apt-get update -qq && apt-get install -y -qq --no-install-recommends xvfb', {
    shell: true,
    stdio: 'ignore',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}
