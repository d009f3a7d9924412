import { existsSync } from 'node:fs';
import { open } from 'node:fs/promises';
import type { Socket } from 'node:net';
import { endianness } from 'node:os';
import ipaddr from 'ipaddr.js';

/** How many bytes the system holds for a socket that its peer has not acknowledged. */
export type SystemQueues = (socket: Socket) => number;

const PAGE_BYTES = 16 * 1024;

/** Our port, the last word of the peer's address, its port, and a send queue that is not empty. */
const BUSY_ROW = /:(\w{4} )(?:\w{24})?(\w{8}:\w{4}) 01 (?!0{8})(\w{8}):/g;

/**
 * The system takes megabytes for a peer before it lets on that anything is wrong, and sends no keepalive meanwhile.
 * Node cannot see into that queue, but Linux lists it. Elsewhere this gives undefined.
 */
export async function readSystemQueues(): Promise<SystemQueues | undefined> {
  if (process.platform !== 'linux') return undefined;
  const queues = new Map<string, number>();
  try {
    await readTable('/proc/net/tcp', queues);
    if (existsSync('/proc/net/tcp6')) await readTable('/proc/net/tcp6', queues);
  } catch {
    return undefined;
  }
  return (socket) => (queues.size === 0 ? 0 : (queues.get(rowKeyOf(socket)) ?? 0));
}

/** A page at a time, because the table runs to megabytes and few of its rows matter. */
async function readTable(path: string, queues: Map<string, number>): Promise<void> {
  const file = await open(path);
  const page = Buffer.allocUnsafe(PAGE_BYTES);
  let unfinishedRow = '';
  try {
    for (let length; (length = (await file.read(page, 0, PAGE_BYTES)).bytesRead) > 0;) {
      const rows = unfinishedRow + page.toString('latin1', 0, length);
      for (const [, ours = '', theirs = '', bytes = ''] of rows.matchAll(BUSY_ROW)) {
        queues.set(ours + theirs, parseInt(bytes, 16));
      }
      unfinishedRow = rows.slice(rows.lastIndexOf('\n') + 1);
    }
  } finally {
    await file.close();
  }
}

function rowKeyOf({ localPort = 0, remoteAddress = '::', remotePort = 0 }: Socket): string {
  const hex = (value: number, digits: number): string =>
    value.toString(16).toUpperCase().padStart(digits, '0');
  const lastWord = Buffer.from(ipaddr.parse(remoteAddress.replace(/%.*/, '')).toByteArray().slice(-4));
  return `${hex(localPort, 4)} ${hex(lastWord[`readUInt32${endianness()}`](), 8)}:${hex(remotePort, 4)}`;
}
