import { newBot } from '#shared/games/pacman/bot.ts';
import { readOpponent } from '#shared/games/pacman/page-lines.ts';
import { eachPhone, type Pastime } from '../pastime.ts';

const FRAME_MS = 1000 / 60;

/** For each line that a player has sent and the opponent has yet to hear, by name. Only a frame's last has a time. */
const unheard = new Map<string, (number | undefined)[]>();

/** The page's own bot plays on each phone. What it says in a frame is timed until the opponent has it. */
export const pacman: Pastime = {
  title: 'Pacman',
  seats: 2,
  tickMs: 0,
  play: eachPhone(async (phone, answered) => {
    const sentAt: (number | undefined)[] = [];
    const outbox: string[] = [];
    const player = newBot((line) => outbox.push(`${line}\n`), Math.random);
    let opponent: string | undefined;

    function playFrame(): void {
      player.advance(FRAME_MS / 1000);
      player.askForRematch();
      if (outbox.length === 0) return;
      sentAt.push(...outbox.slice(1).map(() => undefined), performance.now());
      socket.send(Buffer.from(outbox.splice(0).join('')));
    }

    function hear(line: string): void {
      if (opponent === undefined) {
        opponent = readOpponent(line);
        player.start();
        phone.whilePlaying(FRAME_MS, playFrame);
        return;
      }
      const at = unheard.get(opponent)?.shift();
      if (at) answered(at);
      player.hear(line);
    }

    unheard.set(phone.name, sentAt);
    const socket = await phone.lines('pacman', hear, 'gateway');
  }),
};
