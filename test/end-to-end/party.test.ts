// What has to work on every Node and system. `.ci/run` repeats it on others: see runtime.ts.
import { randomBytes } from 'node:crypto';
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { Fighter, SALT, seasoningFor } from '#test/engine/services/snowfight/fighter.ts';
import { dataFolderWith } from '#test/support/cli.ts';
import { tempFolder } from '#test/support/folders.ts';
import { connectUdp } from '#test/support/udp-client.ts';
import { UrpPeer } from '#test/support/urp-peer.ts';
import { expectAllToHearAll, mixedGroup } from './mixed-group.ts';
import { serve } from './runtime.ts';

test('the three dialects share a group, and the operator sees and removes a player', async () => {
  const party = await serve(await dataFolderWith());
  const group = await mixedGroup(party.ports.urp);
  await expectAllToHearAll(group);

  // Long enough for the engine to free its chunks early, which rests on the runtime.
  const [host, member] = group;
  const file = randomBytes(1_000_000);
  for (let count = 0; count < 4; count++) host.ask('send', member.uid, file);
  for (let count = 0; count < 4; count++) expect((await member.next()).data.equals(file)).toBe(true);

  expect((await party.ask('users')).map(({ id }) => id)).toEqual(group.map(({ uid }) => uid));
  await party.ask('kick', String(member.uid));
  expect(await host.next()).toEqual({ type: 'left', uid: member.uid });
  await party.stop();
});

test('a UDP game plays on when a player vanishes', async () => {
  const party = await serve(await dataFolderWith({ 'services.snowfight.enabled': true }));
  async function land() {
    const client = await connectUdp(party.ports.snowfight.udp);
    client.send(seasoningFor(await client.ask(SALT)));
    const fighter = new Fighter(client);
    fighter.request('init');
    await expect.poll(() => (fighter.resend(), fighter.me)).toBeDefined();
    return fighter;
  }
  const [walker, watcher, vanisher] = [await land(), await land(), await land()];
  // Windows tells the sender's socket of every datagram that finds a port closed.
  vanisher.client.socket.close();

  const { id, x, y } = walker.me;
  const towardsTheMiddle = (y < 0 ? 1 : 4) | (x < 0 ? 8 : 2);
  walker.move(towardsTheMiddle);
  await expect.poll(() => (walker.resend(), watcher.world.get(id)?.movement)).toBe(towardsTheMiddle);
  await party.stop();
});

test("settings from Notepad are read, and the dashboard's changes outlast a restart", async () => {
  const data = join(tempFolder(), 'Zoë’s party');
  renameSync(await dataFolderWith({ brand: 'Café' }), data);
  const file = join(data, 'settings.json');
  const typed = JSON.stringify(JSON.parse(readFileSync(file, 'utf8')), null, 2);
  writeFileSync(file, `\ufeff${typed.replaceAll('\n', '\r\n')}`);

  const first = await serve(data);
  const brandOf = async ({ ports }) => (await UrpPeer.connect(ports.urp.tcp)).brand;
  expect(await brandOf(first)).toBe('Café');
  await first.send({ type: 'change-settings', values: { brand: 'The den' } });
  await first.stop();

  const second = await serve(data);
  expect(await brandOf(second)).toBe('The den');
  await second.stop();
});

test('the shelf serves a game that was added, and nothing beside it', async () => {
  const party = await serve(
    await dataFolderWith({}, { 'games/old/index.html': '', 'games/old/.secret': 'hush' }),
  );
  const files = { 'index.html': '<h1>Quiz</h1>', 'rounds/première.json': '[]' };
  await party.send({
    type: 'add-game',
    name: 'quiz',
    files: Object.entries(files).map(([path, content]) => ({ path, base64: btoa(content) })),
  });
  // Not with fetch, which would tidy the path.
  const page = (path: string) =>
    new Promise((resolve, reject) =>
      get({ host: '127.0.0.1', port: party.ports.urp.webSocket, path, agent: false }, async (response) =>
        resolve([response.statusCode, await text(response)]),
      ).on('error', reject),
    );

  expect(await page('/')).toEqual([200, expect.stringContaining('<script')]);
  expect(await page('/games/quiz/')).toEqual([200, expect.stringContaining('<h1>Quiz</h1>')]);
  expect(await page('/games/quiz/rounds/premi%C3%A8re.json')).toEqual([200, '[]']);
  for (const path of ['.secret', '../../settings.json', '..%5C..%5Csettings.json', 'x%5C..%5C.secret'])
    expect((await page(`/games/old/${path}`))[0], path).toBe(404);
  await party.stop();
});
