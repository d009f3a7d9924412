import {
  decodeSitting,
  encodeKeepalive,
  encodeMove,
  encodeWish,
} from '#shared/games/graveyard/page-codec.ts';
import { legalSteps, moveOf } from '#shared/games/graveyard/rules.ts';
import type { Sitting } from '#shared/games/graveyard/view.ts';
import { anyOf, eachPhone, nowAndThen, Pending, type Pastime } from '../pastime.ts';

const KEEPALIVE_MS = 3000;
const THINKING_MS = 500;

/** Each makes any legal move, which is timed until their own board shows it. */
export const graveyard: Pastime = {
  title: 'Graveyard',
  seats: 2,
  tickMs: 0,
  play: eachPhone(async (phone, answered) => {
    const moves = new Pending<number>(answered);
    let sitting: Sitting | undefined;
    const send = (line: string): void => socket.send(Buffer.from(`${line}\n`));
    const socket = await phone.lines('graveyard', (line) => {
      sitting = decodeSitting(line) ?? sitting;
      moves.see(sitting?.game.moves);
      if (sitting?.game.outcome) moves.forget();
    });
    send(encodeWish('enter'));
    phone.stage.every(KEEPALIVE_MS, () => sitting && send(encodeKeepalive(sitting.header)));
    nowAndThen(phone, THINKING_MS, () => {
      if (!sitting || moves.isWaiting) return;
      const { header, game } = sitting;
      if (game.outcome) send(encodeWish('again'));
      else if (game.players.length === 2 && game.turn === header.seat) {
        const move = moveOf(anyOf(legalSteps(game.board, game.turn)));
        moves.expect(game.moves + 1);
        send(encodeMove(header, move));
      }
    });
  }),
};
