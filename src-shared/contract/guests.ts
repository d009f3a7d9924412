// Who a guest says they are, and what the host makes of it. See docs/guests.md.

/**
 * A WebSocket that says "I am here". The host answers with one `Greeting`, as JSON in a binary frame.
 * The page sends the byte 1 when it is hidden, and 0 when it is seen.
 */
export const PRESENCE_PATH = '/party/guest';
export const LONGEST_NAME = 32;

export interface GuestClaim {
  readonly secret: string;
  /** Left out, a guest keeps the name that they have. */
  readonly name?: string | undefined;
  readonly isScreen?: boolean | undefined;
  /** A guest whom the operator removed stays out until they ask to come in again. */
  readonly isKnocking?: boolean | undefined;
}

export interface GuestView {
  readonly id: string;
  readonly name: string;
  readonly color: string;
  readonly isAway: boolean;
}

export interface Greeting extends GuestView {
  /** The code of the table where the guest last sat down, while the seat is theirs. */
  readonly table?: number | undefined;
}

export function isSecret(value: unknown): value is string {
  return typeof value === 'string' && value.length >= 16 && value.length <= 64;
}

const BREAKS = /[\p{Cc}\p{Z}]+/gu;
const DIRECTION_MARKS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;
/** What leaves no ink. The Braille blank is not among the ignorable characters. */
const BLANKS = /[\p{Default_Ignorable_Code_Point}\p{Cf}\p{Z}\u2800]/gu;

/** The name tidied to one short line, or empty if nothing of it can be seen. */
export function visibleName(text: string): string {
  const line = text
    .slice(0, 8 * LONGEST_NAME)
    .replace(DIRECTION_MARKS, '')
    .replace(BREAKS, ' ')
    .trim();
  const name = Array.from(line)
    .slice(0, LONGEST_NAME)
    .join('')
    .replace(/\p{Cs}/gu, '')
    .trim();
  return /\P{M}/u.test(name.replace(BLANKS, '')) ? name : '';
}

/** The same for names that would be taken for each other. */
export function likenessOf(name: string): string {
  return name.normalize('NFKC').replace(BLANKS, '').toLowerCase();
}

/** A claim travels in a WebSocket's URL, so that the door can know a guest before it opens. */
export function writeClaim(
  query: URLSearchParams,
  { secret, name, isScreen, isKnocking }: Partial<GuestClaim>,
): void {
  if (name) query.set('name', name);
  if (secret) query.set('secret', secret);
  if (isScreen) query.set('as', 'screen');
  if (isKnocking) query.set('knock', '1');
}

export function claimIn(query: URLSearchParams): GuestClaim | undefined {
  const secret = query.get('secret');
  if (!isSecret(secret)) return undefined;
  const name = query.get('name') ?? undefined;
  return { secret, name, isScreen: query.get('as') === 'screen', isKnocking: query.has('knock') };
}
