function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The items that have every word of the query in their texts, whatever the case and accents. */
export function search<Item>(
  items: readonly Item[],
  query: string,
  textsOf: (item: Item) => (string | undefined)[],
): readonly Item[] {
  const words = folded(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return items;
  return items.filter((item) => {
    const text = folded(textsOf(item).join(' '));
    return words.every((word) => text.includes(word));
  });
}
