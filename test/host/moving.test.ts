import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dataFolderWith } from '#test/support/cli.ts';
import { DIST } from '#test/support/folders.ts';
import { labFor } from '#test/support/lab.ts';

const CLI = join(DIST, 'cli.js');

test('the way to the router is shared, and who reached it is forgotten with the network', async (context) => {
  const lab = labFor(context);
  const [host, guest] = [lab.machine('host'), lab.machine('guest')];
  const [[first, firstRouter], [second, secondRouter]] = [lab.link(host, guest), lab.link(host, guest)];
  host.ip('route', 'add', 'default', 'via', secondRouter.address);
  // A new link takes up to a second to count as running.
  const links = () => host.run(['ip', '-json', 'link']).line('ifname');
  await expect.poll(async () => (await links()).match(/"operstate":"UP"/g)).toHaveLength(2);
  const data = ['--json', '--data-dir', await dataFolderWith({ 'network.bind': '' })];
  const serve = host.node(CLI, ['serve', ...data]);
  const ready = JSON.parse(await serve.line('"ready"'));
  const status = async () => JSON.parse(await host.node(CLI, ['status', ...data]).line('"state"'));
  expect(ready.address).toBe(second.address);

  await guest.run([process.execPath, '-e', `fetch('${ready.page}')`]).ended;
  await expect.poll(status).toMatchObject({ reachedFromOutside: true });
  host.ip('link', 'set', second.name, 'down');
  host.ip('route', 'add', 'default', 'via', firstRouter.address);
  await serve.line(`The address to share is now http://${first.address}:`);
  expect(await status()).toMatchObject({ reachedFromOutside: false });
});
