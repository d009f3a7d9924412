import { expect, test } from 'vitest';
import { SERVICES } from '#engine/services/index.ts';
import { settingsWith } from '#host/settings/catalogue.ts';
import { invitationOf, openGames, shortInvitation, writtenInvitation } from '#shared/contract/invitation.ts';

const DAY_MS = 24 * 60 * 60 * 1000;
const RELAY = { tcp: 9690, webSocket: 9691, referenceTcp: 9686 };

/** `open` has each running service's open ports. */
function overviewWith(open, certificate?) {
  const services = Object.entries(open).map(([id, numbers]) => ({
    id,
    running: true,
    ports: Object.entries(numbers).map(([name, number]) => ({
      key: `services.${id}.ports.${name}`,
      number,
      state: 'open',
      ...(name === 'secureWebSocket' && { certificate }),
    })),
  }));
  return { services, addresses: [{ address: '192.168.1.20', adapter: 'wlan0', kind: 'wifi' }] };
}

test.each([
  ['', '192.168.1.20', 'http://192.168.1.20:9691/'],
  ['Party.example.org', 'party.example.org', 'http://party.example.org:9691/'],
  ['10.0.0.5:8080', '10.0.0.5', 'http://10.0.0.5:8080/'],
  ['https://party.example.org/', 'party.example.org', 'https://party.example.org/'],
  ['fd00::2', 'fd00::2', 'http://[fd00::2]:9691/'],
])('with "%s" to share, games get %s and browsers %s', (shared, address, page) => {
  const settings = settingsWith({ 'network.shareAddress': shared });
  expect(invitationOf(overviewWith({ urp: RELAY }), settings)).toMatchObject({ address, page, cautions: [] });
});

test('an address to share that cannot work is pointed out', () => {
  const sharing = (shared) =>
    invitationOf(overviewWith({ urp: RELAY }), settingsWith({ 'network.shareAddress': shared }));
  expect(sharing('party.example.org:6666').cautions).toEqual([expect.stringContaining('refuse')]);
  expect(sharing('localhost').isLocalOnly).toBe(true);
});

test('the invitation has the games whose ports are open, as their programs take them', () => {
  const overview = overviewWith({ urp: RELAY, pacman: { relay: 9872 }, zappy: {} });
  expect(writtenInvitation(SERVICES, overview, settingsWith({})).split('\n').slice(1)).toEqual([
    'In a browser, open http://192.168.1.20:9691/',
    'Relay, with Ratify: 192.168.1.20',
    expect.stringMatching(/^Pacman, .* -c 192\.168\.1\.20 -p/),
  ]);
  expect(shortInvitation(SERVICES, overview, settingsWith({ 'party.enabled': false }))).toBe('192.168.1.20');
});

test('a program that cannot follow its port is not invited', () => {
  expect(openGames(SERVICES, overviewWith({ pacman: { relay: 9873 } }), settingsWith({}))).toEqual([]);
});

test.each([
  [{ names: ['192.168.1.20'] }, '', 'https://192.168.1.20:9692/', []],
  [{ names: ['*.example.org'] }, 'party.example.org', 'https://party.example.org:9692/', []],
  [{ names: ['localhost', 'den.example.org'] }, '', 'https://den.example.org:9692/', ['only if that name']],
  [{ names: ['*.example.org'] }, 'a.b.example.org', undefined, ['will refuse it at a.b.example.org']],
  [{ names: [] }, '', undefined, ['no alternative names']],
  [{ names: ['192.168.1.20'], fault: 'It has expired.' }, '', undefined, []],
  [
    { names: ['192.168.1.20'], validUntil: DAY_MS },
    '',
    'https://192.168.1.20:9692/',
    ['expires on 1970-01-02'],
  ],
])('the certificate %j, sharing "%s", gives %s', (certificate, shared, securePage, cautions) => {
  const overview = overviewWith(
    { urp: { ...RELAY, secureWebSocket: 9692 } },
    { validUntil: 90 * DAY_MS, ...certificate },
  );
  expect(invitationOf(overview, settingsWith({ 'network.shareAddress': shared }), 0)).toMatchObject({
    securePage,
    cautions: cautions.map((words) => expect.stringContaining(words)),
  });
});
