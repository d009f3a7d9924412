import { stockOf, type Stock } from './resources.ts';

export const TOP_LEVEL = 8;
export const PLAYERS_TO_WIN = 6;

interface Needs {
  readonly players: number;
  readonly stones: Stock;
}

/** By the level that players rise from. */
export const NEEDS: Partial<Record<number, Needs>> = {
  1: { players: 1, stones: stockOf({ linemate: 1 }) },
  2: { players: 2, stones: stockOf({ linemate: 1, deraumere: 1, sibur: 1 }) },
  3: { players: 2, stones: stockOf({ linemate: 2, sibur: 1, phiras: 2 }) },
  4: { players: 4, stones: stockOf({ linemate: 1, deraumere: 1, sibur: 2, phiras: 1 }) },
  5: { players: 4, stones: stockOf({ linemate: 1, deraumere: 2, sibur: 1, mendiane: 3 }) },
  6: { players: 6, stones: stockOf({ linemate: 1, deraumere: 2, sibur: 3, phiras: 1 }) },
  7: {
    players: 6,
    stones: stockOf({ linemate: 2, deraumere: 2, sibur: 2, mendiane: 2, phiras: 2, thystame: 1 }),
  },
};
