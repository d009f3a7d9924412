import { readFile } from 'node:fs/promises';
import type { Socket } from 'node:net';
import { endianness } from 'node:os';
import ipaddr from 'ipaddr.js';

/** How many bytes the system holds for a socket that its peer has not acknowledged. */
export type SystemQueues = (socket: Socket) => number;

/** Our port, the last word of the peer's address, its port, and a send queue that is not empty. */
const BUSY_ROW = /:(\w{4} )(?:\w{24})?(\w{8}:\w{4}) 01 (?!0{8})(\w{8}):/g;

/**
 * The system takes megabytes for a peer before it lets on that anything is wrong, and sends no keepalive meanwhile.
 * Node cannot see into that queue, but Linux lists it. Elsewhere this gives undefined.
 */
export async function readSystemQueues(): Promise<SystemQueues | undefined> {
  if (process.platform !== 'linux') return undefined;
  const tables = await Promise.all(
    ['tcp', 'tcp6'].map((name) => readFile(`/proc/net/${name}`, 'latin1').catch(() => '')),
  );
  if (!tables[0]) return undefined;
  const queues = new Map<string, number>();
  for (const [, ours = '', theirs = '', bytes = ''] of tables.join('').matchAll(BUSY_ROW)) {
    queues.set(ours + theirs, parseInt(bytes, 16));
  }
  return (socket) => (queues.size === 0 ? 0 : (queues.get(rowKeyOf(socket)) ?? 0));
}

function rowKeyOf({ localPort = 0, remoteAddress = '::', remotePort = 0 }: Socket): string {
  const hex = (value: number, digits: number): string =>
    value.toString(16).toUpperCase().padStart(digits, '0');
  const lastWord = Buffer.from(ipaddr.parse(remoteAddress.replace(/%.*/, '')).toByteArray().slice(-4));
  return `${hex(localPort, 4)} ${hex(lastWord[`readUInt32${endianness()}`](), 8)}:${hex(remotePort, 4)}`;
}
