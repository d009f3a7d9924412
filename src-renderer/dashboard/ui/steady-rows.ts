export interface Keyed {
  readonly id: number | string;
}

export interface Row<Item> {
  readonly item: Item;
  /** It has left the list, and only holds its place. */
  readonly isGone: boolean;
}

/** Indexes, the first included and the last not. */
export type Span = readonly [from: number, to: number];

export function freshRows<Item>(items: readonly Item[]): Row<Item>[] {
  return items.map((item) => ({ item, isGone: false }));
}

/** New figures in the old order: newcomers go last, and whoever left while in sight leaves a placeholder. */
export function heldRows<Item extends Keyed>(
  rows: readonly Row<Item>[],
  items: readonly Item[],
  [from, to]: Span,
): Row<Item>[] {
  const unplaced = new Map(items.map((item) => [item.id, item]));
  const held = rows.flatMap((row, index): Row<Item>[] => {
    const item = unplaced.get(row.item.id);
    unplaced.delete(row.item.id);
    if (item) return [{ item, isGone: false }];
    return index >= from && index < to ? [{ item: row.item, isGone: true }] : [];
  });
  return [...held, ...freshRows([...unplaced.values()])];
}

/** By how many places the first row in sight that is still listed has moved. */
export function driftOf(
  before: readonly Row<Keyed>[],
  after: readonly Row<Keyed>[],
  [from, to]: Span,
): number {
  for (const [offset, { item }] of before.slice(from, to).entries()) {
    const index = after.findIndex((row) => row.item.id === item.id);
    if (index >= 0) return index - from - offset;
  }
  return 0;
}
