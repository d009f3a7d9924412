import { waysFrom } from '#shared/games/mazewar/maze.ts';
import { COMMANDS, moved, STEP_MS, type Command, type PlayerView } from '#shared/games/mazewar/steering.ts';
import { anyOf, eachPhone, nowAndThen, Pending, type Pastime } from '../pastime.ts';

/** A rat roams and fires. Its turns are timed, since nothing can stand in their way. */
export const mazewar: Pastime = {
  title: 'Mazewar',
  seats: 4,
  mostMatches: 4,
  tickMs: 0,
  play: eachPhone(async (phone, answered) => {
    const facing = new Pending<PlayerView['pose']['facing']>(answered);
    let view: PlayerView | undefined;
    let lastTag = 0;
    const send = (command: Command): void => socket.send(Uint8Array.of(COMMANDS.indexOf(command)));
    const socket = await phone.lines('mazewar', (line) => {
      view = JSON.parse(line);
      facing.see(view.pose.facing);
      // One who is tagged wakes up elsewhere.
      if (
        view.phase === 'over' ||
        view.tags.some(({ victim, number }) => victim === view.me && number > lastTag)
      )
        facing.forget();
      lastTag = view.tags.at(-1)?.number ?? 0;
    });
    nowAndThen(phone, STEP_MS, () => {
      if (!view || facing.isWaiting) return;
      const { phase, pose } = view;
      if (phase === 'over') send('play');
      else if (waysFrom(pose).includes(pose.facing) && Math.random() < 0.7)
        send(anyOf(['forward', 'forward', 'fire']));
      else {
        const turn = anyOf(['left', 'right'] as const);
        facing.expect(moved(pose, turn, () => true).facing);
        send(turn);
      }
    });
  }),
};
