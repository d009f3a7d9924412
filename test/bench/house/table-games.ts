import { BUILT_IN } from '#shared/contract/lobby.ts';
import type { Table } from '#shared/table/types.ts';
import { nowAndThen, type Pastime } from './pastime.ts';
import type { Phone } from './phone.ts';

async function seatAll([first, ...others]: readonly Phone[], game: string): Promise<Table[]> {
  const table = await first.sit({ game });
  return [table, ...(await Promise.all(others.map((phone) => phone.sit({ code: table.code }))))];
}

/** One member streams to the table, and the rest send it inputs. The rules run on phones, so only the traffic is played. */
function streaming(
  title: string,
  game: string,
  stream: { everyMs: number; bytes: number },
  inputMs: number,
): Pastime {
  return {
    title,
    seats: 8,
    tickMs: 0,
    async play(phones, answered) {
      const [referee, ...others] = await seatAll(phones, game);
      const picture = 'x'.repeat(stream.bytes);
      phones[0].stage.every(stream.everyMs, () => void referee.set({ picture }));
      referee.on('message', ({ data }) => answered(Number(data)));
      for (const [at, table] of others.entries())
        nowAndThen(phones[at + 1], inputMs, () => void table.send(performance.now(), { to: referee.me.id }));
    },
  };
}

export const lightTrails = streaming('Light Trails', BUILT_IN.trails, { everyMs: 33, bytes: 300 }, 150);
export const drawing = streaming('Drawing', 'party:draw', { everyMs: 50, bytes: 200 }, 500);
