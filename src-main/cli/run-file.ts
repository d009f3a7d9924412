// How the other commands find the `serve` of a data folder: its port and token, in a file only its user can read.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { codeOf, Failure, fileProblem } from '#shared/failure.ts';
import { readStored } from '#files/stored-file.ts';

const runFile = z.object({ formatVersion: z.literal(1), port: z.int(), token: z.string() });
type Running = Omit<z.output<typeof runFile>, 'formatVersion'>;

const pathIn = (dataFolder: string): string => join(dataFolder, 'serve.json');

export function writeRunFile(dataFolder: string, { port, token }: Running): void {
  mkdirSync(dataFolder, { recursive: true });
  // Made anew, because writing to a file that exists would keep its permissions.
  rmSync(pathIn(dataFolder), { force: true });
  const text = `${JSON.stringify({ formatVersion: 1, pid: process.pid, port, token })}\n`;
  writeFileSync(pathIn(dataFolder), text, { mode: 0o600, flag: 'wx' });
}

export function readRunFile(dataFolder: string): Running | undefined {
  try {
    return readStored(pathIn(dataFolder), runFile);
  } catch (error) {
    if (codeOf(error) !== 'EACCES') return undefined;
    throw new Failure(
      `${pathIn(dataFolder)} cannot be read (${fileProblem(error)}): run this as the user who runs serve.`,
    );
  }
}

/** Leaves the file alone if a later `serve` has made it its own. */
export function removeRunFile(dataFolder: string, token: string): void {
  try {
    if (readRunFile(dataFolder)?.token === token) rmSync(pathIn(dataFolder));
  } catch {
    // A file left behind does no harm: nothing answers to its token.
  }
}
