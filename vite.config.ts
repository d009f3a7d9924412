import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type EnvironmentOptions } from 'vite';
import { emitDeclarations } from './scripts/emit-declarations.ts';

const inProject = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const output = { outDir: inProject('dist'), emptyOutDir: false, copyPublicDir: false };
// On a slow machine, the bundler would greet a first `npm start` with a table of timings.
const checks = { bundlerTimings: false };
const LIBRARY = { node: 'src-main/client/index.ts', browser: 'src-shared/urp/client/index.ts' };
const KIT = { node: 'src-main/client/table.ts', browser: 'src-shared/table/index.ts' };

/** One self-contained file, so that neither the package nor the app needs node_modules. */
function script(input: string, fileName: string, { minify = false } = {}): EnvironmentOptions {
  const format = fileName.endsWith('.cjs') ? 'cjs' : 'es';
  return {
    consumer: 'server',
    resolve: { noExternal: true, external: ['electron'], mainFields: ['module', 'main'] },
    build: {
      ...output,
      target: 'es2022',
      rolldownOptions: {
        checks,
        input: inProject(input),
        output: { format, entryFileNames: fileName, codeSplitting: false, minify },
      },
    },
  };
}

/** `src-renderer/NAME/index.html` and all that it needs, as the folder `dist/NAME`. */
function page(name: string): EnvironmentOptions {
  return {
    consumer: 'client',
    build: {
      ...output,
      assetsDir: `${name}/assets`,
      // The pages' content security policy allows no data: fonts or scripts.
      assetsInlineLimit: 0,
      rolldownOptions: { checks, input: inProject(`src-renderer/${name}/index.html`) },
    },
  };
}

export default defineConfig({
  root: inProject('src-renderer'),
  logLevel: 'warn',
  resolve: { alias: { bufferutil: inProject('src-main/engine/net/web/masking.ts') } },
  plugins: [svelte({ configFile: false })],
  // Vite always has environments named `client` and `ssr`, so the dashboard and the command line take those names.
  environments: {
    client: page('dashboard'),
    party: page('party'),
    ssr: script('src-main/cli/main.ts', 'cli.js'),
    engine: script('src-main/engine/worker.ts', 'engine.cjs'),
    desktop: script('src-main/desktop/main.ts', 'desktop.js'),
    preload: script('src-main/desktop/preload.ts', 'preload.cjs'),
    nodeLibrary: script(LIBRARY.node, 'client-node.js'),
    browserLibrary: script(LIBRARY.browser, 'client.js', { minify: true }),
    nodeKit: script(KIT.node, 'table-node.js'),
    browserKit: script(KIT.browser, 'table.js', { minify: true }),
  },
  builder: {
    async buildApp(builder) {
      rmSync(output.outDir, { recursive: true, force: true });
      for (const environment of Object.values(builder.environments)) await builder.build(environment);
      emitDeclarations(inProject('.'), [LIBRARY, KIT].flatMap<string>(Object.values).map(inProject));
    },
  },
});
