import { GOODBYE } from '#shared/games/maze-racer/packets.ts';
import { isBarred, type Refusal } from '#engine/roster/refusals.ts';
import type { Service } from '#engine/service.ts';
import { Matchmaker } from './matchmaker.ts';
import { viewOf } from './race-view.ts';
import { RacerSession } from './racer-session.ts';
import { settings, type MazeRacerSettings } from './settings.ts';
import { bytesOf } from './wire.ts';

export const mazeRacer: Service<MazeRacerSettings> = {
  id: 'maze-racer',
  title: 'Maze Racer',
  summary: 'Two players race through the same random maze, and the first to reach the far corner wins.',
  clients: [
    {
      name: 'Maze Racer 2D',
      link: 'https://github.com/UsualSpace/Maze-Racer-2D',
      port: 'tcp',
      typed: '.\\MazeRacerTestClient.exe {address} {tcp}',
      steps: 'Build it on Windows with CMake. W, A, S and D move.',
    },
  ],
  settings,
  start(context) {
    const matchmaker = new Matchmaker(context);
    const { races } = matchmaker;
    const setupMs = context.settings.setupSeconds * 1000;
    context.listen.tcp('tcp', {
      accept: (connection) => new RacerSession(connection, matchmaker, context.clock, setupMs),
      turnAway,
    });
    return {
      roomCount: () => races.size,
      *rooms() {
        for (const race of [...races.values()]) yield viewOf(race);
      },
      spectate: () => matchmaker.spectate(),
      closeRoom(room) {
        const race = races.get(room);
        race?.end('the operator closed their race');
        return race !== undefined;
      },
    };
  },
};

function turnAway(refusal: Refusal): Buffer {
  return bytesOf(isBarred(refusal) ? GOODBYE : { type: 'error', fault: 'full-queue' });
}
