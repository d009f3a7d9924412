import { VIEWER_TEAM } from '#shared/games/zappy/messages.ts';
import { eachPhone, nowAndThen, Pending, type Pastime } from '../pastime.ts';

const ASKING_MS = 500;
const SPEED = 'sgt';

/** Viewers of the house bots. They have no input to time, so they ask for the speed of the game. */
export const zappy: Pastime = {
  title: 'Zappy',
  seats: 3,
  tickMs: 0,
  play: eachPhone(async (phone, answered) => {
    const reply = new Pending<string>(answered);
    const socket = await phone.lines('zappy', (line) => reply.see(line.split(' ', 1)[0]), 'gateway');
    socket.send(Buffer.from(`${VIEWER_TEAM}\n`));
    nowAndThen(phone, ASKING_MS, () => {
      if (reply.isWaiting) return;
      reply.expect(SPEED);
      socket.send(Buffer.from(`${SPEED}\n`));
    });
  }),
};
