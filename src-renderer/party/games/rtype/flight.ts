import { FULL_LEAN } from '#shared/games/rtype/rtgp.ts';
import type { PilotView, View } from '#shared/games/rtype/view.ts';
import { plural } from '#shared/text.ts';
import type { Frame } from '#party/play/frame.svelte.ts';
import type { Action } from '#party/play/types.ts';
import { Commentary, playerOf, teamScoreOf } from './commentary.ts';
import { Radio } from './radio.ts';
import { Sky } from './sky.ts';

export const BLAST = 'Blast';
/** The last explosion is worth seeing, and a thumb that is still busy must not press "Play again". */
const RESULT_DELAY_MS = 1200;

/** One guest's way from the waiting room through a game to its result, and round again. */
export class Flight {
  readonly sky = new Sky();
  readonly #frame: Frame;
  readonly #radio: Radio;
  readonly #commentary: Commentary;
  /** Set from the end of a game until the guest moves on. */
  #cancelResult: (() => void) | undefined;
  #steering = '';

  constructor(frame: Frame) {
    this.#frame = frame;
    this.#commentary = new Commentary(frame);
    this.#radio = new Radio(frame, {
      show: (view, myId) => this.#show(view, myId),
      refused: () =>
        frame.wait({
          title: 'Every ship is taken',
          note: 'One will be free when somebody leaves.',
          actions: [{ label: 'Try again', run: () => this.#radio.retry() }],
        }),
    });
    frame.input.on('change', () => this.#steer());
  }

  #steer(): void {
    const { input } = this.#frame;
    const { x, y } = this.sky.steer(input.stick);
    const steering = [Math.round(x * FULL_LEAN), Math.round(y * FULL_LEAN), Number(input.isHeld(BLAST))];
    if (String(steering) !== this.#steering) this.#radio.send('steer', steering);
    this.#steering = String(steering);
  }

  #show(view: View, myId: number): void {
    const me = view.pilots.find(({ id }) => id === myId);
    if (!me) return;
    this.sky.show(view, myId);
    this.#commentary.show(view, myId);
    // A ship that has just launched knows nothing of the stick, and its gun waits for the first word.
    if (!me.isVulnerable) this.#steering = '';
    if (me.isPlaying) this.#steer();

    if (me.isReady || view.phase === 'playing') {
      this.#cancelResult?.();
      this.#cancelResult = undefined;
    } else if (view.phase === 'over' && me.isPlaying) {
      this.#cancelResult ??= this.#frame.after(RESULT_DELAY_MS, () => this.#finish(view, me));
    }
    if (this.#cancelResult) return;
    const isOn = view.phase === 'playing' ? me.isPlaying : view.pilots.every(({ isReady }) => isReady);
    if (isOn) this.#frame.begin();
    else this.#wait(view, me);
  }

  #wait(view: View, me: PilotView): void {
    const players = view.pilots.map((pilot) => ({
      ...playerOf(pilot, me.id),
      note: pilot.isReady ? (view.phase === 'playing' ? 'Flying' : 'Ready') : undefined,
    }));
    if (view.phase === 'playing') {
      this.#frame.wait({ title: 'A game is on', players, actions: [this.#action('Join in', 'ready', true)] });
      return;
    }
    const levels = plural(view.levels, 'level');
    // "Start now" is not where "Ready" was, or a double tap would hurry everybody.
    const actions = me.isReady
      ? [
          { ...this.#action('You are ready', 'ready', true), isDisabled: true },
          { ...this.#action('Start now', 'hurry', true), isDisabled: view.phase === 'over' },
        ]
      : [
          this.#action(players.length > 1 ? 'Ready' : 'Start', 'ready', true),
          this.#action(`Switch to ${view.isEndless ? levels : 'endless'}`, 'endless', !view.isEndless),
        ];
    const goal = view.isEndless ? 'Endless: see how far you get.' : `Clear ${levels} to win.`;
    this.#frame.wait({
      title: me.isReady ? 'Waiting for the others' : 'Ready for launch?',
      note: players.length > 1 ? goal : `${goal} Friends can join at any time.`,
      players,
      actions,
    });
  }

  #action(label: string, request: 'ready' | 'hurry' | 'endless', isOn: boolean): Action {
    return { label, run: () => this.#radio.send(request, [Number(isOn)]) };
  }

  #finish(view: View, me: PilotView): void {
    const { isCleared, number } = view.level;
    const team = view.pilots.filter(({ isPlaying }) => isPlaying).sort((a, b) => b.score - a.score);
    const points = `${teamScoreOf(view).toLocaleString('en')} points`;
    this.#frame.finish({
      outcome: isCleared ? 'won' : 'lost',
      title: isCleared ? 'Victory!' : 'Game over',
      note: isCleared ? `The sky is clear, with ${points}.` : `You reached level ${number}, with ${points}.`,
      players: team.map((pilot) => ({ ...playerOf(pilot, me.id), score: pilot.score.toLocaleString('en') })),
      again: () => this.#radio.send('ready', [1]),
    });
  }
}
