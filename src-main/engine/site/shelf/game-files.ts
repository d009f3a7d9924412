// A game's files, with the types and encodings that the tool which exported it counts on.
import { createReadStream, createWriteStream } from 'node:fs';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { basename } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createBrotliDecompress, createGunzip } from 'node:zlib';
import { contentTypeOf, fileAt, findFile, sendFile, type StaticFile } from '#engine/net/web/static-files.ts';
import type { Game } from './games-shelf.ts';
import { headOf } from './page-text.ts';
import type { Unpack, Unpacked } from './unpacked.ts';
import { MOST_UNPACKED_BYTES } from './unzip.ts';

type Encoding = 'gzip' | 'br';

/** What browsers are meant to decompress. Any other such file, as `level.json.gz`, is for the game to decompress. */
const COMPRESSED = /^(.*\.(?:m?js|wasm|data|mem|css|symbols\.json))\.(gz|br|unityweb)$/i;
const GZIP_MAGIC = 0x1f8b;
const UNITY_BROTLI_MARK = 'UnityWeb Compressed Content (brotli)';
/** With these, and a secure address, a page may use `SharedArrayBuffer`. Its workers need them too. */
const ISOLATION = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

export interface GameFile extends StaticFile {
  readonly encoding?: Encoding | undefined;
}

/** The file at this path of a game. A compressed copy stands in for one that is missing. */
export async function findGameFile({ page, isLoose }: Game, urlPath: string): Promise<GameFile | undefined> {
  const start = encodeURIComponent(page.fileName);
  if (/^\/(index\.html)?$/.test(urlPath)) return findFile(page.root, start);
  if (isLoose) return undefined;
  const file = await findFile(page.root, urlPath);
  if (file) {
    const [, plainName] = COMPRESSED.exec(basename(file.path)) ?? [];
    return plainName ? compressed(file, plainName) : file;
  }
  const copy = (await findFile(page.root, `${urlPath}.gz`)) ?? (await findFile(page.root, `${urlPath}.br`));
  return copy && compressed(copy, urlPath);
}

/** The file that a game means by a path from the site's root. One that was built for `/quiz/` puts that first. */
export async function findFromRoot(game: Game, urlPath: string): Promise<GameFile | undefined> {
  const file = await findGameFile(game, urlPath);
  const [, base, rest] = /^(\/[^/]+)(\/.+)$/s.exec(urlPath) ?? [];
  return file ?? (rest && game.page.html.includes(`"${base}/`) ? findGameFile(game, rest) : undefined);
}

export async function sendGameFile(
  response: ServerResponse,
  { game, file, unpacked }: { game: Game; file: GameFile; unpacked: Unpacked },
  extraHeaders?: OutgoingHttpHeaders,
): Promise<void> {
  const { req: request } = response;
  const { encoding } = file;
  const headers = { ...(game.hasThreads && ISOLATION), vary: 'accept-encoding', ...extraHeaders };
  if (encoding && accepts(request, encoding)) {
    sendFile(request, response, file, { ...headers, 'content-encoding': encoding });
    return;
  }
  // Browsers take Brotli over HTTPS only.
  const plain =
    encoding && (await fileAt(await unpacked.of(file.path, decompress(encoding)), file.contentType));
  sendFile(request, response, await withOwnCharset(plain ?? file), headers);
}

/** The ending alone does not tell: some downloads decompress a file and keep its name. */
async function compressed(file: StaticFile, plainName: string): Promise<GameFile> {
  const head = await headOf(file, 64);
  const isGzip = head.length > 1 && head.readUInt16BE() === GZIP_MAGIC;
  const isBrotli = /\.br$/i.test(file.path) || head.includes(UNITY_BROTLI_MARK);
  return {
    ...file,
    contentType: contentTypeOf(plainName),
    encoding: isGzip ? 'gzip' : isBrotli ? 'br' : undefined,
  };
}

function accepts({ headers }: IncomingMessage, encoding: Encoding): boolean {
  const offers = headers['accept-encoding']?.toLowerCase().replaceAll(' ', '').split(',') ?? [];
  return offers.some((offer) => offer.split(';')[0] === encoding && !/;q=0(\.0*)?$/.test(offer));
}

function decompress(encoding: Encoding): Unpack {
  async function* bounded(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    let bytes = 0;
    for await (const chunk of chunks) {
      if ((bytes += chunk.length) > MOST_UNPACKED_BYTES) throw new Error('it is too large once decompressed');
      yield chunk;
    }
  }
  const decoder = encoding === 'br' ? createBrotliDecompress : createGunzip;
  return (source, target) =>
    pipeline(createReadStream(source), decoder(), bounded, createWriteStream(target));
}

/** A charset in the header outranks the file's own, so it is given only to text that names none and is UTF-8. */
async function withOwnCharset(file: StaticFile): Promise<StaticFile> {
  const [type = '', charset] = file.contentType.split(';');
  if (!charset) return file;
  const head = await headOf(file);
  const text = new TextDecoder().decode(head, { stream: head.length < file.size });
  const declaration =
    type === 'text/html' ? /<meta\b[^<>]*charset\s*=\s*["']?([\w-]+)/i : /^@charset "([\w-]+)/;
  const [, declared] = declaration.exec(text) ?? [];
  const isUtf8 = declared ? /^utf-?8$/i.test(declared) : !text.includes('\ufffd') || head.includes('\ufffd');
  return isUtf8 ? file : { ...file, contentType: type };
}
