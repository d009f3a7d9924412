import type { Phone } from './phone.ts';

/** One game, as scripted phones play it. */
export interface Pastime {
  readonly title: string;
  /** How many play one match. */
  readonly seats: number;
  /** How many such matches the host has room for, if it has a limit of its own. */
  readonly mostMatches?: number;
  /** The period at which the host shows inputs, for which one may have to wait. 0 if it is passed on at once. */
  readonly tickMs: number;
  /** Starts a match, and goes on playing. `answered` is told when an input was sent, as its effect comes back. */
  play(phones: readonly Phone[], answered: Answered): Promise<void>;
}

export type Answered = (sentAt: number) => void;

/** For a game in which the host brings the players together. */
export function eachPhone(play: (phone: Phone, answered: Answered) => Promise<void>): Pastime['play'] {
  return async (phones, answered) => void (await Promise.all(phones.map((phone) => play(phone, answered))));
}

/** One input at a time, from its sending until a frame shows it. */
export class Pending<Effect> {
  readonly #answered: Answered;
  #input: { readonly effect: Effect; readonly sentAt: number } | undefined;

  constructor(answered: Answered) {
    this.#answered = answered;
  }

  get isWaiting(): boolean {
    return this.#input !== undefined;
  }

  expect(effect: Effect): void {
    this.#input = { effect, sentAt: performance.now() };
  }

  see(effect: Effect): void {
    if (!this.#input || this.#input.effect !== effect) return;
    this.#answered(this.#input.sentAt);
    this.forget();
  }

  /** For when the game has moved on, and the input can no longer show. */
  forget(): void {
    this.#input = undefined;
  }
}

export function anyOf<Item>(items: readonly Item[]): Item {
  return items[Math.floor(Math.random() * items.length)];
}

/** Runs a task about that often, out of step with the other phones and with the host's ticks. */
export function nowAndThen(phone: Phone, milliseconds: number, task: () => void): void {
  const { stage } = phone;
  stage.meanwhile(
    (async () => {
      for (;;) {
        await stage.wait(milliseconds * (0.5 + Math.random()));
        if (phone.isPlaying) task();
      }
    })(),
  );
}
