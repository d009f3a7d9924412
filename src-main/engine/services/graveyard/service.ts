import { isBarred, type Refusal } from '#engine/roster/refusals.ts';
import type { Service } from '#engine/service.ts';
import { encode } from '#shared/games/graveyard/codec.ts';
import { busiestOf, viewOf } from './game-view.ts';
import { Games } from './games.ts';
import { GraveyardSession } from './graveyard-session.ts';
import { settings, type GraveyardSettings } from './settings.ts';
import { Usher } from './usher.ts';

export const graveyard: Service<GraveyardSettings> = {
  id: 'graveyard',
  title: 'Graveyard',
  summary: 'A Halloween take on Banqi for two: raise the hidden undead and capture the other side.',
  clients: [
    {
      name: 'Graveyard',
      link: 'https://github.com/catspook/graveyard',
      port: 'tcp',
      typed: '{address}',
      steps:
        'In graveyard/views, run “racket start_view.rkt”. Choose Remote Player, and type this as the host. Both players give the same game name and password. To play a guest on a phone, create a game with the password “party”.',
    },
  ],
  fixedPorts: { tcp: 6413 },
  settings,
  start(context) {
    const games = new Games(context);
    const usher = new Usher(games, context);
    const silenceMs = context.settings.silenceSeconds * 1000;
    context.listen.tcp('tcp', {
      visitors: true,
      accept: (connection) =>
        new GraveyardSession(
          connection,
          games,
          context.clock,
          silenceMs,
          connection.user.arrival.claim && usher,
        ),
      turnAway,
    });
    return {
      roomCount: () => games.byName.size,
      *rooms() {
        for (const game of [...games.byName.values()]) yield viewOf(game);
      },
      spectate: () => busiestOf(games.byName.values()),
      closeRoom(room) {
        const game = games.byName.get(room);
        if (game) games.end(game, 'the operator closed their game');
        return game !== undefined;
      },
    };
  },
};

function turnAway(refusal: Refusal): Buffer {
  return Buffer.from(encode({ type: isBarred(refusal) ? 'wrong-credentials' : 'too-many-games' }));
}
