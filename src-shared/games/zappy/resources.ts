/** In the order in which the protocol lists and numbers them. */
export const RESOURCES = [
  'food',
  'linemate',
  'deraumere',
  'sibur',
  'mendiane',
  'phiras',
  'thystame',
] as const;

export type Resource = (typeof RESOURCES)[number];
export type Stock = Record<Resource, number>;

/** None of whatever is left out. */
export function stockOf(some: Partial<Stock> = {}): Stock {
  return { food: 0, linemate: 0, deraumere: 0, sibur: 0, mendiane: 0, phiras: 0, thystame: 0, ...some };
}
