import { likenessOf } from '#shared/contract/guests.ts';
import type { Guest } from '#engine/roster/guest.ts';
import type { Account } from './directory-format.ts';
import type { Directory } from './directory.ts';

/** The upper half of the user numbers, which the host's accounts never reach by counting. */
const FIRST_GUEST_ID = 0x8000_0000;

/** What a guest with no account chats as. It is never stored, and no token opens it. */
export function accountFor(guest: Guest, { accounts }: Directory): Account {
  let id = FIRST_GUEST_ID + (parseInt(guest.id, 16) % FIRST_GUEST_ID);
  while (accounts.has(id)) id--;
  const isTaken = [...accounts.values()].some(({ name }) => likenessOf(name) === likenessOf(guest.name));
  return { id, name: isTaken ? `${guest.name} (guest)` : guest.name, rank: 'normal', tokenHash: '' };
}

export function isGuest(account: Account): boolean {
  return account.tokenHash === '';
}
