// What the text of a game's page gives away about how it was made.
import { open } from 'node:fs/promises';
import type { StaticFile } from '#engine/net/web/static-files.ts';

/** Enough to hold all of an exported page but its inlined assets. */
const HEAD_BYTES = 256 * 1024;
/** The tags without which a page does not work, and the addresses that they load. */
const LOADING_TAG = /<script\b[^<>]*>|<link\b(?=[^<>]*\brel\s*=\s*["']?stylesheet)[^<>]*>/gi;
const ADDRESS = /\s(?:src|href)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/i;

export async function headOf({ path, size }: StaticFile, most = HEAD_BYTES): Promise<Buffer> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(Math.min(size, most)));
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

/** The addresses of a page's scripts and style sheets, as they are written. */
export function loadedBy(html: string): string[] {
  const tags = html.replace(/<!--[^]*?(-->|$)/g, '').match(LOADING_TAG) ?? [];
  return tags.flatMap((tag) => ADDRESS.exec(tag)?.slice(1).join('').trim() || []);
}

/** Godot 4 checks for a secure context before it starts, with threads or without. */
export function isGodot4(html: string): boolean {
  return html.includes('Engine.getMissingFeatures(');
}

/** Before 4.3 there was no choice, and the check took no options. */
export function hasGodotThreads(html: string): boolean {
  return /GODOT_THREADS_ENABLED\s*=\s*true|Engine\.getMissingFeatures\(\)/.test(html);
}
