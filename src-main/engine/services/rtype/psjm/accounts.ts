import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import * as z from 'zod';
import type { Format, Storage, Stored } from '#engine/storage.ts';
import { distinctBy } from '#files/as-meant.ts';

const MOST_ACCOUNTS = 1000;
/** Node has four threads for such work, and files need them too. */
const MOST_HASHING = 2;
const MOST_WAITING = 32;
const SALT_BYTES = 16;
const HASH_BYTES = 32;
/** Stored hashes depend on these: a change needs a new format version. */
const SCRYPT = { N: 2 ** 14, r: 8, p: 1 };

const count = z.int().nonnegative().catch(0);
const hex = (bytes: number): z.ZodString =>
  z
    .string()
    .trim()
    .toLowerCase()
    .regex(new RegExp(`^[0-9a-f]{${bytes * 2}}$`));
const account = z.object({
  name: z.string(),
  salt: hex(SALT_BYTES),
  hash: hex(HASH_BYTES),
  wins: count,
  highScore: count,
  games: count,
  seconds: count,
});

type Account = z.output<typeof account>;
export type Profile = Omit<Account, 'salt' | 'hash'>;

const FORMAT: Format<Account[]> = {
  name: 'accounts',
  version: 1,
  schema: distinctBy('name', account),
  empty: [],
};
export const NO_RECORD = { wins: 0, highScore: 0, games: 0, seconds: 0 };

/** PSJM's accounts and their records. Passwords are hashed on Node's worker threads, and never kept. */
export class Accounts {
  readonly #stored: Stored<Account[]>;
  readonly #byName: Map<string, Account>;
  readonly #waiting: (() => void)[] = [];
  #hashing = 0;
  #isClosed = false;

  constructor(storage: Storage) {
    this.#stored = storage.open(FORMAT);
    this.#byName = new Map(this.#stored.data.map((entry) => [entry.name, entry]));
  }

  /** Whether a password that came now would have too long to wait. */
  get isBusy(): boolean {
    return this.#waiting.length >= MOST_WAITING;
  }

  get all(): Profile[] {
    return [...this.#byName.values()];
  }

  /** Those who have scored, best first. */
  get ranking(): Profile[] {
    return this.all.filter(({ highScore }) => highScore > 0).sort((a, b) => b.highScore - a.highScore);
  }

  /** The new account, unless the name is taken or unfit, the password is empty, or there are too many. */
  async register(name: string, password: Buffer): Promise<Profile | undefined> {
    if (!this.#mayRegister(name) || password[0] === 0) return undefined;
    const salt = randomBytes(SALT_BYTES).toString('hex');
    const hash = (await this.#hash(password, salt)).toString('hex');
    // Somebody may have been quicker.
    if (!this.#mayRegister(name)) return undefined;
    const entry = { name, salt, hash, ...NO_RECORD };
    this.#byName.set(name, entry);
    this.#save();
    return entry;
  }

  async logIn(name: string, password: Buffer): Promise<Profile | undefined> {
    const entry = this.#byName.get(name);
    if (!entry) return undefined;
    const isRight = timingSafeEqual(await this.#hash(password, entry.salt), Buffer.from(entry.hash, 'hex'));
    return isRight && this.holds(entry) ? entry : undefined;
  }

  /** False once the account has been deleted, even if its name has been taken again. */
  holds(profile: Profile): boolean {
    return this.#byName.get(profile.name) === profile;
  }

  recordGame(profile: Profile, game: { isVictory: boolean; score: number; seconds: number }): void {
    profile.games++;
    profile.wins += Number(game.isVictory);
    profile.highScore = Math.max(profile.highScore, game.score);
    profile.seconds += Math.round(game.seconds);
    this.#save();
  }

  /** Says whether there was such an account. */
  delete(name: string): boolean {
    const wasThere = this.#byName.delete(name);
    if (wasThere) this.#save();
    return wasThere;
  }

  clearHighScores(): void {
    for (const entry of this.#byName.values()) entry.highScore = 0;
    this.#save();
  }

  /** A hash that finishes after this must not write over the file of a later run. */
  close(): void {
    this.#isClosed = true;
  }

  #mayRegister(name: string): boolean {
    const isFit = name.trim() !== '' && !/[\p{C}\ufffd]/u.test(name);
    return isFit && !this.#isClosed && !this.#byName.has(name) && this.#byName.size < MOST_ACCOUNTS;
  }

  async #hash(password: Buffer, salt: string): Promise<Buffer> {
    if (this.#hashing < MOST_HASHING) this.#hashing++;
    else await new Promise<void>((takeTurn) => this.#waiting.push(takeTurn));
    try {
      return await slowHash(password, salt);
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#hashing--;
    }
  }

  #save(): void {
    this.#stored.save([...this.#byName.values()]);
  }
}

function slowHash(password: Buffer, salt: string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(password, Buffer.from(salt, 'hex'), HASH_BYTES, SCRYPT, (error, hash) =>
      error ? reject(error) : resolve(hash),
    );
  });
}
