import { expect, test } from 'vitest';
import { isOwnAddress, rankAddresses } from '#host/addresses.ts';
import { canonicalRange, rangeMatcher } from '#shared/address.ts';

const adaptersOf = (addresses: Record<string, string>) =>
  Object.fromEntries(Object.entries(addresses).map(([name, address]) => [name, [{ address, mac: '' }]]));
const ranked = (addresses, network = {}) =>
  rankAddresses(adaptersOf(addresses), { bind: '', adapter: '', ...network }).map(({ adapter }) => adapter);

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
