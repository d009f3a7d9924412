import { expect, test } from 'vitest';
import { RESOURCES } from '#shared/games/zappy/resources.ts';
import { zappy } from '#engine/services/zappy/service.ts';
import { hostService } from '#test/support/engine.ts';
import { connectTcp } from '#test/support/stream-client.ts';

async function hostZappy(values = {}) {
  const hosted = await hostService(zappy, values);
  async function connect(firstLine?: string) {
    const client = await connectTcp(hosted.port('tcp'));
    if (firstLine) client.write(`${firstLine}\n`);
    expect(await client.readLine()).toBe('WELCOME');
    /** Skips to the next line that starts like this. */
    async function find(start: string) {
      for (;;) {
        const line = await client.readLine();
        if (line.startsWith(start)) return line;
      }
    }
    /** Returns once the server has read the commands. */
    async function order(...commands: string[]) {
      const text = commands.map((command) => `${command}\n`).join('');
      const expected = hosted.engine.report().bytesIn + text.length;
      client.write(text);
      while (!client.isClosed && hosted.engine.report().bytesIn < expected) await new Promise(setImmediate);
    }
    return Object.assign(client, { find, order });
  }
  async function join(team = 'team1') {
    const bot = await connect(team);
    return Object.assign(bot, { slots: await bot.readLine(), size: await bot.readLine() });
  }
  async function watch() {
    const gui = await connect('GRAPHIC');
    await gui.find('tna team2');
    return gui;
  }
  return { ...hosted, connect, join, watch };
}

test('the defaults play at once, and a wrong team name may be tried again', async () => {
  const { connect, clock, users, log } = await hostZappy();
  const bot = await connect('team3');
  expect(await bot.readLine()).toBe('ko');
  expect(log).toContain('Player 1 could not join Zappy: the teams are team1, team2.');
  await bot.order('team2', 'Inventory');
  clock.advance(10);
  expect([await bot.readLine(), await bot.readLine()]).toEqual(['9', '20 20']);
  expect(await bot.readLine()).toMatch(/^\[ food 9, linemate 0/);
  expect(users()).toMatchObject([{ name: 'team2 #0', role: 'Bot', room: 'trantor' }]);
});

test('six bots gather, meet and rise to a win, and the next bot begins a new game', async () => {
  const { join, watch, connect, clock, rooms } = await hostZappy({ 'services.zappy.speed': 1000 });
  const gui = await watch();
  const bots = [];
  for (let count = 0; count < 6; count++) {
    const bot = await join();
    const [x, y, facing] = (await gui.find('pnw')).split(' ').slice(2, 5).map(Number);
    bots.push(Object.assign(bot, { x, y, facing, carried: [], plan: [] }));
  }

  /** Carries out every bot's plan at once, and gives their replies. */
  async function play() {
    const replies = bots.map(() => []);
    while (bots.some((bot) => bot.plan.length > 0)) {
      const batches = bots.map((bot) => bot.plan.splice(0, 10));
      for (const [index, bot] of bots.entries()) await bot.order(...batches[index]);
      clock.advance(7 * Math.max(...batches.map((batch) => batch.length)));
      for (const [index, bot] of bots.entries()) {
        while (batches[index].pop()) replies[index].push(await bot.readLine());
      }
    }
    return replies;
  }
  function walk(bot, facing: number, steps: number) {
    for (; bot.facing !== facing; bot.facing = (bot.facing % 4) + 1) bot.plan.push('Right');
    bot.plan.push(...Array(steps).fill('Forward'));
    if (facing === 2) bot.x = (bot.x + steps) % 20;
    else bot.y = (bot.y + steps) % 20;
  }
  const isWanted = (word: string) => RESOURCES.includes(word);
  const stonesHeld = (name: string) =>
    bots.flatMap((bot) => bot.carried).filter((held) => held === name).length;

  for (let step = 1; step <= 300; step++) {
    for (const bot of bots) {
      walk(bot, step % 20 === 0 ? 3 : 2, 1);
      bot.plan.push('Take food');
    }
  }
  await play();
  for (let step = 1; RESOURCES.slice(1).some((name) => stonesHeld(name) < 10); step++) {
    for (const bot of bots) {
      walk(bot, step % 20 === 0 ? 3 : 2, 1);
      bot.plan.push('Look');
    }
    for (const [index, replies] of (await play()).entries()) {
      bots[index].wanted = replies.at(-1).split(',')[0].split(' ').filter(isWanted);
      bots[index].plan.push(...bots[index].wanted.map((name) => `Take ${name}`));
    }
    for (const [index, replies] of (await play()).entries()) {
      const bot = bots[index];
      bot.carried.push(...bot.wanted.filter((name, at) => name !== 'food' && replies[at] === 'ok'));
    }
  }
  for (const bot of bots) {
    walk(bot, 2, (20 - bot.x) % 20);
    walk(bot, 3, (20 - bot.y) % 20);
    bot.plan.push(...bot.carried.map((name) => `Set ${name}`));
  }
  await play();
  for (let level = 2; level <= 8; level++) {
    await bots[0].order('Incantation');
    clock.advance(300);
    for (const bot of bots) {
      expect([await bot.readLine(), await bot.readLine()]).toEqual([
        'Elevation underway',
        `Current level: ${level}`,
      ]);
    }
  }

  for (const bot of bots) expect(await bot.readToEnd()).toHaveLength(0);
  expect(await gui.find('seg')).toBe('seg team1');
  clock.advance(100_000);
  expect(rooms()[0].state).toBe('Won by team1');
  expect(await (await connect('GRAPHIC')).find('seg')).toBe('seg team1');

  expect((await join()).slots).toBe('9');
  expect(await gui.readLine()).toBe('pdi #0');
  expect(await gui.find('smg')).toBe('smg A new game of Zappy began: the last one was won.');
  expect(await gui.find('pnw')).toMatch(/^pnw #6 /);
});

test.each(['', 'team', 'GRAPHIC\n', 'GRAPHIC\nmc', 'team1\n', 'team1\nFork\nFor', 'team1\nIncantation\n'])(
  'a connection cut after %j leaves nothing behind',
  async (sent) => {
    const { connect, clock, users, rooms, engine } = await hostZappy();
    const idleTimers = clock.pendingTimers;
    const client = await connect();
    client.write(sent);
    await expect.poll(() => engine.report().bytesIn).toBe(sent.length);
    client.reset();
    await expect.poll(users).toEqual([]);
    expect(rooms()[0].members).toEqual([]);
    clock.advance(60_000);
    expect(clock.pendingTimers).toBe(idleTimers);
  },
);

test('a connection that joins no team is closed after two minutes, and a viewer is not', async () => {
  const { connect, watch, clock, users } = await hostZappy();
  const idler = await connect();
  await watch();
  clock.advance(120_000);
  await idler.closed;
  expect(users()).toMatchObject([{ role: 'Viewer' }]);
});

test('a kicked bot dies, a banned viewer is told so, and a banned address gets ko', async () => {
  const { join, watch, connect, engine, configure } = await hostZappy();
  const [bot, gui] = [await join(), await watch()];
  engine.kick(1);
  expect(String(await bot.readToEnd())).toBe('dead\n');
  expect(await gui.find('pdi')).toBe('pdi #0');
  await configure({ 'access.bans': [{ address: '127.0.0.1' }] });
  expect(String(await gui.readToEnd())).toBe('smg The host has banned you.\n');
  expect(String(await (await connect()).readToEnd())).toBe('ko\n');
});

test('the operator sees the world, and closing it begins a new game', async () => {
  const { join, watch, engine, rooms } = await hostZappy({ 'services.zappy.height': 12 });
  const [bot, gui] = [await join('team2'), await watch()];
  const [x, y, facing] = (await gui.find('pnw')).split(' ').slice(2, 5).map(Number);
  const [{ scene, members, tags }] = rooms();
  expect(tags).toEqual(['Speed 100', 'team1: 10 free places', 'team2: 9 free places']);
  expect(members[0]).toEqual({
    userId: 1,
    name: 'team2 #0',
    detail: 'Level 1, 9 food',
    score: 1,
    tone: 'p2',
  });
  expect(scene.markers.at(-1)).toMatchObject({ x: x + 0.5, y: y + 0.5, heading: (facing - 1) * 90 });
  gui.write('mct\n');
  for (let count = 0; count < 240; count++) {
    const [column, row, food] = (await gui.find('bct')).split(' ').slice(1).map(Number);
    expect(scene.cells[row * 20 + column]).toBe(food > 0 ? 'f' : '.');
  }

  engine.closeRoom('zappy', 'trantor');
  expect(String(await bot.readToEnd())).toBe('dead\n');
  expect((await join('team2')).slots).toBe('9');
});

test('the operator can keep viewers from changing the speed', async () => {
  const { watch } = await hostZappy({ 'services.zappy.viewersSetSpeed': false });
  const gui = await watch();
  gui.write('sst 5\n');
  expect(await gui.find('sgt')).toBe('sgt 100');
});
