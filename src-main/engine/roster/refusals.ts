export const REFUSALS = {
  banned: 'that address is banned',
  'not-allowed': 'that address is not on the allow-list',
  removed: 'that guest was removed',
  closed: 'no new players are being let in',
  full: 'the party is full',
  'address-full': 'that address has too many connections',
};
export type Refusal = keyof typeof REFUSALS;

/** Whether the refusal is of that address, and not for lack of room. */
export function isBarred(refusal: Refusal): boolean {
  return refusal === 'banned' || refusal === 'not-allowed';
}
