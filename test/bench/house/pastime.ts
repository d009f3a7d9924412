import type { Phone } from './phone.ts';

/** One game, as scripted phones play it. */
export interface Pastime {
  readonly title: string;
  /** How many play one match. */
  readonly seats: number;
  /** The period of the game's loop on the host, for which an input may have to wait. 0 if it is answered at once. */
  readonly tickMs: number;
  /** Starts a match, and goes on playing. `answered` is told when an input was sent, as its effect comes back. */
  play(phones: readonly Phone[], answered: (sentAt: number) => void): Promise<void>;
}

/** Runs a task about that often, out of step with the other phones and with the host's ticks. */
export function nowAndThen({ stage }: Phone, milliseconds: number, task: () => void): void {
  stage.meanwhile(
    (async () => {
      for (;;) {
        await stage.wait(milliseconds * (0.5 + Math.random()));
        task();
      }
    })(),
  );
}
