import { BUILT_IN } from '#shared/contract/lobby.ts';
import { Game, TICK_MS } from '#shared/games/trails/game.ts';
import { MOST_RIDERS } from '#shared/games/trails/shapes.ts';
import { anyOf, nowAndThen, type Pastime } from '../pastime.ts';
import { seatAll } from './table.ts';

const STEERING_MS = 150;

/** The game ticks on the referee's phone, so a turn is timed until it is there. */
export const lightTrails: Pastime = {
  title: 'Light Trails',
  seats: MOST_RIDERS,
  tickMs: 0,
  async play(phones, answered) {
    const [referee, ...riders] = await seatAll(phones, BUILT_IN.trails);
    const game = new Game(referee, () => undefined);
    const sentAt = new Map(riders.map(({ me }) => [me.id, [] as number[]]));
    referee.on('message', ({ from }) => {
      const at = sentAt.get(from)?.shift();
      if (at) answered(at);
    });
    phones[0].whilePlaying(TICK_MS, () => game.tick(performance.now()));
    nowAndThen(phones[0], STEERING_MS, () => {
      if (!game.match || game.match.phase === 'won') game.start();
      else game.steer(anyOf([-1, 0, 1]));
    });
    for (const [at, table] of riders.entries())
      nowAndThen(phones[at + 1], STEERING_MS, () => {
        sentAt.get(table.me.id)?.push(performance.now());
        table.send({ turn: anyOf([-1, 0, 1]) }).catch(() => undefined);
      });
  },
};
