import { hex } from '#test/support/bytes.ts';

/** Fields of [value, width], most significant bit first, padded with zeroes to whole bytes or to `bytes`. */
export function bitFields(fields: number[][], bytes = 0) {
  const bits = fields.map(([value, width]) => value.toString(2).padStart(width, '0')).join('');
  const packed = Buffer.from(bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2)));
  return Buffer.concat([packed], Math.max(bytes, packed.length));
}

export const float = (value: number) => [new Uint32Array(Float32Array.of(value).buffer)[0], 32];

/** A pickle behind its length. */
export function framed(pickle: string) {
  const bytes = hex(pickle);
  return Buffer.concat([Buffer.of(bytes.length >> 8, bytes.length), bytes]);
}

const string = (text: string) => `8c ${Buffer.of(text.length, ...Buffer.from(text)).toString('hex')} 94`;
export const pickled = (name: string, payload = '5d94') =>
  framed(`8004 5d94 28 ${string(name)} ${payload} 65 2e`);

/** A top wall, and then a tunnel, food and a pill, in the real game's numbers. */
const WALLS = Array.from({ length: 868 }, (_, index) => (index < 28 ? 1 : ([4, 2, 3][index - 28] ?? 0)));
export const CELLS = [...`${'#'.repeat(28)}T.*`.padEnd(868)];

const rows = Array.from({ length: 31 }, (_, row) => WALLS.slice(row * 28, row * 28 + 28));
const pickledRows = rows.map((row) => `5d94 28 ${row.map((code) => `4b0${code}`).join('')} 65`).join('');

export const MAZE = {
  pickles: pickled(
    'maze',
    `${string('pa_model')} ${string('Maze')} 9394 29 8194 7d94 28 ${string('walls')} 5d94 28 ${pickledRows} 65 75 62`,
  ),
  text: Buffer.from(
    `MAZE_UPDATE: ${[...`${'b'.repeat(28)}khi`.padEnd(868, 'g')].map((cell) => `One=${cell}`).join(' ')}\n`,
  ),
  words: bitFields([[1, 4]], 16),
  mixed: bitFields([[0, 4], [1, 4], [0, 18_432], [1, 4], ...WALLS.map((code) => [code, 4])], 23_492),
  packed: bitFields([[0, 4], ...WALLS.map((code) => [code, 4])]),
};

/** A score of 120. */
export const SCORE = {
  pickles: pickled('score', '5d94 4b78 61'),
  text: Buffer.from('SCORE: Score=120\n'),
  words: hex('60000078'),
  mixed: hex('70000078'),
  packed: hex('b01e00'),
  datagrams: hex('b0000001 000078'),
};

export const GAME_OVER = {
  pickles: pickled('status', '5d94 4b04 61'),
  text: Buffer.from('STATUS_UPDATE: StatusUpdate= 4 \n'),
  words: hex('80000003'),
  mixed: hex('96'),
  packed: hex('c6'),
  datagrams: hex('d600'),
};
