import { readdir, realpath, stat } from 'node:fs/promises';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { extname, isAbsolute, join, relative, sep } from 'node:path';
import { lookup } from 'mrmime';
import { sendBody, type ByteRange } from './file-bodies.ts';

/** Where the library has no type, or one that browsers refuse. */
const OWN_TYPES: Partial<Record<string, string>> = { '.cjs': 'text/javascript', '.ico': 'image/x-icon' };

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

/** What is the same in two names that Windows or macOS would take for one. */
export function looseName(name: string): string {
  return name.normalize().toLowerCase();
}

/** The names in a URL's path. A percent sign that begins no escape stands for itself, as in `100%.png`. */
export function namesIn(urlPath: string): string[] {
  const decoded = (escapes: string): string => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString();
  return urlPath.split('/').map((name) => name.replace(/(%[\da-f]{2})+/gi, decoded));
}

export function contentTypeOf(name: string): string {
  const type = OWN_TYPES[extname(name).toLowerCase()] ?? lookup(name) ?? 'application/octet-stream';
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type;
}

/**
 * The file that a URL's path names within a folder, in any case; a path that ends in a slash names `index.html`.
 * No path or link leads out of the folder, or to a dotfile.
 */
export async function findFile(folder: string, urlPath: string): Promise<StaticFile | undefined> {
  const names = namesIn(urlPath.replace(/(^|\/)$/, '/index.html')).filter(Boolean);
  if (names.some(isForbiddenName)) return undefined;
  try {
    const root = await realpath(folder);
    const path = await realpath(join(root, ...names)).catch(() => looseRealPath(root, names));
    const within = relative(root, path);
    if (isAbsolute(within) || within.split(sep).some(isForbiddenName)) return undefined;
    return await fileAt(path, contentTypeOf(names.at(-1) ?? ''));
  } catch {
    // A file that is missing and one that cannot be read look the same from outside.
    return undefined;
  }
}

export async function fileAt(path: string, contentType: string): Promise<StaticFile | undefined> {
  const stats = await stat(path);
  const tag = `"${stats.ino}-${stats.size}-${stats.mtimeMs}"`;
  return stats.isFile() ? { path, size: stats.size, contentType, tag } : undefined;
}

async function looseRealPath(root: string, names: string[]): Promise<string> {
  let path = root;
  for (const name of names) {
    const found = await readdir(path);
    const match = found.includes(name) ? name : found.find((other) => looseName(other) === looseName(name));
    path = join(path, match ?? name);
  }
  return realpath(path);
}

export function sendFile(
  request: IncomingMessage,
  response: ServerResponse,
  file: StaticFile,
  extraHeaders: OutgoingHttpHeaders = {},
): void {
  const range = rangeOf(request, file);
  const headers = {
    'content-type': file.contentType,
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-cache',
    'accept-ranges': 'bytes',
    etag: file.tag,
    ...extraHeaders,
  };
  if (request.headers['if-none-match']?.includes(file.tag)) {
    response.writeHead(304, headers).end();
    return;
  }
  if (range && range.start > range.end) {
    response.writeHead(416, { 'content-range': `bytes */${file.size}` }).end();
    return;
  }
  const { start, end } = range ?? { start: 0, end: file.size - 1 };
  response.writeHead(range ? 206 : 200, {
    ...headers,
    'content-length': end - start + 1,
    ...(range && { 'content-range': `bytes ${start}-${end}/${file.size}` }),
  });
  const stream = (): void =>
    void sendBody(response, file.path, { start, end }).catch(() => response.destroy());
  if (request.method === 'HEAD' || file.size === 0) response.end();
  else if (response.socket) stream();
  // A pipelined request waits its turn without holding a file open.
  else response.once('socket', stream);
}

/**
 * Safari plays no sound or video from a server without ranges. Several ranges, nonsense, and part of a file that has
 * changed since all get the whole file. A range that lies outside the file ends before it starts.
 */
function rangeOf({ headers }: IncomingMessage, file: StaticFile): ByteRange | undefined {
  const [, first, last] = /^bytes=\s*(\d*)-(\d*)$/i.exec(headers.range ?? '') ?? [];
  const isSameFile = (headers['if-range'] ?? file.tag) === file.tag;
  if (!isSameFile || file.size === 0 || (!first && !last)) return undefined;
  if (!first) return { start: Math.max(file.size - Number(last), 0), end: file.size - 1 };
  const [start, end] = [Number(first), last ? Number(last) : Infinity];
  return start <= end ? { start, end: Math.min(end, file.size - 1) } : undefined;
}
