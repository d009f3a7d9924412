import type { Panorama } from '#shared/games/zappy/panorama.ts';
import type { Game } from '#party/play/game.ts';
import { panelOf } from '#party/play/types.ts';
import Teams from './Teams.svelte';
import { Trantor } from './picture.ts';
import { Seat } from './seat.svelte.ts';
import { standingsOf, tellStatus } from './standings.ts';

const WIN_BANNER_MS = 8000;

export const game: Game<Panorama> = {
  rules: [
    'Bots gather berries and gems, and rise a level in each ritual. Six at level 8 win for their team.',
    'Tap a team to cheer for it, or a bot to follow it. Drag and pinch to look around.',
    'While the house bots play, tap the ground near your team to drop what it needs.',
  ],
  controls: { stick: 'unseen' },

  play(frame) {
    const seat = new Seat(frame);
    return { picture: seat.picture, panel: panelOf(Teams, { seat }) };
  },

  watch(hud) {
    const picture = new Trantor({ isInHand: false });
    let winner: string | undefined;
    function show(panorama: Panorama): void {
      picture.show(panorama);
      tellStatus(hud, panorama);
      hud.scores = standingsOf(panorama);
      if (panorama.winner && !winner) hud.announce(hud.status, WIN_BANNER_MS);
      winner = panorama.winner;
    }
    return { picture, show };
  },
};
