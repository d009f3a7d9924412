import { ROUND_SECONDS } from '#shared/games/pacman/player.ts';
import type { MatchView } from '#shared/games/pacman/view.ts';
import type { Game } from '#party/play/game.ts';
import { Match } from './match.ts';
import { Sea } from './sea.ts';
import { playersOf, statusOf } from './words.ts';

export const game: Game<MatchView> = {
  rules: [
    'Swipe anywhere to steer your fish. Eat the specks, and dodge the jellyfish.',
    'After a pearl, you can eat the jellyfish while they are pale.',
    'The tunnels at the sides lead to your rival’s reef, where specks count double.',
    `The higher score wins, after ${ROUND_SECONDS} seconds or when one of you is out of lives.`,
  ],
  controls: { stick: 'unseen' },

  play: (frame) => ({ picture: new Match(frame) }),

  watch(hud) {
    const sea = new Sea();
    let match: MatchView = [];
    return {
      picture: { size: (room) => room, draw: (pen, moment) => sea.draw(pen, moment, match) },
      show(view) {
        match = view;
        hud.status = statusOf(view);
        hud.scores = playersOf(view);
      },
    };
  },
};
