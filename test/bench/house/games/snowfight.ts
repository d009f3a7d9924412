import { thingToPull } from '#party/games/snowfight/hands.ts';
import { World } from '#party/games/snowfight/world.ts';
import { Assembler } from '#shared/games/snowfight/assembler.ts';
import { readNews, writeMessage, type News } from '#shared/games/snowfight/client-messages.ts';
import { movementToward } from '#shared/games/snowfight/entities.ts';
import { TICKS_A_SECOND } from '#shared/games/snowfight/island.ts';
import type { ClientMessage } from '#shared/games/snowfight/messages.ts';
import { FLAG, packetsOf, readPacket, seasoningOf, writePacket } from '#shared/games/snowfight/packets.ts';
import type { Roll } from '#shared/games/snowfight/roll.ts';
import { anyOf, eachPhone, nowAndThen, Pending, type Pastime } from '../pastime.ts';

const SALT = Uint8Array.of(1, 2, 3, 4);
const PING_MS = 2000;
const STEERING_MS = 200;

/** A fighter zigzags, pulls up whatever is in reach, and throws it at somebody. A page gets every other tick. */
export const snowfight: Pastime = {
  title: 'Snowfight',
  seats: 8,
  mostMatches: 4,
  tickMs: 2000 / TICKS_A_SECOND,
  play: eachPhone(async (phone, answered) => {
    const movement = new Pending<number>(answered);
    const world = new World(() => undefined);
    let assembler: Assembler | undefined;
    let roll: Roll | undefined;
    let sequence = 0;
    const ownFigure = () => roll?.stage === 'fight' && world.figures.get(roll.you);

    function send(message: ClientMessage): void {
      for (const packet of packetsOf(writeMessage(message), sequence++, 0)) socket.send(writePacket(packet));
    }

    function hear(news: News): void {
      if (news.type === 'snapshot') world.hear(news.tick, news.sightings);
      else {
        if (news.roll.round !== roll?.round) world.clear();
        roll = news.roll;
      }
      const me = ownFigure();
      if (me) movement.see(me.truth.movement);
      else movement.forget();
    }

    const socket = await phone.play('snowfight', (datagram) => {
      if (!assembler) {
        assembler = new Assembler();
        socket.send(seasoningOf(SALT, datagram));
        send({ type: 'hello' });
        phone.stage.every(PING_MS, () => send({ type: 'ping', channel: 0 }));
        return;
      }
      const packet = readPacket(datagram);
      const payload = !(packet.flags & (FLAG.ack | FLAG.end)) && assembler.add(packet);
      const news = payload && readNews(payload);
      if (news) hear(news);
    });
    socket.send(SALT);
    nowAndThen(phone, STEERING_MS, () => {
      if (roll && (roll.you === undefined || roll.stage === 'over')) send({ type: 'init', channel: 0 });
      const me = ownFigure();
      if (!me || movement.isWaiting) return;
      const thing = thingToPull(me, world);
      if (thing && thing !== me.breaking) send({ type: 'break', entity: thing.id });
      if (me.holding) send({ type: 'throw', target: anyOf([...world.figures.values()]).truth.position });
      const direction = movementToward(Math.random() - 0.5, Math.random() - 0.5);
      if (direction === me.truth.movement) return;
      movement.expect(direction);
      send({ type: 'move', direction });
    });
  }),
};
