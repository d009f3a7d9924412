import { expect, onTestFinished, test } from 'vitest';
import { DashboardServer } from '#host/dashboard/dashboard-server.ts';
import { newPage, openDashboard, see } from './dashboard.ts';

test('the token leaves the address bar, and a reload stays on its page', async () => {
  const { page, server, go } = await openDashboard();
  expect(page.url()).not.toContain(server.token);
  await go('Players');
  await page.reload();
  await see(page).toHaveURL(/#\/players$/);
  await see(page.getByRole('heading', { name: 'Players' })).toBeVisible();
});

test('a wrong token is explained, and the right link then works in the same tab', async () => {
  const { server } = await openDashboard();
  const page = await newPage();
  await page.goto(server.url.replace(server.token, 'stale'));
  await see(page.getByRole('alert')).toContainText('This link does not open the dashboard');
  await page.goto(server.url);
  await see(page.getByRole('button', { name: 'Stop hosting' })).toBeVisible();
});

test('a host that has gone is reported, and the page carries on when it is back', async () => {
  const { host, page, server, button, join } = await openDashboard({}, { at: 'Players' });
  const { port, token } = server;
  server.close();
  await see(page.getByRole('alert')).toContainText('Partyline is not answering');

  const again = Object.assign(new DashboardServer(host, () => {}), { token });
  onTestFinished(() => again.close());
  await again.listen(port);
  await join();
  await see(button('Remove Player 1')).toBeVisible();
});

test('lists are watched only on the pages that show them, and only while the page is visible', async () => {
  const { page, go } = await openDashboard();
  let watched;
  page.on('websocket', (socket) =>
    socket.on('framesent', ({ payload }) => {
      const { type, users, rooms } = JSON.parse(payload).command;
      if (type === 'watch') watched = { users, rooms };
    }),
  );
  await page.reload();
  const setHidden = (value: boolean) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);

  for (const [act, users, rooms] of [
    [() => go('Groups'), false, ['urp']],
    [() => go('Players'), true, []],
    [() => setHidden(true), false, []],
    [() => setHidden(false), true, []],
    [() => go('Settings'), false, []],
  ]) {
    await act();
    await expect.poll(() => watched).toEqual({ users, rooms });
  }
});
