import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { connectForTest, record } from '../client/support.ts';
import { serve } from '../support/cli.ts';
import { arrive, chatOf, expectAccessible, open, say, seated, see, SLOW, startTable, tap } from './phones.ts';

const MALLORY = '<img src=x onerror=alert(1)>';

test(
  'three phones and a TCP user chat, pass a file and race, until the operator removes one',
  SLOW,
  async () => {
    const { ready, ask } = await serve({ brand: 'The <b>Den</b>', 'party.welcome': 'Shoes <i>off</i>' });
    const { tcp, webSocket } = ready.ports.urp;

    const mallory = await arrive(webSocket, MALLORY);
    expect(await mallory.evaluate(() => isSecureContext)).toBe(false);
    const gid = await startTable(mallory, /^Chat/);
    const ada = await arrive(webSocket, 'Ada');
    await see(ada.getByRole('main')).toContainText('The <b>Den</b> Shoes <i>off</i>');
    await tap(ada, `${MALLORY}’s table Chat · 1 player`);
    const ben = await arrive(webSocket, 'Ben', new URL(mallory.url()).hash);
    const phones = [mallory, ada, ben];
    const terminal = await connectForTest(`127.0.0.1:${tcp}`);
    for (const phone of phones) await seated(phone, 3);
    await terminal.join(gid);
    const heard = record(terminal);
    for (const phone of phones) await seated(phone, 4);

    await say(mallory, '<script>alert(2)</script>');
    await terminal.broadcast('Hello from TCP');
    for (const phone of [ada, ben]) {
      await see(chatOf(phone)).toContainText(`${MALLORY} <script>alert(2)</script>`);
      await see(chatOf(phone)).toContainText(`Player ${terminal.uid} Hello from TCP`);
    }

    const buffer = randomBytes(20 * 1024 * 1024);
    await ada
      .locator('input[type=file]')
      .setInputFiles({ name: 'film é.bin', mimeType: 'text/html', buffer });
    for (const phone of [mallory, ben]) {
      const saved = phone.waitForEvent('download');
      await phone.getByRole('link', { name: 'Save film é.bin' }).tap();
      expect(buffer.equals(await readFile(await (await saved).path()))).toBe(true);
    }
    await see(chatOf(ada)).toContainText('20 MiB · Sent to 2');
    await expectAccessible(ben);

    // Two ride in circles, by touch and by key, and so into their own trails. The third only has to go straight.
    for (const phone of phones) await tap(phone, 'Game');
    await tap(ada, 'Start with 3 players');
    await see(ben.getByRole('list', { name: 'Scores' })).toContainText(MALLORY);
    await ada.keyboard.down('ArrowLeft');
    const touches = await ben.context().newCDPSession(ben);
    await touches.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 300, y: 600 }] });
    await Promise.all([
      see(mallory.getByText('You win the round!')).toBeVisible({ timeout: 90_000 }),
      see(ben.getByText(`${MALLORY} wins the round`)).toBeVisible({ timeout: 90_000 }),
    ]);
    for (const phone of phones) await tap(phone, /^Chat/);
    expect(heard).toEqual([expect.stringMatching(/^message \d+ <script>alert\(2\)<\/script>$/)]);

    const dashboard = await open(ready.dashboard, { viewport: { width: 1100, height: 800 } });
    await dashboard.getByRole('link', { name: 'Players' }).click();
    await see(dashboard.getByRole('button', { name: `Remove ${MALLORY}` }).first()).toBeVisible();
    await dashboard.getByRole('button', { name: 'Remove Ben' }).first().click();
    await see(ben.getByRole('heading', { name: 'You were removed from the party' })).toBeVisible();
    await see(chatOf(ada)).toContainText('Ben left');
    await ben.reload();
    await see(ben.getByRole('heading', { name: 'You were removed from the party' })).toBeVisible();
    await expectAccessible(ben);
    expect(await ben.evaluate(() => window.latestSocket)).toBeUndefined();
    expect((await ask('users')).map(({ name }) => name).sort()).toEqual([MALLORY, 'Ada', undefined]);
    for (const page of [...phones, dashboard]) await see(page.locator('img[src=x]')).toHaveCount(0);
  },
);
