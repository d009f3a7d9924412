import { BUILT_IN } from '#shared/contract/lobby.ts';
import { Game, TICK_MS } from '#shared/games/draw/game.ts';
import { Hand, SHEET } from '#shared/games/draw/ink.ts';
import { nowAndThen, type Pastime } from '../pastime.ts';
import { seatAll } from './table.ts';

const FLUSH_MS = 40;
const FLUSHES_A_STROKE = 30;
const GUESSING_MS = 2000;

/** One scribbles without a pause. The rest guess wrong, and a guess is timed until the referee has it. */
export const drawAndGuess: Pastime = {
  title: 'Draw and Guess',
  seats: 8,
  tickMs: 0,
  async play(phones, answered) {
    const tables = await seatAll(phones, BUILT_IN.draw);
    const games = tables.map((table) => new Game(table));
    const [referee] = games;
    const sentAt = new Map<string, number>();
    let [hand, sheet, flushes] = [undefined as Hand | undefined, -1, 0];

    phones[0].whilePlaying(TICK_MS, () => referee.tick(performance.now()));
    phones[0].whilePlaying(FLUSH_MS, () => {
      const { match } = referee;
      const drawer = tables.findIndex(({ me }) => me.id === match.drawers.at(-1));
      if (match.rounds === 0 || match.phase === 'won') referee.start();
      else if (match.phase === 'choosing') games[drawer].pick(0);
      if (match.phase !== 'drawing') return;
      if (match.sheet !== sheet) hand = new Hand(tables[drawer], (sheet = match.sheet));
      if (flushes++ % FLUSHES_A_STROKE === 0) hand.begin({ color: 0, width: 0 });
      for (let point = 0; point < 2; point++) hand.moveTo(Math.random() * SHEET, Math.random() * SHEET);
      hand.flush();
    });

    tables[0].on('state', () => {
      for (const { text } of sentAt.size > 0 ? referee.guesses : []) {
        if (sentAt.has(text)) answered(sentAt.get(text));
        sentAt.delete(text);
      }
    });
    let guesses = 0;
    for (const [at, game] of games.slice(1).entries())
      nowAndThen(phones[at + 1], GUESSING_MS, () => {
        const [text, now] = [`guess ${++guesses}`, performance.now()];
        if (game.guess(text)) sentAt.set(text, now);
      });
  },
};
