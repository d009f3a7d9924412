import { hex } from '#test/support/bytes.ts';

const name = (text: string, width: number) => Buffer.concat([Buffer.from(text)], width).toString('hex');
const noRats = 'ffff '.repeat(7);

/** Every packet type of every dialect, with what it means. Those marked real were captured from real clients. */
export const VECTORS = Object.entries({
  cafe: [
    [
      `cafe 01 00 0000ccc5 00000008 00000000 ${name('alice', 16)} 0003 0005 0003 8000`,
      { type: 'syncRequest', id: 0xccc5, sequence: 8, name: 'alice', x: 3, y: 5, facing: 'west', score: 0 },
      'real',
    ],
    [
      'cafe 31 01 0000ea80 00000058 00000000 11223344 0016 0009',
      { type: 'killAccepted', flags: 1, id: 0xea80, shooter: 0x11223344, x: 22, y: 9 },
      'real',
    ],
    ['cafe 00 00 00000001 00000002 00000000 0000ea80', { type: 'ack', to: 0xea80 }],
    [
      `cafe 02 00 00000001 00000002 00000000 ${name('bob', 16)} 0001 0002 0002 7ffb`,
      { type: 'syncAck', name: 'bob', facing: 'east', score: -5 },
    ],
    ['cafe 10 00 00000001 00000002 00000000', { type: 'leave' }],
    ['cafe 20 00 00000001 00000002 00000000 001e 000e 0001', { type: 'move', x: 30, y: 14, facing: 'south' }],
    [
      'cafe 30 01 00000001 00000002 00000000 00000009 0001 0002',
      { type: 'killRequest', victim: 9, x: 1, y: 2 },
    ],
    [
      'cafe 32 01 00000001 00000002 00000007 00000009 0001 0002',
      { type: 'killDenied', shooter: 9, acknowledged: 7 },
    ],
    ['cafe 40 00 00000001 00000002 00000000 800b', { type: 'keepAlive', score: 11 }],
  ],
  hitMatrix: [
    [
      `00 00 fff9 00000000 0001 0005 0000 0000 0000 0000 0000 ${noRats}`,
      { type: 'heartbeat', id: 0, x: 1, y: 5, facing: 'north', row: [0, -1, -1, -1, -1, -1, -1, -1] },
      'real',
    ],
    [`01 02 fb99 00000003 03 ${name('a', 20)}`, { type: 'nameRequest', id: 2, target: 3, name: 'a' }],
    [`02 02 9cfa 00000003 ${name('a', 20)}`, { type: 'nameReply', name: 'a' }],
    [`03 00 ffff 0000fcf9 0001 0005 0000 0000 0000 0000 0000 ${noRats}`, { type: 'exit', sequence: 0xfcf9 }],
  ],
  tagRequest: [
    [
      `01 01 0034 71ca96c0 00000000 20 934b9e 0014 0006 ffffffff ffff ffff 00000000 ${name('alice', 32)}`,
      {
        type: 'state',
        id: 0x71ca96c0,
        facings: { rat: 'south', missile: 'none' },
        x: 20,
        y: 6,
        name: 'alice',
      },
      'real',
    ],
    [
      '01 04 0034 71ca96c0 0000000c 00000001 0000004d',
      { type: 'tagResponse', missile: 1, victim: 77 },
      'real',
    ],
    [
      `01 01 0034 00000001 00000002 08 000000 0001 0002 00000007 0001 0001 fffffffb ${name('b', 32)}`,
      { type: 'state', facings: { rat: 'none', missile: 'west' }, missile: { id: 7, x: 1, y: 1 }, score: -5 },
    ],
    [
      '01 02 0034 00000001 00000002 00000009 00000007 9999 8888 40 000000',
      { type: 'tagRequest', shooter: 9, missile: 7, facing: 'east' },
    ],
  ],
  cloaking: [
    [
      `0000 945d 0002 0000 ${name('alice', 20)} 0010 000e 0003 0000 fffffffb`,
      { type: 'state', id: 0x945d, sequence: 2, x: 16, y: 14, facing: 'west', isCloaked: false, score: -5 },
      'real',
    ],
    [`0001 0001 0000 0000 ${name('b', 20)} 945d`, { type: 'hit', victim: 0x945d }],
    [
      `0002 0001 0000 0000 ${name('b', 20)} 945d 0000 0000000d`,
      { type: 'hitAck', shooter: 0x945d, points: 13 },
    ],
    [`0003 0001 0000 0000 ${name('b', 20)}`, { type: 'leave', name: 'b' }],
  ],
  versionZero: [
    [
      `00 000001 0000004d ${name('alice', 12)} 0002 01 05 fffffffb`,
      { type: 'state', id: 77, sequence: 1, facing: 'east', x: 1, y: 5, score: -5 },
    ],
    ...Object.entries({ '02': 'stateWithMissile', '06': 'fire', '0a': 'tagged', '0e': 'taggedAck' }).map(
      ([first, type]) => [
        `${first} 000002 0000004d ${name('a', 12)} 0000 01 05 00000000 12340001 0003 01 04`,
        { type, missile: { id: 0x12340001, facing: 'west', x: 1, y: 4 } },
      ],
    ),
    [`08 000002 0000004d ${name('a', 12)} 0000 01 05 00000000`, { type: 'taggedWithoutMissile' }],
    [`0c 000002 0000004d ${name('a', 12)} 0000 01 05 00000000`, { type: 'taggedAckWithoutMissile' }],
    [`10 000003 0000004d ${name('a', 20)}`, { type: 'quit' }],
    [`12 000003 0000004d ${name('a', 28)}`, { type: 'quitWithMissile' }],
  ],
  mw: [
    [
      `4d57 01 00 01 00 4119 00002b67 07 02 03 00 fffffffb 00000002 ${name('', 12)}`,
      { type: 'state', id: 0x4119, sequence: 11111, x: 7, y: 2, facing: 'west', score: -5, tagKey: 2 },
      'real',
    ],
    [
      `4d57 01 00 10 00 0001 00000002 4119 0100 ${name('', 20)}`,
      { type: 'nameRequest', target: 0x4119, isRejected: true },
    ],
    [`4d57 01 00 11 00 0001 00000002 ${name('bob', 24)}`, { type: 'name', name: 'bob' }],
    [
      `4d57 01 00 20 00 0001 00000002 4119 0000 00000002 ${name('', 16)}`,
      { type: 'tagged', victim: 0x4119, tagKey: 2 },
    ],
    [
      `4d57 01 00 21 00 0001 00000002 4119 c000 00000002 ${name('', 16)}`,
      { type: 'taggedAck', shooter: 0x4119, isAccepted: true },
    ],
    [`4d57 01 00 30 00 0001 00000002 ${name('', 24)}`, { type: 'leave' }],
  ],
  opCode: [
    [
      '00 00 0000 3eee8769 0000000c 1a 08 ff ff 00 01 fffb',
      {
        type: 'heartbeat',
        id: 0x3eee8769,
        x: 26,
        y: 8,
        missile: { x: -1, y: -1, id: 0 },
        facing: 'south',
        score: -5,
      },
      'real',
    ],
    ['03 00 0000 3eee8769 0000000a 0000004d 09', { type: 'killed', shooter: 77, missile: 9 }, 'real'],
    ['01 00 0000 00000001 00000002 0000004d', { type: 'nameRequest', target: 77 }],
    [`02 00 0000 00000001 00000002 ${name('bob', 20)}`, { type: 'nameResponse', name: 'bob' }],
    ['04 00 0000 00000001 00000002 0000004d 09', { type: 'killConfirmed', victim: 77, missile: 9 }],
    ['05 00 0000 00000001 00000002', { type: 'leave' }],
  ],
}).flatMap(([dialect, vectors]) =>
  vectors.map(([bytes, packet, origin = 'composed']) => ({ dialect, bytes: hex(bytes), packet, origin })),
);
