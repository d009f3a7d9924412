import { expect, test } from 'vitest';
import { canonicalRange, rangeMatcher } from '#shared/address.ts';

test.each([
  ['10.*', '10.0.0.0/8'],
  ['192.168.*.*', '192.168.0.0/16'],
  ['192.168.1.0/255.255.255.0', '192.168.1.0/24'],
  ['10.0.0.5 – 9', '10.0.0.5-10.0.0.9'],
  ['fd00::1-FD00::ff', 'fd00::1-fd00::ff'],
  ['localhost', '127.0.0.1'],
  ['*', undefined],
  ['10.*.0.1', undefined],
  ['10.0.0.0/255.0.255.0', undefined],
  ['10.0.0.9-5', undefined],
  ['10.0.0.1-::5', undefined],
])('the range %s is %s', (typed, range) => {
  expect(canonicalRange(typed)).toBe(range);
});

test('a dashed range holds both of its ends, and no more', () => {
  const addresses = ['10.0.0.249', '10.0.0.250', '10.0.1.3', '10.0.1.4', '::a00:ff'];
  expect(addresses.filter(rangeMatcher('10.0.0.250-10.0.1.3'))).toEqual(['10.0.0.250', '10.0.1.3']);
});
