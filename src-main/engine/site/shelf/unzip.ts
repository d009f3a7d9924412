import { isUtf8 } from 'node:buffer';
import { createWriteStream } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { crc32 } from 'node:zlib';
import { fromBufferPromise, getFileNameLowLevel, openPromise, type Entry, type ZipFile } from 'yauzl';
import { codeOf, Failure } from '#shared/failure.ts';
import { formatBytes, plural, printable } from '#shared/text.ts';
import { isForbiddenName } from '#engine/net/web/static-files.ts';

export const MOST_UNPACKED_BYTES = 1024 ** 3;
const MOST_FILES = 10_000;
/** No game shrinks this much. A small one may, if it is mostly blank. */
const MOST_SHRINKING = 200;
const SMALL_BYTES = 64 * 1024 ** 2;
const UTF8_FLAG = 0x800;
const UNIX_TYPE_SHIFT = 28;
const UNIX_LINK = 0xa;

interface Packed {
  readonly entry: Entry;
  readonly names: string[];
}

/** Whether a path within a game is one that could be served. macOS adds a folder of its own to every zip. */
export function isWorthKeeping(names: readonly string[]): boolean {
  return !names.some((name) => isForbiddenName(name) || name === '__MACOSX');
}

/**
 * Unpacks a zip, given by its path or its bytes, into a new folder. Nothing is written until all of it is known to be
 * within the limits. Rejects with the disk's error, or with a `Failure` whose message follows the zip's name.
 */
export async function unzip(source: string | Buffer, folder: string): Promise<void> {
  const options = { decodeStrings: false, autoClose: false };
  let zip: ZipFile | undefined;
  try {
    zip = await (typeof source === 'string'
      ? openPromise(source, options)
      : fromBufferPromise(source, options));
    const files = await filesIn(zip);
    await mkdir(folder);
    for (const { entry, names } of files) await unpack(zip, entry, join(folder, ...names));
  } catch (error) {
    // The library's errors have no code, and those of zlib begin with Z_.
    if (error instanceof Failure || codeOf(error)?.startsWith('E')) throw error;
    throw new Failure('is not a whole zip file: download it or make it again.');
  } finally {
    zip?.close();
  }
}

async function filesIn(zip: ZipFile): Promise<Packed[]> {
  const tooMany = beyondUs(`has over ${plural(MOST_FILES, 'file')}`);
  // Folders, and the shadow that macOS gives each file, are entries too.
  if (zip.entryCount > MOST_FILES * 4) throw tooMany;
  const files: Packed[] = [];
  for await (const entry of zip.eachEntry()) {
    const path = pathOf(entry);
    if (/^\/|^[a-z]:|(^|\/)\.\.(\/|$)/i.test(path))
      throw new Failure(`has a path that leads out of its folder (${printable(path, 80)}): do not trust it.`);
    const names = path.split('/').filter((name) => name !== '.');
    const isLink = entry.externalFileAttributes >>> UNIX_TYPE_SHIFT === UNIX_LINK;
    if (!names.at(-1) || isLink || !isWorthKeeping(names)) continue;
    if (entry.isEncrypted()) throw beyondUs('has a password');
    if (!entry.canDecodeFileData()) throw beyondUs('is compressed in an uncommon way');
    if (files.push({ entry, names }) > MOST_FILES) throw tooMany;
  }
  // The library holds each file to the size that is declared for it.
  const bytes = files.reduce((sum, { entry }) => sum + entry.uncompressedSize, 0);
  const most = Math.min(Math.max(zip.fileSize * MOST_SHRINKING, SMALL_BYTES), MOST_UNPACKED_BYTES);
  if (bytes > most)
    throw beyondUs(`would unpack to ${formatBytes(bytes)}, over its limit of ${formatBytes(most)}`);
  return files;
}

function beyondUs(cause: string): Failure {
  return new Failure(
    `${cause}: if you trust it, unzip it yourself, and copy its folder to the games folder.`,
  );
}

/** macOS writes names in UTF-8 without saying so. */
function pathOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const flags = isUtf8(fileNameRaw) ? UTF8_FLAG : generalPurposeBitFlag;
  return getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}

async function unpack(zip: ZipFile, entry: Entry, path: string): Promise<void> {
  async function* checked(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    let sum = 0;
    for await (const chunk of chunks) {
      sum = crc32(chunk, sum);
      yield chunk;
    }
    if (sum !== entry.crc32) throw new Error('The checksum differs.');
  }
  await mkdir(dirname(path), { recursive: true });
  await pipeline(await zip.openReadStreamPromise(entry), checked, createWriteStream(path));
}
