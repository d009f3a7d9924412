import { LENGTH_BYTES, packetLength, readReply, writeRequest } from '#shared/games/bomberman/codec.ts';
import type { Action, Request, Roll } from '#shared/games/bomberman/packets.ts';
import { anyOf, eachPhone, nowAndThen, Pending, type Pastime } from '../pastime.ts';

const TURN_MS = 200;
const PATIENCE_MS = 3000;
const BOMB_CHANCE = 0.03;

/** A bomber wanders and drops the odd bomb. Robots take the seats that stay empty. */
export const bomberman: Pastime = {
  title: 'Bomberman',
  seats: 4,
  tickMs: TURN_MS,
  play: eachPhone(async (phone, answered) => {
    const action = new Pending<Action>(answered);
    let roll: Roll | undefined;
    /** Set from a match's first turn to its outcome. */
    let nextTurn: number | undefined;
    const send = (request: Request): void => socket.send(writeRequest(request));

    function hear(packet: Buffer): void {
      const reply = readReply(packet);
      if (reply?.type === 'roll') roll = reply.roll;
      else if (reply) {
        nextTurn = reply.turn + 1;
        action.see(reply.actions[roll.seat]);
      }
      if (roll?.match && roll.match.outcome === undefined) return;
      nextTurn = undefined;
      action.forget();
    }

    const lengthOf = (bytes: Buffer) => (bytes.length < LENGTH_BYTES ? undefined : packetLength(bytes));
    const socket = await phone.stream('bomberman', lengthOf, hear, 'gateway');
    nowAndThen(phone, PATIENCE_MS, () => {
      if (roll?.seat === undefined || roll.match?.outcome !== undefined) send({ type: 'create' });
      else if (!roll.match && roll.lingering === 0) send({ type: 'begin', withBots: true });
    });
    nowAndThen(phone, TURN_MS, () => {
      if (nextTurn === undefined || action.isWaiting) return;
      const chosen = Math.random() < BOMB_CHANCE ? 'bomb' : anyOf(['up', 'down', 'left', 'right'] as const);
      action.expect(chosen);
      send({ type: 'action', turn: nextTurn, action: chosen });
    });
  }),
};
