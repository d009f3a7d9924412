import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { formatFigure, median, MIB } from '#test/support/figures.ts';
import { freePort } from '#test/support/ports.ts';
import type { Scenario, Stage } from '#test/support/stage.ts';
import { House, p99Of, type Spell } from './house.ts';
import type { Pastime } from './pastime.ts';
import { FULL_HOUSE, guestsIn, housefuls, WATCHED } from './pastimes.ts';
import { lightTrails } from './games/light-trails.ts';
import { idleHost } from './idle-host.ts';

const SECONDS = 10;
/** V8 is still compiling eleven games for this long, on the same cores. */
const COMPILING_MS = 15_000;
/** The slowest games have a few inputs a second, and a 99th percentile needs hundreds. */
const FULL_HOUSE_SECONDS = 90;
const MOST_ADDED_MS = { byTheHost: 5, byANeighbour: 10 };
const BYSTANDERS = [lightTrails, lightTrails, lightTrails];

const mostSeconds = (): number => 120;

const inputsIn = ({ delaysMs }: Spell): number => [...delaysMs.values()].flat().length;

function describe(spell: Spell, pastime: Pastime): string {
  const delays = spell.delaysMs.get(pastime) ?? [];
  return `${delays.length} inputs, median ${formatFigure(median(delays))} ms, 99th percentile ${formatFigure(p99Of(spell, pastime))} ms`;
}

function checkAdded(stage: Stage, calm: Spell, troubled: Spell, mostMs: number): void {
  stage.note(`before: ${describe(calm, lightTrails)}`);
  stage.note(`during: ${describe(troubled, lightTrails)}`);
  stage.atMost(
    'added at the 99th percentile',
    p99Of(troubled, lightTrails) - p99Of(calm, lightTrails),
    mostMs,
    'ms',
  );
}

const fullHouse: Scenario = {
  name: 'full-house',
  summary: '64 guests spread over all the browser games, with a big screen and the dashboard open',
  mostSeconds: () => 240,
  async run(stage) {
    const house = await House.open(stage);
    await house.play(FULL_HOUSE);
    await house.watch(WATCHED);
    const spell = await house.measure(FULL_HOUSE_SECONDS, COMPILING_MS);
    stage.exactly('guests', guestsIn(FULL_HOUSE), 64);
    for (const pastime of new Set(FULL_HOUSE)) {
      const what = `${pastime.title} (${describe(spell, pastime)}) beyond its tick of ${formatFigure(pastime.tickMs)} ms`;
      stage.atMost(what, p99Of(spell, pastime) - pastime.tickMs, MOST_ADDED_MS.byTheHost, 'ms');
    }
    stage.atMost('CPU', spell.cores, 0.5, 'cores');
  },
};

const NEIGHBOURS = [
  { kind: 'tcp', name: 'tcp-flood', summary: 'a flood over TCP' },
  { kind: 'webSocket', name: 'websocket-flood', summary: 'a flood over WebSocket' },
  { kind: 'upload', name: 'upload', summary: 'one 500 MiB upload after another' },
  { kind: 'download', name: 'download', summary: 'eight phones that fetch such a file over and over' },
  { kind: 'zappy', name: 'zappy-bots', summary: '200 Zappy bots' },
];

const neighbours = NEIGHBOURS.map(({ kind, name, summary }): Scenario => ({
  name,
  summary: `24 guests play Light Trails beside ${summary}`,
  mostSeconds,
  async run(stage) {
    const zappy = await freePort();
    const zappySettings = { enabled: true, slots: 100, 'ports.tcp': zappy };
    const house = await House.open(
      stage,
      Object.fromEntries(
        Object.entries(zappySettings).map(([key, value]) => [`services.zappy.${key}`, value]),
      ),
    );
    await house.play(BYSTANDERS);
    const calm = await house.measure(SECONDS / 2);
    const neighbour = house.helper('neighbour.ts', kind, JSON.stringify({ ...house.served.ports, zappy }));
    const lines = createInterface(neighbour.output);
    let uploads = 0;
    lines.on('line', (line) => {
      const [, room] = /^uploaded (\d+)$/.exec(line) ?? [];
      if (room && ++uploads)
        stage.meanwhile(house.served.command({ type: 'close-room', service: 'urp', room }));
    });
    await once(lines, 'line');
    const troubled = await house.measure(SECONDS, 1000);
    const metrics = await house.served.metrics();
    stage.check(`the neighbour kept at it ${neighbour.errors}`, neighbour.isRunning);
    stage.note(
      `${formatFigure(troubled.cores)} cores; ${formatFigure((metrics.get('sent_bytes_total') ?? NaN) / MIB)} MiB sent, ${uploads} uploads, ${metrics.get('users')} players`,
    );
    checkAdded(stage, calm, troubled, MOST_ADDED_MS.byANeighbour);
  },
}));

const frozenPhone: Scenario = {
  name: 'frozen-phone',
  summary: 'a phone at each of three tables freezes, without hanging up, while the rest play on',
  mostSeconds,
  async run(stage) {
    const house = await House.open(stage);
    await house.play(BYSTANDERS);
    const sleeper = house.helper('neighbour.ts', 'sit', JSON.stringify(house.served.ports));
    await once(sleeper.output, 'data');
    const calm = await house.measure(SECONDS / 2);
    sleeper.signal('SIGSTOP');
    const troubled = await house.measure(SECONDS, 0);
    stage.says('the frozen phone', house.served.log.at(-1)?.text, /Sleeper.*fell silent/);
    checkAdded(stage, calm, troubled, MOST_ADDED_MS.byTheHost);
  },
  obstacle: () => (process.platform === 'win32' ? 'Windows cannot freeze a process' : undefined),
};

const tenfold: Scenario = {
  name: 'tenfold',
  summary: 'the full house grows to 640 guests; those for whom a game has no room play Light Trails',
  mostSeconds: () => 240,
  async run(stage) {
    const house = await House.open(stage);
    const empty = await house.measure(1);
    await house.play(FULL_HOUSE);
    const one = await house.measure(SECONDS);
    const all = housefuls(10);
    await house.play(all.slice(FULL_HOUSE.length));
    const ten = await house.measure(SECONDS);
    stage.exactly('guests', guestsIn(all), 640);
    stage.exactly('games still answering', ten.delaysMs.size, new Set(FULL_HOUSE).size);
    for (const [guests, { cores, memoryMib }] of [
      [0, empty],
      [64, one],
      [640, ten],
    ] as const)
      stage.note(`${guests} guests: ${formatFigure(cores)} cores, ${formatFigure(memoryMib)} MiB`);
    // A computer that cannot keep up plays less, which would pass for thrift.
    stage.atLeast('growth of the inputs answered', inputsIn(ten) / inputsIn(one), 8, 'times');
    stage.atMost('growth of CPU', ten.cores / one.cores, 10, 'times');
    stage.atMost(
      'growth of the guests’ memory',
      (ten.memoryMib - empty.memoryMib) / (one.memoryMib - empty.memoryMib),
      10,
      'times',
    );
  },
};

export const HOUSE_SCENARIOS: readonly Scenario[] = [
  fullHouse,
  ...neighbours,
  frozenPhone,
  tenfold,
  idleHost,
];
