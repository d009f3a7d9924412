// The build gives this to `ws` in place of its native add-on, `bufferutil`. Left to itself it goes
// byte by byte, and a long message costs twice the time.

const WORD_BYTES = 8;
const KEY_BYTES = 4;
/** Four words a step take a third less time than one. */
const STEP_BYTES = 4 * WORD_BYTES;
/** Below this, making a view of the words costs more than it saves. */
const WORTHWHILE_BYTES = 160;
const keyWord = new BigInt64Array(1);
const keyBytes = new Uint8Array(keyWord.buffer);

/** XORs the bytes with the key of a WebSocket frame, in place. */
export function unmask(bytes: Buffer, key: Buffer): void {
  if (bytes.length < WORTHWHILE_BYTES) {
    unmaskSingly(bytes, key, 0, bytes.length);
    return;
  }
  const from = -bytes.byteOffset & (WORD_BYTES - 1);
  const to = bytes.length - ((bytes.length - from) % STEP_BYTES);
  unmaskSingly(bytes, key, 0, from);
  unmaskSingly(bytes, key, to, bytes.length);
  for (let at = 0; at < WORD_BYTES; at++) keyBytes[at] = key[(from + at) % KEY_BYTES] ?? 0;
  unmaskWords(new BigInt64Array(bytes.buffer, bytes.byteOffset + from, (to - from) / WORD_BYTES));
}

export function mask(source: Buffer, key: Buffer, target: Buffer, offset: number, length: number): void {
  source.copy(target, offset, 0, length);
  unmask(target.subarray(offset, offset + length), key);
}

function unmaskSingly(bytes: Buffer, key: Buffer, from: number, to: number): void {
  for (let at = from; at < to; at++) bytes[at] = (bytes[at] ?? 0) ^ (key[at & (KEY_BYTES - 1)] ?? 0);
}

/** V8 compiles these to plain 64-bit operations: no BigInt is made. */
function unmaskWords(words: BigInt64Array): void {
  const { length } = words;
  const word = keyWord[0] ?? 0n;
  for (let at = 0; at < length; at += 4) {
    words[at] = (words[at] ?? 0n) ^ word;
    words[at + 1] = (words[at + 1] ?? 0n) ^ word;
    words[at + 2] = (words[at + 2] ?? 0n) ^ word;
    words[at + 3] = (words[at + 3] ?? 0n) ^ word;
  }
}
