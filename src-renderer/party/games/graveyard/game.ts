import type { GameView } from '#shared/games/graveyard/view.ts';
import type { Game } from '#party/play/game.ts';
import { panelOf } from '#party/play/types.ts';
import Advice from './Advice.svelte';
import { Seated } from './seated.svelte.ts';
import { playersOf, statusOf } from './words.ts';
import { Yard } from './yard.ts';

export const game: Game<GameView> = {
  rules: [
    'On your turn, tap a grave to raise the piece in it, or move one of yours a square. The first piece raised picks the colours.',
    'A piece takes an enemy with the same number or a lower one.',
    'But the Poltergeist (1) takes the Lich (7), and is safe from it.',
    'The Wraith (2) moves only by jumping one piece in a line, and takes anything.',
    'Leave your opponent with no move, and you win.',
  ],

  play(frame) {
    const seated = new Seated(frame);
    return { picture: seated.yard, panel: panelOf(Advice, { seated }) };
  },

  watch(hud) {
    const yard = new Yard();
    return {
      picture: yard,
      show(view) {
        yard.show(view);
        hud.status = statusOf(view);
        hud.scores = playersOf(view);
      },
    };
  },
};
