// The services' games that this page can play. Each is a folder of `games/` with a `card.ts` and a `card.svg`.

export interface Card {
  readonly title: string;
  /** One short sentence on what a guest does in it. */
  readonly blurb: string;
  /** Such as "1 to 4 players". */
  readonly players: string;
}

export interface CatalogueEntry extends Card {
  /** The address of its picture, 16 by 10. */
  readonly picture: string;
}

const cards = import.meta.glob<Card>('../games/*/card.ts', { eager: true, import: 'card' });
const pictures = import.meta.glob<string>('../games/*/card.svg', { eager: true, import: 'default' });

/** `id` is that of the game's service. */
export function entryFor(id: string): CatalogueEntry | undefined {
  const [card, picture] = [cards[`../games/${id}/card.ts`], pictures[`../games/${id}/card.svg`]];
  return card && picture !== undefined ? { ...card, picture } : undefined;
}
