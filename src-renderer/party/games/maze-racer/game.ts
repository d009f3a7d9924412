import type { RaceView } from '#shared/games/maze-racer/packets.ts';
import { exitOf, isSameCell } from '#shared/games/maze-racer/plan.ts';
import type { Game } from '#party/play/game.ts';
import { colorOf } from '#party/play/paint.ts';
import { Course } from './course.ts';
import { Racing } from './racing.ts';

export const game: Game<RaceView> = {
  rules: [
    'Swipe, or use the arrow keys, to run.',
    'You follow the bends by yourself, and stop at each fork.',
    'The first to reach the flag wins.',
  ],
  controls: { stick: 'unseen' },
  play: (frame) => ({ picture: new Racing(frame).course }),
  watch(hud) {
    const picture = new Course(false);
    let shown: string | undefined;
    function show({ id, maze, racers, hasStarted }: RaceView): void {
      const players = racers.map(({ name, color }, lane) => ({ name, color: color ?? colorOf(5 + lane) }));
      const winner = racers.find(({ cell }) => isSameCell(cell, exitOf(maze)));
      if (id !== shown) picture.lay(maze, players);
      shown = id;
      for (const [lane, { cell }] of racers.entries()) picture.move(lane, cell);
      hud.scores = players;
      hud.status = hasStarted ? 'Racing to the flag' : 'Getting ready';
      if (winner) hud.announce(`${winner.name} wins`, 3000);
    }
    return { picture, show };
  },
};
