import type { DatagramHandler } from '#engine/net/udp/udp-session.ts';

/** One protocol's way into the arcade. */
export interface Adapter extends Required<DatagramHandler> {
  /** Whether a datagram begins as this protocol's do. */
  recognises(datagram: Buffer): boolean;
}

/** The lowest id from 1 that no player has, unless all up to `highest` are taken. Clients colour ships by it. */
export function freeId(players: ReadonlyMap<number, unknown>, highest: number): number | undefined {
  for (let id = 1; id <= highest; id++) if (!players.has(id)) return id;
  return undefined;
}

/** The items in runs of at most `size`, such as one run for each datagram. */
export function inBatches<Item>(items: readonly Item[], size: number): Item[][] {
  const count = Math.ceil(items.length / size);
  return Array.from({ length: count }, (_, index) => items.slice(index * size, (index + 1) * size));
}
