// `npm run dev`: a headless Partyline, behind a dashboard that reloads as you edit it.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { createServer } from 'vite';
import { BRIDGE_PATH } from '#shared/contract/bridge.ts';

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

async function serveSources(built: URL): Promise<void> {
  const vite = await createServer({
    configFile: false,
    root: inProject('src-renderer'),
    plugins: [svelte({ configFile: false })],
    server: {
      host: '127.0.0.1',
      // The bridge refuses a foreign Host or Origin. It still asks for the token.
      proxy: { [BRIDGE_PATH]: { target: built.origin, ws: true, changeOrigin: true, rewriteWsOrigin: true } },
    },
  });
  await vite.listen();
  console.log(`Open ${new URL(`dashboard/${built.hash}`, vite.resolvedUrls?.local[0]).href}`);
}

const host = spawn(
  process.execPath,
  [inProject('dist/cli.js'), 'serve', '--json', ...process.argv.slice(2)],
  {
    stdio: ['ignore', 'pipe', 'inherit'],
  },
);
host.on('exit', (code) => process.exit(code ?? 1));
process.on('exit', () => host.kill());
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => host.kill(signal));

for await (const line of createInterface(host.stdout)) {
  const { dashboard, text } = (line.startsWith('{') ? JSON.parse(line) : { text: line }) as {
    dashboard?: string;
    text?: string;
  };
  if (dashboard) await serveSources(new URL(dashboard));
  else console.log(text ?? 'The setting dashboard.port is 0, so there is no dashboard to work on.');
}
