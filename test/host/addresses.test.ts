import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isOwnAddress, rankAddresses } from '#host/addresses.ts';
import { routersIn } from '#host/routers.ts';
import { canonicalRange, rangeMatcher } from '#shared/address.ts';
import { firewallPrompt } from '#shared/firewall-prompt.ts';

const adaptersOf = (addresses: Record<string, string>) =>
  Object.fromEntries(Object.entries(addresses).map(([name, address]) => [name, [{ address, mac: '' }]]));
const rank = (adapters, { routers = [], platform = 'linux', ...network } = {}) =>
  rankAddresses(
    { adapters, routers: routers.map((via) => ({ via, gateway: '' })), platform },
    { bind: '', adapter: '', ...network },
  );
const ranked = (addresses, options = {}) =>
  rank(adaptersOf(addresses), options).map(({ adapter }) => adapter);

const LAPTOP = {
  lo: '127.0.0.1',
  docker0: '172.17.0.1',
  tailscale0: '100.64.0.1',
  eth0: '169.254.1.1',
  wlp3s0: '192.168.1.5',
};

test('real networks come first, and nothing is hidden', () => {
  expect(ranked(LAPTOP)).toEqual(['wlp3s0', 'eth0', 'tailscale0', 'docker0', 'lo']);
});

test('a LAN behind a Hyper-V switch comes before WSL', () => {
  const windows = {
    'vEthernet (WSL)': '172.20.0.1',
    'vEthernet (Default Switch)': '172.21.0.1',
    'vEthernet (External)': '10.0.0.5',
  };
  expect(ranked(windows)[0]).toBe('vEthernet (External)');
});

test.each([
  ['wlan0', { eth0: '10.10.10.1', wlan0: '192.168.1.20' }, ['wlan0']],
  ['wlan0', { eth0: '10.10.10.1', wlan0: '192.168.1.20' }, ['wlan0', 'eth0']],
  ['wlan0', { tun0: '10.8.0.2', eth0: '10.10.10.1', wlan0: '192.168.1.20' }, ['tun0', 'wlan0']],
  ['br-lan', { docker0: '172.17.0.1', 'br-0123456789ab': '172.18.0.1', 'br-lan': '192.168.1.1' }, []],
  ['vEthernet', { tun0: '10.8.0.2', vEthernet: '192.168.1.20' }, ['tun0']],
  ['veth0', { eth0: '10.10.10.1', veth0: '192.168.1.20' }, ['veth0']],
  ['WLAN', { Ethernet: '10.10.10.1', WLAN: '192.168.1.20' }, ['192.168.1.20']],
])('%s is shared, of %j with routers by way of %j', (best, addresses, routers) => {
  expect(ranked(addresses, { routers })[0]).toBe(best);
});

test.each([
  ['Local Area Connection', '00:ff:12:34:56:78', 'Беспроводная сеть'],
  ['Ethernet 3', '00:ff:12:34:56:78', 'Σύνδεση ασύρματου δικτύου'],
  ['Ethernet 3', '00:00:00:00:00:00', 'Wi-Fi'],
  ['office', '00:00:00:00:00:00', 'Connexion réseau sans fil'],
])('on Windows, a VPN named %s with the MAC %s loses to %s', (vpn, mac, wifi) => {
  const adapters = { [vpn]: [{ address: '10.8.0.2', mac }], ...adaptersOf({ [wifi]: '192.168.1.20' }) };
  expect(rank(adapters, { platform: 'win32', routers: ['10.8.0.2'] })).toMatchObject([
    { adapter: wifi },
    { kind: 'vpn' },
  ]);
});

test('on macOS, en0 is not called Ethernet, and Internet Sharing beats a self-assigned address', () => {
  const mac = {
    bridge101: '192.168.64.1',
    en5: '169.254.3.4',
    bridge100: '192.168.2.1',
    en0: '192.168.1.20',
  };
  expect(ranked(mac, { platform: 'darwin' })).toEqual(['en0', 'bridge100', 'en5', 'bridge101']);
  expect(rank(adaptersOf(mac), { platform: 'darwin' })[0].kind).toBe('other');
});

test.each([
  [
    'linux',
    `Iface\tDestination\tGateway \tFlags\tRefCnt\tUse\tMetric\tMask\t\tMTU\tWindow\tIRTT
tun0\t00000000\t0100080A\t0003\t0\t0\t0\t00000080\t0\t0\t0
wlan0\t00000000\t0101A8C0\t0003\t0\t0\t600\t00000000\t0\t0\t0
eth0\t00000000\t010A0A0A\t0003\t0\t0\t100\t00000000\t0\t0\t0
eth1\t000A0A0A\t00000000\t0001\t0\t0\t0\t00FFFFFF\t0\t0\t0`,
    ['eth0', 'wlan0'],
  ],
  [
    'win32',
    `     Netzwerkziel    Netzwerkmaske          Gateway    Schnittstelle Metrik\r
          0.0.0.0          0.0.0.0      192.168.1.1     192.168.1.20     35\r
          0.0.0.0          0.0.0.0   Auf Verbindung         10.8.0.2      5\r
          0.0.0.0        128.0.0.0         10.9.0.1         10.9.0.2      1\r
          0.0.0.0          0.0.0.0         10.1.1.1       1\r\n`,
    ['10.8.0.2', '192.168.1.20'],
  ],
  [
    'darwin',
    `Destination        Gateway            Flags               Netif Expire
default            link#22            UCSg                utun4
default            192.168.1.1        UGScIg                en0
default            link#20            UCSIg           bridge100      !
127                127.0.0.1          UCS                   lo0`,
    ['en0'],
  ],
])('the routers are read from the table of %s', (platform, table, ways) => {
  expect(routersIn(table, platform).map(({ via }) => via)).toEqual(ways);
  fc.assert(
    fc.property(fc.nat(table.length), fc.string(), (at, junk) =>
      routersIn(table.slice(0, at) + junk, platform).every(({ via, gateway }) => via && gateway),
    ),
    { seed: 1 },
  );
});

test('the firewall is spoken of only where it will ask', () => {
  expect(firewallPrompt('win32', '')).toContain('Windows');
  expect(firewallPrompt('darwin', '192.168.1.20')).toContain('Allow');
  expect([firewallPrompt('linux', ''), firewallPrompt('win32', '127.0.0.1')]).toEqual([undefined, undefined]);
});

test('the chosen adapter leads, and a bound address stands alone', () => {
  expect(ranked(LAPTOP, { adapter: 'docker0' })[0]).toBe('docker0');
  expect(ranked(LAPTOP, { adapter: 'unplugged' })[0]).toBe('wlp3s0');
  expect(ranked(LAPTOP, { bind: '127.0.0.1' })).toEqual(['lo']);
});

test('every address of this machine is its own', () => {
  const own = ['127.0.0.9', '::1', '192.168.1.5', '192.168.1.6'].map((address) =>
    isOwnAddress(adaptersOf(LAPTOP), address),
  );
  expect(own).toEqual([true, true, true, false]);
});

test.each([
  [' 10.0.0.1/32 ', '10.0.0.1'],
  ['::ffff:10.0.0.1', '10.0.0.1'],
  ['::ffff:10.0.0.0/104', '10.0.0.0/8'],
  ['FD00:0:0::0001', 'fd00::1'],
  ['fe80::1%eth0', 'fe80::1'],
  ['10.1', undefined],
  ['10.0.0.0/33', undefined],
  ['example.org', undefined],
])('%s is spelt %s', (typed, spelt) => {
  expect(canonicalRange(typed)).toBe(spelt);
});

test('a range matches within its own family only', () => {
  expect(['10.1.2.3', '11.0.0.1', '::1'].map(rangeMatcher('10.0.0.0/8'))).toEqual([true, false, false]);
});
