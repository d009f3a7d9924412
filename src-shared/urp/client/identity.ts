// Who this browser's guest is. A browser may forbid storage, and the guest then lasts as long as the page.
import { isSecret, visibleName } from '#shared/contract/guests.ts';

/** Games on the shelf read the first of these, so it is part of the page's contract. */
const KEYS = { name: 'partyline.name', secret: 'partyline.secret' };

interface Storing {
  readonly localStorage: { getItem(key: string): string | null; setItem(key: string, text: string): void };
}

const unstored = new Map<string, string>();

function read(key: string): string | undefined {
  try {
    return unstored.get(key) ?? (globalThis as unknown as Storing).localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

function write(key: string, text: string): string {
  try {
    (globalThis as unknown as Storing).localStorage.setItem(key, text);
  } catch {
    unstored.set(key, text);
  }
  return text;
}

/** `crypto.randomUUID` needs a secure context, which a LAN party is not. */
export function randomToken(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(24)), (byte) => (byte % 32).toString(32)).join('');
}

export function storedName(): string | undefined {
  const name = read(KEYS.name);
  return name && visibleName(name) ? name : undefined;
}

export function storeName(name: string): void {
  write(KEYS.name, name);
}

export function storedSecret(): string | undefined {
  const secret = read(KEYS.secret);
  return isSecret(secret) ? secret : undefined;
}

/** Makes one if there is none yet. */
export function ownSecret(): string {
  return storedSecret() ?? write(KEYS.secret, randomToken());
}
