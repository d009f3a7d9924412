import { defineConfig, type EnvironmentOptions } from 'vite';

/** One self-contained file for Node, so that the package and the app need no node_modules. */
function nodeBundle(input: string, fileName: string): EnvironmentOptions {
  return {
    consumer: 'server',
    resolve: { noExternal: true, external: ['electron'], mainFields: ['module', 'main'] },
    build: {
      target: 'node20',
      outDir: 'dist',
      emptyOutDir: false,
      rolldownOptions: {
        input,
        output: {
          format: fileName.endsWith('.cjs') ? 'cjs' : 'es',
          entryFileNames: fileName,
          codeSplitting: false,
        },
      },
    },
  };
}

export default defineConfig({
  builder: {},
  logLevel: 'warn',
  environments: {
    // Vite builds an environment named `ssr` whether or not it is listed, so the command line takes that name.
    ssr: nodeBundle('src-main/cli/main.ts', 'cli.js'),
    engine: nodeBundle('src-main/engine/worker.ts', 'engine.cjs'),
  },
});
