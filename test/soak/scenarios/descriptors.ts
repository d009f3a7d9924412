import { Game } from '../game.ts';
import { ONE_ADDRESS, Party } from '../party.ts';
import type { Scenario } from '#test/support/stage.ts';

const MOST_DESCRIPTORS = 128;
const WARNING = /file descriptors/;

export const descriptors: Scenario = {
  name: 'descriptors',
  summary: 'the process runs out of file descriptors',
  mostSeconds: () => 60,
  obstacle: () => (process.platform === 'win32' ? 'Windows has no such limit to lower' : undefined),
  async run(stage) {
    const through = ['sh', '-c', `ulimit -n ${MOST_DESCRIPTORS} && exec "$@"`, 'sh'];
    const party = await Party.start(stage, { through, settings: ONE_ADDRESS });
    const game = await Game.start(stage, party);

    const tries = await Promise.allSettled(
      Array.from({ length: 2 * MOST_DESCRIPTORS }, () => party.connect()),
    );
    const crowd = tries.flatMap((attempt) => (attempt.status === 'fulfilled' ? [attempt.value] : []));
    stage.atLeast('turned away', tries.length - crowd.length, MOST_DESCRIPTORS);
    await stage.wait(5000);
    stage.says('the operator is told', party.problem(WARNING), WARNING);
    party.checkNoneDropped('of those let in,', crowd);

    for (const peer of crowd) peer.link.socket.destroy();
    await stage.until(() => crowd.every((peer) => party.departureOf(peer)), 10);
    party.checkNoneDropped('newcomers afterwards', await party.group('tcp', 'webSocket'));
    await game.checkPlayedOn();
  },
};
