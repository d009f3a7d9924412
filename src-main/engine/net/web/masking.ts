// The build gives this to `ws` in place of its native add-on, `bufferutil`. Left to itself it goes
// byte by byte, and a long message costs nearly twice the time.

const WORD_BYTES = 4;
const keyWord = new Int32Array(1);
const keyBytes = new Uint8Array(keyWord.buffer);

/** XORs the bytes with the key of a WebSocket frame, in place and a word at a time. */
export function unmask(bytes: Buffer, key: Buffer): void {
  const from = Math.min(-bytes.byteOffset & (WORD_BYTES - 1), bytes.length);
  const count = Math.floor((bytes.length - from) / WORD_BYTES);
  unmaskSingly(bytes, key, 0, from);
  unmaskSingly(bytes, key, from + count * WORD_BYTES, bytes.length);
  if (count === 0) return;
  for (let at = 0; at < WORD_BYTES; at++) keyBytes[at] = key.readUInt8((from + at) % WORD_BYTES);
  const word = keyWord[0] ?? 0;
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + from, count);
  for (let at = 0; at < count; at++) words[at] = (words[at] ?? 0) ^ word;
}

export function mask(source: Buffer, key: Buffer, target: Buffer, offset: number, length: number): void {
  source.copy(target, offset, 0, length);
  unmask(target.subarray(offset, offset + length), key);
}

function unmaskSingly(bytes: Buffer, key: Buffer, from: number, to: number): void {
  for (let at = from; at < to; at++) bytes[at] = bytes.readUInt8(at) ^ key.readUInt8(at % WORD_BYTES);
}
