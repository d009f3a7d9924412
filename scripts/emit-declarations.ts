import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';

/** Writes the type declarations of these files, and of all that they import, to `dist/types`. */
export function emitDeclarations(project: string, entries: string[]): void {
  const outDir = join(project, 'dist', 'types');
  const program = ts.createProgram(entries, {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    strict: true,
    types: ['node'],
    typeRoots: [join(project, 'node_modules', '@types')],
    allowImportingTsExtensions: true,
    declaration: true,
    emitDeclarationOnly: true,
    // Checking is the job of `npm run typecheck`.
    noCheck: true,
    rootDir: project,
    outDir,
  });
  const { diagnostics } = program.emit(undefined, (path, text) => {
    const shared = relative(dirname(path), join(outDir, 'src-shared')).replaceAll(sep, '/');
    // To a user's compiler, these files describe JavaScript, and the source that `#shared` names is not there.
    const portable = text
      .replace(/(["'])#shared/g, `$1./${shared}`)
      .replace(/(["']\.[^"']*)\.ts(["'])/g, '$1.js$2');
    ts.sys.writeFile(path, portable);
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}
