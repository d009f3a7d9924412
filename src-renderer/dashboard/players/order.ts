import type { UserView } from '#shared/contract/snapshot.ts';

export interface Player extends UserView {
  readonly label: string;
  readonly game: string;
}

const SORT_KEYS = {
  Player: (player) => player.label,
  Address: (player) => player.address,
  Game: (player) => player.game,
  Role: (player) => player.role ?? '',
  Group: (player) => player.room ?? '',
  Time: (player) => player.connectedMs,
  Traffic: (player) => player.bytesIn + player.bytesOut,
} satisfies Record<string, (player: Player) => string | number>;

export type Column = keyof typeof SORT_KEYS;

export interface Order {
  readonly column: Column;
  readonly direction: 'ascending' | 'descending';
}

/** Puts "Player 9" before "Player 10", and addresses in the order of their numbers. */
const COLLATOR = new Intl.Collator(undefined, { numeric: true });

/** The order after a press on a column's heading. Figures start with the largest. */
export function orderAfter({ column, direction }: Order, pressed: Column): Order {
  const isDescending = pressed === column ? direction === 'ascending' : ['Time', 'Traffic'].includes(pressed);
  return { column: pressed, direction: isDescending ? 'descending' : 'ascending' };
}

export function sorted(players: readonly Player[], { column, direction }: Order): Player[] {
  const sign = direction === 'ascending' ? 1 : -1;
  return players.toSorted((one, other) => {
    const [a, b] = [SORT_KEYS[column](one), SORT_KEYS[column](other)];
    return sign * (typeof a === 'number' ? a - Number(b) : COLLATOR.compare(a, String(b)));
  });
}
