import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dataFolderWith, partyline } from '../support/cli.ts';
import { DIST } from '../support/folders.ts';
import { labFor } from '../support/lab.ts';

const CLI = join(DIST, 'cli.js');

async function serveOn(machine, brand: string, ...options: string[]) {
  const data = await dataFolderWith({ brand, 'network.bind': '' });
  const program = machine.node(CLI, ['serve', '--json', '--data-dir', data, ...options]);
  const { ports } = JSON.parse(await program.line('"ready"'));
  return { program, ports: ports.urp };
}

async function findFrom(machine, ...options: string[]) {
  const program = machine.node(CLI, ['find', '--seconds', '2', ...options]);
  return { code: await program.ended, output: program.lines.join('\n'), errors: program.errors };
}

test('find lists the relays that announce themselves, and no others', async (context) => {
  const lab = labFor(context);
  const [first, second, guest] = ['first', 'second', 'guest'].map((label) => lab.machine(label));
  const adapters = lab.link(first, second, guest);
  const relays = await Promise.all([
    serveOn(first, 'Den', '--announce'),
    serveOn(second, 'Den', '--announce'),
    serveOn(first, 'Quiet'),
    serveOn(second, 'Private', '--announce', '--bind', '127.0.0.1'),
  ]);
  const expected = [0, 1].map((at) => ({
    brand: 'Den',
    address: adapters[at].address,
    port: relays[at].ports.tcp,
    ports: relays[at].ports,
  }));
  await expect.poll(async () => JSON.parse((await findFrom(guest, '--json')).output)).toMatchObject(expected);

  expect(await relays[0].program.stop()).toBe(0);
  const { address, port, ports } = expected[1];
  await expect
    .poll(async () => (await findFrom(guest)).output.split('\n').slice(1))
    .toEqual([`Den    ${address}:${port}  http://${address}:${ports.webSocket}/`]);
});

test('find says so when there is no party, or no network', async (context) => {
  const lab = labFor(context);
  const [alone, unplugged] = [lab.machine('alone'), lab.machine('unplugged')];
  lab.link(alone);
  expect(await Promise.all([findFrom(alone), findFrom(unplugged)])).toEqual([
    { code: 0, output: expect.stringMatching(/^No party was found/), errors: '' },
    { code: 1, output: '', errors: 'This computer is on no network: join one, and look again.\n' },
  ]);
});

test('find refuses a time that is not one', async () => {
  expect(await partyline('find', '--seconds', 'soon')).toMatchObject({
    code: 1,
    stderr: '--seconds must be a whole number from 1 to 60.\n',
  });
});
