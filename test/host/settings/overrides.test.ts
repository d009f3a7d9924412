import { resolve } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { settingsWith } from '#host/settings/catalogue.ts';
import { parseAssignment, parseConfig } from '#host/settings/overrides.ts';
import { Failure } from '#shared/failure.ts';

const parse = (text: string | Uint8Array) => parseConfig(Buffer.from(text), 'server.cfg', '/etc/relay');

test('every key of server.cfg is understood', () => {
  const text = `# The relay
    users: 100
    urp-port: 7000   # a comment
    ws-port:0
    wss-port : 7002
    brand: "Room #1: \\"ours\\""
    uids: randomized
    gids: "monotonic"
    max-backlog: 16
    level: 30
    ssl-enable: yes
    ssl-private-key: "keys/key.pem"
    ssl-certificate: "cert.pem"`;
  expect(parse(text)).toEqual({
    warnings: [],
    values: {
      'limits.maxUsers': 100,
      'services.urp.ports.referenceTcp': 7000,
      'services.urp.ports.referenceWebSocket': 0,
      'services.urp.ports.referenceSecureWebSocket': 7002,
      brand: 'Room #1: "ours"',
      'ids.users': 'random',
      'ids.groups': 'sequential',
      'tls.privateKey': resolve('/etc/relay/keys/key.pem'),
      'tls.certificate': resolve('/etc/relay/cert.pem'),
    },
  });
});

test('ssl-enable off leaves the certificate unused, wherever it stands', () => {
  expect(parse('ssl-enable: 0\nssl-certificate: "a.pem"').values['tls.certificate']).toBe('');
});

test('a bad line costs that line alone, and is named', () => {
  const { values, warnings } = parse('port: 7000\nusers: many\nbrand "x"\ncolour: red\nuids: odd');
  expect(values).toEqual({ 'services.urp.ports.referenceTcp': 7000 });
  expect(warnings.map((warning) => /^Line (\d) .*ignored: (\w+)/.exec(warning).slice(1).join(' '))).toEqual([
    '2 users',
    '3 it',
    '4 colour',
    '5 uids',
  ]);
});

test('any file gives usable settings or a plain failure', () => {
  const words = [
    'users',
    'brand',
    'limits',
    'port',
    '__proto__',
    ':',
    ' ',
    '"',
    '\n',
    '#',
    '7',
    '{',
    '}',
    ',',
    '\\',
    '\0',
  ];
  const text = fc.array(fc.constantFrom(...words), { size: 'medium' }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.oneof(text, fc.json(), fc.uint8Array()), (content) => {
      let values;
      try {
        ({ values } = parse(content));
      } catch (error) {
        return (
          error instanceof Failure &&
          error.message.includes('server.cfg') &&
          !/undefined|null/.test(error.message)
        );
      }
      return settingsWith(values).limits.maxUsers > 0;
    }),
  );
});

test.each([
  ['brand=123', '123'],
  ['brand=a=b', 'a=b'],
  ['limits.maxUsers=12', 12],
  ['services.urp.enabled=off', false],
  ['access.allowList=10.0.0.0/8, ::1', ['10.0.0.0/8', '::1']],
  ['access.bans=[{"address":"::1"}]', [{ address: '::1' }]],
])('--set %s', (assignment, value) => {
  expect(parseAssignment(assignment)).toEqual([assignment.split('=')[0], value]);
});
