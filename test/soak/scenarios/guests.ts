import { isDeepStrictEqual } from 'node:util';
import { SERVICES } from '#engine/services/index.ts';
import type { Random } from '#engine/random.ts';
import { FILES_PATH, SECRET_HEADER } from '#shared/contract/lobby.ts';
import { formatNumber } from '#shared/text.ts';
import { House } from '#test/bench/house/house.ts';
import { FULL_HOUSE } from '#test/bench/house/pastimes.ts';
import { median, MIB } from '#test/support/figures.ts';
import { seededRandom } from '#test/support/seeded-random.ts';
import { Stage, stopwatch, type Scenario } from '#test/support/stage.ts';

const GAMES = SERVICES.slice(1).map(({ id }) => id);
const MOST_GROWTH_MIB = 32;
const ROUND_MS = 500;

/** Six new guests share a table and a file, babble at the gateway, and go. Says whether their copies agreed. */
async function visit(house: House, stage: Stage, random: Random): Promise<boolean> {
  const [first, ...others] = await house.phones(6, stage);
  const table = await first.sit({ game: 'Soak' });
  const tables = [table, ...(await Promise.all(others.map((phone) => phone.sit({ code: table.code }))))];
  const body = random.bytes(2000);
  const headers = { [SECRET_HEADER]: first.secret };
  await (await fetch(`${first.origin}${FILES_PATH}${table.code}`, { method: 'PUT', headers, body })).text();
  for (const phone of others) {
    const socket = await phone.play(random.pick(GAMES), () => undefined);
    for (let frames = 0; frames < 5; frames++) socket.send(random.bytes(1 + random.below(100)));
  }
  await Promise.all(
    Array.from({ length: 100 }, (_, step) => random.pick(tables).set({ [random.below(10)]: step })),
  );
  await Promise.all(tables.map((each) => each.set({})));
  await stage.wait(ROUND_MS);
  return tables.every(({ state }) => isDeepStrictEqual(state, table.state));
}

export const guests: Scenario = {
  name: 'guests',
  summary: 'a full house plays on, while new guests keep coming to tables and to the gateway, and going',
  mostSeconds: ({ minutes }) => minutes * 60 + 120,
  async run(stage) {
    const { minutes, seed } = stage.options;
    const random = seededRandom(seed);
    const house = await House.open(stage);
    await house.play(FULL_HOUSE);
    const memoryMib: number[] = [];
    let disagreements = 0;
    for (const elapsed = stopwatch(); elapsed() < minutes * 60;) {
      const round = new Stage(stage.options);
      if (!(await visit(house, round, random))) disagreements++;
      await round.end();
      memoryMib.push(((await house.served.metrics()).get('resident_memory_bytes') ?? NaN) / MIB);
    }
    const { delaysMs } = await house.measure(15, 0);
    const quarter = memoryMib.length / 4;
    stage.note(
      `--minutes ${minutes} --seed ${seed}: ${formatNumber(6 * memoryMib.length)} guests came and went; ${memoryMib.at(-1)?.toFixed(0)} MiB`,
    );
    stage.exactly('tables whose copies disagreed', disagreements, 0);
    stage.exactly('games still answering', delaysMs.size, new Set(FULL_HOUSE).size);
    const problems = house.served.log.filter(({ kind }) => kind === 'problem');
    stage.exactly(`problems logged ${problems[0]?.text ?? ''}`.trim(), problems.length, 0);
    stage.atMost(
      'memory growth',
      median(memoryMib.slice(-quarter)) - median(memoryMib.slice(quarter, 2 * quarter)),
      MOST_GROWTH_MIB,
      'MiB',
    );
  },
};
