import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Patience } from '#files/patience.ts';

/** After this long, what could not be unpacked is tried again: the disk may have room by now. */
const RETRY_MS = 60_000;

/** Makes a file or folder at `target` out of the packed file at `source`. */
export type Unpack = (source: string, target: string) => Promise<void>;

/**
 * `unpacked/` in the data folder: the contents of packed files on the shelf, made once and kept while those stay the
 * same. Each has a folder with its `content` and the path of its `source`. Several threads may use it at once.
 */
export class Unpacked {
  readonly #folder: string;
  readonly #jobs = new Map<string, Promise<void>>();

  constructor(dataFolder: string) {
    this.#folder = join(dataFolder, 'unpacked');
  }

  /** The path of what this file unpacks to. */
  async of(source: string, unpack: Unpack): Promise<string> {
    const home = join(this.#folder, await keyOf(source));
    const content = join(home, 'content');
    if (!existsSync(content)) await (this.#jobs.get(home) ?? this.#start(source, home, unpack));
    return content;
  }

  /** Deletes what came from files that have changed or gone. */
  async sweep(): Promise<void> {
    for (const key of await readdir(this.#folder).catch(() => [])) {
      const source = await readFile(join(this.#folder, key, 'source'), 'utf8').catch(() => '');
      if (source && key !== (await keyOf(source).catch(() => undefined)))
        await discard(join(this.#folder, key));
    }
  }

  #start(source: string, home: string, unpack: Unpack): Promise<void> {
    const job = (async () => {
      await mkdir(home, { recursive: true });
      await writeFile(join(home, 'source'), source);
      await makeWhole(home, 'content', (target) => unpack(source, target));
    })();
    const forget = (): void => void this.#jobs.delete(home);
    this.#jobs.set(home, job);
    job.then(forget, () => setTimeout(forget, RETRY_MS).unref());
    return job;
  }
}

/** Makes `name` in a folder, whole or not at all. If another maker was quicker, theirs stays. */
export async function makeWhole(
  folder: string,
  name: string,
  make: (path: string) => Promise<void>,
): Promise<void> {
  const draft = await mkdtemp(join(folder, '.draft-'));
  try {
    await make(join(draft, name));
    await new Patience().with(async () => {
      if (!existsSync(join(folder, name))) await rename(join(draft, name), join(folder, name));
    });
  } catch (error) {
    if (!existsSync(join(folder, name))) throw error;
  } finally {
    await discard(draft);
  }
}

/** What cannot be deleted is only clutter. */
function discard(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true, maxRetries: 5 }).catch(() => undefined);
}

async function keyOf(source: string): Promise<string> {
  const { size, mtimeMs } = await stat(source);
  return createHash('sha256').update(`${size} ${mtimeMs} ${source}`).digest('hex').slice(0, 16);
}
