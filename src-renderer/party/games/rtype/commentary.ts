import type { PilotView, View } from '#shared/games/rtype/view.ts';
import type { Hud } from '#party/play/hud.svelte.ts';
import { colorOf } from '#party/play/paint.ts';
import { notes, sounds, type Tune } from '#party/play/sounds.svelte.ts';
import type { Player } from '#party/play/types.ts';

const ALARM: Tune = { tones: notes(0.22, 220, 165, 220, 165, 220, 165), voice: 'sawtooth', loudness: 0.7 };

export function playerOf({ id, name, slot }: PilotView, myId: number | undefined): Player {
  return { name, color: colorOf(slot), isMe: id === myId };
}

export function teamScoreOf({ pilots }: View): number {
  return pilots.reduce((sum, { score }) => sum + score, 0);
}

const hasBoss = ({ things }: View): boolean => things.some(([, look]) => look === 'boss');

function statusOf({ phase, level, levels, isEndless }: View, me: PilotView | undefined): string {
  if (phase === 'waiting') return 'Waiting to start';
  if (phase === 'countdown') return 'About to start';
  if (phase === 'over') return level.isCleared ? 'Victory' : 'Game over';
  if (me?.isPlaying && me.lives === 0) return 'You are back when the boss falls';
  return `Level ${level.number}${isEndless ? '' : ` of ${levels}`}: ${level.name}`;
}

/** Puts a game into words. */
export class Commentary {
  readonly #hud: Hud;
  #before: View | undefined;

  constructor(hud: Hud) {
    this.#hud = hud;
  }

  show(view: View, myId?: number): void {
    const hud = this.#hud;
    const before = this.#before ?? view;
    this.#before = view;
    hud.status = statusOf(
      view,
      view.pilots.find(({ id }) => id === myId),
    );
    hud.scores = view.pilots.map((pilot) => ({
      ...playerOf(pilot, myId),
      ...(pilot.isPlaying && {
        score: pilot.score,
        note: '♥\ufe0e'.repeat(pilot.lives),
        isOut: pilot.lives === 0,
      }),
    }));
    if (view.phase === 'countdown' || view.phase === 'playing') hud.count(view.secondsToStart);
    if (view.phase !== 'playing') return;
    if (view.level.number > before.level.number)
      hud.announce(`Level ${view.level.number}: ${view.level.name}`);
    if (view.level.isCleared && !before.level.isCleared) {
      hud.announce('Level cleared!');
      sounds.play('win');
    }
    if (hasBoss(view) && !hasBoss(before)) {
      hud.announce('Boss ahead!');
      sounds.play(ALARM);
    }
  }
}
