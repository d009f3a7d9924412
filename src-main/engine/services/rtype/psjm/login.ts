import type { Ship } from '#shared/games/rtype/ship.ts';
import { reportFault } from '#engine/activity.ts';
import type { User } from '#engine/roster/user.ts';
import type { Throttle } from '#engine/throttle.ts';
import type { Arcade } from '../arcade.ts';
import { NO_RECORD, type Accounts, type Profile } from './accounts.ts';
import type { Outgoing, Request } from './packets.ts';
import { replies } from './replies.ts';

type Attempt = Extract<Request, { type: 'register' | 'log-in' }>;

/** What every login is checked against. */
export interface Doorman {
  readonly arcade: Arcade;
  readonly accounts: Accounts;
  /** By address. */
  readonly attempts: Throttle;
}

/** Who one PSJM client has proved itself to be. */
export class Login {
  readonly #user: User;
  readonly #doorman: Doorman;
  readonly #send: (reply: Outgoing) => void;
  #account: Profile | undefined;
  /** The attempt whose password is being hashed, and the latest to have come since. */
  #current: Attempt | undefined;
  #next: Attempt | undefined;

  constructor(user: User, doorman: Doorman, send: (reply: Outgoing) => void) {
    this.#user = user;
    this.#doorman = doorman;
    this.#send = send;
  }

  get isLoggedIn(): boolean {
    return this.#account !== undefined && this.#doorman.accounts.holds(this.#account);
  }

  profileOr(guestName: string): Profile {
    return this.#account && this.isLoggedIn ? this.#account : { name: guestName, ...NO_RECORD };
  }

  attempt(attempt: Attempt): void {
    const { accounts, attempts, arcade } = this.#doorman;
    if (this.#current) {
      this.#next = attempt;
    } else if (attempt.type === 'log-in' && attempt.name === '') {
      this.#become(undefined);
    } else if (accounts.isBusy || !attempts.spend(this.#user.address)) {
      this.#refuse(attempt, 'there have been too many tries');
    } else {
      this.#check(attempt).catch((error: unknown) => reportFault(arcade.context.activity, 'rtype', error));
    }
  }

  recordGame({ score }: Ship, isVictory: boolean, seconds: number): void {
    if (this.#account && this.isLoggedIn)
      this.#doorman.accounts.recordGame(this.#account, { isVictory, score, seconds });
  }

  async #check(attempt: Attempt): Promise<void> {
    const { accounts } = this.#doorman;
    const { type, name, password } = attempt;
    this.#current = attempt;
    try {
      const account = await (type === 'register'
        ? accounts.register(name, password)
        : accounts.logIn(name, password));
      if (account) {
        this.#become(account);
        this.#send(replies.loggedIn(name));
        this.#note('game', type === 'register' ? 'registered' : 'logged in');
      } else {
        this.#refuse(
          attempt,
          type === 'register' ? 'that name cannot be had' : 'the name or password is wrong',
        );
      }
    } finally {
      const next = this.#next;
      this.#current = this.#next = undefined;
      if (next) this.attempt(next);
    }
  }

  #become(account: Profile | undefined): void {
    this.#account = account;
    this.#user.name = account?.name;
  }

  /** The protocol has no answer for a login that fails. */
  #refuse({ type }: Attempt, reason: string): void {
    if (type === 'register') this.#send(replies.registrationFailed());
    this.#note('refused', `could not ${type === 'register' ? 'register' : 'log in'}: ${reason}`);
  }

  #note(kind: 'game' | 'refused', happening: string): void {
    this.#doorman.arcade.context.activity.record(
      kind,
      `${this.#user.label} ${happening}.`,
      this.#user.subject,
    );
  }
}
