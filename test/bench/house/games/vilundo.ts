import {
  encodeOpening,
  encodeRequest,
  ReplyReader,
  type PageRequest,
} from '#shared/games/vilundo/page-codec.ts';
import { GUEST_PASS } from '#shared/games/vilundo/pass.ts';
import { eachPhone, nowAndThen, type Pastime } from '../pastime.ts';

const TYPING_MS = 1000;

/** All chat in the first room. A message says when it was sent, and is timed until each of the others has it. */
export const vilundo: Pastime = {
  title: 'Vilundo',
  seats: 5,
  tickMs: 0,
  play: eachPhone(async (phone, answered) => {
    const reader = new ReplyReader();
    let target: number | undefined;
    let isTyping = false;
    const send = (request: PageRequest): void => socket.send(encodeRequest(request));
    const socket = await phone.play('vilundo', (frame) => {
      for (const reply of reader.read(frame)) {
        if (reply.type === 'ping') send({ type: 'pong', id: reply.id });
        else if (reply.type === 'guide' && !target)
          send({ type: 'join', room: (target = reply.rooms[0].id) });
        else if (reply.type === 'message') answered(Number(Buffer.from(reply.delivery.text)));
      }
    });
    socket.send(encodeOpening(GUEST_PASS));
    nowAndThen(phone, TYPING_MS, () => {
      if (!target) return;
      send({ type: 'typing', scope: 'room', target, started: (isTyping = !isTyping) });
      if (!isTyping)
        send({ type: 'message', scope: 'room', target, id: 1, text: Buffer.from(String(performance.now())) });
    });
  }),
};
