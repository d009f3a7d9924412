import { once } from 'node:events';
import { decodeReply, encode, packetLength } from '#shared/games/maze-racer/codec.ts';
import { VERSION } from '#shared/games/maze-racer/packets.ts';
import { exitOf, wayTo, type Cell } from '#shared/games/maze-racer/plan.ts';
import { eachPhone, type Answered, type Pastime } from '../pastime.ts';
import type { Phone } from '../phone.ts';

const STEP_MS = 110;
const RESULT_MS = 800;

/** When each racer sent the steps that their rival has yet to see, by name. */
const unseenSteps = new Map<string, number[]>();

async function race(phone: Phone, answered: Answered): Promise<void> {
  const sentAt: number[] = [];
  let way: Cell[] = [];
  let rivalsSteps: number[] | undefined;
  let stop: (() => void) | undefined;
  const send = (request: Parameters<typeof encode>[0]): void => socket.send(encode(request));

  function step(): void {
    const to = way.shift();
    if (!to) return;
    sentAt.push(performance.now());
    send({ type: 'move', to });
  }

  unseenSteps.set(phone.name, sentAt);
  const socket = await phone.stream('maze-racer', packetLength, (packet) => {
    const reply = decodeReply(packet);
    if (reply?.type === 'rival') rivalsSteps = unseenSteps.get(reply.rival.name);
    else if (reply?.type === 'maze') {
      way = wayTo(reply.maze, exitOf(reply.maze)).slice(1);
      send({ type: 'ready' });
    } else if (reply?.type === 'start') stop = phone.whilePlaying(STEP_MS, step);
    else if (reply?.type === 'opponent-move' && rivalsSteps?.length) answered(rivalsSteps.shift());
    else if (reply?.type === 'result') socket.close();
  });
  send({ type: 'hello', version: VERSION });
  send({ type: 'join-as-guest' });
  await once(socket, 'close');
  stop?.();
}

/** Both run the shortest way, and a step is timed until the rival sees it. Each race is a new connection. */
export const mazeRacer: Pastime = {
  title: 'Maze Racer',
  seats: 2,
  tickMs: 0,
  play: eachPhone(async (phone, answered) => {
    async function raceOn(): Promise<void> {
      for (;;) {
        await race(phone, answered);
        await phone.stage.wait(RESULT_MS);
      }
    }
    phone.stage.meanwhile(raceOn());
  }),
};
