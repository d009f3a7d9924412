import type { View } from '#shared/games/rtype/view.ts';
import type { Game } from '#party/play/game.ts';
import { Commentary } from './commentary.ts';
import { BLAST, Flight } from './flight.ts';
import { Sky } from './sky.ts';

export const game: Game<View> = {
  rules: [
    'Steer your ship. Its gun fires by itself.',
    'Blast hits five times as hard, whenever the ring round your ship is full.',
    'Any hit costs one of your three lives. Fly into the glowing rings for power-ups.',
    'You are a team: beat a boss, and everybody gets a life back.',
  ],
  controls: { stick: 'shown', buttons: [{ name: BLAST, keys: ['Space'] }] },

  play: (frame) => ({ picture: new Flight(frame).sky }),

  watch(hud) {
    const sky = new Sky();
    const commentary = new Commentary(hud);
    return {
      picture: sky,
      show(view) {
        sky.show(view);
        commentary.show(view);
      },
    };
  },
};
