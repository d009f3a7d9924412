import type { Settings } from './settings.ts';
import type { UserView } from './snapshot.ts';

export type Person = Pick<UserView, 'id' | 'address' | 'name' | 'guest'>;

export interface Names {
  /** The player's own name, or else the device's nickname, or else a number. */
  of(person: Person): string;
  nicknameOf(person: Person): string | undefined;
}

/** "Light Trails" or "Away". Undefined for anyone but a guest. */
export function whereaboutsOf({ guest, doing }: UserView): string | undefined {
  return guest?.isAway ? 'Away' : doing;
}

export function namesIn({ nicknames }: Settings): Names {
  const byAddress = new Map(nicknames.map(({ address, name }) => [address, name]));
  return {
    of: ({ id, address, name }) => name ?? byAddress.get(address) ?? `Player ${id}`,
    nicknameOf: ({ address }) => byAddress.get(address),
  };
}
