import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SERVICES } from '#engine/services/index.ts';
import { settingsSchema } from '#engine/settings-schema.ts';
import { canFollow, directionsFor } from '#shared/contract/clients.ts';
import { withValues } from '#shared/contract/keys.ts';
import { aboutHost } from '#host/about.ts';

const serviceOf = (id: string) => SERVICES.find((service) => service.id === id);
const settingsWith = (values = {}) => settingsSchema(SERVICES).parse(withValues({}, values));

function directions(id: string, values = {}, { address = '192.168.1.20', ports = [] } = {}) {
  return directionsFor(serviceOf(id), address, { services: [{ id, ports }] }, settingsWith(values));
}

test('each client is told its address in the form that it takes', () => {
  const typed = Object.fromEntries(
    SERVICES.map(({ id }) => [id, directions(id).flatMap((to) => to.typed ?? [])]),
  );
  expect(typed).toEqual({
    urp: ['192.168.1.20', './build/bin/client 192.168.1.20', '192.168.1.20:9690'],
    graveyard: ['192.168.1.20'],
    'maze-racer': ['.\\MazeRacerTestClient.exe 192.168.1.20 9898'],
    bomberman: ['python2 client_launcher.py 192.168.1.20'],
    pacman: ['python3 pacman.py -c 192.168.1.20 -p PASSWORD'],
    vilundo: ['./cadortest | nc 192.168.1.20 24202'],
    zappy: [
      './zappy_ai -h 192.168.1.20 -p 4242 -n team1',
      './zappy_ai -h 192.168.1.20 -p 4242 -n team1',
      './zappy_gui -h 192.168.1.20 -p 4242',
    ],
    rtype: [
      '192.168.1.20',
      './r-type-client --host 192.168.1.20 --port 4242',
      './r-type_client -i 192.168.1.20 -p 4242',
    ],
    snowfight: ['cargo run --release --bin client -- --addr 192.168.1.20 --port 8999'],
    mazewar: [],
  });
});

test.each(SERVICES)('every client of $title follows a moved port, or is warned of it', (service) => {
  service.clients.forEach(({ port }, index) => {
    const moved = (number: number) =>
      directions(service.id, { [`services.${service.id}.ports.${port}`]: number })[index];
    const { typed, steps, warning } = moved(31234);
    expect(directions(service.id)[index].warning).toBeUndefined();
    expect(`${typed} ${steps}`.includes('31234')).toBe(canFollow(service, port));
    expect(warning?.includes('cannot connect to 31234')).toBe(canFollow(service, port) ? undefined : true);
    expect(moved(0).warning).toContain('turned off');
  });
  expect(settingsWith().services[service.id].ports).toMatchObject(service.fixedPorts ?? {});
});

test.each(SERVICES.filter(({ id }) => id !== 'urp'))('the page on $title agrees with its card', ({ id }) => {
  const page = readFileSync(`docs/games/${id}.md`, 'utf8');
  for (const { link, typed } of directions(id, {}, { address: 'ADDRESS' })) {
    expect(page).toContain(`](${link})`);
    if (typed !== 'ADDRESS') expect(page).toContain(typed ?? './mazewar');
  }
});

test('a port that is open counts, not one that waits for a restart', () => {
  const ports = [{ key: 'services.vilundo.ports.tcp', state: 'open', number: 5000 }];
  expect(directions('vilundo', { 'services.vilundo.ports.tcp': 6000 }, { ports })).toMatchObject([
    { typed: './cadortest | nc 192.168.1.20 5000', isOpen: true },
  ]);
});

test('names, IPv6 addresses and odd teams are written as each client needs them', () => {
  expect(directions('urp', {}, { address: 'fd00::1' }).map(({ typed }) => typed)).toEqual([
    'fd00::1',
    './build/bin/client fd00::1',
    '[fd00::1]:9690',
  ]);
  expect(directions('snowfight', {}, { address: 'den.local' })[0].warning).toContain('takes no names');
  expect(directions('zappy', { 'services.zappy.teams': ["Bo's&Co"] })[0].typed).toMatch(/ -n 'Bo'\\''s&Co'$/);
});

test('programs that read only `client` and `joinHint` can still fill in every hint', () => {
  for (const { id, client, joinHint, clients } of aboutHost('headless', '').services) {
    expect(client).toContain(clients[0].name);
    const known = ['address', ...Object.keys(settingsWith().services[id].ports)];
    expect(joinHint).not.toBe('');
    expect(known).toEqual(expect.arrayContaining(joinHint.match(/(?<=\{)\w+/g) ?? []));
  }
});
