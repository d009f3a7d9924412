import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Board } from '#shared/games/pacman/board.ts';
import { datagrams } from '#engine/services/pacman/formats/datagrams.ts';
import { mixed } from '#engine/services/pacman/formats/mixed.ts';
import { packed } from '#engine/services/pacman/formats/packed.ts';
import { pickles } from '#engine/services/pacman/formats/pickles.ts';
import { text } from '#engine/services/pacman/formats/text.ts';
import { words } from '#engine/services/pacman/formats/words.ts';
import { chunked, chunkings, hex } from '#test/support/bytes.ts';
import { bitFields, CELLS, float, framed, GAME_OVER, MAZE, pickled, SCORE } from './messages.ts';

const place = { x: 3, y: 17 };
const maze = { type: 'maze', cells: CELLS };
const pacman = { type: 'pacman', place, direction: 'left' };
const ghost = { type: 'ghost', place };
const eatAway = { type: 'eat', place, isAway: true };
const [away, home] = [true, false].map((isAway) => ({ type: 'travel', isAway }));
const [died, goHome, ghostEaten] = ['died', 'go-home', 'ghost-eaten'].map((type) => ({ type }));
const lives = { type: 'lives', value: 4 };
const gameOver = { type: 'status', status: 'game-over' };
const line = (words: string) => Buffer.from(`${words}\n`);
const pixels = [
  [60, 10],
  [340, 10],
];
const floats = [float(60), float(340)];
const grid = [
  [3, 5],
  [17, 5],
];

/** For each format, every kind of message and what it reports. */
const EXAMPLES = {
  pickles: [
    [MAZE.pickles, maze],
    [
      hex('001d 8004 95 1200000000000000 5d94 28 8c05 73636f7265 94 5d94 4b00 61 65 2e'),
      { type: 'score', value: 0 },
    ],
    // These six are as Python 3.11 pickles them, the last of them in the protocol of Python 3.7.
    [
      framed(`80049541000000000000005d94288c067061636d616e945d94284740645000000000004d540186948c085f5f6d61696e5f5f94
        8c09446972656374696f6e9493944b01859452944b0165652e`),
      { ...pacman, place: { x: 8.125, y: 17 } },
    ],
    [
      framed(`8004955e000000000000005d94288c0567686f7374945d94284b024740718000000000004bdc86948c085f5f6d61696e5f5f94
        8c09446972656374696f6e9493944b0085945294473feccccccccccccd68048c0947686f73744d6f64659493944b028594529465652e`),
      { type: 'ghost', number: 2, place: { x: 14, y: 11 }, isFrightened: true },
    ],
    [
      framed('80049517000000000000005d94288c03656174945d94284b034b018694888965652e'),
      { ...eatAway, place: { x: 3, y: 1 } },
    ],
    [
      framed('80049515000000000000005d94288c0573636f7265945d944a7011010061652e'),
      { type: 'score', value: 70_000 },
    ],
    [framed('80049512000000000000005d94288c056c69766573945d944b0461652e'), lives],
    [
      framed(`80035d710028580600000073746174757371015d7102635f5f6d61696e5f5f0a47616d654d6f64650a71034b04857104527105
        61652e`),
      gameOver,
    ],
    [pickled('status', '5d94 4e 4e 8c09 47414d455f4f564552 86 52 61'), gameOver],
    [pickled('newpacman'), away],
    [pickled('pacmanleft'), home],
    [pickled('pacmandied'), died],
    [pickled('pacmanhome'), goHome],
    [pickled('ghosteaten', '5d94 4b01 61'), ghostEaten],
  ],
  text: [
    [MAZE.text, maze],
    [line('PACMAN_ARRIVED: XPos=60 YPos=340 Direction=1'), away, pacman],
    [line('PACMAN_UPDATE: Direction=1 Colour=7 YPos=340 XPos=60'), pacman],
    [line('FOREIGN_PACMAN_LEFT: '), home],
    [line('PACMAN_DIED'), died, { type: 'life-lost' }],
    [line('PACMAN_GO_HOME'), goHome],
    ...['GhostNum= 1 XPos=60 YPos=340 GhostNum=2 XPos=20 YPos=40', 'GhostNum=1 2 XPos=60 20 YPos=340 40'].map(
      (fields) => [
        line(`GHOST_UPDATE: ${fields}`),
        { ...ghost, number: 0 },
        { type: 'ghost', number: 1, place: { x: 1, y: 2 } },
      ],
    ),
    [line('GHOST_WAS_EATEN: GhostNum= 2 Local=0'), { ...ghostEaten, number: 1, isAway: false }],
    [line('EAT: XPosition=4 YPosition=18 Local=1'), eatAway],
    [line('EAT: XPos=4 YPos=18 Local=0'), { ...eatAway, isAway: false }],
    [line('SCORE_UPDATE: Score=0'), { type: 'score', value: 0 }],
  ],
  words: [
    [MAZE.words],
    [bitFields([[2, 4], [0, 4], ...pixels, [1, 3], [1, 1]]), pacman],
    [bitFields([[3, 4], [2, 4], ...pixels], 8), { ...ghost, number: 2 }],
    [hex('40000002'), ghostEaten],
    [bitFields([[5, 4], [0, 6], ...pixels, [2, 2]]), eatAway],
    [hex('70000004'), lives],
    [hex('90000000'), died],
    [hex('a0000000'), away],
    [hex('b0000000'), home],
    [hex('c0000000'), goHome],
  ],
  mixed: [
    [MAZE.mixed, maze],
    [hex('18'), away],
    [hex('10')],
    [hex('28'), home],
    [hex('38'), died],
    [hex('48'), goHome],
    [hex('54'), ghostEaten],
    [bitFields([[6, 4], ...floats, [2, 2]]), eatAway],
    [bitFields([[6, 4], float(3), float(17), [2, 2]]), eatAway],
    [hex('88'), lives],
    [bitFields([[10, 4], [2, 4], [9, 24], ...floats, float(1)]), pacman],
    [bitFields([[11, 4], [2, 4], [9, 24], ...floats, float(1)]), { ...ghost, isFrightened: true }],
  ],
  datagrams: [
    [hex('01 0009')],
    [
      bitFields([
        [1, 4],
        [6, 4],
        [0, 6],
        [17, 5],
        [3, 5],
        [9, 10],
      ]),
      { type: 'cell', cell: '*', place },
    ],
    [bitFields([[2, 4]], 11)],
    [bitFields([[3, 4], [9, 28], ...grid, [3, 2], [1, 1]]), away, pacman],
    [hex('4009'), away],
    [hex('5009'), home],
    [hex('62'), died],
    [hex('7009'), goHome],
    [bitFields([[8, 4], [9, 28], [2, 2], ...grid]), { ...ghost, number: 2 }],
    [bitFields([[9, 4], [9, 28], [3, 3], ...grid]), eatAway],
    [bitFields([[9, 4], [9, 28], [2, 3], ...grid]), ghostEaten],
    [hex('a409'), ghostEaten],
    [hex('c4'), { type: 'life-lost', serial: 2 }],
  ],
  packed: [
    [MAZE.packed, maze],
    [hex('10'), away],
    [hex('20'), home],
    [hex('30'), died],
    [hex('50'), goHome],
    [bitFields([[6, 4], ...pixels, [1, 3], [1, 1]]), pacman],
    [bitFields([[7, 4], ...pixels, [1, 3], [5, 4], [2, 3]]), { ...ghost, isFrightened: true }],
    [hex('84'), ghostEaten],
    [hex('94'), ghostEaten],
    [bitFields([[10, 4], ...grid, [1, 2]]), eatAway],
  ],
};

function decode(format, chunks: Buffer[]) {
  const decoder = format.decoder();
  return chunks.flatMap((chunk) => [...decoder.read(chunk)]);
}

describe.each(Object.entries({ pickles, text, words, mixed, datagrams, packed }))('%s', (name, format) => {
  const examples = [
    ...EXAMPLES[name],
    [SCORE[name], { type: 'score', value: 120 }],
    [GAME_OVER[name], gameOver],
  ];
  const stream = Buffer.concat(examples.map(([bytes]) => bytes));

  test('every message is read, however the stream is cut', () => {
    const expected = examples.map(([, ...reports]) => reports);
    expect(decode(format, [stream])).toEqual(expected);
    fc.assert(
      fc.property(chunkings, (lengths) => {
        expect(decode(format, chunked(stream, lengths))).toEqual(expected);
      }),
      { numRuns: 20 },
    );
  });

  test('random and damaged messages never throw, or grow a board', () => {
    const damaged = fc
      .tuple(fc.constantFrom(...examples), fc.array(fc.tuple(fc.nat(), fc.nat(255))))
      .map(([[original], blows]) => {
        const bytes = Buffer.from(original);
        for (const [at, byte] of blows) bytes[at % bytes.length] = byte;
        return bytes;
      });
    const board = new Board();
    fc.assert(
      fc.property(fc.oneof(damaged, fc.uint8Array({ maxLength: 64 })), (bytes) => {
        for (const report of decode(format, [Buffer.from(bytes)]).flat())
          if (report !== 'garbled') board.note(report, board);
        expect(Object.keys(board.cells)).toHaveLength(868);
        expect(board.ghosts.size).toBeLessThanOrEqual(4);
        expect(Number.isSafeInteger(board.score)).toBe(true);
      }),
    );
  });
});

test.each([
  ['calls a function', '8002 63 6275696c74696e730a 7072696e740a 58 02000000 6869 85 52 2e'],
  ['contains itself', '8004 5d94 6800 61 2e'],
  ['uses an unknown opcode', '8004 ff 2e'],
  ['claims a 4 GB string', '8004 58 ffffffff 2e'],
])('a pickle that %s means nothing, and the next is still read', (_name, pickle) => {
  expect(decode(pickles, [framed(pickle), SCORE.pickles])).toEqual([
    'garbled',
    [{ type: 'score', value: 120 }],
  ]);
});

test('a resent loss of life counts once, and a new game starts with five', () => {
  const board = new Board();
  for (const serial of [0, 0, 1, 0]) board.note({ type: 'life-lost', serial }, undefined);
  expect(board.lives).toBe(3);
  for (const status of ['game-over', 'ready', 'startup']) board.note({ type: 'status', status }, undefined);
  board.note({ type: 'life-lost', serial: 0 }, undefined);
  expect(board.lives).toBe(4);
});
