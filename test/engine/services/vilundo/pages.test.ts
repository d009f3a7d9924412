import fc from 'fast-check';
import { expect, test } from 'vitest';
import { vilundo } from '#engine/services/vilundo/service.ts';
import { encodeOpening, encodeRequest, ReplyReader } from '#shared/games/vilundo/page-codec.ts';
import { GUEST_PASS, passIn } from '#shared/games/vilundo/pass.ts';
import { hex } from '#test/support/bytes.ts';
import { hostParty, until } from '#test/support/party.ts';
import { connectTcp } from '#test/support/stream-client.ts';
import { GREETING, HANDSHAKE, MOTD, text } from './chat-host.ts';

async function hostPages(values = {}) {
  const party = await hostParty({ 'services.vilundo.enabled': true, ...values }, [vilundo]);
  const act = (action, row, input = {}) => party.engine.act('vilundo', { action, row, input });

  async function page(name: string, pass = GUEST_PASS) {
    const socket = await party.open('/play/vilundo', name);
    const replies = () => new ReplyReader().read(Buffer.concat(socket.frames));
    const all = (type) => replies().filter((reply) => reply.type === type);
    const gets = (reply) => until(() => expect(all(reply.type).at(-1)).toMatchObject(reply));
    const ask = (request) => socket.send(encodeRequest(request));
    socket.send(encodeOpening(pass));
    return Object.assign(socket, {
      replies,
      gets,
      ask,
      heard: () => all('message').map(({ delivery }) => Buffer.from(delivery.text).toString()),
      say: (scope, target, words) => ask({ type: 'message', scope, target, id: 1, text: Buffer.from(words) }),
      /** Returns its user number. */
      async join() {
        ask({ type: 'join', room: 69 });
        await gets({ type: 'joined' });
        return all('guide')[0].me;
      },
    });
  }
  return { ...party, act, page };
}

test('a guest writes in any script, and a native client reads it in ASCII and its own dialect', async () => {
  const { act, page, port } = await hostPages({ 'services.vilundo.dialect': 'original' });
  const { secret } = await act('add-account', undefined, { name: 'Ned' });
  const ned = await connectTcp(port('tcp', 'vilundo'));
  const nedGets = async (bytes) => expect(await ned.read(hex(bytes).length)).toEqual(hex(bytes));
  ned.write(hex(`${HANDSHAKE} 00000001 ${secret} 0003 0045`));
  await nedGets(`${GREETING} ${MOTD} 0004 00000001 0045`);
  const [zoe, bob] = [await page('Zoë'), await page('Bob')];
  const [zoeId, bobId] = [(await zoe.join()).toString(16), (await bob.join()).toString(16)];
  zoe.say('room', 69, 'It’s a café 🎉');
  await nedGets(`0004 ${zoeId} 0045 0004 ${bobId} 0045 001b ${zoeId} 0045 0001 ${text("It's a cafe ?")}`);
  ned.write(hex(`000c ${zoeId} 00000000`));
  await nedGets(`000d ${zoeId} 0a ${text('Zoe')}`);
  await until(() => expect(bob.heard()).toEqual(['It’s a café 🎉']));
});

test('only a guest of the party can do without an account, and only if the host allows it', async () => {
  const { page, port } = await hostPages({ 'services.vilundo.admitsGuests': false });
  await (await page('Ada')).gets({ type: 'login-refused', reason: 'other' });
  const native = await connectTcp(port('tcp', 'vilundo'));
  native.write(Buffer.from(encodeOpening(GUEST_PASS)));
  expect(await native.readToEnd()).toEqual(hex(`${GREETING} ff00`));
});

test('a link carries its privilege, and a guest can borrow neither that nor the name', async () => {
  const { act, page, engine } = await hostPages();
  await act('restrict-room', '42', { rank: 'moderator' });
  const { link } = await act('add-account', undefined, { name: 'Ada', rank: 'moderator' });
  await (await page('Bob', passIn(link))).gets({ type: 'guide', me: 1, rooms: [{ id: 42 }, { id: 69 }] });
  const guest = await page('Ada');
  await guest.gets({ type: 'guide', rooms: [{ id: 69, name: 'main' }] });
  guest.ask({ type: 'user-info', ids: [await guest.join()] });
  await guest.gets({ type: 'user-info', about: { name: 'Ada (guest)', privilege: 'normal' } });
  await act('add-room', undefined, { name: 'den' });
  await guest.gets({ type: 'guide', rooms: [{ name: 'main' }, { name: 'den' }] });
  expect(engine.registers('vilundo')[0].rows).toHaveLength(1);
});

test('the last 50 messages to a locked phone wait for it', async () => {
  const { page } = await hostPages();
  const [ada, bob] = [await page('Ada'), await page('Bob')];
  const adaId = await ada.join();
  await bob.join();
  ada.terminate();
  await bob.gets({ type: 'left', user: adaId });
  for (let count = 1; count <= 60; count++) bob.say('room', 69, `${count}`);
  bob.say('private', adaId, 'psst');
  await bob.gets({ type: 'sent', scope: 'private' });
  const back = await page('Ada');
  await until(() => expect(back.heard()).toHaveLength(50));
  expect([back.heard()[0], back.heard()[49]]).toEqual(['12', 'psst']);

  const bytes = Buffer.concat(back.frames);
  const readsAlike = fc.property(fc.nat(bytes.length), (cut) => {
    const reader = new ReplyReader();
    expect([bytes.subarray(0, cut), bytes.subarray(cut)].flatMap((part) => reader.read(part))).toEqual(
      back.replies(),
    );
  });
  fc.assert(readsAlike, { seed: 1, numRuns: 50 });
});
