import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { isAbsolute, join, relative, sep } from 'node:path';
import { pipeline } from 'node:stream';
import { lookup } from 'mrmime';

export interface StaticFile {
  readonly path: string;
  readonly size: number;
  readonly contentType: string;
  readonly tag: string;
}

/** Dotfiles and `..`, and what would be a separator, a drive or a hidden stream on some system. */
export function isForbiddenName(name: string): boolean {
  return name.startsWith('.') || /[\\/:\0]/.test(name);
}

/**
 * The file that a URL's path names within a folder; a path that ends in a slash names `index.html`.
 * No path or link leads out of the folder, or to a dotfile.
 */
export async function findFile(folder: string, urlPath: string): Promise<StaticFile | undefined> {
  try {
    const names = urlPath
      .replace(/(^|\/)$/, '/index.html')
      .split('/')
      .map(decodeURIComponent);
    if (names.some(isForbiddenName)) return undefined;
    const root = await realpath(folder);
    const path = await realpath(join(root, ...names));
    const within = relative(root, path);
    if (isAbsolute(within) || within.split(sep).some(isForbiddenName)) return undefined;
    const stats = await stat(path);
    if (!stats.isFile()) return undefined;
    const type = lookup(names.at(-1) ?? '') ?? 'application/octet-stream';
    const contentType = type.startsWith('text/') ? `${type}; charset=utf-8` : type;
    return { path, size: stats.size, contentType, tag: `"${stats.size}-${stats.mtimeMs}"` };
  } catch {
    // A missing file and a path that cannot be decoded look the same from outside.
    return undefined;
  }
}

export function sendFile(
  request: IncomingMessage,
  response: ServerResponse,
  file: StaticFile,
  extraHeaders: OutgoingHttpHeaders = {},
): void {
  const range = rangeOf(request.headers.range, file.size);
  const headers = {
    'content-type': file.contentType,
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-cache',
    'accept-ranges': 'bytes',
    etag: file.tag,
    ...extraHeaders,
  };
  if (request.headers['if-none-match'] === file.tag) {
    response.writeHead(304, headers).end();
    return;
  }
  const { start, end } = range ?? { start: 0, end: file.size - 1 };
  response.writeHead(range ? 206 : 200, {
    ...headers,
    'content-length': end - start + 1,
    ...(range && { 'content-range': `bytes ${start}-${end}/${file.size}` }),
  });
  const stream = (): void =>
    void pipeline(createReadStream(file.path, { start, end }), response, () => undefined);
  if (request.method === 'HEAD' || file.size === 0) response.end();
  else if (response.socket) stream();
  // A pipelined request waits its turn without holding a file open.
  else response.once('socket', stream);
}

/** Safari plays no sound or video from a server without ranges. One that makes no sense gets the whole file. */
function rangeOf(header: string | undefined, size: number): { start: number; end: number } | undefined {
  const [, first, last] = /^bytes=(\d+)-(\d*)$/.exec(header ?? '') ?? [];
  const start = Number(first);
  const end = Math.min(last ? Number(last) : Infinity, size - 1);
  return start <= end ? { start, end } : undefined;
}
